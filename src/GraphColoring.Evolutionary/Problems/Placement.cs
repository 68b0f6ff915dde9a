namespace GraphColoring.Evolutionary;

/// <summary>One of a node's colours, with its room.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
/// <param name="Node">The node.</param>
/// <param name="Color">The colour's number.</param>
/// <param name="Room">The room's name; null if the problem has no rooms.</param>
public readonly record struct Placement<TNode>(TNode Node, int Color, string? Room = null)
    where TNode : notnull
{
    /// <summary>The colour's name in the palette, if it has one. The library fills it in, and never reads it.</summary>
    public string? ColorName { get; init; }

    /// <summary>
    /// The colour's block in the palette, if it has one. The library fills it in, and never reads it.
    /// </summary>
    public string? Block { get; init; }
}
