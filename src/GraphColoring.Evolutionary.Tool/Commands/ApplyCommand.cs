using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor apply</c>: a <see cref="ColoringProgram"/> on a file.</summary>
internal sealed class ApplyCommand : Command
{
    private readonly Argument<string> _program = Values.File("PROGRAM", "A program that 'train' saved.");
    private readonly Argument<string> _file = Values.File("FILE", "The graph, in any format. '-' is standard input.");
    private readonly AnswerOptions _answer = new();
    private readonly ReadOptions _read = new();

    public ApplyCommand(Terminal terminal)
        : base("apply", "Colour a graph in one pass with a trained program.")
    {
        Add(_program);
        Add(_file);
        this.AddAll([.. _answer.All, .. _read.All]);
        SetAction(line => (int)Run(line, terminal));
    }

    /// <summary>A program may know a workbook's nodes by their stored values, and not as they are shown.</summary>
    private static GraphDocument InNamesOf(ColoringProgram program, GraphDocument document, NameMatcher matcher)
    {
        HashSet<string> known = [.. program.NodeNames ?? []];
        string[] names =
            [.. document.Graph.Nodes.Select(node => matcher.Forms(node).FirstOrDefault(known.Contains, node))];
        return names.Distinct().Count() == names.Length ? document.WithNames(names) : document;
    }

    // The program would take them in place of absent nodes, but a new name is more often a sign of the wrong file.
    private static void RefuseNewNames(ColoringProgram program, Graph<string> graph)
    {
        if (program.NodeNames is { } known && graph.Nodes.Except(known).ToArray() is [_, ..] unknown)
        {
            throw new BadInputException(
                $"The program was not trained on {Wording.Some(unknown)}. Train it again with this graph included.");
        }
    }

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        string programPath = line.GetRequiredValue(_program);
        string path = line.GetRequiredValue(_file);
        var writer = _answer.Claim(line, new Destinations([programPath, path]), terminal);
        var files = _read.Open(line, terminal);
        var program = files.Program(programPath);
        var document = InNamesOf(program, files.Graph(path), files.Names);
        RefuseNewNames(program, document.Graph);
        var problem = new Problem(InputFiles.NameOf(path), document) { Map = files.Maps.Of(document) };
        writer.RefuseIfItCannotHold(problem, files);
        var coloring = program.Color(document.Graph);

        files.WarnOfUnusedLists(path, document);
        files.ShowWarnings();
        return writer.Write(new Answer(problem, coloring) { Warnings = files.Warnings });
    }
}
