namespace GraphColoring.Evolutionary.Tests;

/// <summary>A seeded problem, with its weights kept apart from the graph for the tests' own count.</summary>
internal sealed record RandomProblem(
    double[] NodeWeights, Dictionary<(int First, int Second), double> EdgeWeights, ColoringProblem<int> Problem)
{
    public int NodeCount => NodeWeights.Length;

    public bool HasCosts => Problem is not
    {
        Spread: null, PairCost: null, ClashCost: null, DropCost: null, PreferenceCost: null, MoveCost: null,
        UnevenLoadCost: null,
    };

    public Graph<int> Graph => field ??= Evolutionary.Graph.FromWeightedPairs(
        EdgeWeights.Select(edge => (edge.Key.First, edge.Key.Second, edge.Value)), Enumerable.Range(0, NodeCount))
        .WithNodeWeights(node => NodeWeights[node]);

    /// <summary>Each feature by chance; half the time, no cost.</summary>
    public static Features AnyFeatures(int seed)
    {
        var random = new Random(seed);
        var all = (Features)(random.Next(1 << 16) & random.Next(1 << 16));
        return seed % 2 == 0 ? all : all & ~Features.AnyCost;
    }

    public static RandomProblem Of(Features features, int nodeCount, int colorCount, double density, int seed)
    {
        var random = new Random(seed);
        int[] nodes = [.. Enumerable.Range(0, nodeCount)];
        int[] colors = [.. Enumerable.Range(0, colorCount)];
        double unit = Has(Features.Fractions) ? 0.1 : 1;
        double edgeUnit = Has(Features.Separations) ? 1 : unit;
        double[] weights = [.. nodes.Select(_ => unit * random.Next(5))];
        var edges = TestGraphs.Pairs(nodeCount).Where(_ => random.NextDouble() < density)
            .ToDictionary(edge => edge, _ => edgeUnit * random.Next(seed % 3 == 0 ? 0 : 1, 4));
        var lists = nodes.Where(_ => Has(Features.AllowedColors) && random.Next(3) == 0).ToDictionary(
            node => node, _ => (IReadOnlyList<int>)random.GetItems(colors, 1 + (colorCount / 2)));
        double[][] pairs = Table(colorCount, lowest: 0);
        double[][] preferences = Table(nodeCount, lowest: -2);
        return new(weights, edges, new()
        {
            MaxColors = Has(Features.MaxColors | Features.AnyCost) ? colorCount : null,
            AllowedColors = lists,
            FixedColors = nodes.Where(node => Has(Features.FixedColors) && random.Next(nodeCount) < 2).ToDictionary(
                node => node, node => lists.TryGetValue(node, out var list) ? list[0] : random.Next(colorCount)),
            WarmStart = Has(Features.WarmStart | Features.MoveCost)
                ? nodes.Where(_ => random.Next(6) > 0).ToDictionary(node => node, _ => random.Next(colorCount + 1))
                : null,
            Capacity = Has(Features.Capacity) ? Capacity() : null,
            ColorCapacities =
                Has(Features.ColorCapacities) ? colors.ToDictionary(color => color, _ => Capacity()) : null,
            Equitable = Has(Features.Equitable),
            Separations = Has(Features.Separations),
            Spread = Has(Features.Spread) ? [8 * unit, 3, 1] : null,
            PairCost = Has(Features.PairCost) ? (low, high) => pairs[low][high] : null,
            ClashCost = Rate(Features.ClashCost),
            DropCost = Rate(Features.DropCost),
            PreferenceCost = Has(Features.PreferenceCost) ? (node, color) => preferences[node][color] : null,
            MoveCost = Rate(Features.MoveCost),
            UnevenLoadCost = Rate(Features.UnevenLoadCost),
        });

        bool Has(Features any) => (features & any) != 0;

        double? Rate(Features cost) => Has(cost) ? unit * random.Next(1, 20) : null;

        double Capacity() => unit * ((2 * nodeCount / colorCount) + random.Next(1, 6));

        double[][] Table(int rows, int lowest) =>
            [.. Enumerable.Range(0, rows).Select(_ => Array.ConvertAll(colors, _ => unit * random.Next(lowest, 9)))];
    }

    public OptimizeResult<int> Optimize(EvolveAOOptions options, IProgress<EvolutionProgress>? progress = null) =>
        EvolveAO.Optimize(Graph, Problem, options, progress);

    public NumberedProblem Read() => new ProblemReader<int>(Graph, Problem).Read();

    public int?[] ColorsOf(Assignment<int> assignment) => [.. Graph.Nodes.Select(node => assignment[node])];
}
