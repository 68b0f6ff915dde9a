using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

// The ways to a Graph<TNode>. They stand here so that the compiler can infer TNode.
public sealed partial class Graph
{
    /// <summary>Builds a graph of your own nodes from the pairs that must differ in colour.</summary>
    /// <param name="pairs">The edges. Repeated and reversed ones merge.</param>
    /// <param name="nodes">Nodes to number first, which may include some that are in no pair.</param>
    /// <param name="comparer">Says which nodes are the same; by default, their own equality.</param>
    /// <exception cref="ArgumentException">A node is null, or is paired with itself.</exception>
    public static Graph<TNode> FromPairs<TNode>(
        IEnumerable<(TNode First, TNode Second)> pairs,
        IEnumerable<TNode>? nodes = null,
        IEqualityComparer<TNode>? comparer = null)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(pairs);
        var index = new NodeIndex<TNode>(comparer);
        index.AddRange(nodes ?? []);
        List<(int First, int Second)> edges = [];
        foreach (var (first, second) in pairs)
        {
            edges.Add((index.Add(first), index.Add(second)));
            if (edges[^1].First == edges[^1].Second)
            {
                throw new ArgumentException(
                    $"'{first}' is paired with itself: no colouring can tell a node from itself.", nameof(pairs));
            }
        }

        return new Graph<TNode>(AdjacencyBuilder.FromEdges(index.Count, CollectionsMarshal.AsSpan(edges)), index);
    }

    /// <summary>Builds a graph of your own nodes from the pairs that must differ, each with a weight.</summary>
    /// <param name="pairs">The edges. Repeated and reversed ones merge, and keep their greatest weight.</param>
    /// <param name="nodes">Nodes to number first, which may include some that are in no pair.</param>
    /// <param name="comparer">Says which nodes are the same; by default, their own equality.</param>
    /// <exception cref="ArgumentException">
    /// A node is null or is paired with itself, or a weight is negative or not finite.
    /// </exception>
    public static Graph<TNode> FromWeightedPairs<TNode>(
        IEnumerable<(TNode First, TNode Second, double Weight)> pairs,
        IEnumerable<TNode>? nodes = null,
        IEqualityComparer<TNode>? comparer = null)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(pairs);
        (TNode First, TNode Second, double Weight)[] edges = [.. pairs];
        var graph = FromPairs(edges.Select(edge => (edge.First, edge.Second)), nodes, comparer);
        double[] weights = graph.Indexed.WeighArcs(edges.Select(edge => (
            graph.IndexOf(edge.First),
            graph.IndexOf(edge.Second),
            Weights.OfEdge(edge.First, edge.Second, edge.Weight))));
        return graph.With(graph.Indexed.WithRawArcWeights(() => weights));
    }

    /// <summary>
    /// Builds a graph of your own nodes from groups whose members must all differ in colour. A node weighs as many as
    /// the groups that hold it, and an edge as many as hold both its ends.
    /// </summary>
    /// <param name="groups">The groups, such as each student's exams. A member may be repeated.</param>
    /// <param name="nodes">Nodes to number first, which may include some that are in no group.</param>
    /// <param name="comparer">Says which nodes are the same; by default, their own equality.</param>
    /// <exception cref="ArgumentException">A group or node is null, or there are over 250 million edges.</exception>
    public static Graph<TNode> FromGroups<TNode>(
        IEnumerable<IEnumerable<TNode>> groups,
        IEnumerable<TNode>? nodes = null,
        IEqualityComparer<TNode>? comparer = null)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(groups);
        var index = new NodeIndex<TNode>(comparer);
        index.AddRange(nodes ?? []);
        var cliques = new ConflictGroups();
        foreach (var group in groups)
        {
            ArgumentNullException.ThrowIfNull(group, nameof(groups));
            cliques.Add([.. group.Select(index.Add)]);
        }

        var graph = cliques.TryBuild(index.Count, MaxImpliedEdgeCount) ?? throw new ArgumentException(
            $"The groups make more edges than the limit of {MaxImpliedEdgeCount}: a group's members, of which there "
            + $"are up to {cliques.LargestSize}, all get joined.",
            nameof(groups));
        return new Graph<TNode>(cliques.Weigh(graph), index);
    }

    /// <summary>Builds a graph of your own nodes by asking of every pair whether it conflicts.</summary>
    /// <param name="nodes">The nodes. One that is repeated counts once.</param>
    /// <param name="conflict">Whether two nodes must differ. It is asked once a pair, the earlier node first.</param>
    /// <param name="comparer">Says which nodes are the same; by default, their own equality.</param>
    /// <exception cref="ArgumentException">A node is null.</exception>
    public static Graph<TNode> FromConflicts<TNode>(
        IEnumerable<TNode> nodes, Func<TNode, TNode, bool> conflict, IEqualityComparer<TNode>? comparer = null)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentNullException.ThrowIfNull(conflict);
        var index = new NodeIndex<TNode>(comparer);
        index.AddRange(nodes);
        TNode[] items = [.. index.Nodes];
        int[] starts = new int[items.Length + 1];
        List<int> lower = [];
        for (int later = 0; later < items.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (conflict(items[earlier], items[later]))
                {
                    lower.Add(earlier);
                }
            }

            starts[later + 1] = lower.Count;
        }

        return new Graph<TNode>(AdjacencyBuilder.FromLowerNeighbors(starts, CollectionsMarshal.AsSpan(lower)), index);
    }

    /// <summary>
    /// Builds a graph of your own nodes, in which those that overlap in time or along a line must differ in colour. One
    /// that ends as another starts does not overlap it, and one that ends where it starts overlaps nothing.
    /// </summary>
    /// <remarks>It sorts the nodes and sweeps over them, so it looks at no pair that does not overlap.</remarks>
    /// <param name="nodes">The nodes, such as meetings. One that is repeated counts once.</param>
    /// <param name="start">Where a node starts, such as a number, a time or a date.</param>
    /// <param name="end">Where a node ends.</param>
    /// <param name="comparer">Says which nodes are the same; by default, their own equality.</param>
    /// <exception cref="ArgumentException">
    /// A node is null, ends before it starts, or is repeated with another start or end; a start or an end is null or
    /// NaN; or there are over 250 million edges.
    /// </exception>
    public static Graph<TNode> FromIntervals<TNode, TPoint>(
        IEnumerable<TNode> nodes,
        Func<TNode, TPoint> start,
        Func<TNode, TPoint> end,
        IEqualityComparer<TNode>? comparer = null)
        where TNode : notnull
        where TPoint : IComparable<TPoint>
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentNullException.ThrowIfNull(start);
        ArgumentNullException.ThrowIfNull(end);
        var index = new NodeIndex<TNode>(comparer);
        List<(TPoint Start, TPoint End)> intervals = [];
        foreach (var node in nodes)
        {
            int number = index.Add(node);
            var (from, to) = (start(node), end(node));
            if (IntervalSweep.Fault(from, to) is { } fault)
            {
                throw new ArgumentException($"'{node}' {fault}.", nameof(nodes));
            }

            if (number == intervals.Count)
            {
                intervals.Add((from, to));
            }
            else if (from.CompareTo(intervals[number].Start) != 0 || to.CompareTo(intervals[number].End) != 0)
            {
                throw new ArgumentException($"'{node}' is given twice, with another start or end.", nameof(nodes));
            }
        }

        var graph = IntervalSweep.TryBuild(intervals, MaxImpliedEdgeCount) ?? throw new ArgumentException(
            $"More pairs overlap than the limit of {MaxImpliedEdgeCount} edges.", nameof(nodes));
        return new Graph<TNode>(graph, index);
    }

    /// <summary>This graph with your own names for its nodes.</summary>
    /// <param name="names">A different name for each node, in the nodes' order.</param>
    /// <param name="comparer">Says which names are the same; by default, their own equality.</param>
    /// <exception cref="ArgumentException">A name is null or repeated, or there is not one for each node.</exception>
    public Graph<TNode> WithNames<TNode>(IEnumerable<TNode> names, IEqualityComparer<TNode>? comparer = null)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(names);
        var index = new NodeIndex<TNode>(comparer);
        foreach (var (node, name) in names.Index())
        {
            if (index.Add(name) != node)
            {
                throw new ArgumentException($"The name '{name}' is given to two nodes.", nameof(names));
            }
        }

        return index.Count == NodeCount
            ? new Graph<TNode>(this, index)
            : throw new ArgumentException($"There are {index.Count} names for {NodeCount} nodes.", nameof(names));
    }
}
