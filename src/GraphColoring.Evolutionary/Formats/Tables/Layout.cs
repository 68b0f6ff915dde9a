namespace GraphColoring.Evolutionary;

/// <summary>One reading of a table: what its rows mean, and which columns count.</summary>
/// <param name="Format">What the rows mean.</param>
/// <param name="First">An edge's first end, a list's node, a membership's groups, or a start.</param>
/// <param name="Second">An edge's second end, a node's neighbours, the members, or an end.</param>
internal sealed record Layout(GraphFormat Format, ColumnRange First, ColumnRange Second)
{
    /// <summary>In place of the members' column: each column's heading is the member of the groups below it.</summary>
    public static readonly ColumnRange Header = ColumnRange.Only(-1);

    /// <summary>How many rows at the top of the data only this reading shows to be counts or headings.</summary>
    public int SkippedRows { get; init; }

    /// <summary>The column that names a row's group or interval, if one does.</summary>
    public int? Label { get; init; }

    /// <summary>The column of the days on which an interval is, if there is one.</summary>
    public ColumnRange? Day { get; init; }

    public MatrixShape? Shape { get; init; }

    public static Layout Pairs(GraphFormat format, (int First, int Second) columns) =>
        new(format, ColumnRange.Only(columns.First), ColumnRange.Only(columns.Second));

    public static Layout Groups(ColumnRange members) => new(GraphFormat.Groups, members, members);

    public static Layout ByColumns(int first) => new(GraphFormat.Memberships, ColumnRange.From(first), Header);

    public static Layout Neighbors(int node, ColumnRange list) =>
        new(GraphFormat.AdjacencyList, ColumnRange.Only(node), list);

    public bool Uses(int column) => First.Contains(column) || Second.Contains(column);

    /// <summary>Says how the table was read, as the start of a sentence.</summary>
    public string Describe(TableSample sample)
    {
        string Name(ColumnRange range) =>
            range == Header ? "the header" : sample.NameOf(range.Start) + (range.End > range.Start ? " and on" : "");

        return Format switch
        {
            GraphFormat.Memberships =>
                $"The names in {Name(Second)} were taken to clash where they share one in {Name(First)}",
            GraphFormat.Groups => $"The names in {Name(Second)} were taken to clash where they share a row",
            GraphFormat.MatrixRows => "The columns were taken to clash where they share a row",
            GraphFormat.Intervals =>
                $"The rows were taken to clash where they overlap from {Name(First)} to {Name(Second)}",
            _ => $"The names in {Name(First)} were taken to clash with those beside them in {Name(Second)}",
        };
    }
}
