using System.IO.Compression;

namespace GraphColoring.Evolutionary;

/// <summary>Unpacks gzip, and refuses a file that is cut short, damaged or packed beyond the limit.</summary>
internal sealed class GzipInput : ForwardStream
{
    /// <summary>A file that unpacks to no more than this is harmless, however well it packs.</summary>
    public const long BytesAtAnyRatio = 32 << 20;

    private readonly ReadContext _context;
    private readonly PackedBytes _packed;
    private readonly GZipStream _gzip;
    private long _unpacked;

    public GzipInput(Stream source, ReadContext context)
    {
        _context = context;
        _packed = new PackedBytes(source);
        _gzip = new GZipStream(_packed, CompressionMode.Decompress);
    }

    public override int Read(Span<byte> buffer)
    {
        int count;
        try
        {
            count = _gzip.Read(buffer);
        }
        catch (InvalidDataException exception)
        {
            throw _context.Error($"The gzip file is {(_packed.Ended ? "cut short" : "damaged")}.", null, exception);
        }

        if (count == 0 && !buffer.IsEmpty && !_packed.Ended)
        {
            _context.Doubt("Bytes after the gzip data were ignored. If they are a damaged part, edges are missing.");
        }

        int ratio = _context.Options.MaxCompressionRatio;
        _unpacked += count;
        return _unpacked <= BytesAtAnyRatio || _unpacked / _packed.Count <= ratio
            ? count
            : throw _context.OverLimit(
                "The gzip file unpacks at a higher ratio", ratio, nameof(GraphReadOptions.MaxCompressionRatio));
    }

    protected override void Dispose(bool disposing)
    {
        _gzip.Dispose();
        _packed.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>
    /// <see cref="GZipStream"/> takes the end of its input for the end of the data, unless a switch is set for the
    /// whole process. So one spare byte follows the input: a whole file stops at it, and a cut one asks for more.
    /// </summary>
    private sealed class PackedBytes(Stream source) : ForwardStream
    {
        public long Count { get; private set; }

        public bool Ended { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            if (Ended)
            {
                throw new InvalidDataException("The data ends before its checksum.");
            }

            int count = source.Read(buffer);
            Count += count;
            if (count > 0 || buffer.IsEmpty)
            {
                return count;
            }

            Ended = true;
            buffer[0] = 0;
            return 1;
        }
    }
}
