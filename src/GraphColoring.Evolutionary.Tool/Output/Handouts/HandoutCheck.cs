using System.Globalization;
using ExcelDataReader;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Notices an edit to a sheet of a <see cref="Handout"/> that is not read back. A hidden sheet holds a fingerprint of
/// each, which neither sorting nor saving in another program changes.
/// </summary>
internal static class HandoutCheck
{
    // The number is the version of the fingerprints.
    private const string Name = "graphcolor check 1";

    // Those of the 64-bit FNV-1a hash.
    private const ulong Basis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    /// <summary>The hidden sheet, and the ranges on it that list the periods and the rooms to choose from.</summary>
    public static (Sheet Sheet, (int Column, string Range)[] Choices) SheetOf(Sheet[] views, Timetable timetable)
    {
        string[] periods = [.. timetable.Periods.Select(period => timetable.CellOf(period.Number)).OfType<string>()];
        string[] rooms = [.. timetable.Rooms.Select(room => room.Name)];
        var sheet = Sheet.Of(
            Name,
            Enumerable.Range(0, Math.Max(views.Length, Math.Max(periods.Length, rooms.Length))),
            (true, "sheet", row => views.ElementAtOrDefault(row)?.Name),
            (true, "fingerprint", row => views.ElementAtOrDefault(row) is { } view
                ? Fingerprint([[view.Note], view.Headings, .. view.Rows])
                : null),
            (true, "periods", periods.ElementAtOrDefault),
            (true, "rooms", rooms.ElementAtOrDefault));
        (int, string)[] choices = [.. Choice(1, 'C', periods), .. Choice(2, 'D', rooms)];
        return (sheet with { IsHidden = true, HasFilter = false }, choices);

        static (int, string)[] Choice(int column, char source, string[] names) =>
            names is [] ? [] : [(column, $"='{Name}'!${source}$2:${source}${names.Length + 1}")];
    }

    /// <summary>Where to read an answer. Of a hand-out, one sheet is read, and the others are checked.</summary>
    public static string SheetToRead(string path, InputFiles files)
    {
        var source = SheetPath.Of(path);
        if (source.Sheet is not null || !files.SheetsOf(source).Contains(Name))
        {
            return path;
        }

        Dictionary<string, string> saved = [];
        var now = files.Survey(source, sheet => (sheet.Name, Print: Fingerprint(
            RowsOf(sheet).Where(row => sheet.Name != Name || !Keep(row)))));
        string[] changed = [.. now
            .Where(sheet => sheet.Name is not (Name or Handout.ReadBack) && sheet.Print != Fingerprint([])
                && !saved.ContainsValue(sheet.Print))
            .Select(sheet => sheet.Name)];
        if (changed is [_, ..])
        {
            files.Doubt(path, $"Only the sheet '{Handout.ReadBack}' was read, so the changes in "
                + $"{Wording.Some(changed)} were not used. Make them there.");
        }

        return $"{source with { Sheet = Handout.ReadBack }}";

        bool Keep(object?[] row) => row is [string name, string print, ..] && saved.TryAdd(name, print);
    }

    private static IEnumerable<object?[]> RowsOf(IExcelDataReader sheet)
    {
        // A sheet that states more rows than it can have is not searched to its end.
        for (int row = 0; row < Workbook.MostRows && sheet.Read(); row++)
        {
            yield return [.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue)];
        }
    }

    /// <summary>A sum over the rows, so that their order does not count. Nor do spaces and line ends.</summary>
    private static string Fingerprint(IEnumerable<object?[]> rows)
    {
        ulong sum = 0;
        foreach (var row in rows)
        {
            ulong hash = Basis;
            foreach (var (column, cell) in row.Index())
            {
                string? text = cell is int or double
                    ? Convert.ToDouble(cell, CultureInfo.InvariantCulture).ToString("G9", CultureInfo.InvariantCulture)
                    : cell?.ToString();
                foreach (char letter in text ?? "")
                {
                    bool counts = !char.IsWhiteSpace(letter) && !char.IsControl(letter);
                    hash = counts ? (hash ^ letter ^ ((ulong)column << 16)) * Prime : hash;
                }
            }

            // Without the shift, rows that swap their last letters could have the same sum.
            sum += hash == Basis ? 0 : (hash ^ (hash >> 32)) * Prime;
        }

        return $"x{sum:x16}";
    }
}
