namespace GraphColoring.Evolutionary;

/// <summary>A run of the whole engine on a problem that was made from the user's. It keeps no records.</summary>
internal static class Trial
{
    /// <param name="problem">The problem.</param>
    /// <param name="options">Its seed and its threads.</param>
    /// <param name="stop">What ends it early.</param>
    /// <param name="goesOn">Asked before each generation.</param>
    public static ProblemEvolution Run(
        NumberedProblem problem, EvolveAOOptions options, StopSignal stop, Predicate<ProblemEvolution> goesOn)
    {
        options = options with { MaxGenerations = long.MaxValue };
        using var run = new EvolutionRun(options, progress: null, stop);
        var evolution = new ProblemEvolution(problem, options, run);
        run.Begin(evolution, resumedAt: null);
        while (goesOn(evolution) && run.TryAdvance())
        {
        }

        return evolution;
    }
}
