using System.Data;

namespace GraphColoring.Evolutionary;

/// <summary>Reads graphs in any <see cref="GraphFormat"/>, plain or gzipped, and writes them as DIMACS.</summary>
/// <remarks>A stream need not be seekable, and is left open.</remarks>
public static class GraphFile
{
    /// <summary>
    /// Reads a graph whose nodes count from 0. <see cref="Graph.Warnings"/> tells what was dropped or assumed.
    /// Use <see cref="Load(string, GraphReadOptions?)"/> to keep the nodes' names and their allowed colours.
    /// </summary>
    /// <exception cref="GraphFormatException">The content cannot be read as a graph, or passes a limit.</exception>
    /// <exception cref="IOException">The file is missing, or reading fails.</exception>
    public static Graph Read(string path, GraphReadOptions? options = null) =>
        ReadContext.Run(path, options, ReadPlain);

    /// <inheritdoc cref="Read(string, GraphReadOptions?)"/>
    public static Graph Read(Stream stream, GraphReadOptions? options = null) =>
        ReadContext.Run(stream, options, ReadPlain);

    /// <summary>Reads a graph with its nodes' names, their allowed colours, its format and the warnings.</summary>
    /// <inheritdoc cref="Read(string, GraphReadOptions?)" path="/exception"/>
    public static GraphDocument Load(string path, GraphReadOptions? options = null) =>
        ReadContext.Run(path, options, ReadDocument);

    /// <inheritdoc cref="Load(string, GraphReadOptions?)"/>
    public static GraphDocument Load(Stream stream, GraphReadOptions? options = null) =>
        ReadContext.Run(stream, options, ReadDocument);

    /// <summary>
    /// Reads the result of a query as it would a CSV file, whose header is the columns' names. The reader is left open.
    /// </summary>
    /// <remarks>
    /// In a message, the header is line 1. The options' encoding and separator do not apply. <see cref="DBNull"/> is no
    /// value. A column of arrays is refused, unless <see cref="GraphReadOptions.Columns"/> picks others.
    /// </remarks>
    /// <exception cref="GraphFormatException">The rows cannot be read as a graph, or pass a limit.</exception>
    public static GraphDocument Load(IDataReader records, GraphReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(records);
        options ??= new();
        using var text = new RecordStream(QueryRows.Of(records, options));
        return Load(text, RecordStream.OptionsFor(options) with { HasHeader = options.HasHeader ?? true });
    }

    /// <summary>
    /// Writes DIMACS text, in which nodes count from 1, gzipped if the path ends in <c>.gz</c>. The file is replaced
    /// in one step.
    /// </summary>
    public static void Write(Graph graph, string path)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Output.ToFile(path, stream => Dimacs.Write(graph, stream));
    }

    /// <summary>Writes DIMACS text, in which nodes count from 1.</summary>
    public static void Write(Graph graph, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(stream);
        Dimacs.Write(graph, stream);
    }

    /// <summary>
    /// Says what <see cref="Load(string, GraphReadOptions?)"/> would make of a file, and for a table what its columns
    /// hold and how else it can be read. A file that would be refused gives the reason, and no exception.
    /// </summary>
    /// <exception cref="IOException">The file is missing, or reading fails.</exception>
    public static GraphInspection Inspect(string path, GraphReadOptions? options = null) =>
        new(options ?? new(), own => Load(path, own));

    /// <inheritdoc cref="Inspect(string, GraphReadOptions?)"/>
    public static GraphInspection Inspect(Stream stream, GraphReadOptions? options = null) =>
        new(options ?? new(), own => Load(stream, own));

    private static Graph ReadPlain(InputStream input, ReadContext context)
    {
        var parsed = Parse(input, context);
        if (parsed.AllowedColors.Count > 0)
        {
            context.Warn(
                $"The f lines limit the colours of {parsed.AllowedColors.Count} nodes, and a plain graph drops those "
                + "limits. GraphFile.Load keeps them as allowed colours.");
        }

        return parsed.Graph.WithWarnings(context.ReportWarnings());
    }

    private static GraphDocument ReadDocument(InputStream input, ReadContext context) =>
        new(Parse(input, context), context);

    private static ParsedGraph Parse(InputStream input, ReadContext context)
    {
        var format = context.Options.Format;
        if (format is GraphFormat.DimacsBinary
            || (format is null && DimacsBinary.Recognizes(input.Head, context.Extension)))
        {
            return DimacsBinary.Read(input, context);
        }

        return TextFormats.Read(TextDecoding.ToUtf8(input, context), context);
    }
}
