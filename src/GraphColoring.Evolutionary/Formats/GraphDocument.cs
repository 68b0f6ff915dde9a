namespace GraphColoring.Evolutionary;

/// <summary>All that <see cref="GraphFile.Load(string, GraphReadOptions?)"/> found in a file.</summary>
public sealed class GraphDocument
{
    internal GraphDocument(
        Graph<string> graph, GraphFormat format, IReadOnlyDictionary<string, IReadOnlyList<int>> allowedColors)
    {
        Graph = graph;
        Format = format;
        AllowedColors = allowedColors;
    }

    /// <summary>The graph. A node has the name or the number that the file gives it.</summary>
    public Graph<string> Graph { get; }

    /// <summary>The format in which the file was read.</summary>
    public GraphFormat Format { get; }

    /// <summary>
    /// The colours that a node may take, in the file's own numbers, from DIMACS <c>f</c> lines. A node that is not
    /// listed may take any.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<int>> AllowedColors { get; }

    /// <summary>What the reader dropped or assumed, such as self-loops or a header row.</summary>
    public IReadOnlyList<string> Warnings => Graph.Indexed.Warnings;
}
