namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Decides where the palette, the rooms and the rules are read from. A workbook's sheets are used unasked only if it
/// has a sheet named <see cref="Guide"/>, so that a workbook that happens to have "Rooms" keeps its meaning.
/// </summary>
internal sealed class OfficeSheets
{
    /// <summary>The sheet that explains a workbook from <c>graphcolor new</c>, and marks it as one.</summary>
    public const string Guide = "graphcolor";

    public static readonly Table Palette =
        new("--palette", ["Periods", "Palette", "Sessions", "Slots", "Timeslots", "Colours", "Colors"]);

    public static readonly Table Rooms = new("--rooms", ["Rooms", "Venues"]);

    public static readonly Table Rules = new("--rules", ["Rules", "Constraints"]);

    private static readonly Table[] Tables = [Palette, Rooms, Rules];

    private readonly SheetPath _main;
    private readonly InputFiles _files;
    private readonly Dictionary<Table, (string Path, bool IsAsked)> _sources = [];

    /// <summary>Reserves the sheets, and so comes before the graph is read.</summary>
    /// <param name="main">The graph's file.</param>
    /// <param name="given">The path that each table's option gives, if any.</param>
    /// <param name="files">The command's files.</param>
    public OfficeSheets(string main, Func<Table, string?> given, InputFiles files)
    {
        (_main, _files) = (SheetPath.Of(main), files);
        string? guide = files.SheetsOf(_main).FirstOrDefault(sheet => Headings.Simplify(sheet) == Guide);
        if (guide is not null)
        {
            // Also a sheet that an option replaces is no more of the enrolments.
            foreach (string own in files.SheetsOf(_main)
                .Where(name => name == guide || Tables.Any(table => table.Is(name))))
            {
                files.Sheets.Reserve(_main with { Sheet = own });
            }
        }

        string[] paths = [main, .. Tables.Select(given).OfType<string>()];
        foreach (var table in Tables)
        {
            SheetPath? source = given(table) is { } path ? Asked(table, SheetPath.Of(path), paths)
                : guide is null ? null
                : Find(table, _main);
            if (source is { } found)
            {
                _sources[table] = ($"{found}", given(table) is not null);
                files.Sheets.Reserve(found);
            }
        }
    }

    /// <summary>Where a table is, and whether an option asked for it; null if there is none.</summary>
    public (string Path, bool IsAsked)? this[Table table] =>
        _sources.TryGetValue(table, out var source) ? source : null;

    /// <summary>Once all is read, doubts a result that leaves out what looks like one of the tables.</summary>
    public void DoubtUnused()
    {
        foreach (var sheet in _files.SheetsOf(_main).Select(name => _main with { Sheet = name }))
        {
            var table = Array.Find(Tables, table => table.Resembles(sheet.Sheet!));
            if (table is null || _files.Sheets.WasRead(sheet))
            {
                continue;
            }

            string name = InputFiles.NameOf($"{sheet}");
            _files.Doubt(_main.File, $"Sheet '{sheet.Sheet}' was not used" + (this[table] is { } other
                ? $", as {table.Option} is {InputFiles.NameOf(other.Path)}."
                : $". To use it, add {table.Option} {(name.Contains(' ') ? $"'{name}'" : name)}."));
        }
    }

    private SheetPath Asked(Table table, SheetPath path, string[] allPaths)
    {
        if (path.Sheet is not null || _files.SheetsOf(path) is not [_, ..] sheets)
        {
            return path;
        }

        // A workbook of its own needs no name for its first sheet.
        bool isShared = allPaths.Count(other => SheetPath.Of(other).Identity == path.Identity) > 1;
        return Find(table, path) ?? (!isShared ? path : throw new BadInputException(
            $"{InputFiles.NameOf(path.File)}: {table.Option} looks for a sheet named '{table.Names[0]}', but there are "
            + $"only {Wording.Some(sheets)}. Name the sheet, as in "
            + $"{table.Option} {Path.GetFileName(path.File)}#Sheet."));
    }

    private SheetPath? Find(Table table, SheetPath file) => _files.SheetsOf(file).Where(table.Is).ToArray() switch
    {
        [] => null,
        [var only] => file with { Sheet = only },
        var several => throw new BadInputException(
            $"{InputFiles.NameOf(file.File)}: The sheet for {table.Option} may be any of {Wording.Some(several)}. "
            + $"Name one, as in {table.Option} {Path.GetFileName(file.File)}#{several[0]}."),
    };

    /// <param name="Option">The option that gives the table.</param>
    /// <param name="Names">What its sheet may be named, in any case, and also in the singular.</param>
    internal sealed record Table(string Option, string[] Names)
    {
        public bool Is(string sheet) =>
            Names.Any(name => Headings.Simplify(name).TrimEnd('s') == Headings.Simplify(sheet).TrimEnd('s'));

        /// <summary>Whether a sheet is it, or may be more of it, as "Rules 2" is.</summary>
        public bool Resembles(string sheet) =>
            Is(sheet) || (this == Rules && SideColumn.WordsOf(sheet).Any(Is));
    }
}
