namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>
/// How soon a conflict that is planted in a timetable is named, and how long a node's alternatives take.
/// </summary>
internal sealed class ExplainingBenchmark : IBenchmark
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(10);

    public string Name => "explaining";

    public string Usage => "FOLDER [--first-seed N]  Planted conflicts and Explain, on each problem file of a folder.";

    public void Run(Arguments arguments)
    {
        int seed = arguments.Seeds(1)[0];
        Measure.Header(
            "Problem", "Nodes", "Cycle, s", "Chain, s", "Clique, s", "Wheel, s", "Seats, s", "`Explain`, ms");
        foreach (string path in Directory.GetFiles(arguments.Folder).Order())
        {
            var (graph, problem) = ProblemFile.Load(path);
            var plants = new Plants(graph, problem, new Random(seed));
            var times = new[] { plants.Cycle(), plants.Chain(), plants.Clique(), plants.Wheel(), plants.Seats() }
                .Select(plant => TimeToName(graph, problem, plant, seed));
            Measure.Row(
                [Path.GetFileName(path).Split('.')[0], graph.NodeCount, .. times, TimeToExplain(graph, problem, seed)]);
        }
    }

    private static string TimeToName(Graph<string> graph, ColoringProblem<string> problem, Plant plant, int seed)
    {
        Conflict<string>? conflict = null;
        double seconds = Measure.Seconds(() => conflict = EvolveAO.Optimize(
            plant.Weights is { } weights ? graph.WithNodeWeights(weights) : graph,
            problem with { Terms = [.. problem.Terms!, .. plant.Terms] },
            new() { Seed = seed, TimeLimit = Limit }).FindConflict(Limit));
        return conflict is { IsMinimal: true } && conflict.Nodes.ToHashSet().SetEquals(plant.Nodes)
            ? $"{seconds:F2}"
            : $"missed: {conflict?.Nodes.Count} of {plant.Nodes.Length}";
    }

    private static string TimeToExplain(Graph<string> graph, ColoringProblem<string> problem, int seed)
    {
        var answer = EvolveAO.Optimize(graph, problem, new() { Seed = seed, TimeLimit = Limit / 4 }).Assignment!;
        answer.Explain(graph.Nodes[0]);
        return $"{1000 * graph.Nodes.Select(node => Measure.OneCall(() => answer.Explain(node))).Median():F2}";
    }

    private sealed record Plant(string[] Nodes, Term[] Terms, Func<string, double>? Weights = null);

    /// <summary>Conflicts among nodes that no rule of the problem names, so that they hold no smaller ones.</summary>
    private sealed class Plants(Graph<string> graph, ColoringProblem<string> problem, Random random)
    {
        private readonly string[] _free =
        [
            .. graph.Nodes.Except(problem.Terms!.Where(term => term.Cost is null && term.Kind != "allowed")
                .SelectMany(term => term.Rows).SelectMany(row => row.Nodes).Cast<string>()).OrderBy(_ => random.Next()),
        ];

        /// <summary>Those that the most lists have come first.</summary>
        private int[] Colors => field ??= [.. Enumerable.Range(0, problem.Palette!.Count).OrderByDescending(color =>
            problem.Terms!.Where(term => term is { Kind: "allowed", By: By.Color }).SelectMany(term => term.Rows)
                .Count(row => row.Values.Any(value => value == color || value == problem.Palette[color].Name!)))];

        public Plant Cycle()
        {
            string[] nodes = Apart(5);
            return new(nodes, [Term.Before(Ring(nodes))]);
        }

        public Plant Chain()
        {
            string[] nodes = Apart(5);
            return new(nodes, [Term.Same(Ring(nodes)[..^1]), Term.Different(Ring(nodes)[^1..])]);
        }

        public Plant Clique()
        {
            string[] nodes = Greedy(_free.OrderByDescending(node => graph.Neighbors(node).Count), 8, areJoined: true);
            return new(nodes, Within(nodes, nodes.Length - 1));
        }

        public Plant Wheel()
        {
            string[] nodes = Apart(6);
            var spokes = nodes[1..].Select(node => (nodes[0], node));
            return new(nodes, [Term.Different(spokes.Concat(Ring(nodes[1..]))), .. Within(nodes, 3)]);
        }

        /// <summary>One node more than the largest room can take in two colours.</summary>
        public Plant Seats()
        {
            double largest = problem.Rooms!.Max(room => room.Capacity!.Value);
            string[] nodes = Apart((2 * problem.Rooms!.Count(room => room.Capacity == largest)) + 1);
            return new(nodes, Within(nodes, 2), node => nodes.Contains(node) ? largest : graph.NodeWeight(node));
        }

        private static (string, string)[] Ring(string[] nodes) => [.. nodes.Zip([.. nodes[1..], nodes[0]])];

        private Term[] Within(string[] nodes, int colorCount) =>
            [.. nodes.Select(node => Term.Allowed(node, Colors[..colorCount]))];

        private string[] Apart(int count) => Greedy(_free.OrderBy(graph.NodeWeight), count, areJoined: false);

        private string[] Greedy(IEnumerable<string> candidates, int count, bool areJoined)
        {
            List<string> chosen = [];
            foreach (string node in candidates.TakeWhile(_ => chosen.Count < count))
            {
                chosen.AddRange(chosen.All(other => graph.Neighbors(node).Contains(other) == areJoined) ? [node] : []);
            }

            return [.. chosen];
        }
    }
}
