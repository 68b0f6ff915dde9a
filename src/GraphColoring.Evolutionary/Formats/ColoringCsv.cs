using System.Globalization;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A colouring as rows of <c>node,color</c>, or of <c>node,color,room</c>, with a row for each of a node's colours. A
/// name that a spreadsheet would run as a formula gets an apostrophe in front, which reading takes off again.
/// </summary>
/// <remarks>
/// In a table a colour's name wins over a number. So where names look like numbers, a last column gives the names, and
/// its heading tells the reader that the colours are numbers.
/// </remarks>
internal sealed class ColoringCsv(RowReader rows, GraphReadOptions options, bool readsRooms, (int, int)? found)
{
    private const string NamesHeading = "color name";

    private (int Name, int Color)? _columns;
    private int? _roomColumn;
    private int? _namesColumn;

    public static void Write(NamedColors colors, Stream stream)
    {
        bool withNames = colors.Palette.HideNumbers;
        string[] names = [.. colors.Names, .. colors.Rooms, .. withNames ? colors.Palette.All : []];
        if (Array.Find(names, name => name.Contains('\0')) is { } bad)
        {
            throw new ArgumentException($"The name {ReadContext.Quote(bad)} has a character that CSV cannot hold.");
        }

        using var writer = Output.Text(stream);

        // Without the mark, Excel reads the names in the local code page.
        writer.Write(names.All(name => Ascii.IsValid(name)) ? "node,color" : "\uFEFFnode,color");
        writer.Write(colors.Rooms is [] ? "" : ",room");
        writer.WriteLine(withNames ? $",{NamesHeading}" : "");
        foreach (var (node, name) in colors.Names.Index())
        {
            var places = colors.Places(node);
            Array.ForEach(places, place => WriteRow(name, place.Color, place.Room));
            if (places is [])
            {
                WriteRow(name, color: null, room: null);
            }
        }

        void WriteRow(string name, int? color, string? room)
        {
            writer.Write(Cell(name));
            writer.Write(',');
            writer.Write(color);
            writer.Write(colors.Rooms is [] ? "" : $",{Cell(room ?? "")}");
            writer.WriteLine(withNames ? $",{(color is { } number ? Cell(colors.Palette.Show(number)) : "")}" : "");
        }
    }

    public static IEnumerable<ColorEntry> Read(InputStream text, ReadContext context, bool readsRooms)
    {
        var found = AskForColumns(text, context);
        var rows = new RowReader(new LineReader(text, context), Separators.Detect(text, context));
        return new ColoringCsv(rows, context.Options, readsRooms, found).Read();
    }

    /// <summary>Shows the first rows to a caller who knows the graph, unless the headings are the usual ones.</summary>
    private static (int Name, int Color)? AskForColumns(InputStream text, ReadContext context)
    {
        if (context.Options.FindAnswerColumns is not { } find)
        {
            return null;
        }

        var trial = context.ForTrial(context.Options with { OnWarning = null, Logger = null, Encoding = null });
        int length = text.HeadIsAll ? text.Head.Length : text.Head.LastIndexOfAny("\r\n"u8) + 1;
        using var head = new MemoryStream(text.Head[..length].ToArray());
        TableDocument? start = null;
        ReadContext.Probe(() => (start = SideTable.Read(new InputStream(head, trial), trial)) is not null);
        return start is { Header: [_, ..] header, Rows: [_, ..] }
            && !(header.Any(IsColorHeading) && header.Any(cell => Headings.Simplify(cell) == "node"))
                ? find(start)
                : null;
    }

    private static string Cell(string name) => FormulaGuard.Add(name) is var text
        && text.All(character => char.IsLetterOrDigit(character) || character is '_' or '.' or '-')
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static bool IsColorHeading(string cell) => Headings.Simplify(cell) is "color" or "colour";

    private bool IsOfPeriods(string[] cells) =>
        found is var (_, color) && Headings.Simplify(cells.ElementAtOrDefault(color) ?? "") == "period";

    private IEnumerable<ColorEntry> Read()
    {
        bool hasRow = SkipToData();
        if (!hasRow && _columns is null)
        {
            var advice = new LayoutAdvice($"{ReadOption.Separator} sets what parts them.");
            throw rows.Lines.Context.Error($"No row has a name and a colour.{advice}");
        }

        var columns = _columns ?? FindColumns([]);
        for (; hasRow; hasRow = rows.Read())
        {
            string name = TextDecoding.DecodeName(rows[columns.Name], rows.Lines);
            if (rows[columns.Color].IsEmpty)
            {
                yield return rows.HasSeparator
                    ? new(FormulaGuard.Remove(name), null, rows.Line, Room())
                    : throw rows.Lines.Error($"Expected a name and a colour, but found {ReadContext.Quote(name)}.");
                continue;
            }

            if (_namesColumn is null && rows.HasFurtherCells(columns, _roomColumn))
            {
                rows.Lines.Warn("Cells other than the name and the colour were ignored.");
            }

            CellValues.QuestionName(name, rows.Lines);
            yield return new(FormulaGuard.Remove(name), Color(columns.Color), rows.Line, Room());
        }
    }

    /// <summary>Passes titles and headers, and returns whether a row of data follows.</summary>
    private bool SkipToData()
    {
        while (rows.Read())
        {
            string[] cells = rows.Cells();
            bool hasNumber = cells.Any(CellValues.IsNumber) || options.IsData?.Invoke(cells) == true;
            if (options.HasHeader == false)
            {
                return true;
            }
            else if (cells.Length == 1 && _columns is null)
            {
                rows.Lines.Warn("A row with no colour was ignored.");
            }
            else if (!hasNumber && cells.Length > 1 && (cells.Any(IsColorHeading) || IsOfPeriods(cells)))
            {
                _columns = FindColumns(cells);
            }
            else if (_columns is null && (options.HasHeader == true || !hasNumber))
            {
                rows.Lines.Warn($"{ReadContext.Quote(string.Join(", ", cells))} was taken for a header.");
                _columns = FindColumns(cells);
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    private (int Name, int Color) FindColumns(string[] headings)
    {
        string[] words = [.. headings.Select(Headings.Simplify)];
        _roomColumn = readsRooms && Array.IndexOf(words, "room") is >= 0 and var room ? room : null;
        int names = Array.IndexOf(words, Headings.Simplify(NamesHeading));
        _namesColumn = names >= 0 && words.Any(IsColorHeading) ? names : null;
        if (options.Columns is var (first, second))
        {
            return (Find(first), Find(second));
        }

        if (found is { } columns && headings is [_, ..])
        {
            return columns;
        }

        int color = Array.FindIndex(words, IsColorHeading);
        int name = Array.FindIndex(words, word => word is "node" or "name");
        return (name >= 0 ? name : color == 0 ? 1 : 0, color >= 0 ? color : name == 1 ? 0 : 1);

        int Find(string column) => Array.IndexOf(words, Headings.Simplify(column)) is >= 0 and var index ? index
            : int.TryParse(column, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= rows.Count
            ? number - 1
            : throw rows.Lines.Error(GivenLayout.NoSuchColumn(column));
    }

    private string? Room() => _roomColumn is { } column && !rows[column].IsEmpty
        ? FormulaGuard.Remove(TextDecoding.DecodeName(rows[column], rows.Lines))
        : null;

    private string Text(int column) => FormulaGuard.Remove(TextDecoding.DecodeName(rows[column], rows.Lines)).Trim();

    private int Color(int column)
    {
        if (options.ColorNames is not { HasNames: true } palette)
        {
            return Number(column);
        }

        if (_namesColumn is not { } names || ColorNames.NumberIn(Text(column)) is not { } number)
        {
            return palette.Read(Text(column)) ?? throw rows.Lines.Error(palette.Unknown(Text(column)));
        }

        return Text(names) is "" || palette.Find(Text(names)) == number ? number : throw rows.Lines.Error(
            $"Colour {number} is not named {ReadContext.Quote(Text(names))}. Change both cells, or remove the column "
            + "'color' to go by the names.");
    }

    private int Number(int column)
    {
        string cell = CellValues.PlainNumber(Encoding.UTF8.GetString(rows[column]).Trim());
        return int.TryParse(cell, CultureInfo.InvariantCulture, out int color) && color >= 0
            ? color
            : throw rows.Lines.Error($"Expected a colour, a whole number from 0, but found {ReadContext.Quote(cell)}.");
    }
}
