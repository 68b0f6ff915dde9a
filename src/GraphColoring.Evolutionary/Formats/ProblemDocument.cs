using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>All that <see cref="ProblemFile.Load(string, GraphReadOptions?)"/> found in a file.</summary>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class ProblemDocument
{
    private readonly GraphDocument _document;

    internal ProblemDocument(GraphDocument document)
    {
        _document = document;
        Graph = document.Graph;
        Problem = document.Problem!;
    }

    /// <summary>The nodes in the file's order, joined by its edges and its groups, with their weights.</summary>
    public Graph<string> Graph { get; }

    /// <summary>The colours, rooms, demands, caps and terms. The terms keep the file's order.</summary>
    public ColoringProblem<string> Problem { get; }

    /// <inheritdoc cref="GraphDocument.Groups"/>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Groups => _document.Groups;

    /// <summary>What the reader assumed, such as that a group's repeated member is one member.</summary>
    public IReadOnlyList<string> Warnings => Graph.Indexed.Warnings;

    /// <summary>Gives the <see cref="Graph"/> and the <see cref="Problem"/>.</summary>
    public void Deconstruct(out Graph<string> graph, out ColoringProblem<string> problem) =>
        (graph, problem) = (Graph, Problem);
}
