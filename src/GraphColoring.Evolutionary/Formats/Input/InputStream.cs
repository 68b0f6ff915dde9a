namespace GraphColoring.Evolutionary;

/// <summary>Shows the first bytes of any stream before they are read, and holds the stream to the size limit.</summary>
internal sealed class InputStream : ForwardStream
{
    private const int HeadSize = 64 << 10;

    private readonly Stream _source;
    private readonly ReadContext _context;
    private ArraySegment<byte> _head;
    private long _total;

    public InputStream(Stream source, ReadContext context)
    {
        _source = source;
        _context = context;
        byte[] head = GC.AllocateUninitializedArray<byte>(HeadSize);
        _head = new(head, 0, Count(source.ReadAtLeast(head, HeadSize, throwOnEndOfStream: false)));
        HeadIsAll = _head.Count < HeadSize;
    }

    /// <summary>What is still unread of the first 64 KiB.</summary>
    public ReadOnlySpan<byte> Head => _head[..Math.Min(_head.Count, HeadSize)];

    public bool HeadIsAll { get; }

    public void Skip(int count) => _head = _head[count..];

    /// <summary>The next bytes, without consuming them; fewer only if the stream ends first.</summary>
    public ArraySegment<byte> Peek(int count)
    {
        if (!HeadIsAll && _head.Count < count)
        {
            byte[] bytes = GC.AllocateUninitializedArray<byte>(count);
            _head.CopyTo(bytes);
            var rest = bytes.AsSpan(_head.Count);
            int added = Count(_source.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false));
            _head = new(bytes, 0, _head.Count + added);
        }

        return _head[..Math.Min(count, _head.Count)];
    }

    /// <summary>Reads the whole lines of the head without consuming them, or all of it if it has none.</summary>
    public LineReader PeekLines() => Lines(_head[..Head.Length], HeadIsAll);

    /// <summary>As <see cref="PeekLines()"/>, for the next so many bytes.</summary>
    public LineReader PeekLines(int count) => Lines(Peek(count), isAll: Peek(count).Count < count);

    public override int Read(Span<byte> buffer)
    {
        if (_head.Count == 0)
        {
            return HeadIsAll ? 0 : Count(_source.Read(buffer));
        }

        int count = Math.Min(buffer.Length, _head.Count);
        _head.AsSpan(0, count).CopyTo(buffer);
        Skip(count);
        return count;
    }

    private LineReader Lines(ArraySegment<byte> bytes, bool isAll)
    {
        int length = !isAll && bytes.AsSpan().LastIndexOfAny("\r\n"u8) is > 0 and var last ? last + 1 : bytes.Count;
        return new LineReader(new MemoryStream(bytes.Array!, bytes.Offset, length), _context.ForTrial());
    }

    private int Count(int bytes) => (_total += bytes) <= _context.Options.MaxBytes
        ? bytes
        : throw _context.OverLimit(
            "The file has more bytes", _context.Options.MaxBytes, nameof(GraphReadOptions.MaxBytes));
}
