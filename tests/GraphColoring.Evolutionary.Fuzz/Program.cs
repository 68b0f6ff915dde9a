using GraphColoring.Evolutionary;
using GraphColoring.Evolutionary.Tool;
using SharpFuzz;

// Feeds one parser whatever AFL++ makes up; the script `run` beside this file starts both. To repeat a finding, start
// it by `dotnet run` with the parser and the file. Any exception but a refusal is a finding.
if (args.Length == 1)
{
    Fuzzer.OutOfProcess.Run(Read);
}

foreach (string path in args[1..])
{
    using var file = File.OpenRead(path);
    Read(file);
}

void Read(Stream stream)
{
    try
    {
        Parse(args[0], stream);
    }
    catch (GraphFormatException refusal) when (refusal.InnerException is not OutOfMemoryException)
    {
        // A refusal is a right answer, unless so small a file ran out of memory.
    }
    catch (BadInputException)
    {
        // The tool's refusal of a workbook.
    }
}

// The instrumented library may not be touched before the fuzzer has started.
static object Parse(string parser, Stream stream)
{
    var options = new GraphReadOptions { MaxNodes = 20_000, MaxEdges = 200_000, MaxBytes = 1 << 22 };
    return parser switch
    {
        "Any" => Checked(GraphFile.Load(stream, options)),
        "Coloring" => ColoringFile.Load(stream, options),
        "Table" => TableFile.Load(stream, options),
        "Workbook" => Checked(new Workbook("book", options, _ => { }).Read(Seekable(stream), null, GraphFile.Load)),
        "Map" => Checked(new MapFiles(new()).LoaderOf("map.geojson")(stream, options)),
        _ => Checked(
            GraphFile.Load(stream, options with { Format = Enum.Parse<GraphFormat>(parser), UseLabels = true })),
    };
}

static MemoryStream Seekable(Stream stream)
{
    var copy = new MemoryStream();
    stream.CopyTo(copy);
    copy.Position = 0;
    return copy;
}

static GraphDocument Checked(GraphDocument document) =>
    document.Graph.Nodes.Distinct().Count() == document.Graph.NodeCount
        ? document
        : throw new InvalidOperationException("Two nodes have one name.");
