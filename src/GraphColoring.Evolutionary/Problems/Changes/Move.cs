using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>One placement of a node that differs between two answers.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
/// <param name="Node">The node.</param>
/// <param name="From">Where it was; null if it is new or was dropped.</param>
/// <param name="To">Where it is; null if it is dropped or has left the graph.</param>
public sealed record Move<TNode>(TNode Node, Placement<TNode>? From, Placement<TNode>? To)
    where TNode : notnull
{
    /// <summary>Such as "Law: Mon am in Hall to Fri pm in Hall".</summary>
    public override string ToString() => From is null ? $"{Node}: added to {Show(To)}"
        : To is null ? $"{Node}: taken out of {Show(From)}"
        : $"{Node}: {Show(From)} to {Show(To)}";

    internal static string Show(Placement<TNode>? placement) => placement is not { } place ? "no colour"
        : (place.ColorName ?? string.Create(CultureInfo.InvariantCulture, $"colour {place.Color}"))
            + (place.Room is { } room ? $" in {room}" : "");
}
