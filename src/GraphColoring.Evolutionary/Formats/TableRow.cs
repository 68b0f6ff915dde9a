using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>A row of a <see cref="TableDocument"/>.</summary>
public sealed class TableRow
{
    private readonly string[] _cells;
    private readonly byte _separator;

    internal TableRow(string[] cells, long lineNumber, byte separator)
    {
        _cells = cells;
        _separator = separator;
        LineNumber = lineNumber;
    }

    /// <summary>The line on which the row begins, counted from 1.</summary>
    public long LineNumber { get; }

    /// <summary>The number of cells, up to the last that is not empty.</summary>
    public int CellCount => _cells.Length;

    /// <summary>What parts its cells.</summary>
    internal char Separator => (char)_separator;

    /// <summary>A cell's text, by its column from 0; empty if the row is shorter.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The column is negative.</exception>
    public string this[int column]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(column);
            return column < _cells.Length ? _cells[column] : "";
        }
    }

    /// <summary>A cell as a number, with a decimal point or comma; NaN if it is empty or no number.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The column is negative.</exception>
    public double Number(int column) => WeightText.ParseCell(Encoding.UTF8.GetBytes(this[column]), _separator);
}
