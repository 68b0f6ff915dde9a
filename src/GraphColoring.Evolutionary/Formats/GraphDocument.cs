using System.Collections.ObjectModel;

namespace GraphColoring.Evolutionary;

/// <summary>All that <see cref="GraphFile.Load(string, GraphReadOptions?)"/> found in a file.</summary>
public sealed class GraphDocument
{
    private readonly int[]? _multiplicities;
    private IReadOnlyDictionary<string, IReadOnlyList<string>>? _groups;

    internal GraphDocument(ParsedGraph parsed, ReadContext context)
    {
        _multiplicities = Multiplicities.Of(parsed, context);
        Graph = parsed.Graph.WithWarnings(context.ReportWarnings())
            .WithNames(Enumerable.Range(0, parsed.Graph.NodeCount).Select(parsed.NameOf));
        Format = parsed.Format;
        AllowedColors = parsed.AllowedColors
            .ToDictionary(list => Graph.Nodes[list.Key], IReadOnlyList<int> (list) => [.. list.Value]).AsReadOnly();
        Summary = parsed.Summary;
        Problem = parsed.Problem;
        ParsedGroups = parsed.Groups;
        UnusedNumbers = parsed.UnusedNumbers;
        Loops = [.. parsed.Loops.OrderBy(loop => loop.Key).Select(loop => (Graph.Nodes[loop.Key], loop.Value))];
        DoubtMessages = context.Doubts();
        Doubts = [.. DoubtMessages.Select(doubt => doubt.ToString())];
    }

    /// <summary>The graph. A node has the name or the number that the file gives it.</summary>
    public Graph<string> Graph { get; private set; }

    /// <summary>The format in which the file was read.</summary>
    public GraphFormat Format { get; }

    /// <summary>
    /// The colours that a node may take, in the file's own numbers, from DIMACS <c>f</c> lines. A node that is not
    /// listed may take any.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<int>> AllowedColors { get; }

    /// <summary>
    /// The groups that the graph was made from, such as each student's exams, in the file's order. It is empty for a
    /// file of edges. A group without a name goes by its place from 1, and one without members is left out.
    /// </summary>
    /// <remarks>Members are in the graph's order. The dictionary is made when it is first asked for.</remarks>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Groups =>
        _groups ??= ParsedGroups?.ByName(Graph.Nodes) ?? ReadOnlyDictionary<string, IReadOnlyList<string>>.Empty;

    /// <summary>What the reader dropped or assumed, such as self-loops or a header row.</summary>
    public IReadOnlyList<string> Warnings => Graph.Indexed.Warnings;

    /// <summary>What was read, such as "800 exams from 7,896 students' enrolments; 10,113 pairs clash".</summary>
    public string Summary { get; }

    /// <summary>Those warnings that say that the file may mean another graph. Show them beside any result.</summary>
    public IReadOnlyList<string> Doubts { get; private set; }

    /// <summary>The <see cref="Doubts"/> with their advice as data.</summary>
    internal IReadOnlyList<Message> DoubtMessages { get; private set; }

    /// <inheritdoc cref="ParsedGraph.Problem"/>
    internal ColoringProblem<string>? Problem { get; }

    /// <inheritdoc cref="ParsedGraph.Groups"/>
    internal ParsedGroups? ParsedGroups { get; private set; }

    /// <inheritdoc cref="ParsedGraph.UnusedNumbers"/>
    internal string? UnusedNumbers { get; }

    /// <inheritdoc cref="ParsedGraph.Loops"/>
    internal IReadOnlyList<(string Node, double Weight)> Loops { get; }

    /// <summary>
    /// The graph whose nodes are the file's edges, joined where they share an end. Colouring it colours the edges. An
    /// edge has copies, counted from 1, where <see cref="GraphReadOptions.RepeatedEdges"/> lets its repeats count.
    /// It can be looked up with its ends in either order.
    /// </summary>
    /// <exception cref="InvalidOperationException">It would have more than 250 million edges.</exception>
    public Graph<(string First, string Second, int Copy)> LineGraph()
    {
        var copies = Graph.Indexed.Edges.SelectMany((edge, index) => Enumerable.Range(1, _multiplicities?[index] ?? 1)
            .Select(copy => (edge.First, edge.Second, Copy: copy)));
        var names = copies.Select(edge => (Graph.Nodes[edge.First], Graph.Nodes[edge.Second], edge.Copy));
        var ends = new UnorderedPairComparer<string>(StringComparer.Ordinal);
        var inEitherOrder = EqualityComparer<(string First, string Second, int Copy)>.Create(
            (x, y) => x.Copy == y.Copy && ends.Equals((x.First, x.Second), (y.First, y.Second)),
            edge => HashCode.Combine(ends.GetHashCode((edge.First, edge.Second)), edge.Copy));
        return Graph.Indexed.LineGraphOf([.. copies.Select(edge => (edge.First, edge.Second))])
            .WithNames(names, inEitherOrder);
    }

    /// <summary>A copy with further doubts, which only the caller could know of.</summary>
    internal GraphDocument WithDoubts(IReadOnlyList<string> doubts)
    {
        var copy = (GraphDocument)MemberwiseClone();
        copy.Doubts = [.. Doubts, .. doubts];
        copy.DoubtMessages = [.. DoubtMessages, .. doubts.Select(doubt => (Message)doubt)];
        return copy;
    }

    /// <summary>
    /// A copy with other names for the nodes, and perhaps for the groups. It is for tables, which name nothing else.
    /// </summary>
    internal GraphDocument WithNames(IEnumerable<string> names, Func<string[], string[]>? renameGroups = null)
    {
        var copy = (GraphDocument)MemberwiseClone();
        copy.Graph = Graph.Indexed.WithNames(names);
        copy.ParsedGroups = ParsedGroups is { } groups ? groups with { Rename = renameGroups ?? groups.Rename } : null;
        copy._groups = null;
        return copy;
    }
}
