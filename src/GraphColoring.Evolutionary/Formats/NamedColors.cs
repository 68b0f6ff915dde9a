namespace GraphColoring.Evolutionary;

/// <summary>What the writers need of a colouring or an assignment.</summary>
/// <param name="Graph">The graph, for the formats that hold its edges.</param>
/// <param name="Names">A different name for each node.</param>
/// <param name="ColorOf">A node's colour by its number, or null if the node is dropped.</param>
/// <param name="ColorCount">The number of different colours in use.</param>
internal sealed record NamedColors(Graph Graph, string[] Names, Func<int, int?> ColorOf, int ColorCount)
{
    /// <summary>All of a node's colours with their rooms; null if the problem has neither demands nor rooms.</summary>
    public Func<int, (int Color, string? Room)[]>? PlacesOf { get; init; }

    /// <summary>The names of the problem's rooms.</summary>
    public string[] Rooms { get; init; } = [];

    /// <summary>The names of the problem's colours.</summary>
    public ColorNames Palette { get; init; } = new(palette: null);

    /// <summary>Whether a node needs several colours.</summary>
    public Func<int, bool> HasDemand { get; init; } = _ => false;

    /// <summary>Names an assignment's nodes, and refuses names that no format can hold.</summary>
    public static NamedColors Of<TNode>(Assignment<TNode> assignment)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(assignment);
        var graph = assignment.Graph;
        return Of(assignment, ColoringFile.Names(graph.Indexed, node => graph.Nodes[node], nameof(assignment)));
    }

    /// <summary>The same with a different name for each node.</summary>
    public static NamedColors Of<TNode>(Assignment<TNode> assignment, string[] names)
        where TNode : notnull
    {
        var (graph, nodes, ground) = (assignment.Graph.Indexed, assignment.Graph.Nodes, assignment.Ground);
        return new(graph, names, node => assignment[nodes[node]], assignment.ColorCount)
        {
            PlacesOf = ground.HasRooms || ground.Slots.HasDemands
                ? node => [.. assignment.PlacementsOf(nodes[node]).Select(place => (place.Color, place.Room))]
                : null,
            Rooms = Array.ConvertAll(ground.Rooms, room => room.Name),
            Palette = new(ground.Palette?.Colors),
            HasDemand = node => ground.Slots.DemandOf(node) > 1,
        };
    }

    /// <summary>A node's colours with their rooms; none if it is dropped.</summary>
    public (int Color, string? Room)[] Places(int node) =>
        PlacesOf?.Invoke(node) ?? (ColorOf(node) is { } color ? [(color, null)] : []);
}
