using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor color</c>: <see cref="EvolveAO"/> on a file.</summary>
internal sealed class ColorCommand : Command
{
    private readonly Argument<string> _file = Values.File("FILE", "The graph, in any format. '-' is standard input.");

    private readonly Option<int?> _target = Values.Whole(
        "--target", "K", "Stop on reaching K colours; more is no failure. With --colors, 0 goes on for fewer.", 0);

    private readonly Option<bool> _balanced = Values.Flag("--balanced", "Even out the sizes of the classes.");

    private readonly Option<string?> _warmStart =
        Values.Path("--warm-start", "Start from this earlier colouring, repaired where it no longer fits.");

    private readonly RunOptions _run = new();
    private readonly AnswerOptions _answer = new();
    private readonly ProblemOptions _problem = new();
    private readonly ReadOptions _read = new();

    public ColorCommand(Terminal terminal)
        : base("color", "Colour a graph with as few colours as can be found.")
    {
        Add(_file);
        this.AddAll([.. _run.All, .. _answer.All, .. _problem.All, _target, _balanced, _warmStart, .. _read.All]);
        SetAction(line => (int)Run(line, terminal));
    }

    private static Answer Search(Problem problem, EvolveAOOptions options, RunMonitor monitor) =>
        problem.Constraints == new ColoringConstraints<string>()
            ? Answer.Of(problem, EvolveAO.Run(problem.Graph, options, monitor, monitor.Token))
            : Answer.Of(problem, EvolveAO.Solve(problem.Graph, problem.Constraints, options, monitor, monitor.Token));

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        var path = line.GetRequiredValue(_file);
        var warmStart = line.GetValue(_warmStart);

        // The warm start is not protected: improving a colouring in place is its main use.
        var destinations = new Destinations([path, .. _problem.Paths(line)]);
        var writer = _answer.Claim(line, destinations, terminal);
        _run.ClaimCheckpoint(line, destinations);

        var files = _read.Open(line, terminal);
        var problem = _problem.Read(path, line, files);
        problem = problem with
        {
            Constraints = problem.Constraints with
            {
                Balanced = line.GetValue(_balanced),
                WarmStart = warmStart is null ? null : files.Colors(warmStart, problem),
            },
        };

        using var monitor = _run.Monitor(line, terminal);
        var preset = _run.IsPaper(line) ? EvolveAOOptions.Paper : new EvolveAOOptions();
        var options = _run.Over(preset, line, monitor) with { TargetColors = line.GetValue(_target) };
        var answer = monitor.Watch($"{problem.Name}: {problem.Size}", files, () => Search(problem, options, monitor));
        return writer.Write(
            answer with { IsPaper = _run.IsPaper(line), History = monitor.History, Warnings = files.Warnings });
    }
}
