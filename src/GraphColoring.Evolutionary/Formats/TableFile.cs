namespace GraphColoring.Evolutionary;

/// <summary>
/// Reads a table that goes with a graph, in which each row is a name and then numbers: allowed colours, weights or
/// costs. It takes what <see cref="GraphFile"/> takes: any separator and encoding, quotes, comments, titles and gzip.
/// </summary>
/// <remarks>A stream need not be seekable, and is left open.</remarks>
public static class TableFile
{
    /// <summary>Reads a table's rows, in the file's order.</summary>
    /// <remarks>The options' encoding, separator, header and limits apply. A row counts as an edge.</remarks>
    /// <exception cref="GraphFormatException">The content is malformed, or passes a limit.</exception>
    /// <exception cref="IOException">The file is missing, or reading fails.</exception>
    public static TableDocument Load(string path, GraphReadOptions? options = null) =>
        ReadContext.Run(path, options, SideTable.Read);

    /// <inheritdoc cref="Load(string, GraphReadOptions?)"/>
    public static TableDocument Load(Stream stream, GraphReadOptions? options = null) =>
        ReadContext.Run(stream, options, SideTable.Read);
}
