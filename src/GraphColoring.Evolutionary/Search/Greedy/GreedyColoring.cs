namespace GraphColoring.Evolutionary;

/// <summary>The classic one-pass colourings, as baselines and for when there is no time to search.</summary>
public static class GreedyColoring
{
    /// <summary>
    /// Gives each node, from node 0 on, the lowest colour that no coloured neighbour has. It takes linear time, and
    /// at most one colour more than the largest degree.
    /// </summary>
    public static Coloring FirstFit(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new Coloring(graph, Evolutionary.FirstFit.Color(graph));
    }

    /// <summary>
    /// Welsh and Powell's largest-first: first-fit by falling degree, ties by node number. It takes linear time.
    /// </summary>
    public static Coloring LargestFirst(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new Coloring(graph, Evolutionary.FirstFit.Color(graph, Evolutionary.FirstFit.ByFallingDegree(graph)));
    }

    /// <summary>
    /// Brélaz's DSatur: always colours next the node whose neighbours show the most colours; among those the one of
    /// highest degree, then of lowest number. It is exact on bipartite graphs, and takes near linear time.
    /// </summary>
    public static Coloring DSatur(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new Coloring(graph, Evolutionary.DSatur.Color(graph, StopSignal.Never));
    }

    /// <summary>
    /// A star colouring, in which every path of four nodes has three colours or more: see <see cref="Term.Star"/>. It
    /// is first-fit, always of the node with the most coloured neighbours. It takes linear memory, and at most time in
    /// edges times colours.
    /// </summary>
    public static Coloring Star(Graph graph) => Keeping(TwoColorRule.Star, graph);

    /// <summary>
    /// An acyclic colouring, in which every cycle has three colours or more: see <see cref="Term.Acyclic"/>. Its order,
    /// memory and time are those of <see cref="Star(Graph)"/>.
    /// </summary>
    public static Coloring Acyclic(Graph graph) => Keeping(TwoColorRule.Acyclic, graph);

    /// <summary>
    /// <see cref="FirstFit(Graph)"/> for your own nodes, which count in the order of <c>graph.Nodes</c>.
    /// </summary>
    public static Coloring<TNode> FirstFit<TNode>(Graph<TNode> graph)
        where TNode : notnull => Named(graph, FirstFit);

    /// <summary>
    /// <see cref="LargestFirst(Graph)"/> for your own nodes, which count in the order of <c>graph.Nodes</c>.
    /// </summary>
    public static Coloring<TNode> LargestFirst<TNode>(Graph<TNode> graph)
        where TNode : notnull => Named(graph, LargestFirst);

    /// <summary>
    /// <see cref="DSatur(Graph)"/> for your own nodes, which count in the order of <c>graph.Nodes</c>.
    /// </summary>
    public static Coloring<TNode> DSatur<TNode>(Graph<TNode> graph)
        where TNode : notnull => Named(graph, DSatur);

    /// <summary>
    /// <see cref="Star(Graph)"/> for your own nodes, which count in the order of <c>graph.Nodes</c>.
    /// </summary>
    public static Coloring<TNode> Star<TNode>(Graph<TNode> graph)
        where TNode : notnull => Named(graph, Star);

    /// <summary>
    /// <see cref="Acyclic(Graph)"/> for your own nodes, which count in the order of <c>graph.Nodes</c>.
    /// </summary>
    public static Coloring<TNode> Acyclic<TNode>(Graph<TNode> graph)
        where TNode : notnull => Named(graph, Acyclic);

    private static Coloring Keeping(TwoColorRule rule, Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new Coloring(graph, HessianFirstFit.Color(graph, rule, WorkMeter.Unstoppable()));
    }

    private static Coloring<TNode> Named<TNode>(Graph<TNode> graph, Func<Graph, Coloring> color)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new Coloring<TNode>(graph, color(graph.Indexed));
    }
}
