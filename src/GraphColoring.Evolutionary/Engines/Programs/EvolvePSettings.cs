namespace GraphColoring.Evolutionary;

/// <summary>The <see cref="EvolvePOptions"/> that configuration can hold, for any configuration binder.</summary>
public sealed class EvolvePSettings : EvolutionSettings
{
    /// <inheritdoc cref="EvolvePOptions.SampleSize"/>
    public int? SampleSize { get; set; }

    /// <inheritdoc cref="EvolvePOptions.HeldBackFraction"/>
    public double? HeldBackFraction { get; set; }

    /// <inheritdoc cref="EvolvePOptions.Reference"/>
    public ReferenceSequence? Reference { get; set; }

    /// <inheritdoc cref="EvolvePOptions.RandomStart"/>
    public bool? RandomStart { get; set; }

    /// <inheritdoc cref="EvolvePOptions.StartGenerations"/>
    public int? StartGenerations { get; set; }

    /// <inheritdoc cref="EvolvePOptions.PopulationSize"/>
    public int? PopulationSize { get; set; }

    /// <inheritdoc cref="EvolvePOptions.EliteFraction"/>
    public double? EliteFraction { get; set; }

    /// <inheritdoc cref="EvolvePOptions.CrossoverProbability"/>
    public double? CrossoverProbability { get; set; }

    /// <inheritdoc cref="EvolvePOptions.MutationProbability"/>
    public double? MutationProbability { get; set; }

    /// <inheritdoc cref="EvolvePOptions.InversionProbability"/>
    public double? InversionProbability { get; set; }

    /// <inheritdoc cref="EvolveAOSettings.ToOptions"/>
    public EvolvePOptions ToOptions(EvolvePOptions? defaults = null)
    {
        defaults ??= new();
        return Complete(defaults with
        {
            SampleSize = SampleSize ?? defaults.SampleSize,
            HeldBackFraction = HeldBackFraction ?? defaults.HeldBackFraction,
            Reference = Reference ?? defaults.Reference,
            RandomStart = RandomStart ?? defaults.RandomStart,
            StartGenerations = StartGenerations ?? defaults.StartGenerations,
            PopulationSize = PopulationSize ?? defaults.PopulationSize,
            EliteFraction = EliteFraction ?? defaults.EliteFraction,
            CrossoverProbability = CrossoverProbability ?? defaults.CrossoverProbability,
            MutationProbability = MutationProbability ?? defaults.MutationProbability,
            InversionProbability = InversionProbability ?? defaults.InversionProbability,
        });
    }
}
