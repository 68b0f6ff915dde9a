namespace GraphColoring.Evolutionary;

/// <summary>Columns that stand side by side, counted from 0, with both ends included.</summary>
internal readonly record struct ColumnRange(int Start, int End)
{
    public bool IsSingle => Start == End;

    public static ColumnRange Only(int column) => new(column, column);

    public static ColumnRange From(int column) => new(column, int.MaxValue);

    /// <summary>The columns of the range in which the current row has something.</summary>
    public IEnumerable<int> FilledIn(RowReader rows)
    {
        for (int column = Start; column < rows.Count && column <= End; column++)
        {
            if (!rows[column].IsEmpty)
            {
                yield return column;
            }
        }
    }
}
