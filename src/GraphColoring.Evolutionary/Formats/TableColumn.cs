namespace GraphColoring.Evolutionary;

/// <summary>One column of a table, as its first rows show it.</summary>
public sealed class TableColumn
{
    // Enough to see what kind of thing they are.
    private const int ExampleCount = 3;

    internal TableColumn(Column column)
    {
        Number = column.Index + 1;
        Heading = column.Heading;
        Kind = column.Kind;
        DistinctCount = column.Names.Count;
        Examples = [.. column.Rows.SelectMany(names => names).Distinct().Take(ExampleCount)];
    }

    /// <summary>Its place from 1, as <see cref="GraphReadOptions.Columns"/> takes it.</summary>
    public int Number { get; }

    /// <summary>Its heading; empty if it has none.</summary>
    public string Heading { get; }

    /// <summary>What it holds.</summary>
    public ColumnKind Kind { get; }

    /// <summary>How many different values those rows have.</summary>
    public int DistinctCount { get; }

    /// <summary>The first few of those.</summary>
    public IReadOnlyList<string> Examples { get; }
}
