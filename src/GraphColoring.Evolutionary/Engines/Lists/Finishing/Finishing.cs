namespace GraphColoring.Evolutionary;

/// <summary>Turns a run's best colouring into the answer. No step adds a colour or breaks a constraint.</summary>
internal static class Finishing
{
    /// <summary>Returns each node's colour in the user's numbers.</summary>
    public static int[] Finish(ListProblem problem, int[] best, bool balanced, StopSignal stop)
    {
        int[] colors = ClassNaming.Rename(problem, best);
        if (WarmStart.Restore(problem, colors))
        {
            // Nodes that return may empty a class, or tie one to its earlier colour.
            colors = ClassNaming.Rename(problem, colors);
        }

        if (balanced)
        {
            Balancing.Apply(problem, colors, stop);
        }

        return problem.InUserNumbers(colors);
    }
}
