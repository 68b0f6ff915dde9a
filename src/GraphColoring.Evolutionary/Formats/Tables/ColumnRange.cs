namespace GraphColoring.Evolutionary;

/// <summary>Columns that hold names of one kind, counted from 0, with both ends included.</summary>
internal readonly record struct ColumnRange(int Start, int End)
{
    /// <summary>How many other columns stand between two of these, as marks do between exams.</summary>
    public int Gap { get; init; }

    /// <summary>How a cell falls into several names; null if it is one.</summary>
    public ListMark? List { get; init; }

    public bool HasOneName => Start == End && List is null;

    public static ColumnRange Only(int column) => new(column, column);

    public static ColumnRange From(int column) => new(column, int.MaxValue);

    public bool Contains(int column) => column >= Start && column <= End && (column - Start) % (Gap + 1) == 0;

    /// <summary>The names in the current row. They are valid until the next is read.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> NamesIn(RowReader rows)
    {
        for (int column = Start; column < rows.Count && column <= End; column += Gap + 1)
        {
            var cell = rows.MemoryOf(column);
            foreach (var name in List?.Split(cell) ?? (cell.IsEmpty ? [] : [cell]))
            {
                yield return name;
            }
        }
    }

    public string[] NamesIn(SampleRow row)
    {
        var range = this;
        return [.. row.Cells.Where((cell, column) => cell != "" && range.Contains(column))
            .SelectMany(cell => range.List?.Split(cell) ?? [cell])];
    }
}
