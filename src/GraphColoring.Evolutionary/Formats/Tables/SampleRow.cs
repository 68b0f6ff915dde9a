namespace GraphColoring.Evolutionary;

/// <summary>One of a table's first rows, as text to judge the table by.</summary>
internal sealed record SampleRow(string[] Cells, long Line)
{
    public bool FollowsEmptyRow { get; init; }

    /// <inheritdoc cref="RowReader.Comment"/>
    public string? Comment { get; init; }

    public bool HasSeparator { get; init; }

    /// <summary>Whether at least two cells are words with which people head columns.</summary>
    public bool HasHeadings => Cells.Count(Headings.IsGeneric) >= 2;

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static SampleRow Of(RowReader rows) => new([.. rows.Cells().Select(cell => cell.Trim())], rows.Line)
    {
        FollowsEmptyRow = rows.FollowsEmptyRow,
        Comment = rows.Comment,
        HasSeparator = rows.HasSeparator,
    };

    public IEnumerable<string> NamesFrom(int column) => Cells.Skip(column).Where(cell => cell != "");

    public int IndexOf(string heading) =>
        Array.FindIndex(Cells, cell => cell.Equals(heading.Trim(), StringComparison.OrdinalIgnoreCase));

    public override string ToString() => ReadContext.Quote(string.Join(", ", Cells));
}
