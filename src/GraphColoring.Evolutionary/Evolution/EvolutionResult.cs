namespace GraphColoring.Evolutionary;

/// <summary>How a run of either engine went.</summary>
public abstract class EvolutionResult
{
    private protected EvolutionResult(RunSummary summary) => Summary = summary;

    /// <summary>The seed that was given, or else drawn. Pass it in the options to repeat the run.</summary>
    public int Seed => Summary.Seed;

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason => Summary.StopReason;

    /// <summary>The number of finished generations, including those before a checkpoint.</summary>
    public long Generations => Summary.Generations;

    /// <summary>The time since the run began or resumed.</summary>
    public TimeSpan Elapsed => Summary.Elapsed;

    /// <summary>
    /// Why the latest failed checkpoint could not be written, or null if none failed. The run goes on after such a
    /// failure, and the last good checkpoint stays.
    /// </summary>
    public Exception? CheckpointError => Summary.CheckpointError;

    internal RunSummary Summary { get; }

    internal abstract Gist Gist { get; }
}

/// <summary>What a result of any kind comes to.</summary>
/// <param name="Outcome">Whether it has an answer.</param>
/// <param name="Colors">Its answer's figure, as <see cref="EvolutionProgress.Colors"/> counts it.</param>
/// <param name="Cost">Its answer's cost, if the problem has costs.</param>
internal readonly record struct Gist(SolveOutcome Outcome, double? Colors, double? Cost = null);

internal sealed record RunSummary(
    int Seed, StopReason StopReason, long Generations, TimeSpan Elapsed, Exception? CheckpointError);
