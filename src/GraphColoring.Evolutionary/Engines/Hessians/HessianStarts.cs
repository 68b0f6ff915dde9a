namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that makes the greedy star or acyclic colourings, and then tries a stencil's periodic ones. Those are
/// often better than any that a local search finds, and take no longer to find on a large mesh than on a small one.
/// </summary>
internal sealed class HessianStarts(HessianProblem problem, EvolutionRun run) : ProblemStrategy
{
    // The passes go nearly first, as the search should begin at the best of them.
    private const double ShareOfPasses = 16;
    private const int PassCount = 4;

    // The best periods that were seen are below ten times the degree, and their rings are solved in a moment.
    private const int PeriodsPerNeighbor = 10;
    private const int MostPeriods = 300;
    private const long PassesOverRing = 1000;
    private const long MostWorkPerRing = 5 * Work.Millisecond;

    // A ring that is nearly as large as the graph is no easier.
    private const int FewestRepeats = 4;

    private readonly Lazy<Diagonals?> _diagonals = new(() => Diagonals.Of(problem.Graph));

    // The passes that are done, and then the periods.
    private int _steps;

    public override string Id => "hessian-starts";

    public override double Share => !problem.IsOpen ? 0
        : _steps < PassCount ? ShareOfPasses
        : _steps < PassCount + PeriodCount ? 1
        : 0;

    public override bool IsUnfinished => _steps < PassCount && problem.IsOpen;

    private Graph Graph => problem.Graph;

    private int PeriodCount => _diagonals.Value is { Degree: var degree }
        ? Math.Min(Math.Min(PeriodsPerNeighbor * degree, MostPeriods), (Graph.NodeCount / FewestRepeats) - degree)
        : 0;

    public override long? Advance(long work, RandomStream random)
    {
        var results = new (int[]? Colors, long Work)[EvolutionRun.TaskCount];
        int most = Math.Min(problem.ColorCount - 1, Graph.NodeCount);
        run.Workers.For(results.Length, (task, _) => results[task] = _steps + task < PassCount
            ? Pass(_steps + task, most)
            : Fold(_steps + task - PassCount, most, random.Fork(task)));
        if (run.Stop.IsRequested)
        {
            return null;
        }

        _steps += results.Length;
        Array.ForEach(results, result => problem.Offer(result.Colors));
        return results.Max(result => result.Work) + 1;
    }

    public override void Save(BinaryWriter writer) => writer.Write(_steps);

    public override void Load(CheckpointReader reader) => _steps = Math.Max(0, reader.ReadInt32());

    private (int[]? Colors, long Work) Pass(int index, int most)
    {
        var meter = new WorkMeter(run.Stop);
        int[]? colors = WorkMeter.UnlessStopped(() => index switch
        {
            0 => InOrder(CoreDecomposition.TryCompute(Graph, run.Stop)?.SmallestLast),
            1 => InOrder(FirstFit.ByFallingDegree(Graph)),
            2 => InOrder(Natural()),
            _ when Graph.MaxDegree >= most => null,
            _ => new HessianFirstFit(new DistanceTwoColoring(Graph), meter).Color(Natural(), most),
        });
        return (colors, meter.Done + GraphWork.ToRead(Graph));

        int[] Natural() => [.. Enumerable.Range(0, Graph.NodeCount)];

        int[]? InOrder(int[]? order) =>
            order is null ? null : new HessianFirstFit(Graph, problem.Rule, meter).Color(order, most);
    }

    private (int[]? Colors, long Work) Fold(int index, int most, RandomStream random)
    {
        var diagonals = _diagonals.Value!;
        if (diagonals.Fold(diagonals.Degree + 1 + index) is not { } ring)
        {
            return (null, GraphWork.PerNode * diagonals.Degree);
        }

        var meter = new WorkMeter(run.Stop);
        var effort = new Effort(
            long.MaxValue, Math.Min(PassesOverRing * GraphWork.ToRead(ring), MostWorkPerRing), run.Stop);
        int[]? colors = WorkMeter.UnlessStopped(() => HessianFirstFit.Color(ring, problem.Rule, meter));
        if (colors is null)
        {
            return default;
        }

        var search = new DescentSearch(ring, problem.Rule);
        colors = search.Run(Descent.From(colors), problem.Fewest, Weighing.ByDegree, random, effort).Found ?? colors;
        bool isBetter = FirstFit.CountColors(colors) <= most;
        return (isBetter ? Diagonals.Unfold(colors, Graph.NodeCount) : null, meter.Done + effort.Work);
    }
}
