using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// What one node would pay in each class: for the members that it evicts, and for raising the class's ceiling. Each
/// lane is worked out by itself, so all processors give the same prices.
/// </summary>
/// <param name="width">The number of classes, <see cref="Padded"/>. A closed class has a ceiling of -∞.</param>
internal sealed class CeilingPrices(int width)
{
    public const int Lanes = 8;

    private readonly float[] _prices = new float[width + CacheLineGap.Numbers];
    private readonly int[] _choices = new int[width + CacheLineGap.Numbers];

    public static int Padded(int classCount) => (classCount + Lanes - 1) / Lanes * Lanes;

    /// <summary>Prices each class, and returns the least price. It is infinite if no class may be entered.</summary>
    /// <param name="evictions">The price of the evictions from each class.</param>
    /// <param name="ceilings">Each class's ceiling.</param>
    /// <param name="weight">The node's weight.</param>
    /// <param name="mostRise">How far it may raise a ceiling.</param>
    /// <param name="rate">The price of raising one by 1.</param>
    /// <param name="skipped">A class that it may not enter, or -1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Fill(
        ReadOnlySpan<int> evictions,
        ReadOnlySpan<float> ceilings,
        float weight,
        float mostRise,
        float rate,
        int skipped)
    {
        ref int eviction = ref MemoryMarshal.GetReference(evictions[..width]);
        ref float ceiling = ref MemoryMarshal.GetReference(ceilings[..width]);
        ref float prices = ref MemoryMarshal.GetArrayDataReference(_prices);
        var never = Vector256.Create(float.PositiveInfinity);
        var fromSkipped = Vector256.Create(0, 1, 2, 3, 4, 5, 6, 7) - Vector256.Create(skipped);

        // Floats that are not negative have the order of their bits, and whole numbers are quicker to compare.
        var least = never.AsInt32();
        for (nuint first = 0; first < (nuint)width; first += Lanes)
        {
            var gap = Vector256.Create(weight) - Vector256.LoadUnsafe(ref ceiling, first);
            var rise = Vector256.Max(gap.AsInt32(), Vector256<int>.Zero).AsSingle();
            var mayEnter = Vector256.AndNot(
                Vector256.LessThanOrEqual(rise, Vector256.Create(mostRise)),
                Vector256.Equals(fromSkipped, Vector256<int>.Zero).AsSingle());
            var price = Vector256.ConditionalSelect(
                mayEnter, Vector256.ConvertToSingle(Vector256.LoadUnsafe(ref eviction, first)) + (rise * rate), never);
            price.StoreUnsafe(ref prices, first);
            least = Vector256.Min(least, price.AsInt32());
            fromSkipped += Vector256.Create(Lanes);
        }

        var half = Vector128.Min(least.GetLower(), least.GetUpper());
        half = Vector128.Min(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).AsSingle().ToScalar();
    }

    /// <summary>A random one of the classes whose price is at most so much. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Draw(float most, ref RandomStream random)
    {
        ref float prices = ref MemoryMarshal.GetArrayDataReference(_prices);
        int count = 0;
        for (int first = 0; first < width; first += Lanes)
        {
            var isCheap =
                Vector256.LessThanOrEqual(Vector256.LoadUnsafe(ref prices, (nuint)first), Vector256.Create(most));
            for (uint bits = isCheap.ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
            {
                _choices[count++] = first + BitOperations.TrailingZeroCount(bits);
            }
        }

        return _choices[random.Next(count)];
    }
}
