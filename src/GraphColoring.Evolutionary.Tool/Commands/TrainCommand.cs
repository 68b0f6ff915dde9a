using System.CommandLine;
using System.Globalization;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor train</c>: <see cref="EvolveP"/> on files or on a class of graphs.</summary>
internal sealed class TrainCommand : Command
{
    // All samples are held in memory at once, so a slip of the finger must not ask for millions.
    private const int MaxSamples = 100_000;

    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "The graphs to learn from. The last ones are held back.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<GraphClass?> _class = Values.Parsed(
        "--class",
        "NODES,MIN,MAX",
        "Learn from random graphs of this size and range of density, in place of files.",
        "a number of nodes and two rising densities from 0 to 1, such as 125,0.4,0.6",
        ParseClass);

    private readonly Option<int?> _samples = Values.Whole<int>(
        "--samples", "N", "How many graphs to draw from the class. The default is 60.", 1, MaxSamples);

    private readonly Option<double?> _heldBack = Values.Parsed<double?>(
        "--held-back",
        "SHARE",
        "The share of the graphs that picks the winner and is not trained on. The default is 0.25.",
        "a share from 0 to below 1",
        text => Values.Number(text) is >= 0 and < 1 and var share ? share : null);

    private readonly Option<ReferenceSequence?> _reference =
        Values.Choice<ReferenceSequence>("--reference", "The order of nodes that the program points into.");

    private readonly Option<string?> _output = Values.Path("--output", "Where to save the program.", "FILE.json");
    private readonly Option<string?> _report = Values.Path("--report", "Write a report as one page.", "FILE.html");
    private readonly Option<bool> _json = Values.Flag("--json", "Print the result as JSON.");
    private readonly RunOptions _run = new();
    private readonly ReadOptions _read = new();

    public TrainCommand(Terminal terminal)
        : base("train", "Learn a program that colours graphs like these in one pass.")
    {
        _output.Required = true;
        _output.Aliases.Add("-o");
        Add(_files);
        this.AddAll([_output, _class, _samples, _heldBack, _reference, .. _run.All, _report, _json, .. _read.All]);
        SetAction(line => (int)Run(line, terminal));
    }

    private static GraphClass? ParseClass(string text) =>
        text.Split(',') is [var size, var least, var most]
        && int.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out int nodeCount)
        && (Values.Number(least), Values.Number(most)) is ( >= 0 and var min, <= 1 and var max)
        && min <= max
            ? new GraphClass(nodeCount, min, max)
            : null;

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        string[] paths = line.GetValue(_files) ?? [];
        var graphClass = line.GetValue(_class);
        if (paths is [] == graphClass is null)
        {
            throw new BadInputException("Give either graph files or --class.");
        }

        if (graphClass is null && line.GetValue(_samples) is not null)
        {
            throw new BadInputException("--samples needs --class.");
        }

        string output = line.GetRequiredValue(_output)!;
        string? report = line.GetValue(_report);
        var destinations = new Destinations(paths);
        destinations.Claim(_output.Name, output, [".json"]);
        destinations.ClaimReport(report);
        _run.ClaimCheckpoint(line, destinations);

        var files = _read.Open(line, terminal);
        var set = graphClass is null ? TrainingSet.Read(paths, files) : null;
        graphClass ??= set!.Class;

        using var monitor = _run.Monitor(line, terminal);
        var options = _run.Over(Preset(line, graphClass), line, monitor);
        string subject = $"{Wording.Count(set?.Graphs.Count ?? options.SampleSize, "graph")} of "
            + $"{Wording.Count(graphClass.NodeCount, "node")}";
        var result = monitor.Watch($"Training on {subject}", files, () => set is null
            ? EvolveP.Run(graphClass, options, monitor, monitor.Token)
            : set.Train(options, monitor));

        var training = new Training(subject, result, monitor.History, files.Warnings);
        return training.Write(terminal, output, report, line.GetValue(_json));
    }

    private EvolvePOptions Preset(ParseResult line, GraphClass graphClass)
    {
        var preset = _run.IsPaper(line) ? EvolvePOptions.Paper(graphClass) : new EvolvePOptions();
        return preset with
        {
            SampleSize = line.GetValue(_samples) ?? preset.SampleSize,
            HeldBackFraction = line.GetValue(_heldBack) ?? preset.HeldBackFraction,
            Reference = line.GetValue(_reference) ?? preset.Reference,
        };
    }
}
