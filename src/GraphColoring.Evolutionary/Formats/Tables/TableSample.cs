namespace GraphColoring.Evolutionary;

/// <summary>The first rows of a table, parted into titles, a header and data.</summary>
internal sealed class TableSample
{
    // Edges and lists soon show a name in two columns.
    private const int MostRowsOfEdges = 2000;

    // Enrolments that are sorted by exam need more rows for a student to recur.
    private const int MostRows = 20_000;

    // Enough for a hundred rows that each hold a region's outline.
    private const int MostBytes = 1 << 20;

    private readonly bool _seesAllBytes;

    public TableSample(InputStream text, ReadContext context, GraphFormat? format)
    {
        Separator = Separators.Detect(text, context);
        _seesAllBytes = text.Peek(MostBytes).Count < MostBytes;
        Rows = ReadRows(text, MostRowsOfEdges);
        bool areApart = !Rows.Select(row => row[0]).Intersect(Rows.Select(row => row[1])).Any();
        bool isWide = Rows is [.., { Cells.Length: > EdgeReadings.WidestWithoutHeader }] && Separator != ' ';
        int most = Rows.Count == MostRowsOfEdges && (areApart || isWide) ? MostRows : MostRowsOfEdges;
        Rows = most == MostRows ? ReadRows(text, most) : Rows;
        IsWhole = _seesAllBytes && Rows.Count < most;

        bool isRagged = format is GraphFormat.Groups or GraphFormat.AdjacencyList;
        var preamble = new Preamble(Rows, Separator, isRagged);
        bool hasRowNames = context.Options.HasHeader != false && HasRowNames(text.Head);
        int header = hasRowNames ? 0 : preamble.FindHeader(context.Options);
        Titles = Rows[..(header >= 0 ? header : preamble.CountTitles())];
        Header = hasRowNames ? Rows[0] with { Cells = ["", .. Rows[0].Cells] } : Rows.ElementAtOrDefault(header);
        string[] repeated = Header is { HasHeadings: true } ? Header.Cells : [];
        Data = [.. Rows.Skip(Titles.Count + (Header is null ? 0 : 1)).Where(row => !row.Cells.SequenceEqual(repeated))];
        Width = Data.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        FirstColumn = (Header is null ? Data : [Header])
            .Select(row => Math.Max(Array.FindIndex(row.Cells, cell => cell != ""), 0)).DefaultIfEmpty().Min();
    }

    public byte Separator { get; }

    /// <summary>All rows of the sample, whatever they are.</summary>
    public List<SampleRow> Rows { get; }

    /// <summary>Whether the table has no further rows.</summary>
    public bool IsWhole { get; }

    public List<SampleRow> Titles { get; }

    public SampleRow? Header { get; }

    /// <summary>The header's cells; none if there is no header.</summary>
    public string[] Headings => Header?.Cells ?? [];

    public List<SampleRow> Data { get; }

    /// <summary>The first of those, for what any part of a table shows.</summary>
    public List<SampleRow> Start => field ??= [.. Data.Take(MostRowsOfEdges)];

    /// <summary>The most cells in a row of data.</summary>
    public int Width { get; }

    public Columns Columns => field ??= new(this);

    /// <summary>
    /// The first column that counts. Spreadsheets leave empty ones at the left, and data frames put their index under
    /// an empty heading.
    /// </summary>
    public int FirstColumn { get; }

    /// <summary>A column in a message: its heading in quotes, or else its number.</summary>
    public string NameOf(int column) =>
        Header?[column] is [_, ..] heading ? ReadContext.Quote(heading) : $"column {column + 1}";

    private List<SampleRow> ReadRows(InputStream text, int most)
    {
        List<SampleRow> rows = [];
        var reader = new RowReader(text.PeekLines(MostBytes), Separator);
        try
        {
            while (rows.Count < most && reader.Read())
            {
                rows.Add(SampleRow.Of(reader));
            }
        }
        catch (GraphFormatException) when (!_seesAllBytes)
        {
            // The sample ends inside a quoted cell.
        }

        return rows;
    }

    /// <summary>R numbers the rows in a first column, in quotes, and gives that column no heading.</summary>
    private bool HasRowNames(ReadOnlySpan<byte> head) => Rows is [{ Cells: [_, _, ..] headings }, _, _, ..]
        && !headings.Any(CellValues.IsNumber)
        && Rows.Skip(1).All(row => row.Cells.Length == headings.Length + 1)
        && CellValues.CountsUp(Rows.Skip(1).Select(row => row[0]), from: 1)
        && (head.IndexOf("\"1\""u8) > 0 || !Rows.Exists(row => CellValues.IsNumber(row[1])));
}
