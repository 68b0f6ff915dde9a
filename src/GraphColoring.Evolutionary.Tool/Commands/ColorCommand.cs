using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor color</c>: <see cref="EvolveAO"/> on a file.</summary>
internal sealed class ColorCommand : Command
{
    private const string FileCosts = "a problem file's costs";

    private readonly Argument<string> _file =
        Values.File("FILE", "The graph in any format, or a problem file. '-' is standard input.");

    private readonly Option<int?> _target = Values.Whole(
        "--target", "K", "Stop on reaching K colours; more is no failure. With --colors, 0 goes on for fewer.", 0);

    private readonly Option<bool> _balanced = Values.Flag("--balanced", "Even out the sizes of the classes.");

    private readonly Option<int?> _islands = Values.Whole(
        "--islands", "N", "How many searches divide the work. With --time alone, it follows the cores.", 1, 10_000);

    private readonly Option<string?> _runId = Values.Path(
        "--run-id", "A name for the run on the cluster. If it has such a run, this comes back to it.", "ID");

    private readonly Option<string?> _saveProblem = Values.Path(
        "--save-problem", "Before the search, save the graph and its rules and costs as a problem file.", "FILE.json");

    private readonly RunOptions _run = new();
    private readonly ClusterAccessOptions _access = new();
    private readonly AnswerOptions _answer = new();
    private readonly ProblemOptions _problem = new();
    private readonly ReadOptions _read = new();

    public ColorCommand(Terminal terminal)
        : base("color", "Colour a graph with as few colours, or at as low a cost, as can be found.")
    {
        Add(_file);
        this.AddAll([.. _run.All, _islands, .. _answer.All, .. _problem.All, _target, _balanced, _saveProblem]);
        this.AddAll([.. _read.All, .. _access.All, _runId]);
        SetAction(line => (int)Run(line, terminal));
    }

    private void RefuseWhatCannotCombine(ParseResult line, string? term, string? cost)
    {
        if (line.GetValue(_balanced) && line.GetValue(_saveProblem) is not null)
        {
            throw new BadInputException("--balanced cannot go with --save-problem. Use --equitable or --even-load.");
        }

        if (term is null)
        {
            return;
        }

        if (_run.IsPaper(line))
        {
            throw new BadInputException($"--paper cannot go with {term}: the published algorithm only counts colours.");
        }

        if (line.GetValue(_balanced))
        {
            throw new BadInputException(
                $"--balanced cannot go with {term}, which its last pass would ignore. Use --equitable or --even-load.");
        }

        // A target of 0 only asks the run to go on, which one with costs does anyway.
        if (line.GetValue(_target) > 0 && cost is not null)
        {
            throw new BadInputException(
                $"--target cannot go with {cost}: the run seeks the least cost in the colours that "
                + (cost == FileCosts ? "the file gives." : "--colors or --palette gives."));
        }
    }

    private static void Save(Problem problem, string path, InputFiles files)
    {
        var stated = problem.Stated;
        if (stated is { MoveCost: null } and not { WarmStart: null, WarmPlacements: null })
        {
            files.Warn(path, "A problem file holds no warm start, so give --warm-start again when you run it.");
            stated = stated with { WarmStart = null, WarmPlacements = null };
        }

        bool holdsGroups = WrittenGroups.Of(problem.Graph, problem.Groups).Misfit is null;
        if (!holdsGroups)
        {
            files.Warn(path, "The groups were saved as edges, as they would give the edges other weights.");
        }

        ProblemFile.Write(problem.Graph, stated, path, holdsGroups ? problem.Groups : null);
    }

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        RefuseWhatCannotCombine(line, _problem.FirstTerm(line), _problem.FirstCost(line));
        var access = _access.Read(line, isWorker: false, _runId);
        var path = line.GetRequiredValue(_file);
        var destinations = new Destinations([path, .. _problem.Paths(line)]);
        var writer = _answer.Claim(line, destinations, terminal);
        _run.ClaimCheckpoint(line, destinations);
        string? problemPath = line.GetValue(_saveProblem);
        if (problemPath is not null)
        {
            destinations.Claim(_saveProblem.Name, problemPath, [".json"], mayBeGzipped: true);
        }

        var files = _read.Open(line, terminal);
        files.MayAsk = terminal.ReadAnswer is not null;
        var problem = _problem.Read(path, line, files);
        if (problem.IsFromFile)
        {
            RefuseWhatCannotCombine(line, "a problem file", problem.HasCosts ? FileCosts : null);
        }
        else if (problem is { Tables: [_, ..], HasTerms: true })
        {
            string? cost = problem.HasCosts ? "a rule that has a cost" : null;
            RefuseWhatCannotCombine(line, "periods, rooms or rules", cost);
        }

        writer.RefuseIfItCannotHold(problem, files);
        problem = problem with { Stated = problem.Stated with { Balanced = line.GetValue(_balanced) } };
        if (problemPath is not null)
        {
            Save(problem, problemPath, files);
        }

        using var cluster = access is null ? null : ClusterClient.Connect(access);
        using var monitor = _run.Monitor(line, terminal, problem.CountsSpan);
        var preset = _run.IsPaper(line) ? EvolveAOOptions.Paper : new EvolveAOOptions();
        var options = _run.Over(preset, line, monitor) with
        {
            TargetColors = line.GetValue(_target),
            Islands = line.GetValue(_islands),
            Host = cluster?.NewRun(line.GetValue(_runId)),
        };
        var answer = monitor.Watch($"{problem.Name}: {problem.Size}", files, () => Answer.Of(
            problem,
            EvolveAO.Color(problem.Graph, problem.Stated, options, monitor, monitor.Token),
            options,
            monitor.Token));
        return writer.Write(
            answer with { IsPaper = _run.IsPaper(line), History = monitor.History, Warnings = files.Warnings });
    }
}
