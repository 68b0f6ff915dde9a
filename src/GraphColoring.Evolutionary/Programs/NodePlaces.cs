using System.Globalization;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Matches the nodes of a graph to a program's by name. A program knows nodes by number, but a graph numbers them as
/// they first appear, which differs from one graph to the next.
/// </summary>
internal static class NodePlaces
{
    private const int Nowhere = -1;

    /// <summary>The text of each node, or null if that does not tell the nodes apart.</summary>
    public static string[]? TryName<TNode>(IEnumerable<TNode> nodes)
    {
        string[] names = [.. nodes.Select(NameOf)];
        return names.Select(AsSaved).Distinct().Count() == names.Length ? names : null;
    }

    /// <summary>
    /// Each node's place among the names, of which there are enough. Nodes of other names take the free places in
    /// order, so that a node that was renamed keeps its place.
    /// </summary>
    public static int[] Among<TNode>(IReadOnlyList<string> names, Graph<TNode> graph)
        where TNode : notnull
    {
        var find = Finder(graph);
        int[] places = [.. Enumerable.Repeat(Nowhere, graph.NodeCount)];
        Queue<int> free = [];
        foreach (var (place, name) in names.Index())
        {
            if (find(name) is >= 0 and var node && places[node] == Nowhere)
            {
                places[node] = place;
            }
            else
            {
                free.Enqueue(place);
            }
        }

        return Array.ConvertAll(places, place => place == Nowhere ? free.Dequeue() : place);
    }

    /// <summary>Whether every node keeps its number, and no place stays free.</summary>
    public static bool AreInOrder(int[] places, int placeCount) =>
        places.SequenceEqual(Enumerable.Range(0, placeCount));

    /// <summary>The graph with each node moved to its place. A free place is a node without edges.</summary>
    public static Graph Move(Graph graph, int[] places, int placeCount) => AreInOrder(places, placeCount)
        ? graph
        : Graph.FromEdges(placeCount, graph.Edges.Select(edge => (places[edge.First], places[edge.Second])));

    private static string NameOf<TNode>(TNode node) => Convert.ToString(node, CultureInfo.InvariantCulture) ?? "";

    // A file is UTF-8, in which all broken surrogate pairs read alike.
    private static string AsSaved(string name) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(name));

    // A graph of strings has a comparer of its own, which may ignore case.
    private static Func<string, int> Finder<TNode>(Graph<TNode> graph)
        where TNode : notnull
    {
        if (graph is Graph<string> named)
        {
            return named.IndexOf;
        }

        Dictionary<string, int> numbers = new(graph.NodeCount);
        foreach (var (number, node) in graph.Nodes.Index())
        {
            numbers.TryAdd(NameOf(node), number);
        }

        return name => numbers.GetValueOrDefault(name, Nowhere);
    }
}
