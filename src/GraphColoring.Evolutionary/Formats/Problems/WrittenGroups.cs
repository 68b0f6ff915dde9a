namespace GraphColoring.Evolutionary;

/// <summary>The groups that a problem file is to hold, and the part of each weight that they account for.</summary>
internal sealed class WrittenGroups
{
    private readonly Graph _graph;
    private readonly Graph _made;

    /// <param name="graph">The problem's graph.</param>
    /// <param name="groups">Each group's name and its members' numbers, rising.</param>
    public WrittenGroups(Graph graph, (string Name, int[] Members)[] groups)
    {
        var cliques = new ConflictGroups();
        Array.ForEach(groups, group => cliques.Add(group.Members));
        (_graph, _made, All) = (graph, cliques.Weigh(cliques.Build(graph.NodeCount)), groups);
    }

    public (string Name, int[] Members)[] All { get; }

    /// <summary>A pair that the groups would join, or make heavier than the graph has it; null if none.</summary>
    public (int First, int Second)? Misfit => _made.Edges
        .Where(edge => !_graph.HasEdge(edge.First, edge.Second) || RestOf(edge) < 0)
        .Cast<(int, int)?>().FirstOrDefault();

    /// <exception cref="ArgumentException">A member is no node.</exception>
    public static WrittenGroups Of<TNode>(Graph<TNode> graph, IReadOnlyDictionary<string, IReadOnlyList<TNode>>? groups)
        where TNode : notnull
    {
        return new(graph.Indexed, [.. groups?.Select(group => (group.Key, Numbers(group.Key, group.Value))) ?? []]);

        int[] Numbers(string name, IEnumerable<TNode> members) => [.. members.Select(member =>
            graph.IndexOf(member) is >= 0 and var node
                ? node
                : throw new ArgumentException($"The group '{name}' has '{member}', which is no node.", nameof(groups)))
            .Distinct().Order()];
    }

    /// <summary>What a node weighs in a file that does not say.</summary>
    public double DefaultWeightOf(int node) => Math.Max(1, _made.NodeWeight(node));

    /// <summary>The weight with which to list an edge; null if the groups alone give it.</summary>
    public double? RestOf((int First, int Second) edge)
    {
        double weight = _graph.EdgeWeight(edge.First, edge.Second);
        return !_made.HasEdge(edge.First, edge.Second) ? weight
            : weight - _made.EdgeWeight(edge.First, edge.Second) is var rest and not 0 ? rest
            : null;
    }

    /// <summary>Whether some rising sets are just the groups, which a term then need not list.</summary>
    public bool Are(IEnumerable<IEnumerable<int>> sets, int count) =>
        count > 0 && count == All.Length && sets.Zip(All).All(pair => pair.First.SequenceEqual(pair.Second.Members));
}
