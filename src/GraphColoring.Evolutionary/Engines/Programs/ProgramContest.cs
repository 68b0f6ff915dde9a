namespace GraphColoring.Evolutionary;

/// <summary>Splits the graphs into training and held-back ones, and keeps the program that generalises best.</summary>
/// <remarks>
/// The first winner is largest-first, or the identity program of the reference sequence that the options ask for.
/// </remarks>
internal sealed class ProgramContest
{
    // A gain must be this many standard errors to count as more than luck, given the many challengers of one run.
    private const double ClearGain = 3;

    // A few graphs can agree by chance, so the variance of the gains is never taken to be less than this.
    private const double LeastVariance = 0.5;

    private readonly Graph[] _graphs;
    private readonly WorkerPool _workers;
    private readonly Entry _largestFirst;
    private Entry _winner;

    public ProgramContest(Graph[] graphs, EvolvePOptions options, WorkerPool workers)
    {
        (_graphs, _workers) = (graphs, workers);
        int heldBack = Math.Min((int)((options.HeldBackFraction * graphs.Length) + 1e-9), graphs.Length - 1);
        TrainingGraphs = graphs[..^heldBack];
        _largestFirst = Enter(ColoringProgram.Identity(NodeCount, ReferenceSequence.Degree));
        _winner = options.Reference is { } reference and not ReferenceSequence.Degree
            ? Enter(ColoringProgram.Identity(NodeCount, reference))
            : _largestFirst;
    }

    public Graph[] TrainingGraphs { get; }

    public int NodeCount => _graphs[0].NodeCount;

    /// <summary>
    /// Whether a learned program needs a clear gain to win. Where there is nothing to learn, the best of many
    /// challengers would else win by luck, and do worse on new graphs.
    /// </summary>
    public bool NeedsClearGain { get; set; }

    public ColoringProgram Winner => _winner.Program;

    public ProgramScore Training => Score(..TrainingGraphs.Length);

    public ProgramScore? HeldBack => TrainingGraphs.Length < _graphs.Length ? Score(TrainingGraphs.Length..) : null;

    /// <summary>Runs a program on all graphs, whatever the time.</summary>
    public Entry Enter(ColoringProgram program) => TryEnter(program, StopSignal.Never)!;

    /// <summary>Runs a program on all graphs. Returns null if stopped.</summary>
    public Entry? TryEnter(ColoringProgram program, StopSignal stop)
    {
        int[] colors = new int[_graphs.Length];
        _workers.For(colors.Length, (index, workspace) => colors[index] = stop.IsRequested ? 0 : workspace
            .Get(NodeCount, nodeCount => new FirstFitLists(nodeCount))
            .Run(_graphs[index], program.Reference.NodesOf(_graphs[index]), program.Sequence));
        return stop.IsRequested ? null : new Entry(program, colors, colors.Take(TrainingGraphs.Length).Average());
    }

    /// <summary>Makes a program the winner, whatever its merit.</summary>
    public void Appoint(Entry entry) => _winner = entry;

    /// <summary>Lets a program try for the win. It must do better in training, and no worse on the rest.</summary>
    /// <param name="entry">The challenger.</param>
    /// <param name="isLearned">Whether the training graphs shaped it, so that they are no evidence for it.</param>
    public void Challenge(Entry entry, bool isLearned)
    {
        int[] gains = [.. _winner.Colors.Zip(entry.Colors, (held, offered) => held - offered)];
        bool wins = entry.TrainingMean < _winner.TrainingMean && (isLearned
            ? IsGain(gains[TrainingGraphs.Length..], NeedsClearGain ? ClearGain : 0)
            : IsGain(gains, TrainingGraphs.Length < _graphs.Length ? ClearGain : 0));
        _winner = wins ? entry : _winner;
    }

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
    public sealed record Entry(ColoringProgram Program, int[] Colors, double TrainingMean);
}
