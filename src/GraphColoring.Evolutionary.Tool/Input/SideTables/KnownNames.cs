namespace GraphColoring.Evolutionary.Tool;

/// <summary>The names of a problem, which help to tell a side table's columns apart.</summary>
/// <param name="IsNode">Whether the graph has a node of some name.</param>
/// <param name="Colors">The names of its colours.</param>
internal sealed record KnownNames(Func<string, bool> IsNode, ColorNames Colors);
