using System.Globalization;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Writes colourings and assignments in any <see cref="ColoringFormat"/>, and reads back those in CSV or JSON.
/// </summary>
/// <remarks>
/// A node's name is its text in the invariant culture; in a plain <see cref="Coloring"/>, its number from 0. A stream
/// need not be seekable, and is left open.
/// </remarks>
public static class ColoringFile
{
    // Without it, a call such as Write<string>(null, path) would fit two overloads and no longer compile.
    private const int AfterColorings = -1;

    /// <summary>Writes a colouring, gzipped if the path ends in <c>.gz</c>. The file is replaced in one step.</summary>
    /// <param name="coloring">The colouring.</param>
    /// <param name="path">The file.</param>
    /// <param name="format">The format; by default, that of the path's extension.</param>
    /// <exception cref="ArgumentException">
    /// The extension names no format, two nodes have the same name, or the format cannot hold a name.
    /// </exception>
    public static void Write(Coloring coloring, string path, ColoringFormat? format = null) =>
        Output.ToFile(path, Writer(coloring, node => node, format ?? FormatOf(path)));

    /// <inheritdoc cref="Write(Coloring, string, ColoringFormat?)"/>
    public static void Write<TNode>(Coloring<TNode> coloring, string path, ColoringFormat? format = null)
        where TNode : notnull =>
        Output.ToFile(path, Writer(coloring?.Indexed, node => coloring!.Graph.Nodes[node], format ?? FormatOf(path)));

    /// <summary>Writes a colouring.</summary>
    /// <exception cref="ArgumentException">Two nodes have the same name, or the format cannot hold a name.</exception>
    public static void Write(Coloring coloring, Stream stream, ColoringFormat format) =>
        ToStream(stream, Writer(coloring, node => node, format));

    /// <inheritdoc cref="Write(Coloring, Stream, ColoringFormat)"/>
    public static void Write<TNode>(Coloring<TNode> coloring, Stream stream, ColoringFormat format)
        where TNode : notnull =>
        ToStream(stream, Writer(coloring?.Indexed, node => coloring!.Graph.Nodes[node], format));

    /// <summary>
    /// Writes an assignment, gzipped if the path ends in <c>.gz</c>. The file is replaced in one step.
    /// </summary>
    /// <remarks>
    /// A dropped node has an empty cell in CSV, <c>null</c> in JSON, no colour in GraphML, and a dashed outline in DOT.
    /// To read it back, pass what <see cref="Load(string, GraphReadOptions?)"/> returns to the problem's
    /// <c>Evaluate</c>. Only CSV and JSON hold rooms and several colours for a node, and
    /// <see cref="LoadPlacements(string, GraphReadOptions?)"/> reads those back.
    /// </remarks>
    /// <param name="assignment">The assignment, which may have clashes and dropped nodes.</param>
    /// <param name="path">The file.</param>
    /// <param name="format">The format; by default, that of the path's extension.</param>
    /// <inheritdoc cref="Write(Coloring, string, ColoringFormat?)" path="/exception"/>
    [OverloadResolutionPriority(AfterColorings)]
    public static void Write<TNode>(Assignment<TNode> assignment, string path, ColoringFormat? format = null)
        where TNode : notnull => Output.ToFile(path, Writer(assignment, format ?? FormatOf(path)));

    /// <summary>Writes an assignment, which may have clashes and dropped nodes.</summary>
    /// <inheritdoc cref="Write{TNode}(Assignment{TNode}, string, ColoringFormat?)" path="/remarks"/>
    /// <inheritdoc cref="Write(Coloring, Stream, ColoringFormat)" path="/exception"/>
    [OverloadResolutionPriority(AfterColorings)]
    public static void Write<TNode>(Assignment<TNode> assignment, Stream stream, ColoringFormat format)
        where TNode : notnull => ToStream(stream, Writer(assignment, format));

    /// <summary>
    /// Reads names and their colours from CSV or JSON, in the file's order. They are checked against no graph, so they
    /// may be partial or have conflicts.
    /// </summary>
    /// <remarks>The options' encoding, separator, header, columns and limits apply.</remarks>
    /// <exception cref="GraphFormatException">The content is malformed, or gives a node two colours.</exception>
    /// <exception cref="IOException">The file is missing, or reading fails.</exception>
    public static ColoringDocument Load(string path, GraphReadOptions? options = null) =>
        ReadContext.Run(path, options, Read);

    /// <inheritdoc cref="Load(string, GraphReadOptions?)"/>
    public static ColoringDocument Load(Stream stream, GraphReadOptions? options = null) =>
        ReadContext.Run(stream, options, Read);

    /// <summary>
    /// Reads an answer from CSV or JSON with its rooms, and with any number of colours for a node. It is checked
    /// against no problem: pass it to <see cref="ColoringProblem{TNode}.EvaluatePlacements"/>, or use it as
    /// <see cref="ColoringProblem{TNode}.WarmPlacements"/>.
    /// </summary>
    /// <remarks>
    /// CSV has a row for each placement, and any rooms under the heading <c>room</c>. JSON may leave out its format and
    /// version. The options' encoding, separator, header, columns and limits apply, and a placement counts as a node.
    /// </remarks>
    /// <exception cref="GraphFormatException">The content is malformed, or passes a limit.</exception>
    /// <exception cref="IOException">The file is missing, or reading fails.</exception>
    public static PlacementDocument LoadPlacements(string path, GraphReadOptions? options = null) =>
        ReadContext.Run(path, options, ReadPlacements);

    /// <inheritdoc cref="LoadPlacements(string, GraphReadOptions?)"/>
    public static PlacementDocument LoadPlacements(Stream stream, GraphReadOptions? options = null) =>
        ReadContext.Run(stream, options, ReadPlacements);

    /// <summary>Reads for a caller that expects dropped nodes, so that they give no warning.</summary>
    internal static ColoringDocument LoadPartial(Stream stream, GraphReadOptions options) =>
        ReadContext.Run(stream, options, (input, context) => Read(input, context, warnsOfUncolored: false));

    private static ColoringDocument Read(InputStream input, ReadContext context) =>
        Read(input, context, warnsOfUncolored: true);

    private static IEnumerable<ColorEntry> Entries(InputStream input, ReadContext context, bool asPlacements)
    {
        var text = TextDecoding.ToUtf8(input, context);
        bool isJson = text.Head.TrimStart(Words.Blanks) switch
        {
            [(byte)'{' or (byte)'[', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..] when context.Extension != ".csv" =>
                true,
            var head when head.StartsWith("<?xml"u8) || head.StartsWith("graph {"u8) =>
                throw context.Error("A colouring can be read from CSV or JSON, but not from GraphML or DOT."),
            _ => context.Extension == ".json",
        };
        return isJson ? ColoringJson.Read(text, context, asPlacements) : ColoringCsv.Read(text, context, asPlacements);
    }

    private static PlacementDocument ReadPlacements(InputStream input, ReadContext context)
    {
        List<Placement<string>> placements = [];
        List<string> uncolored = [];
        foreach (var (name, color, line, room) in Entries(input, context, asPlacements: true))
        {
            if (color is not null)
            {
                placements.Add(new(name, color.Value, room));
            }
            else
            {
                uncolored.Add(room is null
                    ? name
                    : throw context.Error($"{ReadContext.Quote(name)} has a room, but no colour.", line));
            }

            context.CheckNodes(placements.Count + uncolored.Count, line);
        }

        return new(placements, [.. uncolored.Except(placements.Select(place => place.Node))], context.ReportWarnings());
    }

    private static ColoringDocument Read(InputStream input, ReadContext context, bool warnsOfUncolored)
    {
        OrderedDictionary<string, int> colors = [];
        List<string> uncolored = [];
        foreach (var (name, color, line, _) in Entries(input, context, asPlacements: false))
        {
            if (color is null)
            {
                uncolored.Add(name);
                if (warnsOfUncolored)
                {
                    context.Warn("A name with no colour was left out.", line);
                }
            }
            else if (!colors.TryAdd(name, color.Value) && colors[name] != color)
            {
                throw context.Error($"{ReadContext.Quote(name)} has two colours, {colors[name]} and {color}.", line);
            }

            context.CheckNodes(colors.Count + uncolored.Count, line);
        }

        return new ColoringDocument(colors, [.. uncolored.Except(colors.Keys)], context.ReportWarnings());
    }

    private static ColoringFormat FormatOf(string path) =>
        Output.ExtensionOf(path ?? throw new ArgumentNullException(nameof(path))) switch
        {
            ".csv" => ColoringFormat.Csv,
            ".json" => ColoringFormat.Json,
            ".dot" or ".gv" => ColoringFormat.Dot,
            ".graphml" => ColoringFormat.GraphML,
            _ => throw new ArgumentException(
                $"'{Path.GetFileName(path)}' does not end in .csv, .json, .dot, .gv or .graphml.", nameof(path)),
        };

    private static void ToStream(Stream stream, Action<Stream> write) =>
        write(stream ?? throw new ArgumentNullException(nameof(stream)));

    private static Action<Stream> Writer(Coloring? coloring, Func<int, object> nodeAt, ColoringFormat format)
    {
        ArgumentNullException.ThrowIfNull(coloring);
        string[] names = Names(coloring.Graph, nodeAt, nameof(coloring));
        return Writer(new NamedColors(coloring.Graph, names, node => coloring[node], coloring.ColorCount), format);
    }

    private static Action<Stream> Writer<TNode>(Assignment<TNode> assignment, ColoringFormat format)
        where TNode : notnull => Writer(NamedColors.Of(assignment), format);

    private static Action<Stream> Writer(NamedColors colors, ColoringFormat format) => format switch
    {
        ColoringFormat.Csv => stream => ColoringCsv.Write(colors, stream),
        ColoringFormat.Json => stream => ColoringJson.Write(colors, stream),
        ColoringFormat.Dot or ColoringFormat.GraphML when colors.PlacesOf is not null => throw new ArgumentException(
            "DOT and GraphML hold neither rooms nor several colours for a node. Use CSV or JSON.", nameof(format)),
        ColoringFormat.Dot => stream => DotWriter.Write(colors, stream),
        ColoringFormat.GraphML => stream => GraphMLWriter.Write(colors, stream),
        _ => throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format."),
    };

    /// <summary>Names the nodes, and refuses names that no format can hold before a byte is written.</summary>
    internal static string[] Names(Graph graph, Func<int, object> nodeAt, string parameter)
    {
        string[] names = new string[graph.NodeCount];
        HashSet<string> seen = [];
        for (int node = 0; node < names.Length; node++)
        {
            names[node] = Convert.ToString(nodeAt(node), CultureInfo.InvariantCulture) ?? "";

            // This throws for half a surrogate pair, which no file can hold.
            Output.StrictUtf8.GetByteCount(names[node]);
            if (!seen.Add(names[node]))
            {
                throw new ArgumentException(
                    $"Two nodes are both written {ReadContext.Quote(names[node])}. Give them a ToString that differs.",
                    parameter);
            }
        }

        return names;
    }
}
