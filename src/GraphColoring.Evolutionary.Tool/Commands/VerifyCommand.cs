using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor verify</c>: checks anyone's colouring against a graph and its constraints.</summary>
internal sealed class VerifyCommand : Command
{
    private readonly Argument<string> _file =
        Values.File("FILE", "The graph in any format, or a problem file. '-' is standard input.");

    private readonly Argument<string> _coloring =
        Values.File("COLORING", "The colouring: rows of node,color, or JSON. '-' is standard input.");

    private readonly Option<bool> _json = Values.Flag("--json", "Print the result as JSON.");
    private readonly ProblemOptions _problem = new();
    private readonly ReadOptions _read = new();

    public VerifyCommand(Terminal terminal)
        : base("verify", "Check a colouring, list its faults, and count its costs.")
    {
        Add(_file);
        Add(_coloring);
        this.AddAll([_json, .. _problem.All, .. _read.All]);
        SetAction(line => (int)Run(line, terminal));
    }

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        var files = _read.Open(line, terminal);
        var problem = _problem.Read(line.GetRequiredValue(_file), line, files);
        var count = files.Assignment(line.GetRequiredValue(_coloring), problem);
        var verdict = new Verification(problem with { Document = files.WithDoubts(problem.Document) }, count);
        files.ShowWarnings();

        var delivery = new Delivery(terminal);
        delivery.Print(line.GetValue(_json)
            ? () => Json.Print(terminal, "graph-coloring-check", files.Warnings, verdict.Write)
            : () => terminal.Print(verdict.Lines));
        return delivery.Finish(verdict.IsValid ? ExitCode.Success : ExitCode.NoColoring);
    }
}
