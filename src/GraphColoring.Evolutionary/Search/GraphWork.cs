namespace GraphColoring.Evolutionary;

/// <summary>The <see cref="Work"/> of a pass over a graph, which budgets are measured in.</summary>
internal static class GraphWork
{
    /// <summary>A node costs a few array accesses, where an arc costs one.</summary>
    public const long PerNode = 10;

    public static long ToRead(Graph graph) => (PerNode * graph.NodeCount) + graph.Arcs.Length;

    /// <summary>One pass over a problem's graph and its general shapes.</summary>
    public static long ToRead(ShapeModel model) => ToRead(model.Graph) + model.GeneralSize;
}
