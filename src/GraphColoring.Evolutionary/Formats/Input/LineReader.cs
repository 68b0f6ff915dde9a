namespace GraphColoring.Evolutionary;

/// <summary>Reads lines as bytes, without allocating. A line ends with LF, CR LF, CR CR LF or CR, in any mix.</summary>
internal sealed class LineReader(Stream stream, ReadContext context)
{
    // Bytes after a carriage return that may be needed to tell what it means.
    private const int LookAhead = 8;

    private byte[] _buffer = GC.AllocateUninitializedArray<byte>(64 << 10);
    private int _start;
    private int _end;
    private int _lineEndLength;
    private bool _drained;

    public ReadContext Context => context;

    /// <summary>The number of the line last read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Whether a carriage return before a number is a blank, in formats where none begins a line.</summary>
    public bool NumbersContinueLines { get; init; }

    /// <summary>The bytes that ended the line last read; none if the file ended first.</summary>
    public ReadOnlySpan<byte> LineEnd => _buffer.AsSpan(_start - _lineEndLength, _lineEndLength);

    private ReadOnlySpan<byte> Unread => _buffer.AsSpan(_start.._end);

    /// <summary>Reads the next line, which is valid until the next read.</summary>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        int length = 0;
        while (true)
        {
            int found = Unread[length..].IndexOfAny((byte)'\n', (byte)'\r');
            length = found < 0 ? Unread.Length : length + found;
            CheckLength(length, Number + 1);
            var rest = Unread[length..];
            if (!_drained && rest is not [(byte)'\n', ..] && rest.Length <= LookAhead)
            {
                Fill();
            }
            else if (NumbersContinueLines && IsReturnBeforeNumber(rest))
            {
                length++;
            }
            else
            {
                line = Unread[..length];
                return Consume(length, LineEndLength(rest));
            }
        }
    }

    /// <summary>Reads the next line that is neither blank nor a comment.</summary>
    public bool TryReadContent(byte commentMark, out ReadOnlySpan<byte> line)
    {
        while (TryRead(out line))
        {
            line = line.Trim(Words.Blanks);
            if (!line.IsEmpty && line[0] != commentMark)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads as many of the next lines as the scanner takes, each as one pair.</summary>
    public Span<(int First, int Second)> ReadPairs(PairScanner scanner)
    {
        var pairs = scanner.Scan(Unread, out int length);
        _start += length;
        Number += pairs.Length;
        return pairs;
    }

    public void CheckLength(int length, long line)
    {
        int limit = context.Options.MaxLineLength;
        if (length > limit)
        {
            throw context.OverLimit("The line has more bytes", limit, nameof(GraphReadOptions.MaxLineLength), line);
        }
    }

    public GraphFormatException Error(Message cause) => context.Error(cause, Number);

    public void Warn(Message message) => context.Warn(message, Number);

    public void Doubt(Message message) => context.Doubt(message, Number);

    private static bool IsReturnBeforeNumber(ReadOnlySpan<byte> rest) => rest is [(byte)'\r', ..]
        && rest[1..Math.Min(rest.Length, LookAhead)].TrimStart(" \t"u8) is [>= (byte)'0' and <= (byte)'9', ..];

    private static int LineEndLength(ReadOnlySpan<byte> rest) => rest switch
    {
        [] => 0,
        [(byte)'\r', (byte)'\n', ..] => 2,
        [(byte)'\r', (byte)'\r', (byte)'\n', ..] => 3,
        _ => 1,
    };

    private bool Consume(int length, int lineEndLength)
    {
        _lineEndLength = lineEndLength;
        _start += length + lineEndLength;
        bool isLine = length + lineEndLength > 0;
        Number += isLine ? 1 : 0;
        return isLine;
    }

    private void Fill()
    {
        var unread = Unread;
        if (unread.Length == _buffer.Length)
        {
            long size = Math.Min(2L * _buffer.Length, context.Options.MaxLineLength + (2L * LookAhead));
            _buffer = GC.AllocateUninitializedArray<byte>((int)size);
        }

        unread.CopyTo(_buffer);
        int count = stream.Read(_buffer.AsSpan(unread.Length));
        (_start, _end, _drained) = (0, unread.Length + count, count == 0);
    }
}
