namespace GraphColoring.Evolutionary;

/// <summary>Reads and writes a graph with its <see cref="ColoringProblem{TNode}"/> as one JSON file.</summary>
/// <remarks>A file may be gzipped. A stream need not be seekable, and is left open.</remarks>
public static class ProblemFile
{
    /// <summary>Reads a problem. Whatever the format does not know is refused, with its place in the file.</summary>
    /// <remarks>The options' encoding, limits and logger apply.</remarks>
    /// <exception cref="GraphFormatException">The content is not a valid problem, or passes a limit.</exception>
    /// <exception cref="IOException">The file is missing, or reading fails.</exception>
    public static ProblemDocument Load(string path, GraphReadOptions? options = null) =>
        ReadContext.Run(path, options, Read);

    /// <inheritdoc cref="Load(string, GraphReadOptions?)"/>
    public static ProblemDocument Load(Stream stream, GraphReadOptions? options = null) =>
        ReadContext.Run(stream, options, Read);

    private static ProblemDocument Read(InputStream input, ReadContext context)
    {
        var parsed = JsonValues.Parse(
            TextDecoding.ToUtf8(input, context),
            context,
            "The JSON is malformed or cut short.",
            root => ProblemJsonReader.Read(root, context));
        return new(new GraphDocument(parsed, context));
    }
}
