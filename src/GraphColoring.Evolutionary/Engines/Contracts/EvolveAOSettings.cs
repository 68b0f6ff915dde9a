namespace GraphColoring.Evolutionary;

/// <summary>The <see cref="EvolveAOOptions"/> that configuration can hold, for any configuration binder.</summary>
public sealed class EvolveAOSettings : EvolutionSettings
{
    /// <inheritdoc cref="EvolveAOOptions.TargetColors"/>
    public int? TargetColors { get; set; }

    /// <inheritdoc cref="EvolveAOOptions.Islands"/>
    public int? Islands { get; set; }

    /// <inheritdoc cref="EvolveAOOptions.MutationProbability"/>
    public double? MutationProbability { get; set; }

    /// <summary>Makes the options of a run, and checks them.</summary>
    /// <param name="defaults">The options to start from, such as some with a logger or with your operators.</param>
    /// <exception cref="ArgumentException">An option is out of range; the exception names it.</exception>
    public EvolveAOOptions ToOptions(EvolveAOOptions? defaults = null)
    {
        defaults ??= new();
        return Complete(defaults with
        {
            TargetColors = TargetColors ?? defaults.TargetColors,
            Islands = Islands ?? defaults.Islands,
            MutationProbability = MutationProbability ?? defaults.MutationProbability,
        });
    }
}
