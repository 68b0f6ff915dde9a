namespace GraphColoring.Evolutionary;

/// <summary>The most that each colour's node weights may sum to.</summary>
/// <param name="common">The capacity of a colour that has none of its own; null if those may not be used.</param>
/// <param name="own">Some colours' own capacities.</param>
/// <param name="isRounded">Whether sums of the node weights can be rounded.</param>
internal sealed class Capacities(double? common, SortedList<int, double> own, bool isRounded)
{
    // Fractions are not exact in binary: 0.1 and 0.2 must fit into 0.3. This is far above the rounding of any sum.
    private const double RoundingAllowance = 1e-9;

    private const double Unlimited = 1e300;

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

    /// <summary>Those of a problem's properties and of its palette; null if it has none.</summary>
    public static Capacities? Of<TNode>(ColoringProblem<TNode> problem, Ground ground)
        where TNode : notnull
    {
        SortedList<int, double> own = new(problem.ColorCapacities?.ToDictionary() ?? []);
        foreach (var color in ground.Palette?.Colors.Where(color => color.Capacity is not null) ?? [])
        {
            own[color.Number!.Value] =
                Math.Min(color.Capacity!.Value, own.GetValueOrDefault(color.Number.Value, double.MaxValue));
        }

        // A colour of the palette that has no capacity has no limit.
        double? common = problem.Capacity ?? (problem.ColorCapacities is null && own.Count > 0 ? Unlimited : null);
        return common is null && problem.ColorCapacities is null ? null : new(
            common,
            own,
            ground.Slots.Graph.NodeWeights is { } weights
                && (!weights.All(double.IsInteger) || weights.Sum() > LargestExactSum));
    }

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
