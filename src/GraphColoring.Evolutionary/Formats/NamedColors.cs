namespace GraphColoring.Evolutionary;

/// <summary>What the writers need of a colouring or an assignment.</summary>
/// <param name="Graph">The graph, for the formats that hold its edges.</param>
/// <param name="Names">A different name for each node.</param>
/// <param name="ColorOf">A node's colour by its number, or null if the node is dropped.</param>
/// <param name="ColorCount">The number of different colours in use.</param>
internal sealed record NamedColors(Graph Graph, string[] Names, Func<int, int?> ColorOf, int ColorCount);
