namespace GraphColoring.Evolutionary;

/// <summary>One reading of a table: what its rows mean, and which columns count.</summary>
/// <param name="Format">What the rows mean.</param>
/// <param name="First">An edge's first end, a list's node, or a membership's groups. Unused for groups.</param>
/// <param name="Second">An edge's second end, a node's neighbours, or the members.</param>
internal sealed record Layout(GraphFormat Format, ColumnRange First, ColumnRange Second)
{
    /// <summary>How many rows at the top of the data only this reading shows to be counts or headings.</summary>
    public int SkippedRows { get; init; }

    public static Layout Pairs(GraphFormat format, (int First, int Second) columns) =>
        new(format, ColumnRange.Only(columns.First), ColumnRange.Only(columns.Second));

    public static Layout Groups(ColumnRange members) => new(GraphFormat.Groups, default, members);

    public static Layout Neighbors(int node, int firstNeighbor) =>
        new(GraphFormat.AdjacencyList, ColumnRange.Only(node), ColumnRange.From(firstNeighbor));
}
