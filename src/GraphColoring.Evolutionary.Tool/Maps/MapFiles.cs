namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads a graph's file as a map if it is one, and remembers the map of each graph that it has made.</summary>
internal sealed class MapFiles(MapSettings settings)
{
    // The readers look 64 KiB ahead. This is enough for that in any encoding, gzipped or not.
    private const int HeadBytes = 320 << 10;

    // By the numbered graph, which stays the same when a document gets further doubts or other names.
    private readonly Dictionary<Graph, RegionMap> _maps = [];

    /// <summary>The map that a graph was made from; null if it came from another kind of file.</summary>
    public RegionMap? Of(GraphDocument document) => _maps.GetValueOrDefault(document.Graph.Indexed);

    /// <summary>What stands in for <see cref="GraphFile.Load(Stream, GraphReadOptions?)"/> on that file.</summary>
    public Func<Stream, GraphReadOptions, GraphDocument> LoaderOf(string path) => (stream, options) =>
    {
        // Standard input cannot be rewound, so its head is kept. A file stays as it is, as its name counts.
        stream = path == "-" && !stream.CanSeek ? new InputStream(stream, new(options, path: null)) : stream;
        bool isNamedAsMap = Output.ExtensionOf(path) == GeoJsonText.Extension;
        if (options.Format is null && (isNamedAsMap || BeginsAsMap(stream, options)))
        {
            var (document, map) = ReadContext.Run(stream, options, (input, context) =>
                MapReader.Read(input, context, settings));
            _maps[document.Graph.Indexed] = map;
            return document;
        }

        return settings.FirstGiven is { } option
            ? throw new BadInputException($"{option} is for maps, and {InputFiles.NameOf(path)} is not read as one.")
            : GraphFile.Load(stream, options);
    };

    private static bool BeginsAsMap(Stream stream, GraphReadOptions options)
    {
        using var head = new MemoryStream(HeadOf(stream));
        return ReadContext.Probe(() => ReadContext.Run(head, options, (input, context) =>
            GeoJsonStart.Recognizes(TextDecoding.ToUtf8(input, context).Head)));
    }

    /// <summary>A stream's first bytes, which are left unread; none where that cannot be done.</summary>
    private static byte[] HeadOf(Stream stream)
    {
        if (!stream.CanSeek)
        {
            return stream is InputStream input ? [.. input.Peek(HeadBytes)] : [];
        }

        byte[] head = new byte[HeadBytes];
        int count = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Seek(-count, SeekOrigin.Current);
        return head[..count];
    }
}
