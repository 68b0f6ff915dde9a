namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that anneals a star colouring. It beats the <see cref="HessianSearch"/> where degrees are high and
/// even, and is left out elsewhere: a hub is in so many paths that it would never move.
/// </summary>
internal sealed class StarAnnealing(HessianProblem problem, EvolutionRun run) : ProblemStrategy
{
    // It won on random graphs of mean degree 25 and 50, and lost at 13 and below.
    private const int LeastMeanDegree = 16;
    private const int MostDegreeOverMean = 3;

    // Its table then takes 16 MB.
    private const long MostNodesTimesColors = 2_000_000;

    // A slice first fills its table and counts the energy.
    private const long FewestPassesPerSlice = 150;

    // It gives way as it goes without a gain.
    private const long Patience = 4 * Work.Second;

    // One for each task. Denser graphs did best at the higher, and melted above it.
    private static readonly double[] Temperatures = [0.2, 0.23];

    private (int[] Colors, int ColorCount)[] _walks = [];
    private long _sinceGain;

    public override string Id => "star-annealing";

    public override double Share => Suits ? ShareAfter(_sinceGain, Patience) : 0;

    private Graph Graph => problem.Graph;

    private bool Suits => problem is { Rule: TwoColorRule.Star, IsWhole: true, IsOpen: true }
        && (long)Graph.NodeCount * problem.ColorCount <= MostNodesTimesColors
        && 2.0 * Graph.EdgeCount / Graph.NodeCount is >= LeastMeanDegree and var mean
        && Graph.MaxDegree <= MostDegreeOverMean * mean;

    public override long? Advance(long work, RandomStream random)
    {
        var results = new (int[] Colors, int ColorCount, int[]? Found)[Temperatures.Length];
        var efforts = new Effort[results.Length];
        work = Math.Max(work, FewestPassesPerSlice * GraphWork.ToRead(Graph));
        run.Workers.For(results.Length, (task, workspace) =>
        {
            var (colors, count) = task < _walks.Length && _walks[task].ColorCount < problem.ColorCount
                ? _walks[task]
                : (problem.Colors!, problem.ColorCount);
            efforts[task] = new(long.MaxValue, work, run.Stop);
            results[task] = workspace.Get(Graph, static graph => new StarAnnealer(graph))
                .Run(colors, count, Temperatures[task], random.Fork(task), efforts[task]);
        });
        if (run.Stop.IsRequested)
        {
            return null;
        }

        int before = problem.ColorCount;
        _walks = Array.ConvertAll(results, result => (result.Colors, result.ColorCount));
        Array.ForEach(results, result => problem.Offer(result.Found));
        Moves += efforts.Sum(effort => effort.Moves);
        work = efforts.Max(effort => effort.Work) + 1;
        _sinceGain = problem.ColorCount < before ? 0 : _sinceGain + work;
        return work;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_sinceGain);
        writer.WriteList(_walks, walk =>
        {
            writer.WriteNumbers(walk.Colors);
            writer.Write(walk.ColorCount);
        });
    }

    public override void Load(CheckpointReader reader)
    {
        _sinceGain = Math.Max(0, reader.ReadInt64());
        _walks = reader.ReadList(() => (reader.ReadNumbers(), reader.ReadInt32()));
        if (!Array.TrueForAll(_walks, walk => walk.Colors.Length == Graph.NodeCount
            && Array.TrueForAll(walk.Colors, color => color >= 0 && color < walk.ColorCount)))
        {
            throw new InvalidDataException("it is damaged");
        }
    }
}
