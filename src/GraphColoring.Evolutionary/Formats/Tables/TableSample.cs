namespace GraphColoring.Evolutionary;

/// <summary>The first rows of a table, parted into titles, a header and data.</summary>
internal sealed class TableSample
{
    private const int MostRows = 2000;

    // Enough for a hundred rows that each hold a region's outline.
    private const int MostBytes = 1 << 20;

    private readonly bool _seesAllBytes;

    public TableSample(InputStream text, ReadContext context, GraphFormat? format)
    {
        Separator = Separators.Detect(text, context);
        _seesAllBytes = text.Peek(MostBytes).Count < MostBytes;
        Rows = ReadRows(text, lists: null);
        IsWhole = _seesAllBytes && Rows.Count < MostRows;

        bool isRagged = format is GraphFormat.Groups or GraphFormat.AdjacencyList;
        var preamble = new Preamble(Rows, Separator, isRagged);
        bool hasRowNames = context.Options.HasHeader != false && HasRowNames(text.Head);
        int header = hasRowNames ? 0 : preamble.FindHeader(context.Options);
        Titles = Rows[..(header >= 0 ? header : preamble.CountTitles())];
        Header = hasRowNames ? Rows[0] with { Cells = ["", .. Rows[0].Cells] } : Rows.ElementAtOrDefault(header);
        Data = DataAmong(Rows);

        bool takesPairs = context.Options is { Format: GraphFormat.EdgeList } or { Format: null, Columns: not null };
        Lists = takesPairs ? null : ListColumn.Find(this);
        Data = Lists is null ? Data : DataAmong(ReadRows(text, Lists));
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

    /// <summary>The rows of data, in which any list is spread over cells of its own.</summary>
    public List<SampleRow> Data { get; }

    /// <summary>The column whose cells are lists, if there is one.</summary>
    public ListColumn? Lists { get; }

    /// <summary>
    /// The first column that counts. Spreadsheets leave empty ones at the left, and data frames put their index under
    /// an empty heading.
    /// </summary>
    public int FirstColumn => (Header is null ? Data : [Header])
        .Select(row => Math.Max(Array.FindIndex(row.Cells, cell => cell != ""), 0)).DefaultIfEmpty().Min();

    private List<SampleRow> ReadRows(InputStream text, ListColumn? lists)
    {
        List<SampleRow> rows = [];
        var reader = new RowReader(text.PeekLines(MostBytes), Separator) { Lists = lists };
        try
        {
            while (rows.Count < MostRows && reader.Read())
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

    private List<SampleRow> DataAmong(List<SampleRow> rows) =>
    [
        .. rows.Skip(Titles.Count + (Header is null ? 0 : 1))
            .Where(row => Header is not { HasHeadings: true } || !row.Cells.SequenceEqual(Header.Cells)),
    ];

    /// <summary>R numbers the rows in a first column, in quotes, and gives that column no heading.</summary>
    private bool HasRowNames(ReadOnlySpan<byte> head) => Rows is [{ Cells: [_, _, ..] headings }, _, _, ..]
        && !headings.Any(CellValues.IsNumber)
        && Rows.Skip(1).All(row => row.Cells.Length == headings.Length + 1)
        && CellValues.CountsUp(Rows.Skip(1).Select(row => row[0]), from: 1)
        && (head.IndexOf("\"1\""u8) > 0 || !Rows.Exists(row => CellValues.IsNumber(row[1])));
}
