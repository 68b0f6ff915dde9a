namespace GraphColoring.Evolutionary;

/// <summary>
/// The <see cref="EvolutionOptions"/> that configuration can hold. Its properties have setters, which the
/// source-generated configuration binder needs. One that is null leaves its option as it is.
/// </summary>
public abstract class EvolutionSettings
{
    private protected EvolutionSettings()
    {
    }

    /// <inheritdoc cref="EvolutionOptions.Seed"/>
    public int? Seed { get; set; }

    /// <summary>How long to search. Configuration writes 30 seconds as <c>00:00:30</c>; <c>30</c> is 30 days.</summary>
    public TimeSpan? TimeLimit { get; set; }

    /// <inheritdoc cref="EvolutionOptions.MaxGenerations"/>
    public long? MaxGenerations { get; set; }

    /// <inheritdoc cref="EvolutionOptions.MaxDegreeOfParallelism"/>
    public int? MaxDegreeOfParallelism { get; set; }

    /// <summary>A file to keep the run's state in. An empty text stands for none.</summary>
    public string? CheckpointPath { get; set; }

    /// <inheritdoc cref="EvolutionOptions.CheckpointInterval"/>
    public TimeSpan? CheckpointInterval { get; set; }

    /// <summary>Sets the options that both engines share, and checks all.</summary>
    private protected TOptions Complete<TOptions>(TOptions options)
        where TOptions : EvolutionOptions
    {
        var complete = options with
        {
            Seed = Seed ?? options.Seed,
            TimeLimit = TimeLimit ?? options.TimeLimit,
            MaxGenerations = MaxGenerations ?? options.MaxGenerations,
            MaxDegreeOfParallelism = MaxDegreeOfParallelism ?? options.MaxDegreeOfParallelism,

            // An environment variable can switch a file's value off only by being empty.
            CheckpointPath = CheckpointPath is "" ? null : CheckpointPath ?? options.CheckpointPath,
            CheckpointInterval = CheckpointInterval ?? options.CheckpointInterval,
        };
        complete.Validate();
        return complete;
    }
}
