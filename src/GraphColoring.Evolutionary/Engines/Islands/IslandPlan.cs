using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>Decides whether a run is one search, the islands of this process, or those of a host.</summary>
internal static class IslandPlan
{
    // The islands leave half of the memory to the rest of the program.
    private const int MemoryPerShare = 2;

    /// <param name="problem">The problem.</param>
    /// <param name="options">The options.</param>
    /// <param name="run">The run.</param>
    /// <param name="planFirst">The plan for one search alone, in the run that it is given.</param>
    public static RunPlan<TResult> For<TResult>(
        IslandProblem problem,
        EvolveAOOptions options,
        EvolutionRun run,
        Func<EvolutionRun, RunPlan<TResult>> planFirst)
    {
        int? saved = int.TryParse(
            run.ResumedIdentity?.ValueOf(RunIdentity.IslandCount), CultureInfo.InvariantCulture, out int number)
            ? Math.Clamp(number, 1, EvolveAOOptions.MostIslands)
            : null;
        int count = options.Host is not null ? 1
            : options.Islands ?? (run.IsBoundedByTimeAlone && options is not PaperAOOptions
                ? CountFor(problem.BytesPerIsland, run.Workers.ThreadCount)
                : saved ?? 1);
        if (count == 1 && saved is null && options.Host is null)
        {
            return planFirst(run);
        }

        RunPlan<TResult>? first = null;
        var islands = new Archipelago(problem, options, run, count, own =>
        {
            first = planFirst(own);
            return (IIslandSearch)first.Evolution;
        });
        return new(
            options.Host?.Join(problem, options, run, islands, islands.First) ?? islands,
            () => first!.Identify().With(RunIdentity.Setting(RunIdentity.IslandCount, count)),
            first!.ToResult,
            Home: islands);
    }

    /// <summary>Lets the run's reports hold answers, if the options ask for that.</summary>
    /// <param name="plan">The plan that <see cref="For"/> made.</param>
    /// <param name="options">The options.</param>
    /// <param name="run">The run.</param>
    /// <param name="present">Makes a result of findings, the best answer first; null if they have no answer.</param>
    public static RunPlan<TResult> WithAnswers<TResult>(
        this RunPlan<TResult> plan,
        EvolveAOOptions options,
        EvolutionRun run,
        Func<Migrant[], RunSummary, EvolutionResult?> present)
    {
        if (options.ReportAnswers)
        {
            run.TakeSnapshot = () =>
            {
                var findings =
                    (plan.Home as Archipelago)?.BestFindings() ?? [((IIslandSearch)plan.Evolution).Emigrate()];
                return summary => present(findings, summary);
            };
        }

        return plan;
    }

    /// <summary>As many islands as keep so many threads busy, and as fit into this machine's memory.</summary>
    public static int CountFor(long bytesEach, int threads)
    {
        int wanted = threads / EvolutionRun.TaskCount;
        if (wanted <= 1)
        {
            return 1;
        }

        long fitting = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / MemoryPerShare / Math.Max(bytesEach, 1);
        return (int)Math.Clamp(fitting, 1, wanted);
    }
}
