using ExcelDataReader;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A sheet's rows as text. A merged cell stands in each of its rows, and an error is no value.</summary>
/// <param name="reader">The workbook, before the sheet's first row.</param>
/// <param name="names">Gives each cell's text.</param>
/// <param name="unsaved">The formulas whose values the workbook does not hold, by row and column from 0.</param>
internal sealed class SheetRows(IExcelDataReader reader, ShownNames names, HashSet<(int Row, int Column)> unsaved)
{
    private readonly List<string> _errors = [];
    private readonly List<string> _formulas = [];

    /// <summary>What was lost from the rows that have been read.</summary>
    public IEnumerable<string> Doubts
    {
        get
        {
            if (_errors is [_, ..])
            {
                yield return $"Cells that hold an error such as #N/A were read as empty: {Wording.Some(_errors)}.";
            }

            if (_formulas is [_, ..])
            {
                yield return $"Formulas with no stored value were read as empty: {Wording.Some(_formulas)}. To store "
                    + "their values, open the workbook in a spreadsheet, recalculate it and save it.";
            }
        }
    }

    public IEnumerable<string?[]> Read()
    {
        // A cell that is merged across columns, as a title is, counts once in a row: in its first column.
        var merges = reader.MergeCells.Where(range => range.FromColumn >= 0 && range.FromColumn < reader.FieldCount)
            .ToLookup(range => range.FromRow);
        var merged = new (string? Value, int EndRow)[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            string?[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => Cell(row, column))];

            // A row with no cell of its own only makes the row above it taller.
            bool hasCells = cells.Any(cell => cell != "");
            for (int column = 0; hasCells && column < cells.Length; column++)
            {
                cells[column] = row < merged[column].EndRow ? merged[column].Value : cells[column];
            }

            foreach (var range in merges[row])
            {
                merged[range.FromColumn] = (cells[range.FromColumn], range.ToRow + 1);
            }

            yield return cells;
        }
    }

    private string? Cell(int row, int column)
    {
        var faults = unsaved.Contains((row, column)) ? _formulas
            : reader.GetCellError(column) is not null ? _errors
            : null;
        faults?.Add(CellNames.Of(row + 1, column));
        return faults is null ? names.TextOf(reader, column) : null;
    }
}
