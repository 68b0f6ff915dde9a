namespace GraphColoring.Evolutionary;

/// <summary>The shape that can state anything: an amount for the colours and rooms of a set of slots.</summary>
/// <param name="Slots">The set.</param>
/// <param name="AmountOf">
/// Takes the set's colours in its order, with <see cref="Placements.Dropped"/> for a dropped slot, and its rooms. Its
/// amount is finite, and for a rule never negative. It is called from several threads at once.
/// </param>
/// <param name="Rate">The price of each unit; infinite for a rule.</param>
internal record SetFunction(int[] Slots, SetFunction.Amount AmountOf, double Rate) : GeneralShape
{
    public delegate double Amount(ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms);

    /// <summary>An amount that it promises never to be below, if any.</summary>
    public double? Promise { get; init; }

    public override Shape Kind => Shape.SetFunctions;

    public override long Size => 100 + (20L * Slots.Length);

    public override IEnumerable<double> Rates => [Rate];

    public override double Least =>
        double.IsInfinity(Rate) || Rate == 0 ? 0 : Rate * Promise ?? double.NegativeInfinity;
}
