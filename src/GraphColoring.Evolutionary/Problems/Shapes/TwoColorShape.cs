namespace GraphColoring.Evolutionary;

/// <summary>
/// A <see cref="TwoColorRule"/> on the user's graph. It has searches of its own, and to all others it is a function of
/// every slot.
/// </summary>
internal sealed record TwoColorShape(TwoColorRule Rule, int[] Slots, SetFunction.Amount AmountOf, double Rate)
    : SetFunction(Slots, AmountOf, Rate)
{
    /// <summary>The work of one count.</summary>
    public required long WorkToCount { get; init; }

    public override long Size => WorkToCount;

    public override bool CountsWholeNumbers => true;
}
