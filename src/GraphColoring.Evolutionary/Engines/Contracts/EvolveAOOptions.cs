using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>The options of <see cref="EvolveAO"/>. The defaults are a memetic search that tunes itself.</summary>
/// <remarks>
/// With the library's own operators, the default search works on the hard part of the graph alone. With one of
/// yours, it works on the whole graph, so that the operator sees your node numbers, and gives your operators every
/// second generation at least.
/// </remarks>
[JsonConverter(typeof(ColoringJsonConverter))]
public record EvolveAOOptions : EvolutionOptions
{
    /// <summary>Far more than any cluster has processors. It bounds what a wrong number can ask for.</summary>
    internal const int MostIslands = 10_000;

    private static readonly IReadOnlyList<IOperator<AcyclicOrientation>> BuiltInSearches =
    [
        OrientationOperators.ConflictTabu,
        OrientationOperators.EdgeWeighting,
        OrientationOperators.NodeWeighting,
        OrientationOperators.PartialTabu,
        OrientationOperators.Annealing,
        OrientationOperators.DegreeAnnealing,
    ];

    /// <summary>The published algorithm, with its settings. The defaults find far fewer colours.</summary>
    public static PaperAOOptions Paper { get; } = new();

    /// <summary>A number of colours that is good enough, so that the run ends there. The default is none.</summary>
    public int? TargetColors { get; init; }

    /// <summary>
    /// How many searches divide the work and share their findings, from 1 to 10,000. Each can use two threads, and each
    /// gets the generation limit. By default, a run that time alone bounds has one for every two threads, and any other
    /// has one, or as many as its checkpoint. On a <see cref="Host"/>, the default follows its processors.
    /// </summary>
    public int? Islands { get; init; }

    /// <summary>Where the islands work. By default, that is in this process.</summary>
    public IslandHost? Host { get; init; }

    /// <summary>
    /// Whether each progress report holds the best answer so far, for <see cref="EvolutionProgress.GetBest"/>. A report
    /// that you keep then keeps its answer in memory. The default is false.
    /// </summary>
    public bool ReportAnswers { get; init; }

    /// <summary>
    /// Makes a child of two parents. The default is <see cref="OrientationOperators.LayerCrossover"/>.
    /// </summary>
    public IOperator<AcyclicOrientation> Crossover { get; init; } = OrientationOperators.LayerCrossover;

    /// <summary>Changes a child after the crossover. By default there is none.</summary>
    public IOperator<AcyclicOrientation>? Mutation { get; init; }

    /// <summary>The chance that a child meets the <see cref="Mutation"/>, if there is one. The default is 1.</summary>
    public double MutationProbability { get; init; } = 1;

    /// <summary>
    /// The operators that improve an individual; by default the library's six. The default search shares its work
    /// among them by their progress. Each of yours, and <see cref="OrientationOperators.ConflictTabu"/>, improves the
    /// children of a population of its own. The library's others walk alone, with no crossover or mutation.
    /// </summary>
    public IReadOnlyList<IOperator<AcyclicOrientation>> LocalSearches { get; init; } = BuiltInSearches;

    /// <summary>The width of the kernels' vectors, for tests and benchmarks. No result depends on it.</summary>
    internal int VectorBits { get; init; } = MoveTable.WidestVector;

    internal override bool WaitsOnHost => Host is not null;

    /// <summary>Whether any operator is the user's own.</summary>
    internal bool HasForeignOperator =>
        HasForeignBreeding || LocalSearches.Any(search => search is not IBuiltInOperator);

    /// <summary>Whether the crossover or the mutation is the user's own.</summary>
    internal bool HasForeignBreeding => Crossover is not IBuiltInOperator || Mutation is not (null or IBuiltInOperator);

    /// <summary>Whether the user chose the crossover or a mutation, be it from the library.</summary>
    internal bool HasCustomBreeding => Crossover != OrientationOperators.LayerCrossover || Mutation is not null;

    /// <summary>
    /// Each option that a checkpoint must agree with. The local searches are free, as each has a state of its own.
    /// </summary>
    internal virtual IEnumerable<(string Name, string Value)> Settings =>
    [
        RunIdentity.Setting(nameof(Crossover), Crossover),
        RunIdentity.Setting<AcyclicOrientation>(nameof(Mutation), Mutation is null ? [] : [Mutation]),
        RunIdentity.Setting(nameof(MutationProbability), MutationProbability),
    ];

    /// <summary>Whether a population that this search improves meets any operator that the user chose.</summary>
    internal bool IsCustomizedWith(IOperator<AcyclicOrientation> search) =>
        HasCustomBreeding || search is not ILocalSearch;

    internal override void Validate()
    {
        base.Validate();
        ArgumentOutOfRangeException.ThrowIfNegative(TargetColors ?? 0, nameof(TargetColors));
        ArgumentOutOfRangeException.ThrowIfLessThan(Islands ?? 1, 1, nameof(Islands));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Islands ?? 1, MostIslands, nameof(Islands));
        ArgumentNullException.ThrowIfNull(Crossover);
        CheckProbability(MutationProbability, nameof(MutationProbability));
        ArgumentNullException.ThrowIfNull(LocalSearches);
        foreach (var search in LocalSearches)
        {
            ArgumentNullException.ThrowIfNull(search, nameof(LocalSearches));
        }
    }
}
