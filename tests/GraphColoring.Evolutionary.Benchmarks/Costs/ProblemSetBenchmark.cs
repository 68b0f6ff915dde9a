using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>
/// <see cref="EvolveAO.Optimize{TNode}"/> on one set of problems. Each answer is recounted from the file's own text.
/// </summary>
internal abstract class ProblemSetBenchmark(string name, string knownColumn, int defaultSeconds, string? table = null)
    : IBenchmark
{
    private readonly string _file = $"{table ?? name}.csv";

    public string Name => name;

    public string Usage =>
        $"FOLDER [--seconds {defaultSeconds}] [--seeds 3] [--only NAME,NAME] [--until COLUMN] [--generations N]: the "
        + $"problems of {_file} in the folder. --seconds 0 sets no time limit. --until ends a run at that column's "
        + "colours or span.";

    public void Run(Arguments arguments)
    {
        string[][] lines =
            [.. File.ReadLines(Path.Combine(arguments.Folder, _file)).Select(line => line.Split(','))];
        string[]? only = arguments.Text("only")?.Split(',');
        var rows = lines.Skip(1).Select(row => lines[0].Zip(row).ToDictionary())
            .Where(row => only?.Contains(Path.GetFileNameWithoutExtension(row["file"])) ?? true).ToList();
        if (rows is [])
        {
            throw new FileNotFoundException($"No problem of {_file} matches --only {arguments.Text("only")}.");
        }

        Measure.Header("Problem", "Known", "**Median**", "Over, %", "By seed", "Proven", "To best, s", "Run, s");
        var results = rows.Select(row => Report(row, arguments)).ToList();
        Measure.Row("Sum", results.Sum(row => row.Known), $"**{results.Sum(row => row.Median)}**", "", "", "", "", "");
        double over = results.Average(row => 100 * ((row.Median / row.Known) - 1));
        Measure.Row("Mean", "", "", $"{over:F2}", "", "", "", "");
    }

    protected static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The numbers on the lines of a DIMACS file that begin with that word.</summary>
    protected static IEnumerable<int[]> Lines(string path, string word) => Words(path)
        .Where(words => words.FirstOrDefault() == word).Select(words => Array.ConvertAll(words[1..], Number));

    protected static IEnumerable<string[]> Words(string path) =>
        File.ReadLines(path).Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));

    protected static void Require(bool condition, string rule)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"An answer breaks the rule: {rule}.");
        }
    }

    /// <summary>Checks a DIMACS file's edges, and returns each node's colour by its number there.</summary>
    protected static Dictionary<int, int> Separated(string path, Assignment<string> answer, Func<int[], int> separation)
    {
        var colors = answer.Colors.ToDictionary(node => Number(node.Key), node => node.Value);
        Require(colors.Count == Number(Words(path).First(words => words is ["p", ..])[2]), "every node has a colour");
        Require(
            Lines(path, "e").All(edge => edge[0] == edge[1]
                || Math.Abs(colors[edge[0]] - colors[edge[1]]) >= separation(edge)),
            "neighbours are apart");
        return colors;
    }

    /// <summary>A problem file's text, for a count that owes nothing to the library.</summary>
    protected static JsonDocument JsonOf(string path)
    {
        using var text = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        return JsonDocument.Parse(text);
    }

    /// <summary>What to ask of a row's graph; null if its file is a problem file.</summary>
    protected virtual ColoringProblem<string>? ProblemOf(Dictionary<string, string> row) => null;

    /// <summary>Checks an answer, and returns its cost, colours or span.</summary>
    protected abstract double Recount(string path, Dictionary<string, string> row, Assignment<string> answer);

    private (int Known, double Median) Report(Dictionary<string, string> row, Arguments arguments)
    {
        string path = Path.Combine(arguments.Folder, row["file"]);
        var stated = ProblemOf(row) is null ? ProblemFile.Load(path) : null;
        var graph = stated?.Graph ?? GraphFile.Load(path).Graph;
        var problem = stated?.Problem ?? ProblemOf(row)!;
        int seconds = arguments.Number("seconds", defaultSeconds);
        var options = new EvolveAOOptions
        {
            TimeLimit = seconds == 0 ? null : TimeSpan.FromSeconds(seconds),
            MaxGenerations = arguments.Text("generations") is { } generations ? Number(generations) : null,
            TargetColors = arguments.Text("until") is { } column ? Number(row[column]) : null,
        };
        var trials = arguments.Seeds(3).Select(seed =>
        {
            var watch = new Watch();
            var result = EvolveAO.Optimize(graph, problem, options with { Seed = seed }, watch);
            double value = result.IsFound ? Recount(path, row, result.Assignment) : double.PositiveInfinity;
            return (Value: value, result.IsOptimal, ToBest: watch.SecondsToBest, Seconds: result.Elapsed.TotalSeconds);
        }).ToList();
        int known = Number(row[knownColumn]);
        double median = trials.Select(trial => trial.Value).Median();
        Measure.Row(
            Path.GetFileNameWithoutExtension(path), known, $"**{median}**", $"{100 * ((median / known) - 1):F2}",
            string.Join(' ', trials.Select(trial => trial.Value)), trials.Count(trial => trial.IsOptimal),
            $"{trials.Select(trial => trial.ToBest).Median():F2}",
            $"{trials.Select(trial => trial.Seconds).Median():F2}");
        return (known, median);
    }

    private sealed class Watch : IProgress<EvolutionProgress>
    {
        private double _best = double.NaN;

        public double SecondsToBest { get; private set; }

        public void Report(EvolutionProgress value)
        {
            SecondsToBest = (value.Cost ?? value.Colors) == _best ? SecondsToBest : value.Elapsed.TotalSeconds;
            _best = value.Cost ?? value.Colors;
        }
    }
}
