namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// A side table whose data may be words throughout, such as a list of periods. So only its words show a header.
/// </summary>
internal sealed class WordTable
{
    // A header stands below a few lines of titles at the most.
    private const int MostTitles = 5;

    private readonly string _path;
    private readonly KnownNames _known;
    private readonly InputFiles _files;

    public WordTable(
        string path, IReadOnlyList<TableRow> rows, Func<string[], bool> isHeader, KnownNames known, InputFiles files)
    {
        (_path, _known, _files) = (path, known, files);
        int titles = rows.Take(MostTitles).TakeWhile(row => IsLone(row) && !isHeader(CellsOf(row))).Count();
        bool hasHeader = titles < rows.Count && isHeader(CellsOf(rows[titles]));
        Header = hasHeader ? CellsOf(rows[titles]) : [];
        Rows = [.. rows.Skip(hasHeader ? titles + 1 : 0).Where(row => !CellsOf(row).SequenceEqual(Header))];
        foreach (var title in rows.Take(hasHeader ? titles : 0))
        {
            files.Warn(path, $"Line {title.LineNumber}: '{title[title.CellCount - 1]}' was taken for a title.");
        }

        if (Rows is [_, .., var last] && IsTotal(last))
        {
            Rows = Rows[..^1];
            files.Warn(path, $"Line {last.LineNumber} was taken for a total, and left out.");
        }

        static bool IsLone(TableRow row) => CellsOf(row).Count(cell => cell != "") == 1;
    }

    public string[] Header { get; }

    public TableRow[] Rows { get; }

    /// <summary>The first column that holds anything. A spreadsheet's table may begin further right than A.</summary>
    public int Start => Rows.Min(row => CellsOf(row).TakeWhile(cell => cell == "").Count());

    public int Width => Rows.Select(row => row.CellCount).Append(Header.Length).Max();

    /// <summary>
    /// Whether a row has a heading of one of some columns. "Room 2" and "Session B" are names, and no header has a
    /// number.
    /// </summary>
    public static bool Heads(string[] cells, SideColumn[] columns) =>
        !cells.Any(CellValues.IsNumber)
        && cells.Any(cell => !cell.Any(char.IsDigit) && SideColumn.WordsOf(cell).All(word => word.Length > 1)
            && columns.Any(column => column.Match(cell) >= HeadingMatch.Synonym));

    /// <summary>
    /// Doubts a first row of data that alone has a word of a heading, as "Exam period" has above A and B.
    /// </summary>
    public void DoubtFirstRow(SideColumn names)
    {
        if (Header is [] && Rows is [var first, _, ..] && Start is var start && !first[start].Any(char.IsDigit)
            && Rows.Where(row => names.Match(row[start]) != HeadingMatch.None).SequenceEqual([first]))
        {
            _files.Doubt(_path, $"'{first[start]}' was read as a name. If it is a heading, call it '{names.Name}'.");
        }
    }

    /// <summary>The rows, with the wanted columns found as in any side table.</summary>
    public SideRow[] Find(params SideColumn[] wanted) =>
        Rows is [] ? [] : Pick(_files.Layout(_path, _known, wanted).Find(new(Header, Rows, warnings: [])));

    /// <summary>The rows, with the columns in some places. Any other that holds more than notes is a doubt.</summary>
    public SideRow[] Pick(params int[] places)
    {
        var table = new TableDocument(Header, Rows, warnings: []);
        var unused = Enumerable.Range(0, Math.Min(Width, SideLayout.MostColumns)).Except(places)
            .Select(place => new ColumnContent(table, place, _known))
            .Where(column => !column.IsEmpty && !IsForPeople(column.Place));
        if (string.Join(" and ", unused) is [_, ..] columns)
        {
            _files.Doubt(_path, $"What is in {columns} was not used. If it is only for people, head it 'Notes'.");
        }

        return [.. Rows.Select(row => new SideRow(InputFiles.NameOf(_path), row, places, _files.Names, _known.Colors))];
    }

    /// <summary>Whether a column's heading shows that it holds notes, or numbers the rows.</summary>
    public bool IsForPeople(int place) => Header.ElementAtOrDefault(place) is { } heading
        && (SideColumn.Notes.Match(heading) != HeadingMatch.None
            || (place == 0 && Headings.Simplify(heading) is "" or "no" or "nr" or "id" or "number"));

    // As a room, it would seat everybody.
    private static bool IsTotal(TableRow row) =>
        CellsOf(row).Where(cell => cell != "").ToArray() is [var label, _, ..] cells
        && SideColumn.WordsOf(label).Any(word => word is "total" or "totals" or "sum")
        && cells[1..].All(CellValues.IsNumber);

    private static string[] CellsOf(TableRow row) =>
        [.. Enumerable.Range(0, row.CellCount).Select(place => row[place])];
}
