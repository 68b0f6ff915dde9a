namespace GraphColoring.Evolutionary;

/// <summary>
/// Fits the general annealing's temperatures to the cost of the heaviest nodes. A ceiling falls only once all its heavy
/// nodes have left, so answers take shape far below the changes that single moves show.
/// </summary>
internal static class HeaviestCooling
{
    // In shares of what the ceilings cost for each node, around the range of the special annealing.
    private const double Hot = 0.6;
    private const double Cold = 0.06;

    public static Cooling Fit(Cooling cooling, Recount best)
    {
        double ofCeilings = best.Tallies.Where(tally => tally.Term is HeaviestTerm).Sum(tally => tally.Price);
        if (ofCeilings == 0)
        {
            return cooling;
        }

        // Other costs need their own temperatures too.
        double perNode = ofCeilings / best.Model.NodeCount;
        return best.Problem.Terms.All(term => term is HeaviestTerm || term.Cost is null or 0)
            ? cooling with { Hot = Hot * perNode, Cold = Cold * perNode, Jump = null }
            : cooling with { Cold = Math.Min(cooling.Cold, Cold * perNode) };
    }
}
