using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor explain</c>: what it would cost, and break, to give one node each other colour.</summary>
internal sealed class ExplainCommand : Command
{
    private readonly Argument<string> _file =
        Values.File("FILE", "The graph in any format, or a problem file. '-' is standard input.");

    private readonly Argument<string> _answer =
        Values.File("ANSWER", "The answer: rows of node,color, JSON or a workbook. '-' is standard input.");

    private readonly Argument<string> _node = Values.File("NODE", "The node's name.");

    private readonly Option<string?> _to = Values.Path(
        "--to", "A colour that you want for the node. It suggests further moves that would make that valid.", "COLOR");

    private readonly Option<bool> _json = Values.Flag("--json", "Print the result as JSON.");
    private readonly ProblemOptions _problem = new();
    private readonly ReadOptions _read = new();

    public ExplainCommand(Terminal terminal)
        : base("explain", "Show why a node has its colour: what each other one would cost, and what it would break.")
    {
        Add(_file);
        Add(_answer);
        Add(_node);
        this.AddAll([_to, _json, .. _problem.All, .. _read.All]);
        SetAction(line => (int)Run(line, terminal));
    }

    private static string NodeOf(string name, Problem problem, InputFiles files) =>
        files.Names.Resolve(name, problem) is var node && problem.Graph.IndexOf(node) >= 0
            ? node
            : throw new BadInputException(
                $"{problem.Name} has no {problem.NodeNoun} '{name}'.{NearestName.Hint(name, problem.Graph.Nodes)}");

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        var files = _read.Open(line, terminal);
        var problem = _problem.Read(line.GetRequiredValue(_file), line, files);
        string node = NodeOf(line.GetRequiredValue(_node), problem, files);
        int? wanted = line.GetValue(_to) is { } color ? problem.ColorOf(color, _to.Name) : null;
        var answer = files.Assignment(line.GetRequiredValue(_answer), problem);
        problem = problem with { Document = files.WithDoubts(problem.Document) };
        var explanation = new Explanation(problem, answer, node, wanted);
        files.ShowWarnings();
        var delivery = new Delivery(terminal);
        delivery.Print(line.GetValue(_json)
            ? () => Json.Print(terminal, "graph-coloring-explanation", files.Warnings, explanation.Write)
            : () => terminal.Print(explanation.Lines));
        return delivery.Finish(ExitCode.Success);
    }
}
