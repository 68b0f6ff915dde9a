namespace GraphColoring.Evolutionary;

/// <summary>A set of slots, the range that its measure should be in, and what multiplies its count.</summary>
internal sealed record SetRow(int[] Slots, double Min, double Max, double Weight)
{
    /// <summary>Fractions are not exact in binary: 0.1 and 0.2 must fit into 0.3.</summary>
    public const double RoundingAllowance = 1e-9;

    /// <summary>Whether it is a rule, in a shape, where its weight is its rate.</summary>
    public bool IsRule => double.IsPositiveInfinity(Weight);

    /// <summary>How far a number is outside a range. A whole number is never outside by rounding.</summary>
    public static double Outside(double value, double min, double max)
    {
        double beyond = value > max ? value - max : value < min ? min - value : 0;
        return beyond <= RoundingAllowance * Math.Abs(value) && beyond < 1 ? 0 : beyond;
    }

    public double Outside(double value) => Outside(value, Min, Max);
}

/// <summary>How a <see cref="SetShape"/> measures its sets. Terms with equal forms share a shape.</summary>
internal abstract record SetForm;

/// <summary>The number or the weight of a set's slots in each window; by default each value is a window.</summary>
internal sealed record CountForm(By By, int[][]? Windows, bool IsWeighted, bool SkipsEmpty) : SetForm;

/// <summary>The number of a set's different values.</summary>
internal sealed record DistinctForm(By By) : SetForm;

/// <summary>An amount for each block, by which of its colours a set has.</summary>
/// <param name="Measure">Takes a pattern such as "0110", and is never negative.</param>
/// <param name="OnlyGrows">Whether a further colour never lowers the amount.</param>
internal sealed record PatternForm(Func<string, double> Measure, bool OnlyGrows) : SetForm
{
    /// <summary>The amount for a block of some size, whose first colour is the mask's lowest bit.</summary>
    public double AmountOf(int mask, int size) =>
        Measure(new([.. Enumerable.Range(0, size).Select(place => (char)('0' + ((mask >> place) & 1)))]));
}
