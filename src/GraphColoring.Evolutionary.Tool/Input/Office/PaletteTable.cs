using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads the periods in the order of time: rows of a name, and perhaps its day and its seats.</summary>
internal static partial class PaletteTable
{
    private static readonly SideColumn Name = SideColumn.ColorName;

    private static readonly SideColumn Day = new("day", CellKind.Text, "days date weekday block") { IsOptional = true };

    public static PaletteColor[] Read(string path, Problem problem, InputFiles files)
    {
        var table = files.Words(path, problem, IsHeader);
        table.DoubtFirstRow(Name);
        var rows = table.Rows is [] ? [] : Columns(table, path, files);
        var palette = Array.ConvertAll(rows, row =>
            new PaletteColor(row[0], DayOf(row), Capacity: row[2] == "" ? null : row.Amount(2, "number of seats")));
        return rows is [] ? [] : Checked(rows, WithDays(rows, palette, path, files));
    }

    /// <summary>The palette that rows of a name and a capacity make by themselves.</summary>
    public static PaletteColor[] OfCapacities(IReadOnlyList<SideRow> rows) =>
        Checked(rows, [.. rows.Select(row => new PaletteColor(row[0], Capacity: row.Amount(1, "capacity")))]);

    // Under headings in another language, a word stands where the seats belong.
    private static bool IsHeader(string[] cells) => WordTable.Heads(cells, [Name, Day, SideColumn.Seats])
        || (cells is [not "", _, not ""] && !cells.Any(cell => cell.Any(char.IsDigit)));

    private static SideRow[] Columns(WordTable table, string path, InputFiles files)
    {
        int first = table.Start;
        int width = table.Width - first;
        bool isHeaded = WordTable.Heads(table.Header, [Name, Day, SideColumn.Seats]);
        if (!isHeaded && table.Header is [_, ..])
        {
            files.Doubt(path, $"{Wording.Some(table.Header)} were taken for the headings name, day and seats.");
            return table.Pick(0, 1, 2);
        }

        // With one period a day, the day is its name.
        var others = table.Header.Where(cell => cell != "" && SideColumn.Seats.Match(cell) == HeadingMatch.None);
        if (others.ToArray() is [var only] && Day.Match(only) != HeadingMatch.None)
        {
            return table.Find(Day with { IsOptional = false }, Day, SideColumn.Seats);
        }

        if (!isHeaded && width == 2 && table.Rows.All(row => row[first + 1] == "" || row.Number(first + 1) >= 0))
        {
            files.Warn(path, "Its second column was read as seats. If it holds days, head the columns name,day.");
            return table.Pick(first, SideLayout.Absent, first + 1);
        }

        return table.Find(Name, Day, SideColumn.Seats);
    }

    // A cell that shows a date may store a time too.
    private static string? DayOf(SideRow row) => row[1] == "" ? null : TimeAfterDate().Replace(row[1], "");

    /// <summary>Spells each day in one way, and puts it before names such as "am" that each day has.</summary>
    private static PaletteColor[] WithDays(SideRow[] rows, PaletteColor[] palette, string path, InputFiles files)
    {
        if (palette.All(color => color.Block is null))
        {
            return palette;
        }

        Dictionary<string, string> days = [];
        string? last = null;
        foreach (var (place, color) in palette.Index())
        {
            string key = NameFinder.KeyOf(
                color.Block ?? throw rows[place].Error($"'{color.Name}' has no day, but other periods have one."));
            if (!days.TryAdd(key, color.Block) && key != last)
            {
                files.Doubt(path, $"Line {rows[place].Line}: '{color.Block}' comes back after another day, and was "
                    + "taken for the same day. List the periods in the order of time, and give each day its own name.");
            }

            (palette[place], last) = (color with { Block = days[key] }, key);
        }

        bool repeats = palette.DistinctBy(color => color.Name).Count() < palette.Length
            && palette.DistinctBy(color => (color.Block, color.Name)).Count() == palette.Length
            && palette.All(color => color.Name != "");
        if (repeats)
        {
            files.Warn(path, $"Names repeat, so each has its day before it, as in '{Long(palette[0]).Name}'.");
        }

        return repeats ? Array.ConvertAll(palette, Long) : palette;

        static PaletteColor Long(PaletteColor color) => color with { Name = $"{color.Block} {color.Name}" };
    }

    private static PaletteColor[] Checked(IReadOnlyList<SideRow> rows, PaletteColor[] palette)
    {
        HashSet<string> names = [];
        foreach (var (row, color) in rows.Zip(palette))
        {
            if (color.Name == "" || !names.Add(color.Name!))
            {
                throw row.Error(
                    color.Name == "" ? "The period has no name." : $"Two periods are named '{color.Name}'.");
            }
        }

        return palette;
    }

    [GeneratedRegex("(?<=^[0-9]{4}-[0-9]{2}-[0-9]{2})T[0-9:.]+$")]
    private static partial Regex TimeAfterDate();
}
