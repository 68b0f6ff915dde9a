using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Matrix Market: a banner <c>%%MatrixMarket matrix LAYOUT FIELD SYMMETRY</c>, the size, then the entries. The
/// coordinate layout lists each with its place; the array layout lists all values, column by column.
/// </summary>
internal sealed partial class MatrixMarket(LineReader lines)
{
    private bool _isArray;
    private int _valuesPerEntry;
    private string _symmetry = "";
    private int _rows;
    private int _columns;

    private bool IsGeneral => _symmetry == "general";

    public static bool Recognizes(string firstLine) => Banner().IsMatch(firstLine);

    public static ParsedGraph Read(Stream text, ReadContext context) =>
        new MatrixMarket(new LineReader(text, context)).Read();

    private ParsedGraph Read()
    {
        ReadBanner();
        var size = lines.TryReadContent((byte)'%', out var line)
            ? new Words(line, lines)
            : throw lines.Error("The file ends before the matrix's size. It seems cut short.");
        _rows = lines.Context.CheckNodes(size.NextNumber("the row count"), lines.Number);
        _columns = lines.Context.CheckNodes(size.NextNumber("the column count"), lines.Number);
        var entries = _isArray ? ArrayEntries() : CoordinateEntries(size.NextNumber("the entry count"));
        if (_rows != _columns && !IsGeneral)
        {
            throw lines.Error($"A {_rows} x {_columns} matrix cannot be {_symmetry}.");
        }

        return lines.Context.Options.Format == GraphFormat.MatrixRows
            ? new ParsedGraph(GraphFormat.MatrixRows, RowsAsGroups(entries), firstNumber: 1)
            : new ParsedGraph(GraphFormat.MatrixMarket, EntriesAsEdges(entries), firstNumber: 1);
    }

    private void ReadBanner()
    {
        lines.TryReadContent(commentMark: 0, out var line);
        string banner = Encoding.UTF8.GetString(line[..Math.Min(line.Length, 1024)]).ToLowerInvariant();
        string[] words = banner.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (!Recognizes(banner) || words.SkipWhile(word => word != "matrix").ToArray() is not
            [_, ("coordinate" or "array") and var layout, var field, var symmetry, ..])
        {
            throw lines.Error(
                "Expected '%%MatrixMarket matrix coordinate real general' or the like, but found "
                + $"{ReadContext.Quote(line)}.");
        }

        _isArray = layout == "array";
        _valuesPerEntry = field switch
        {
            "pattern" when !_isArray => 0,
            "real" or "double" or "integer" or "unsigned-integer" => 1,
            "complex" => 2,
            _ => throw lines.Error($"{ReadContext.Quote(field)} is no field of a matrix in the {layout} layout."),
        };
        _symmetry = symmetry is "general" or "symmetric" or "skew-symmetric" or "hermitian"
            ? symmetry
            : throw lines.Error($"{ReadContext.Quote(symmetry)} is no symmetry of Matrix Market.");
    }

    private Graph EntriesAsEdges(IEnumerable<Entry> entries)
    {
        if (_rows != _columns)
        {
            throw lines.Error(
                $"A {_rows} x {_columns} matrix is not square, so it is not a graph. To colour its columns, read its "
                + $"rows as conflict groups: set {ReadOption.Format.To(GraphFormat.MatrixRows)}.");
        }

        if (IsGeneral)
        {
            lines.Context.Warn("The matrix is general, so an entry on either side of the diagonal makes an edge.");
        }

        var edges = new EdgeBuffer(lines.Context);
        foreach (var (row, column, value) in entries)
        {
            edges.Add(row, column, value, lines.Number);
        }

        return edges.Build(_rows);
    }

    private Graph RowsAsGroups(IEnumerable<Entry> entries)
    {
        if (_valuesPerEntry > 0)
        {
            lines.Context.Warn("The matrix's values were ignored: only the places of its entries count.");
        }

        var groups = new GroupBuffer(lines.Context);
        foreach (var (row, column, _) in entries)
        {
            groups.Add(row, column, lines.Number);
            if (!IsGeneral)
            {
                groups.Add(column, row, lines.Number);
            }
        }

        return groups.Build(_columns);
    }

    private IEnumerable<Entry> CoordinateEntries(long stated)
    {
        long headerLine = lines.Number;
        long found = 0;
        for (List<Entry> entries = []; ReadLine(entries); found += entries.Count)
        {
            for (int index = 0; index < entries.Count; index++)
            {
                yield return entries[index];
            }
        }

        lines.Context.CheckCount(stated, found, "entries", headerLine);
    }

    /// <summary>Reads a line's entries, of which it usually has one.</summary>
    private bool ReadLine(List<Entry> entries)
    {
        entries.Clear();
        if (!lines.TryReadContent((byte)'%', out var line))
        {
            return false;
        }

        var words = new Words(line, lines);
        do
        {
            entries.Add(NextEntry(ref words));
        }
        while (words.Any && BeginWithEntry(words));

        if (words.Any && _valuesPerEntry == 0)
        {
            lines.Warn("A value in a pattern matrix was ignored.");
        }

        return true;
    }

    private static bool BeginWithEntry(Words words) =>
        Words.TryParse(words.Next().TrimStart((byte)'+'), out _)
        && Words.TryParse(words.Next().TrimStart((byte)'+'), out _);

    private Entry NextEntry(ref Words words)
    {
        long row = words.NextNumber("a row");
        long column = words.NextNumber("a column");
        if (row < 1 || row > _rows || column < 1 || column > _columns)
        {
            throw lines.Error($"({row}, {column}) lies outside the {_rows} x {_columns} matrix, which counts from 1.");
        }

        if (!words.Any && _valuesPerEntry > 0)
        {
            lines.Warn("An entry with no value was kept.");
        }

        return new((int)row - 1, (int)column - 1, Value(ref words));
    }

    private IEnumerable<Entry> ArrayEntries()
    {
        for (int column = 0; column < _columns; column++)
        {
            for (int row = IsGeneral ? 0 : _symmetry == "skew-symmetric" ? column + 1 : column; row < _rows; row++)
            {
                if (NextArrayValue() is not 0 and var value)
                {
                    yield return new(row, column, value);
                }
            }
        }

        if (lines.TryReadContent((byte)'%', out _))
        {
            throw lines.Error($"There are more values than a {_symmetry} {_rows} x {_columns} matrix has.");
        }
    }

    private double NextArrayValue()
    {
        var words = lines.TryReadContent((byte)'%', out var line)
            ? new Words(line, lines)
            : throw lines.Error($"The file is cut short: it lacks values of its {_rows} x {_columns} matrix.");
        var parts = words;
        for (int part = 1; part <= _valuesPerEntry; part++)
        {
            if (!WeightText.TryParse(parts.Next(), out _) || parts.Any != part < _valuesPerEntry)
            {
                throw lines.Error($"Expected one value of the matrix, but found {ReadContext.Quote(line)}.");
            }
        }

        return Value(ref words);
    }

    /// <summary>An entry's value as a weight: 1 in a pattern, and the modulus of a complex number.</summary>
    private double Value(ref Words words) => _valuesPerEntry switch
    {
        0 => 1,
        1 => WeightText.Parse(words.Next()),
        _ => double.Hypot(WeightText.Parse(words.Next()), WeightText.Parse(words.Next())),
    };

    // The name alone is not enough, as a comment in another format may mention it.
    [GeneratedRegex(@"\A(%%MatrixMarket|%[% ]*MatrixMarket\s+matrix\s+(coordinate|array))", RegexOptions.IgnoreCase)]
    private static partial Regex Banner();

    private readonly record struct Entry(int Row, int Column, double Value);
}
