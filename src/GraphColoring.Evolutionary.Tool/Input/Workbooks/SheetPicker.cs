using System.IO.Compression;
using ExcelDataReader;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Chooses the sheet to read, and finds the others that have data.</summary>
/// <param name="reader">The workbook, at its first sheet.</param>
/// <param name="zip">Its parts, unless it is of the older kind.</param>
/// <param name="isTooLarge">Whether the sheet at hand is beyond the limits, and so is not to be searched.</param>
internal sealed class SheetPicker(IExcelDataReader reader, ZipArchive? zip, Func<bool> isTooLarge)
{
    private readonly List<(string Name, bool HasData, int Width)> _sheets = [];

    public IEnumerable<string> Names => _sheets.Select(sheet => sheet.Name);

    /// <summary>The further sheets that have data, if none was asked for.</summary>
    public string[] Others { get; private set; } = [];

    /// <summary>Whether one of the others is as wide, and so may hold more of the same table.</summary>
    public bool MayGoOn { get; private set; }

    /// <summary>The place of a sheet from 0, or -1 if there is no such sheet.</summary>
    /// <param name="wanted">Its name or number from 1; by default the first that is visible and not blank.</param>
    /// <param name="isReserved">Whether the sheet of a name or a number holds another table.</param>
    public int Choose(string? wanted, Func<string, bool> isReserved)
    {
        do
        {
            bool mayBeChosen = wanted is null && reader.VisibleState == "visible"
                && !isReserved(reader.Name) && !isReserved($"{_sheets.Count + 1}");
            int width = reader.FieldCount;
            _sheets.Add((reader.Name, mayBeChosen && (HasValues() || HasFormulas()), width));
        }
        while (reader.NextResult());

        int index = wanted is null ? Math.Max(_sheets.FindIndex(sheet => sheet.HasData), 0) : Find(wanted);
        var others = _sheets.Skip(index + 1).Where(sheet => sheet.HasData).ToArray();
        Others = Array.ConvertAll(others, sheet => sheet.Name);
        MayGoOn = others.Any(sheet => sheet.Width == _sheets[index].Width);
        return index;
    }

    private bool HasFormulas() => zip is not null && UnsavedFormulas.Find(zip, reader.Name).Count > 0;

    /// <summary>Whether any cell holds something. A blank sheet has rows too, if they have borders.</summary>
    private bool HasValues()
    {
        // A sheet beyond the limits is refused if it is chosen.
        bool isBeyondLimits = isTooLarge();
        while (!isBeyondLimits && reader.Read())
        {
            if (Enumerable.Range(0, reader.FieldCount).Any(column =>
                !string.IsNullOrWhiteSpace(QueryRows.Text(reader.GetValue(column)))
                || reader.GetCellError(column) is not null))
            {
                return true;
            }
        }

        return isBeyondLimits;
    }

    private int Find(string wanted) =>
        _sheets.FindIndex(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is >= 0 and var named
            ? named
            : int.TryParse(wanted, out int number) && number >= 1 && number <= _sheets.Count ? number - 1 : -1;
}
