namespace GraphColoring.Evolutionary;

/// <summary>A table of names and numbers. Its header has words where its data have numbers.</summary>
internal sealed class SideTable(RowReader rows, byte separator)
{
    private readonly ReadContext _context = rows.Lines.Context;
    private readonly List<TableRow> _data = [];
    private string[] _header = [];

    public static TableDocument Read(InputStream input, ReadContext context)
    {
        var text = TextDecoding.ToUtf8(input, context);
        byte separator = Separators.Detect(text, context);

        // Every row has two cells or more, so a mark that is nowhere cannot part them.
        bool isOpen = context.Options is { Separator: null, MayHaveOneColumn: false };
        separator = isOpen && !text.Head.Contains(separator) ? (byte)' ' : separator;
        return new SideTable(new RowReader(new LineReader(text, context), separator), separator).Read();
    }

    private static bool IsWord(string cell) => cell.Any(char.IsLetter) && double.IsNaN(WeightText.Parse(cell));

    private static bool HasHeadings(string[] cells) => cells.Length > 1 && cells.Any(Headings.IsOfSideTable);

    private TableDocument Read()
    {
        while (rows.Read())
        {
            string[] cells = [.. Enumerable.Range(0, rows.Count).Select(Cell)];
            if (_data.Count > 0 || _context.Options.HasHeader == false || !TakeAsPreamble(cells))
            {
                _context.CheckEdges(_data.Count + 1, rows.Line);
                _data.Add(new TableRow(cells, rows.Line, separator));
            }
        }

        return new TableDocument(_header.AsReadOnly(), _data.AsReadOnly(), _context.ReportWarnings());
    }

    private string Cell(int column) => FormulaGuard.Remove(TextDecoding.DecodeName(rows[column], rows.Lines));

    /// <summary>Takes a title or a header. A second header needs known headings, or it is faulty data.</summary>
    private bool TakeAsPreamble(string[] cells)
    {
        string row = ReadContext.Quote(string.Join(", ", cells));
        if (cells.Length == 1 && _header is [])
        {
            _context.Warn($"{row} was taken for a title, and ignored.", rows.Line);
            return true;
        }

        bool hasOnlyWords = cells.Skip(1).All(cell => cell == "" || IsWord(cell));
        bool isHeader = _header is []
            ? hasOnlyWords || _context.Options.HasHeader == true
            : hasOnlyWords && HasHeadings(cells);
        if (!isHeader || _context.Options.IsData?.Invoke(cells) == true)
        {
            return false;
        }

        if (!HasHeadings(cells) && _context.Options.HasHeader is null)
        {
            _context.Warn($"{row} was taken for a header.", rows.Line);
        }

        _header = cells;
        rows.SkipCopies();
        return true;
    }
}
