using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Sums over rows of costs. A row is padded to whole vectors. The vectors have one width on every processor, in
/// software if need be, as a sum of fractions depends on its order and a seed must give one result.
/// </summary>
internal static class CostVectors
{
    /// <summary>The length of a padded row.</summary>
    public static int Padded(int length) =>
        (length + Vector256<double>.Count - 1) / Vector256<double>.Count * Vector256<double>.Count;

    /// <summary>The sum of weight times cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> weights, ReadOnlySpan<double> costs)
    {
        var left = AsVectors(weights);
        var right = AsVectors(costs)[..left.Length];
        var sum = Vector256<double>.Zero;
        for (int index = 0; index < left.Length; index++)
        {
            sum += left[index] * right[index];
        }

        return Total(sum);
    }

    /// <summary>The sum of weight times the difference of two costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DotDifference(
        ReadOnlySpan<double> weights, ReadOnlySpan<double> costs, ReadOnlySpan<double> lessCosts)
    {
        var left = AsVectors(weights);
        var plus = AsVectors(costs)[..left.Length];
        var minus = AsVectors(lessCosts)[..left.Length];
        var sum = Vector256<double>.Zero;
        for (int index = 0; index < left.Length; index++)
        {
            sum += left[index] * (plus[index] - minus[index]);
        }

        return Total(sum);
    }

    /// <summary>The least of a row that has no NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Least(ReadOnlySpan<double> costs)
    {
        var least = Vector256.Create(double.PositiveInfinity);
        foreach (var some in AsVectors(costs))
        {
            least = Vector256.MinNative(least, some);
        }

        var halves = Vector128.MinNative(least.GetLower(), least.GetUpper());
        return double.MinNative(halves[0], halves[1]);
    }

    /// <summary>Adds a multiple of a row to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTimes(Span<double> sums, ReadOnlySpan<double> costs, double factor)
    {
        var result = MemoryMarshal.Cast<double, Vector256<double>>(sums);
        var added = AsVectors(costs)[..result.Length];
        for (int index = 0; index < result.Length; index++)
        {
            result[index] += added[index] * factor;
        }
    }

    /// <summary>Writes one row less another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(ReadOnlySpan<double> costs, ReadOnlySpan<double> lessCosts, Span<double> difference)
    {
        var result = MemoryMarshal.Cast<double, Vector256<double>>(difference);
        var plus = AsVectors(costs)[..result.Length];
        var minus = AsVectors(lessCosts)[..result.Length];
        for (int index = 0; index < result.Length; index++)
        {
            result[index] = plus[index] - minus[index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector256<double>> AsVectors(ReadOnlySpan<double> row) =>
        MemoryMarshal.Cast<double, Vector256<double>>(row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Vector256<double> sum)
    {
        var halves = sum.GetLower() + sum.GetUpper();
        return halves[0] + halves[1];
    }
}
