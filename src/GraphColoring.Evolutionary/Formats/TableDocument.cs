namespace GraphColoring.Evolutionary;

/// <summary>All that <see cref="TableFile.Load(string, GraphReadOptions?)"/> found in a file.</summary>
public sealed class TableDocument
{
    internal TableDocument(IReadOnlyList<string> header, IReadOnlyList<TableRow> rows, IReadOnlyList<string> warnings)
    {
        Header = header;
        Rows = rows;
        Warnings = warnings;
    }

    /// <summary>The columns' headings; empty if the table has none.</summary>
    public IReadOnlyList<string> Header { get; }

    /// <summary>The rows of data.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>What the reader dropped or assumed, such as a title.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
