namespace GraphColoring.Evolutionary;

/// <summary>
/// Where a run stands. It is reported at the start, whenever the best or the bound improves, and when a cluster's
/// workers or islands change.
/// </summary>
public sealed record EvolutionProgress
{
    /// <summary>The number of finished generations.</summary>
    public long Generation { get; init; }

    /// <summary>
    /// The best so far: for <see cref="EvolveAO"/> the number of colours, or with separations the span, and for
    /// <see cref="EvolveP"/> the mean number over the training graphs.
    /// </summary>
    public double Colors { get; init; }

    /// <summary>The total cost of the best so far, for a problem with costs; else null.</summary>
    public double? Cost { get; init; }

    /// <summary>The number of colours proven necessary so far; 0 where the engine proves none.</summary>
    public int LowerBound { get; init; }

    /// <summary>The number of islands at work.</summary>
    public int Islands { get; init; } = 1;

    /// <summary>The number of processes that those work in: 1, unless the run is on a cluster.</summary>
    public int Workers { get; init; } = 1;

    /// <summary>The time since the run began or resumed.</summary>
    public TimeSpan Elapsed { get; init; }

    internal BestSoFar Best { get; init; }

    /// <summary>
    /// The best answer at the time of this report, checked as a final one is. It needs
    /// <see cref="EvolveAOOptions.ReportAnswers"/>. Any thread may ask for it at any time, and the first makes it.
    /// </summary>
    /// <typeparam name="TResult">The type that the run returns.</typeparam>
    /// <returns>A result with <see cref="StopReason.Running"/>, or null while no answer keeps every rule.</returns>
    /// <exception cref="InvalidOperationException">The run reports no answers, or returns another type.</exception>
    public TResult? GetBest<TResult>()
        where TResult : EvolutionResult => Best.As<TResult>();
}
