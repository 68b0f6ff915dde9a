using System.Globalization;

namespace GraphColoring.Evolutionary.Benchmarks;

internal sealed class ColorsBenchmark : IBenchmark
{
    public string Name => "colors";

    public string Usage =>
        "FOLDER [--seconds 20] [--seeds 5] [--until best_known] [--only NAME,NAME]: default EvolveAO's colours and "
        + "time on each graph, and the kernel against its scalar reference. --seconds 0 sets no limit. --until ends a "
        + "run at that column of the index.csv above the folder.";

    public void Run(Arguments arguments)
    {
        var index = ReadIndex(arguments.Folder);
        List<Line> lines = [];
        Measure.Header(
            "Graph", "QuikGraph", "DSatur", "Best known", "**Colours**", "By seed", "Proven",
            "To best, s", "Run, s", "Kernel, M moves/s", "To scalar");
        foreach (string file in Files(arguments))
        {
            var known = index.GetValueOrDefault(Path.GetFileName(file), []);
            lines.Add(Report(file, known, arguments));
        }

        Measure.Row(
            "Sum", lines.Sum(line => line.QuikGraph), lines.Sum(line => line.DSatur),
            lines.Sum(line => line.BestKnown), $"**{lines.Sum(line => line.Colors)}**", "", "", "", "", "", "");
    }

    private static Line Report(string file, Dictionary<string, string> known, Arguments arguments)
    {
        var graph = GraphFile.Read(file);
        int seconds = arguments.Number("seconds", 20);
        var options = new EvolveAOOptions
        {
            TimeLimit = seconds == 0 ? null : TimeSpan.FromSeconds(seconds),
            TargetColors = Known(arguments.Text("until") ?? ""),
        };
        Trial[] trials = [.. arguments.Seeds(5).Select(seed => Trial.Run(graph, options with { Seed = seed }))];
        var line = new Line(
            QuikGraphPeer.CountColors(graph.NodeCount, graph.Edges),
            GreedyColoring.DSatur(graph).ColorCount,
            Known("best_known"),
            trials.Select(trial => (double)trial.Colors).Median());
        var (rate, ratio) = KernelAgainstScalar(graph, (int)line.Colors - 1);
        Measure.Row(
            NameOf(file), line.QuikGraph, line.DSatur, line.BestKnown, $"**{line.Colors}**",
            string.Join(' ', trials.Select(trial => trial.Colors)), trials.Count(trial => trial.IsOptimal),
            $"{trials.Select(trial => trial.SecondsToBest).Median():F3}",
            $"{trials.Select(trial => trial.Seconds).Median():F3}", $"{rate / 1e6:F1}", $"{ratio:F1}");
        return line;

        int? Known(string column) =>
            known.TryGetValue(column, out string? text) ? int.Parse(text, CultureInfo.InvariantCulture) : null;
    }

    private static (double? Rate, double? Ratio) KernelAgainstScalar(Graph graph, int k)
    {
        if (k < 1 || !MoveTable.SuitsBits(graph))
        {
            return (null, null);
        }

        double rate = TabuRateStep.Rate(graph, MoveTable.For(graph, MoveTable.WidestVector), k, 300_000, seed: 1);
        return (rate, rate / TabuRateStep.Rate(graph, new ListMoveTable(graph), k, 100_000, seed: 1));
    }

    private static IEnumerable<string> Files(Arguments arguments) => Directory.GetFiles(arguments.Folder)
        .Where(file => arguments.Text("only")?.Split(',').Contains(NameOf(file)) ?? true)
        .Order(StringComparer.OrdinalIgnoreCase);

    private static string NameOf(string file) =>
        Path.GetFileNameWithoutExtension(file.EndsWith(".gz", StringComparison.Ordinal) ? file[..^3] : file);

    /// <summary>Each file's cells by their column's name; empty if there is no index.</summary>
    private static Dictionary<string, Dictionary<string, string>> ReadIndex(string folder)
    {
        string path = Path.Combine(folder, "..", "index.csv");
        string[][] rows = File.Exists(path) ? [.. File.ReadLines(path).Select(line => line.Split(','))] : [];
        return rows.Skip(1).ToDictionary(row => Path.GetFileName(row[0]), row => rows[0].Zip(row).ToDictionary());
    }

    private sealed record Line(int QuikGraph, int DSatur, int? BestKnown, double Colors);
}
