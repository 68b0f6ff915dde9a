namespace GraphColoring.Evolutionary;

/// <summary>The most that each colour's node weights may sum to.</summary>
/// <param name="common">The capacity of a colour that has none of its own; null if those may not be used.</param>
/// <param name="own">Some colours' own capacities.</param>
/// <param name="isRounded">Whether sums of the node weights can be rounded.</param>
internal sealed class Capacities(double? common, SortedList<int, double> own, bool isRounded)
{
    // Fractions are not exact in binary: 0.1 and 0.2 must fit into 0.3. This is far above the rounding of any sum.
    private const double RoundingAllowance = 1e-9;

    // Up to here, a double holds every whole number.
    private const double LargestExactSum = 1L << 53;

    private readonly double _allowance = isRounded ? 1 + RoundingAllowance : 1;

    public IList<int> NamedColors => own.Keys;

    public double? Common => common;

    /// <summary>The limits from the largest down. They never end if there is a common one.</summary>
    public IEnumerable<double> FallingLimits
    {
        get
        {
            foreach (double capacity in own.Values.Where(capacity => !(capacity < common)).OrderDescending())
            {
                yield return capacity * _allowance;
            }

            while (common is { } capacity)
            {
                yield return capacity * _allowance;
            }
        }
    }

    /// <summary>Null if neither a common capacity nor any colour's own is given.</summary>
    public static Capacities? Of(double? common, IReadOnlyDictionary<int, double>? own, Graph graph) =>
        common is null && own is null ? null : new(
            common,
            new(own?.ToDictionary() ?? []),
            graph.NodeWeights is { } weights && (!weights.All(double.IsInteger) || weights.Sum() > LargestExactSum));

    public void WriteOwn(BinaryWriter writer) => writer.WriteList([.. own], pair =>
    {
        writer.Write(pair.Key);
        writer.Write(pair.Value);
    });

    /// <summary>The capacity as the user gave it; null for a colour that may not be used.</summary>
    public double? Of(int color) => own.TryGetValue(color, out double capacity) ? capacity : common;

    /// <summary>What to compare a load with.</summary>
    public double LimitOf(int color) => Of(color) * _allowance ?? double.NegativeInfinity;
}
