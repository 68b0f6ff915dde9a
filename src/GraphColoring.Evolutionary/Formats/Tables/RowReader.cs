using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Splits lines into cells as RFC 4180 does, with any separator. Padding is trimmed; empty rows, comments and Excel's
/// <c>sep=</c> line are passed over.
/// </summary>
/// <param name="lines">The text.</param>
/// <param name="separator">What stands between cells. A space stands for any run of spaces and tabs.</param>
internal sealed class RowReader(LineReader lines, byte separator)
{
    // Enough for a name, which is all that a comment is compared with.
    private const int LongestComment = 200;

    private readonly ArrayBufferWriter<byte> _text = new();
    private readonly List<int> _starts = [0];
    private readonly byte[] _padding = [.. Words.Blanks.ToArray().Where(blank => blank != '\t' || separator != '\t')];
    private readonly List<byte[]> _above = [];
    private byte[] _header = [];
    private int[] _headerStarts = [];
    private int _leadingBlanks;
    private int _leadingQuoted;
    private bool _hasRows;

    public LineReader Lines => lines;

    public byte Separator => separator;

    /// <summary>Whether blank cells at the start of a row repeat those above.</summary>
    public bool FillsDown { get; set; }

    /// <summary>The line on which the row begins.</summary>
    public long Line { get; private set; }

    /// <summary>The number of cells, up to the last that is not empty.</summary>
    public int Count { get; private set; }

    /// <summary>Whether the row has a separator, if only before an empty cell.</summary>
    public bool HasSeparator => _starts.Count > 2;

    public bool FollowsEmptyRow { get; private set; }

    /// <summary>The start of the comment right above the row, without its mark; null if there is none.</summary>
    public string? Comment { get; private set; }

    /// <summary>A cell; empty if the row is shorter.</summary>
    public ReadOnlySpan<byte> this[int column] => MemoryOf(column).Span;

    private ReadOnlySpan<int> CellStarts => CollectionsMarshal.AsSpan(_starts)[..Count];

    /// <summary>The separator that a line such as <c>sep=;</c> declares.</summary>
    public static byte? DeclaredSeparator(ReadOnlySpan<byte> line) =>
        line.TrimStart((byte)'"') is [_, _, _, _, < 128 and not (byte)'"' and var mark, ..] text
        && Ascii.EqualsIgnoreCase(text[..4], "sep="u8) && !char.IsAsciiLetterOrDigit((char)mark) ? mark : null;

    /// <summary>Whether a line is a comment in any table: <c>#</c> or <c>%</c>, and no word attached.</summary>
    public static bool IsPlainComment(ReadOnlySpan<byte> line) =>
        line is [(byte)'#' or (byte)'%'] or [(byte)'#' or (byte)'%', (byte)' ' or (byte)'#' or (byte)'%', ..];

    public bool Read()
    {
        FollowsEmptyRow = false;
        Comment = null;
        _leadingBlanks = 0;
        while (lines.TryRead(out var line))
        {
            Line = lines.Number;
            line = line.TrimStart(_padding);
            if (IsComment(line) || (Line == 1 && DeclaredSeparator(line) is not null))
            {
                Comment = TextDecoding.Guess(line[1..Math.Min(line.Length, LongestComment)]).Trim();
                continue;
            }

            Split(line);
            if (Count == 0)
            {
                FollowsEmptyRow = true;
            }
            else if (Count > 1 && _text.WrittenSpan.SequenceEqual(_header) && CellStarts.SequenceEqual(_headerStarts))
            {
                lines.Warn("A repeat of the header was ignored.");
            }
            else
            {
                _hasRows = true;
                FillDown();
                return true;
            }
        }

        return false;
    }

    public ReadOnlyMemory<byte> MemoryOf(int column) =>
        column < _leadingBlanks ? _above[column]
        : column < Count ? _text.WrittenMemory[_starts[column].._starts[column + 1]]
        : default;

    /// <summary>The row as text, to judge it by. A name that is kept needs a stricter decoding.</summary>
    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(column => TextDecoding.Guess(this[column]))];

    /// <summary>Whether the row has more than these cells. NetworkX writes "no attributes" as {}.</summary>
    public bool HasFurtherCells((int First, int Second) columns, int? weightColumn = null)
    {
        for (int column = 0; column < Count; column++)
        {
            bool isEmpty = this[column] is [] or [(byte)'{', (byte)'}'];
            if (column != columns.First && column != columns.Second && column != weightColumn && !isEmpty)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Passes over later copies of this row, as joined files repeat their header.</summary>
    public void SkipCopies()
    {
        _header = _text.WrittenSpan.ToArray();
        _headerStarts = CellStarts.ToArray();
    }

    private bool IsComment(ReadOnlySpan<byte> line)
    {
        if (line.StartsWith("```"u8))
        {
            lines.Warn("A Markdown fence was ignored.");
            return true;
        }

        if (line is not [(byte)'#' or (byte)'%', ..])
        {
            return false;
        }

        if (IsPlainComment(line))
        {
            if (_hasRows && separator is not ((byte)' ' or (byte)':') && line.Count(separator) == _starts.Count - 2
                && HasSeparator)
            {
                lines.Doubt("A comment has the shape of the rows above. If it is a row, put its first name in quotes.");
            }

            return true;
        }

        bool isComment = separator == ' ' || !line.Contains(separator);
        bool mayBeRow = !isComment || _hasRows || line.TrimEnd(_padding).ContainsAny(" \t"u8);
        Action<Message> tell = mayBeRow ? lines.Doubt : lines.Warn;
        tell(isComment
            ? "A line that begins with # or % was taken for a comment. Put a name like that in quotes."
            : "A row that begins with # or % was read as names. Put a space after the mark to make it a comment.");
        return isComment;
    }

    private void Split(ReadOnlySpan<byte> rest)
    {
        _text.ResetWrittenCount();
        _starts.RemoveRange(1, _starts.Count - 1);
        Count = _leadingQuoted = 0;
        while (true)
        {
            _leadingQuoted += _leadingQuoted == _starts.Count - 1 && rest is [(byte)'"', ..] ? 1 : 0;
            rest = rest is [(byte)'"', ..] ? ReadQuoted(rest[1..]) : rest;
            int end = separator != ' ' ? rest.IndexOf(separator) : EndOfWord(rest);
            _text.Write((end < 0 ? rest : rest[..end]).TrimEnd(_padding));
            EndCell();
            rest = end < 0 ? [] : rest[(end + 1)..].TrimStart(_padding);
            if (end < 0 || (separator == ' ' && rest.IsEmpty))
            {
                return;
            }
        }
    }

    private void EndCell()
    {
        Count = _text.WrittenCount > _starts[^1] ? _starts.Count : Count;
        _starts.Add(_text.WrittenCount);
    }

    private void FillDown()
    {
        if (!FillsDown)
        {
            return;
        }

        int blanks = 0;
        int most = lines.Context.Options.IsOfRecords ? Math.Min(_leadingQuoted, _above.Count) : _above.Count;
        while (blanks < most && this[blanks].IsEmpty)
        {
            blanks++;
        }

        _above.RemoveRange(blanks, _above.Count - blanks);
        _above.AddRange(Enumerable.Range(blanks, Count - blanks).Select(column => this[column].ToArray()));
        _leadingBlanks = blanks;
        if (_above.Take(blanks).Any(cell => cell is not []))
        {
            lines.Warn("Blank cells at the start of a row were taken to repeat the row above.");
        }
    }

    // NetworkX writes an edge's attributes as one {...} with blanks inside.
    private int EndOfWord(ReadOnlySpan<byte> rest)
    {
        int end = rest.IndexOfAny((byte)' ', (byte)'\t');
        return end > 0 && _starts.Count > 2 && rest[..end] is [(byte)'{', ..] and not [.., (byte)'}'] ? -1 : end;
    }

    /// <summary>Copies a cell up to its closing quote, perhaps on a later line, and returns what follows.</summary>
    private ReadOnlySpan<byte> ReadQuoted(ReadOnlySpan<byte> rest)
    {
        while (true)
        {
            int quote = rest.IndexOf((byte)'"');
            _text.Write(quote < 0 ? rest : rest[..quote]);
            if (quote < 0)
            {
                _text.Write(lines.LineEnd);
                lines.CheckLength(_text.WrittenCount, Line);
                if (!lines.TryRead(out rest))
                {
                    throw lines.Context.Error("A quote opens here and is never closed.", Line);
                }
            }
            else if (rest[(quote + 1)..] is [(byte)'"', ..])
            {
                _text.Write("\""u8);
                rest = rest[(quote + 2)..];
            }
            else
            {
                return rest[(quote + 1)..];
            }
        }
    }
}
