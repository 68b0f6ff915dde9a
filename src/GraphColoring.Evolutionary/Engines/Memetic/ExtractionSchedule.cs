namespace GraphColoring.Evolutionary;

/// <summary>
/// When a <see cref="ClassExtraction"/> is due, and how much <see cref="Work"/> each lane gets for it.
/// </summary>
/// <remarks>
/// Rough extractions lead up to a full one. Later ones get more than that: for covers where the classes are small
/// enough to list, and otherwise for longer searches.
/// </remarks>
/// <param name="Problem">The problem.</param>
/// <param name="Island">The island.</param>
internal readonly record struct ExtractionSchedule(KColoringProblem Problem, int Island)
{
    // The work of a full extraction for each pair of nodes. Twice as much finds classes that are little better.
    private const long FullWorkPerPair = 200;

    // The other islands make do with this part of it. A team takes the best of its islands' classes, and on a cluster
    // the luckiest population wins back more than is lost.
    private const int IslandsPerFullWork = 8;

    // On a large graph, ever longer rough extractions come before the first full one, so that a short run gains too.
    private const long MostFirstWork = 300 * Work.Millisecond;
    private const int Growth = 4;

    // Each of those waits until breeding has taken a tenth of its work, which spares it where the graph is easy.
    private const int EarlyWorkPerBreeding = 10;

    // Later ones without covers take a third as much as breeding has since the last.
    private const int BreedingPerLateWork = 3;

    // With larger classes, a pool holds too few of the heavy sets for them to fit together.
    private const int MostNodesPerCoveringClass = 20;

    // An extraction with covers has three times the work of the last, and waits until breeding has had twice that of
    // the last. It interrupts a population until the budget is at its greatest.
    private const int CoverGrowth = 3;
    private const int BreedingPerCover = 2;

    public long FullWork => FullWorkPerPair * Nodes * Nodes / (Island == 0 ? 1 : IslandsPerFullWork);

    /// <summary>Whether what a budget has beyond <see cref="FullWork"/> is for covers.</summary>
    public bool Covers => Nodes <= MostNodesPerCoveringClass * Problem.K;

    private long Nodes => Problem.Reduced.Graph.NodeCount;

    private long MostCoveringWork => Math.Max(ClassCover.MostWork, 2 * FullWork);

    /// <summary>Whether the next extraction is due.</summary>
    /// <param name="last">The budget of the last one.</param>
    /// <param name="bred">The work of breeding since then.</param>
    /// <param name="hasPopulation">Whether a population is at work, which only far better classes interrupt.</param>
    public bool IsDue(long last, long bred, bool hasPopulation) =>
        last < FullWork ? bred >= NextBudget(last, bred) / EarlyWorkPerBreeding
        : Covers ? bred >= BreedingPerCover * last && (last < MostCoveringWork || !hasPopulation)
        : NextBudget(last, bred) > FullWork && !hasPopulation;

    /// <summary>The budget after one of <paramref name="last"/>, and so much work of breeding.</summary>
    public long NextBudget(long last, long bred)
    {
        long budget = FullWork;
        if (last >= budget)
        {
            return Covers ? Math.Min(CoverGrowth * last, MostCoveringWork) : bred / BreedingPerLateWork;
        }

        while (budget > Math.Max(MostFirstWork, Growth * (last + 1)))
        {
            budget /= Growth;
        }

        return budget;
    }
}
