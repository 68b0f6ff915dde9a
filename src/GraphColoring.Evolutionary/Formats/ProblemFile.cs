namespace GraphColoring.Evolutionary;

/// <summary>Reads and writes a graph with its <see cref="ColoringProblem{TNode}"/> as one JSON file.</summary>
/// <remarks>A file may be gzipped. A stream need not be seekable, and is left open.</remarks>
public static class ProblemFile
{
    /// <summary>Reads a problem. Whatever the format does not know is refused, with its place in the file.</summary>
    /// <remarks>The options' encoding, limits and logger apply.</remarks>
    /// <exception cref="GraphFormatException">The content is not a valid problem, or passes a limit.</exception>
    /// <exception cref="IOException">The file is missing, or reading fails.</exception>
    public static ProblemDocument Load(string path, GraphReadOptions? options = null) =>
        ReadContext.Run(path, options, Read);

    /// <inheritdoc cref="Load(string, GraphReadOptions?)"/>
    public static ProblemDocument Load(Stream stream, GraphReadOptions? options = null) =>
        ReadContext.Run(stream, options, Read);

    /// <summary>Writes a problem, gzipped if the path ends in <c>.gz</c>. The file is replaced in one step.</summary>
    /// <remarks>
    /// A node's name is its text in the invariant culture. Properties such as
    /// <see cref="ColoringProblem{TNode}.Spread"/> become the terms that they stand for, and their functions become
    /// tables. With a <see cref="ColoringProblem{TNode}.MoveCost"/>, the warm start becomes the colours to move from.
    /// Any groups, such as <see cref="GraphDocument.Groups"/>, are written in place of the edges that they make.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The problem or a weight is not valid, two nodes have the same name, or a file cannot hold some part, such as a
    /// term that is a function or a warm start without a move cost. The message names it, and nothing is written.
    /// Groups are refused if they would add an edge to the graph, or make one heavier.
    /// </exception>
    public static void Write<TNode>(
        Graph<TNode> graph,
        ColoringProblem<TNode> problem,
        string path,
        IReadOnlyDictionary<string, IReadOnlyList<TNode>>? groups = null)
        where TNode : notnull => Output.ToFile(path, new ProblemJsonWriter<TNode>(graph, problem, groups).Write);

    /// <summary>Writes a problem.</summary>
    /// <remarks>It takes and refuses the same as the overload for a path does.</remarks>
    /// <exception cref="ArgumentException">A file cannot hold the problem, and nothing is written.</exception>
    public static void Write<TNode>(
        Graph<TNode> graph,
        ColoringProblem<TNode> problem,
        Stream stream,
        IReadOnlyDictionary<string, IReadOnlyList<TNode>>? groups = null)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(stream);
        new ProblemJsonWriter<TNode>(graph, problem, groups).Write(stream);
    }

    private static ProblemDocument Read(InputStream input, ReadContext context)
    {
        var parsed = JsonValues.Parse(
            TextDecoding.ToUtf8(input, context),
            context,
            "The JSON is malformed or cut short.",
            root => ProblemJsonReader.Read(root, context));
        return new(new GraphDocument(parsed, context));
    }
}
