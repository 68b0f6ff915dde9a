using System.Globalization;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Star and acyclic colourings beside ColPack's counts. Each answer is checked by code of its own.</summary>
internal sealed class HessiansBenchmark : IBenchmark
{
    private const int GreedyRuns = 5;

    private static readonly Kind[] Kinds =
        [new(Term.Star(), GreedyColoring.Star), new(Term.Acyclic(), GreedyColoring.Acyclic)];

    public string Name => "hessians";

    public string Usage =>
        "FOLDER [--seconds 10] [--seeds 3] [--only NAME,NAME] [--generations N]: the greedy passes and the search on "
        + "the graphs of hessians.csv in the folder. --seconds 0 sets no time limit, and --seeds 0 skips the search.";

    public void Run(Arguments arguments)
    {
        string[][] table =
            [.. File.ReadLines(Path.Combine(arguments.Folder, "hessians.csv")).Select(line => line.Split(','))];
        var cases = (
            from row in table.Skip(1).Select(row => table[0].Zip(row).ToDictionary())
            let name = Path.GetFileNameWithoutExtension(row["file"].Replace(".gz", "", StringComparison.Ordinal))
            where arguments.Text("only")?.Split(',').Contains(name) ?? true
            let graph = GraphFile.Read(Path.Combine(arguments.Folder, row["file"]))
            from kind in Kinds
            select new Case(
                name, graph, kind, int.Parse(row[$"colpack_{kind.Term.Kind}"], CultureInfo.InvariantCulture))).ToList();

        Measure.Header("Graph", "Rule", "ColPack", "Greedy pass", "Time, ms");
        cases.ForEach(ReportGreedy);
        foreach (var ofKind in cases.Where(_ => arguments.Seeds(3) is not []).GroupBy(one => one.Kind.Term.Kind))
        {
            Measure.Header(
                "Graph", $"ColPack, {ofKind.Key}", "**Median**", "Below, %", "By seed", "Bound", "Proven", "Run, s");
            double mean = ofKind.Select(one => ReportSearch(one, arguments)).ToList().Average();
            Measure.Row("Mean", "", "", $"{mean:F1}", "", "", "", "");
        }
    }

    private static void ReportGreedy(Case one)
    {
        int colors = one.Check([.. one.Kind.Greedy(one.Graph)]);
        double seconds =
            Enumerable.Range(0, GreedyRuns).Select(_ => Measure.Seconds(() => one.Kind.Greedy(one.Graph))).Median();
        Measure.Row(one.Name, one.Kind.Term.Kind, one.Known, colors, $"{1000 * seconds:F2}");
    }

    /// <summary>Returns by how many per cent the median is below ColPack's count.</summary>
    private static double ReportSearch(Case one, Arguments arguments)
    {
        int seconds = arguments.Number("seconds", 10);
        var options = new EvolveAOOptions
        {
            TimeLimit = seconds == 0 ? null : TimeSpan.FromSeconds(seconds),
            MaxGenerations = arguments.Number("generations", 0) is > 0 and var generations ? generations : null,
        };
        var results = Array.ConvertAll(arguments.Seeds(3), seed =>
            EvolveAO.Optimize(one.Graph, new() { Terms = [one.Kind.Term] }, options with { Seed = seed }));
        int[] counts = Array.ConvertAll(results, result =>
            one.Check([.. Enumerable.Range(0, one.Graph.NodeCount).Select(node => result.Assignment![node]!.Value)]));
        double median = counts.Select(count => (double)count).Median();
        double below = 100 * (1 - (median / one.Known));
        Measure.Row(
            one.Name, one.Known, $"**{median}**", $"{below:F1}", string.Join(' ', counts),
            results.Max(result => result.LowerBound), results.Count(result => result.IsOptimal),
            $"{results.Select(result => result.Elapsed.TotalSeconds).Median():F2}");
        return below;
    }

    private sealed record Kind(Term Term, Func<Graph, Coloring> Greedy);

    private sealed record Case(string Name, Graph Graph, Kind Kind, int Known)
    {
        /// <summary>Checks the edges between each two colours, and returns the number of colours.</summary>
        public int Check(int[] colors) => Graph.Edges
            .GroupBy(edge => (Low: Math.Min(colors[edge.First], colors[edge.Second]),
                High: Math.Max(colors[edge.First], colors[edge.Second])))
            .All(edges => edges.Key.Low != edges.Key.High
                && (Kind.Term.Kind == "star" ? AreStars([.. edges]) : AreTrees([.. edges])))
                ? colors.Distinct().Count()
                : throw new InvalidOperationException($"An answer for {Name} breaks the rule '{Kind.Term.Kind}'.");

        private static bool AreStars((int First, int Second)[] edges)
        {
            var degrees =
                edges.SelectMany(edge => new[] { edge.First, edge.Second }).CountBy(end => end).ToDictionary();
            return edges.All(edge => degrees[edge.First] == 1 || degrees[edge.Second] == 1);
        }

        private static bool AreTrees((int First, int Second)[] edges)
        {
            Dictionary<int, int> above = [];
            return edges.All(edge => (Top(edge.First), Top(edge.Second)) is var (one, other)
                && one != other && above.TryAdd(Math.Max(one, other), Math.Min(one, other)));

            int Top(int node)
            {
                for (; above.TryGetValue(node, out int next); node = next)
                {
                    above[node] = above.GetValueOrDefault(next, next);
                }

                return node;
            }
        }
    }
}
