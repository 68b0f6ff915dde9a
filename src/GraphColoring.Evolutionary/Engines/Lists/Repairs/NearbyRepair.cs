namespace GraphColoring.Evolutionary;

/// <summary>
/// The repair of a warm start, where one long walk would leave few nodes as they were. It places the waiting nodes one
/// by one, by ejection chains that grow longer round by round, and leaves to the walk only what they cannot place.
/// </summary>
internal static class NearbyRepair
{
    // A chain that fails makes its nodes heavier, so the next of the same length goes another way.
    private const int RoundsPerLength = 8;

    // It runs only once, and whatever follows a failure moves most nodes, so it is worth many plain repairs.
    private const int BudgetFactor = 10;

    /// <summary>Returns a colouring in at most that many colours, or null if the budget ran out.</summary>
    public static int[]? TryComplete(ListProblem problem, int limit, RandomStream random, WorkMeter meter)
    {
        var repair = new Repair(problem, WarmStart.Salvage(problem), limit, random, meter);
        long end = meter.Done + (BudgetFactor * repair.Budget);
        bool isComplete = false;
        for (int round = 0; !isComplete && meter.Done < end; round++)
        {
            isComplete = repair.TryChains(length: 1 + (round / RoundsPerLength), end);
        }

        return repair.TryComplete();
    }
}
