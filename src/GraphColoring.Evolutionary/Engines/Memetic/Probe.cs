namespace GraphColoring.Evolutionary;

/// <summary>
/// A walk that aims well below the level. Where a graph hides a far better colouring, the levels on the way down are
/// harder than the goal: only when colours are scarce do the hidden classes stand out, by their size.
/// </summary>
/// <remarks>It need not guess their number. With too few it still finds most, and first-fit colours the rest.</remarks>
internal sealed record Probe(LocalSearchOperator Search) : Walk(Search)
{
    public override double Claim(Standing standing) =>
        standing.Level.K > Math.Max(standing.LowerBound, 2) ? base.Claim(standing) : 0;

    protected override Walker SetOut(Turn turn, int tries, RandomStream random)
    {
        double share = 0.7 + (0.25 * random.NextDouble());
        int k = Math.Max(turn.LowerBound, (int)(share * turn.Level.K));
        return new Walker(turn.Level.Start, k, tries, patience: 100 * turn.Level.Size * (tries + 1));
    }

    protected override AcyclicOrientation Finish(AcyclicOrientation child) => PartialLayers.Settle(child);
}
