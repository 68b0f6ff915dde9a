using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor color</c>: <see cref="EvolveAO"/> on a file.</summary>
internal sealed class ColorCommand : Command
{
    private readonly Argument<string> _file = Values.File("FILE", "The graph, in any format. '-' is standard input.");

    private readonly Option<int?> _target = Values.Whole(
        "--target", "K", "Stop on reaching K colours; more is no failure. With --colors, 0 goes on for fewer.", 0);

    private readonly Option<bool> _balanced = Values.Flag("--balanced", "Even out the sizes of the classes.");

    private readonly Option<int?> _islands = Values.Whole(
        "--islands", "N", "How many searches divide the work. With --time alone, it follows the cores.", 1, 10_000);

    private readonly Option<string?> _runId = Values.Path(
        "--run-id", "A name for the run on the cluster. If it has such a run, this comes back to it.", "ID");

    private readonly RunOptions _run = new();
    private readonly ClusterAccessOptions _access = new();
    private readonly AnswerOptions _answer = new();
    private readonly ProblemOptions _problem = new();
    private readonly ReadOptions _read = new();

    public ColorCommand(Terminal terminal)
        : base("color", "Colour a graph with as few colours, or at as low a cost, as can be found.")
    {
        Add(_file);
        this.AddAll([.. _run.All, _islands, .. _answer.All, .. _problem.All, _target, _balanced, .. _read.All]);
        this.AddAll([.. _access.All, _runId]);
        SetAction(line => (int)Run(line, terminal));
    }

    private void RefuseWhatCannotCombine(ParseResult line)
    {
        if (_problem.FirstTerm(line) is not { } term)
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
        if (line.GetValue(_target) > 0 && _problem.FirstCost(line) is { } cost)
        {
            throw new BadInputException(
                $"--target cannot go with {cost}: the run seeks the least cost in the colours that --colors gives.");
        }
    }

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        RefuseWhatCannotCombine(line);
        var access = _access.Read(line, _runId);
        var path = line.GetRequiredValue(_file);
        var destinations = new Destinations([path, .. _problem.Paths(line)]);
        var writer = _answer.Claim(line, destinations, terminal);
        _run.ClaimCheckpoint(line, destinations);

        var files = _read.Open(line, terminal);
        var problem = _problem.Read(path, line, files);
        problem = problem with { Stated = problem.Stated with { Balanced = line.GetValue(_balanced) } };

        using var cluster = access is null ? null : ClusterClient.Connect(access);
        using var monitor = _run.Monitor(line, terminal, problem.CountsSpan);
        var preset = _run.IsPaper(line) ? EvolveAOOptions.Paper : new EvolveAOOptions();
        var options = _run.Over(preset, line, monitor) with
        {
            TargetColors = line.GetValue(_target),
            Islands = line.GetValue(_islands),
            Host = cluster?.NewRun(line.GetValue(_runId)),
        };
        var answer = Answer.Of(problem, monitor.Watch(
            $"{problem.Name}: {problem.Size}",
            files,
            () => EvolveAO.Color(problem.Graph, problem.Stated, options, monitor, monitor.Token)));
        return writer.Write(
            answer with { IsPaper = _run.IsPaper(line), History = monitor.History, Warnings = files.Warnings });
    }
}
