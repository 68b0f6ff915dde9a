using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>The run control that both engines share. A run checks its options before it does any work.</summary>
/// <remarks>
/// With neither <see cref="TimeLimit"/> nor <see cref="MaxGenerations"/>, a run ends by itself, at a proof or when it
/// stops improving. The same seed, options and generation limit give the same result on any machine.
/// </remarks>
public abstract record EvolutionOptions
{
    private protected EvolutionOptions()
    {
    }

    /// <summary>The seed of all random choices. By default one is drawn, and the result reports it.</summary>
    public int? Seed { get; init; }

    /// <summary>
    /// How long to search, unless a proof or the target comes first. By default there is no limit. A resumed run
    /// gets this time anew. With <see cref="Timeout.InfiniteTimeSpan"/>, the run goes on even when it stops improving.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// How many generations to run, counting those before a checkpoint. By default there is no limit.
    /// </summary>
    public long? MaxGenerations { get; init; }

    /// <summary>
    /// How many threads may work on this run at once. The default, which -1 also means, and the most, is one for each
    /// processor. All runs in a process share those threads.
    /// </summary>
    public int? MaxDegreeOfParallelism { get; init; }

    /// <summary>Where to log the start, each improvement and the end. By default nothing is logged.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>
    /// A file to keep the run's state in, written at intervals and when the run ends. If it exists and is not
    /// empty, the run resumes from it. Its folder must exist. By default there is none.
    /// </summary>
    public string? CheckpointPath { get; init; }

    /// <summary>
    /// The time between two checkpoints, or <see cref="Timeout.InfiniteTimeSpan"/> to write one only when the run ends.
    /// The default is 30 seconds.
    /// </summary>
    public TimeSpan CheckpointInterval { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The <see cref="TimeLimit"/> in a form that compares and subtracts as it should.</summary>
    internal TimeSpan? TimeAllowed => TimeLimit == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : TimeLimit;

    /// <summary>The <see cref="CheckpointInterval"/>, likewise.</summary>
    internal TimeSpan TimeBetweenCheckpoints =>
        CheckpointInterval == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : CheckpointInterval;

    /// <summary>The threads that the run shares. Tests bring their own.</summary>
    internal SharedWorkers Workers { get; init; } = SharedWorkers.OfProcess;

    /// <summary>Whether the run is a step of another, and so has no metrics or trace of its own.</summary>
    internal bool IsInnerRun { get; init; }

    /// <summary>Whether the run mostly waits for work that is done elsewhere, and so takes no shared thread.</summary>
    internal virtual bool WaitsOnHost => false;

    /// <summary>The most threads that the run uses.</summary>
    internal int ThreadCount =>
        MaxDegreeOfParallelism is { } count and not -1 ? Math.Min(count, Workers.Limit) : Workers.Limit;

    /// <summary>Throws an <see cref="ArgumentException"/> that names the first bad option.</summary>
    internal virtual void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(TimeAllowed ?? TimeSpan.Zero, TimeSpan.Zero, nameof(TimeLimit));
        ArgumentOutOfRangeException.ThrowIfNegative(MaxGenerations ?? 0, nameof(MaxGenerations));
        ArgumentOutOfRangeException.ThrowIfLessThan(ThreadCount, 1, nameof(MaxDegreeOfParallelism));
        ArgumentOutOfRangeException.ThrowIfLessThan(TimeBetweenCheckpoints, TimeSpan.Zero, nameof(CheckpointInterval));
        if (CheckpointPath is not null)
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(CheckpointPath);
            if (CheckpointFile.FaultOf(CheckpointPath) is { } fault)
            {
                throw new ArgumentException(
                    $"Cannot keep a checkpoint in '{CheckpointPath}': {fault}.", nameof(CheckpointPath));
            }
        }
    }

    private protected static void CheckProbability(double value, string name)
    {
        if (value is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(name, value, $"{name} must be from 0 to 1.");
        }
    }

    private protected static void CheckPopulation(int size, string sizeName, double eliteFraction, string eliteName)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(size, 2, sizeName);
        if (eliteFraction is not (>= 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(
                eliteName, eliteFraction, $"{eliteName} must be at least 0 and below 1.");
        }
    }
}
