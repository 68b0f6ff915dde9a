using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The options of <see cref="EvolveP"/>. By default it starts from good programs, and keeps largest-first unless
/// another program does better on graphs that it was not trained on.
/// </summary>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed record EvolvePOptions : EvolutionOptions
{
    // Decimal fractions, such as thirds typed to seven places, need not add up to exactly 1.
    private const double SumTolerance = 1e-6;

    /// <summary>How many graphs to draw when training on a <see cref="GraphClass"/>. The default is 60.</summary>
    public int SampleSize { get; init; } = 60;

    /// <summary>
    /// The share of the graphs, from the end of the list and rounded down, that is not trained on but picks the
    /// winner. It is below 1. The default is 0.25.
    /// </summary>
    public double HeldBackFraction { get; init; } = 0.25;

    /// <summary>
    /// The program's reference sequence. By default it is that of the best starting program, or
    /// <see cref="ReferenceSequence.Degree"/> with a <see cref="RandomStart"/>.
    /// </summary>
    public ReferenceSequence? Reference { get; init; }

    /// <summary>Whether to start from random programs, as the paper does. The default is false.</summary>
    public bool RandomStart { get; init; }

    /// <summary>
    /// The most generations that <see cref="EvolveAO"/> spends on colouring a set of edges that recur in the training
    /// graphs, for a start. Raise it for graphs that are hard to colour. The default is 300.
    /// </summary>
    public int StartGenerations { get; init; } = 300;

    /// <summary>The paper's s: the number of programs in a generation, at least 2. The default is 50.</summary>
    public int PopulationSize { get; init; } = 50;

    /// <summary>The paper's f: the share of the fittest that is carried over, below 1. The default is 0.4.</summary>
    public double EliteFraction { get; init; } = 0.4;

    /// <summary>Makes a child of two parents. The default is <see cref="ProgramOperators.PrefixCrossover"/>.</summary>
    public IOperator<ColoringProgram> Crossover { get; init; } = ProgramOperators.PrefixCrossover;

    /// <summary>Makes a child of one parent. The default is <see cref="ProgramOperators.BlockMutation"/>.</summary>
    public IOperator<ColoringProgram> Mutation { get; init; } = ProgramOperators.BlockMutation;

    /// <summary>Makes a child of one parent. The default is <see cref="ProgramOperators.Inversion"/>.</summary>
    public IOperator<ColoringProgram> Inversion { get; init; } = ProgramOperators.Inversion;

    /// <summary>
    /// The chance that a draw picks the <see cref="Crossover"/>. The three chances add up to 1. The default is 0.3.
    /// </summary>
    public double CrossoverProbability { get; init; } = 0.3;

    /// <summary>The chance that a draw picks the <see cref="Mutation"/>. The default is 0.68.</summary>
    public double MutationProbability { get; init; } = 0.68;

    /// <summary>The chance that a draw picks the <see cref="Inversion"/>. The default is 0.02.</summary>
    public double InversionProbability { get; init; } = 0.02;

    /// <summary>Each option that steers the search, for a checkpoint's identity.</summary>
    internal IReadOnlyList<(string Name, string Value)> Settings =>
    [
        RunIdentity.Setting(nameof(RandomStart), RandomStart),
        RunIdentity.Setting(nameof(HeldBackFraction), HeldBackFraction),
        RunIdentity.Setting(nameof(Reference), Reference),
        RunIdentity.Setting(nameof(StartGenerations), StartGenerations),
        RunIdentity.Setting(nameof(PopulationSize), PopulationSize),
        RunIdentity.Setting(nameof(EliteFraction), EliteFraction),
        RunIdentity.Setting(nameof(Crossover), Crossover),
        RunIdentity.Setting(nameof(Mutation), Mutation),
        RunIdentity.Setting(nameof(Inversion), Inversion),
        RunIdentity.Setting(nameof(CrossoverProbability), CrossoverProbability),
        RunIdentity.Setting(nameof(MutationProbability), MutationProbability),
        RunIdentity.Setting(nameof(InversionProbability), InversionProbability),
    ];

    /// <summary>
    /// Barbosa, Assis and do Nascimento's Evolve_P as published: a random start, the degree sequence, nothing held
    /// back, and the settings of their Table 2.
    /// </summary>
    /// <param name="graphClass">
    /// Picks the row of Table 2: its own, or else the nearest by the ratio of sizes plus the gap between mid densities.
    /// </param>
    public static EvolvePOptions Paper(GraphClass graphClass)
    {
        ArgumentNullException.ThrowIfNull(graphClass);
        var row = PaperPSettings.NearestTo(graphClass);
        return new EvolvePOptions
        {
            RandomStart = true,
            Reference = ReferenceSequence.Degree,
            HeldBackFraction = 0,
            Mutation = ProgramOperators.SwapMutation,
            SampleSize = row.SampleSize,
            CrossoverProbability = row.Crossover,
            MutationProbability = row.Mutation,
            InversionProbability = row.Inversion,
            EliteFraction = row.Elite,
            MaxGenerations = row.Generations,
            PopulationSize = row.Population,
        };
    }

    internal override void Validate()
    {
        base.Validate();
        ArgumentOutOfRangeException.ThrowIfLessThan(SampleSize, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(StartGenerations);
        if (HeldBackFraction is not (>= 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(HeldBackFraction), HeldBackFraction, "Some graphs must stay for training: use 0 to below 1.");
        }

        ReferenceSequences.Check(Reference ?? default, nameof(Reference));
        CheckPopulation(PopulationSize, nameof(PopulationSize), EliteFraction, nameof(EliteFraction));
        ArgumentNullException.ThrowIfNull(Crossover);
        ArgumentNullException.ThrowIfNull(Mutation);
        ArgumentNullException.ThrowIfNull(Inversion);
        CheckProbability(CrossoverProbability, nameof(CrossoverProbability));
        CheckProbability(MutationProbability, nameof(MutationProbability));
        CheckProbability(InversionProbability, nameof(InversionProbability));
        if (Math.Abs(CrossoverProbability + MutationProbability + InversionProbability - 1) > SumTolerance)
        {
            throw new ArgumentException(
                $"{nameof(CrossoverProbability)} ({CrossoverProbability}), {nameof(MutationProbability)} "
                + $"({MutationProbability}) and {nameof(InversionProbability)} ({InversionProbability}) "
                + "must add up to 1.");
        }
    }
}
