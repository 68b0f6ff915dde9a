using GraphColoring.Evolutionary;
using SharpFuzz;

// Feeds one parser whatever AFL++ makes up; the script `run` beside this file starts both. Given files too, it reads
// those, to repeat a finding. Any exception but a GraphFormatException is a finding.
var options = new GraphReadOptions { MaxNodes = 20_000, MaxEdges = 200_000, MaxBytes = 1 << 22 };
Action<Stream> parse = args[0] switch
{
    "Any" => stream => Use(GraphFile.Load(stream, options)),
    "Coloring" => stream => ColoringFile.Load(stream, options),
    "Table" => stream => TableFile.Load(stream, options),
    var format => stream => Use(
        GraphFile.Load(stream, options with { Format = Enum.Parse<GraphFormat>(format), UseLabels = true })),
};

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
        parse(stream);
    }
    catch (GraphFormatException refusal) when (refusal.InnerException is not OutOfMemoryException)
    {
        // A refusal is a right answer, unless so small a file ran out of memory.
    }
}

// Names are made on demand.
static void Use(GraphDocument document)
{
    if (document.Graph.Nodes.Distinct().Count() != document.Graph.NodeCount)
    {
        throw new InvalidOperationException("Two nodes have one name.");
    }
}
