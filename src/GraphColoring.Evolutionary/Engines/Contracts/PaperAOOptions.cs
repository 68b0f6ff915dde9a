using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The options of Barbosa, Assis and do Nascimento's Evolve_AO as published: a genetic algorithm that shortens the
/// longest directed path. Start from <see cref="EvolveAOOptions.Paper"/>.
/// </summary>
/// <remarks>
/// <para>
/// It runs 5,000 generations with <see cref="OrientationOperators.PrefixCrossover"/>, with
/// <see cref="OrientationOperators.SourceMutation"/> at a probability of 0.02, and with no local search. If you add
/// local searches, each child meets one of them, drawn at random.
/// </para>
/// <para>
/// Its progress counts colours as the paper does, by the longest path of the best individual. The colouring that it
/// returns never has more, and often far fewer. It seeks no lower bound beyond the two ends of an edge.
/// </para>
/// </remarks>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed record PaperAOOptions : EvolveAOOptions
{
    internal PaperAOOptions()
    {
        MaxGenerations = 5000;
        Crossover = OrientationOperators.PrefixCrossover;
        Mutation = OrientationOperators.SourceMutation;
        MutationProbability = 0.02;
        LocalSearches = [];
    }

    /// <summary>The paper's s: the number of individuals in a generation, at least 2. The default is 100.</summary>
    public int PopulationSize { get; init; } = 100;

    /// <summary>The paper's f: the share of the fittest that is carried over, below 1. The default is 0.7.</summary>
    public double EliteFraction { get; init; } = 0.7;

    /// <summary>The chance that two selected parents are crossed, not copied. The default is 0.6.</summary>
    public double CrossoverProbability { get; init; } = 0.6;

    internal override IEnumerable<(string Name, string Value)> Settings =>
    [
        RunIdentity.Setting("the preset", nameof(Paper)),
        RunIdentity.Setting(nameof(PopulationSize), PopulationSize),
        RunIdentity.Setting(nameof(EliteFraction), EliteFraction),
        RunIdentity.Setting(nameof(CrossoverProbability), CrossoverProbability),
        .. base.Settings,
        RunIdentity.Setting(nameof(LocalSearches), LocalSearches),
    ];

    internal override void Validate()
    {
        base.Validate();
        CheckPopulation(PopulationSize, nameof(PopulationSize), EliteFraction, nameof(EliteFraction));
        CheckProbability(CrossoverProbability, nameof(CrossoverProbability));
    }
}
