namespace GraphColoring.Evolutionary;

/// <summary>Two slots whose values must have a difference in a range, or else pay; or pay a function of them.</summary>
/// <param name="First">One slot.</param>
/// <param name="Second">Another.</param>
/// <param name="Rate">The price of each unit; infinite for a rule.</param>
internal readonly record struct PairRow(int First, int Second, double Rate)
{
    public By By { get; init; }

    /// <summary>Whether the range is of the second value less the first, and not of their distance.</summary>
    public bool IsSigned { get; init; }

    public int Min { get; init; }

    public int Max { get; init; } = int.MaxValue;

    /// <summary>What counts in place of the range, if anything. It is never negative.</summary>
    public Func<int, int, double>? Function { get; init; }

    public bool IsRule => double.IsPositiveInfinity(Rate);

    /// <summary>Whether it asks only that two colours be at least some distance apart.</summary>
    public bool IsSeparation => IsRule && this is { By: By.Color, IsSigned: false, Max: int.MaxValue, Function: null };

    /// <summary>Whether it leaves one colour, or two, for each slot once the other has its own.</summary>
    public bool IsExact => this is { By: By.Color, Function: null } && Min == Max;

    /// <inheritdoc cref="GeneralShape.Reach"/>
    public int? Reach => By == By.Room ? 0
        : By == By.Block || Function is not null ? null
        : !IsSigned && Min <= 1 && Max is 0 or int.MaxValue ? 0
        : (int)Math.Min(
            1 + Math.Max(Math.Abs((long)Min), Max == int.MaxValue ? 0 : Math.Abs((long)Max)), ShapeModel.HighestColor);

    /// <summary>What a range of colours implies: that one slot's colour is at least so far above another's.</summary>
    public IEnumerable<(int From, int To, long Length)> Arcs
    {
        get
        {
            if (IsSigned || Max < int.MaxValue)
            {
                yield return (First, Second, IsSigned ? Min : -Max);
            }

            if (Max < int.MaxValue)
            {
                yield return (Second, First, -(long)Max);
            }
        }
    }

    public double AmountOf(int first, int second)
    {
        int difference = IsSigned ? second - first : Math.Abs(second - first);
        return Function?.Invoke(first, second) ?? (difference < Min || difference > Max ? 1 : 0);
    }
}
