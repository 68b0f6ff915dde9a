namespace GraphColoring.Evolutionary;

/// <summary>Splits the graphs into training and held-back ones, and keeps the program that generalises best.</summary>
/// <remarks>
/// The first winner is largest-first, or the identity program of the reference sequence that the options ask for.
/// </remarks>
internal sealed class HoldoutValidation
{
    // A gain must be this many standard errors to count as more than luck, given the many candidates of one run.
    private const double SignificantGain = 3;

    // A few graphs can agree by chance, so the variance of the gains is never taken to be less than this.
    private const double LeastVariance = 0.5;

    // Keeps a product such as 0.29 x 100 from rounding down to 28.
    private const double RoundingMargin = 1e-9;

    private readonly Graph[] _graphs;
    private readonly WorkerPool _workers;
    private readonly Evaluation _largestFirst;
    private Evaluation _winner;

    public HoldoutValidation(Graph[] graphs, EvolvePOptions options, WorkerPool workers)
    {
        _graphs = graphs;
        _workers = workers;
        int heldBack = Math.Min((int)((options.HeldBackFraction * graphs.Length) + RoundingMargin), graphs.Length - 1);
        TrainingGraphs = graphs[..^heldBack];
        _largestFirst = Evaluate(ColoringProgram.Identity(NodeCount, ReferenceSequence.Degree));
        _winner = options.Reference is { } reference and not ReferenceSequence.Degree
            ? Evaluate(ColoringProgram.Identity(NodeCount, reference))
            : _largestFirst;
    }

    public Graph[] TrainingGraphs { get; }

    public int NodeCount => _graphs[0].NodeCount;

    /// <summary>
    /// Whether a learned program needs a significant gain to win. Where there is nothing to learn, the best of many
    /// candidates would else win by luck, and do worse on new graphs.
    /// </summary>
    public bool NeedsSignificantGain { get; set; }

    public ColoringProgram Winner => _winner.Program;

    public ProgramScore Training => Score(..TrainingGraphs.Length);

    public ProgramScore? HeldBack => HoldsBack ? Score(TrainingGraphs.Length..) : null;

    private bool HoldsBack => TrainingGraphs.Length < _graphs.Length;

    /// <summary>Runs a program on all graphs, whatever the time.</summary>
    public Evaluation Evaluate(ColoringProgram program) => TryEvaluate(program, StopSignal.Never)!;

    /// <summary>Runs a program on all graphs. Returns null if stopped.</summary>
    public Evaluation? TryEvaluate(ColoringProgram program, StopSignal stop)
    {
        int[] colors = new int[_graphs.Length];
        _workers.For(colors.Length, (index, workspace) =>
            colors[index] = stop.IsRequested ? 0 : CountColors(program, _graphs[index], workspace));
        return stop.IsRequested ? null : new Evaluation(program, colors, colors.Take(TrainingGraphs.Length).Average());
    }

    /// <summary>Makes a program the winner, whatever its merit.</summary>
    public void Accept(Evaluation candidate) => _winner = candidate;

    /// <summary>Makes a program the winner if it does better in training, and the evidence bears that out.</summary>
    /// <param name="candidate">The program.</param>
    /// <param name="isLearned">Whether the training graphs shaped it, so that they are no evidence for it.</param>
    public void AcceptIfBetter(Evaluation candidate, bool isLearned)
    {
        int[] gains = [.. _winner.Colors.Zip(candidate.Colors, (before, after) => before - after)];
        int[] evidence = isLearned ? gains[TrainingGraphs.Length..] : gains;
        bool mustBeSignificant = isLearned ? NeedsSignificantGain : HoldsBack;
        if (candidate.TrainingMean < _winner.TrainingMean && IsGain(evidence, mustBeSignificant ? SignificantGain : 0))
        {
            Accept(candidate);
        }
    }

    private static int CountColors(ColoringProgram program, Graph graph, Workspace workspace) => workspace
        .Get(graph.NodeCount, nodeCount => new FirstFitLists(nodeCount))
        .Run(graph, program.Reference.NodesOf(graph), program.Sequence);

    // A paired t-test: whether the mean gain reaches so many standard errors.
    private static bool IsGain(int[] gains, double standardErrors)
    {
        if (gains.Length == 0)
        {
            return true;
        }

        double mean = gains.Average();
        double variance = gains.Sum(gain => (gain - mean) * (gain - mean)) / Math.Max(1, gains.Length - 1);
        return mean >= standardErrors * Math.Sqrt(Math.Max(variance, LeastVariance) / gains.Length);
    }

    private ProgramScore Score(Range graphs) => new(_winner.Colors[graphs], _largestFirst.Colors[graphs]);

    /// <summary>A program with the number of colours that it needs on each graph.</summary>
    public sealed record Evaluation(ColoringProgram Program, int[] Colors, double TrainingMean);
}
