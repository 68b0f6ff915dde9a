using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Collects groups of nodes and builds the graph in which each group is a clique. Memory follows the number of
/// distinct edges, however often the groups repeat them.
/// </summary>
internal sealed class ConflictGroups
{
    private readonly List<int> _members = [];
    private readonly List<int> _starts = [0];
    private int _largest;

    public int LargestSize { get; private set; }

    /// <summary>Adds a group and returns its size. Its members may come in any order, and more than once.</summary>
    public int Add(ReadOnlySpan<int> group)
    {
        _members.AddRange(group);
        var added = CollectionsMarshal.AsSpan(_members)[_starts[^1]..];
        added.Sort();
        int size = 0;
        foreach (int member in added)
        {
            if (size == 0 || added[size - 1] != member)
            {
                added[size++] = member;
            }
        }

        CollectionsMarshal.SetCount(_members, _starts[^1] + size);
        _starts.Add(_members.Count);
        _largest = size > LargestSize ? _starts.Count - 2 : _largest;
        LargestSize = Math.Max(LargestSize, size);
        return size;
    }

    /// <summary>Builds the graph, which must fit in a <see cref="Graph"/>.</summary>
    public Graph Build(int nodeCount) => TryBuild(nodeCount, Graph.MaxEdgeCount)
        ?? throw new ArgumentException($"The graph would have more than {Graph.MaxEdgeCount} edges.");

    /// <summary>Builds the graph, or returns null if it has too many edges, before any of them is stored.</summary>
    public Graph? TryBuild(int nodeCount, int maxEdges)
    {
        var groupsOf = GroupsByNode(nodeCount);
        if (FewestEdges(groupsOf) > maxEdges)
        {
            return null;
        }

        int[] starts = new int[nodeCount + 1];
        int[] seenBy = new int[nodeCount];
        int[] row = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            long end = (long)starts[node] + CollectLowerNeighbors(node, groupsOf[node], seenBy, row);
            if (end > maxEdges)
            {
                return null;
            }

            starts[node + 1] = (int)end;
        }

        Array.Clear(seenBy);
        int[] lower = new int[starts[^1]];
        for (int node = 0; node < nodeCount; node++)
        {
            CollectLowerNeighbors(node, groupsOf[node], seenBy, lower.AsSpan(starts[node]));
        }

        int[] clique = LargestSize == 0 ? [] : [.. Members(_largest)];
        return AdjacencyBuilder.FromLowerNeighbors(starts, lower).WithKnownClique(clique);
    }

    /// <summary>Weighs each node and edge of the graph that was built by the number of groups that hold it.</summary>
    public Graph Weigh(Graph graph)
    {
        double[] weights = new double[graph.NodeCount];
        foreach (int member in _members)
        {
            weights[member]++;
        }

        return graph.WithRawNodeWeights(weights).WithRawArcWeights(() => CountSharedGroups(graph));
    }

    /// <summary>A group's members, rising.</summary>
    public ReadOnlySpan<int> Members(int group) =>
        CollectionsMarshal.AsSpan(_members)[_starts[group].._starts[group + 1]];

    /// <summary>A bound that takes linear time: a node is joined to all others in its largest group.</summary>
    private long FewestEdges(Buckets groupsOf)
    {
        long arcs = 0;
        for (int node = 0; node < groupsOf.Count; node++)
        {
            int largest = 1;
            foreach (int group in groupsOf[node])
            {
                largest = Math.Max(largest, Members(group).Length);
            }

            arcs += largest - 1;
        }

        return arcs / 2;
    }

    private double[] CountSharedGroups(Graph graph)
    {
        var groupsOf = GroupsByNode(graph.NodeCount);
        double[] weights = new double[graph.Arcs.Length];
        int[] shared = new int[graph.NodeCount];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            foreach (int group in groupsOf[node])
            {
                foreach (int member in Members(group))
                {
                    shared[member]++;
                }
            }

            shared[node] = 0;
            for (int arc = graph.Offsets[node]; arc < graph.Offsets[node + 1]; arc++)
            {
                weights[arc] = shared[graph.Arcs[arc]];
                shared[graph.Arcs[arc]] = 0;
            }
        }

        return weights;
    }

    private Buckets GroupsByNode(int nodeCount)
    {
        int[] owners = new int[_members.Count];
        for (int group = 0; group < _starts.Count - 1; group++)
        {
            owners.AsSpan(_starts[group].._starts[group + 1]).Fill(group);
        }

        return new Buckets(CollectionsMarshal.AsSpan(_members), nodeCount, owners);
    }

    private int CollectLowerNeighbors(int node, ReadOnlySpan<int> groups, int[] seenBy, Span<int> row)
    {
        var members = CollectionsMarshal.AsSpan(_members);
        int count = 0;
        foreach (int group in groups)
        {
            // A group is sorted and holds the node, so its smaller members come first.
            for (int index = _starts[group]; members[index] < node; index++)
            {
                if (seenBy[members[index]] != node)
                {
                    seenBy[members[index]] = node;
                    row[count++] = members[index];
                }
            }
        }

        return count;
    }
}
