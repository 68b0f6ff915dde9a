using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The options that say where a colouring goes.</summary>
internal sealed class AnswerOptions
{
    private static readonly string[] Extensions =
        [".csv", ".json", ".dot", ".gv", ".graphml", GeoJsonText.Extension, Handout.Extension];

    private readonly Option<string?> _output = Values.Path(
        "--output",
        "Save the answer as a workbook, .xlsx; or as .csv, .json, .dot, .graphml or .geojson, gzipped with .gz. '-' "
        + "prints CSV.");

    private readonly Option<string?> _report = Values.Path("--report", "Write a report as one page.", "FILE.html");
    private readonly Option<bool> _json = Values.Flag("--json", "Print the result as JSON.");

    public AnswerOptions() => _output.Aliases.Add("-o");

    public IEnumerable<Option> All => [_output, _report, _json];

    /// <summary>Checks the destinations now, and returns what will write to them.</summary>
    public AnswerWriter Claim(ParseResult line, Destinations destinations, Terminal terminal)
    {
        var output = line.GetValue(_output);
        var report = line.GetValue(_report);
        var json = line.GetValue(_json);
        if (output == "-" && json)
        {
            throw new BadInputException("--output - and --json would both print the colouring. Leave one out.");
        }

        if (output is not (null or "-"))
        {
            // A workbook is packed already, and no spreadsheet would open it gzipped.
            bool mayBeGzipped = Output.ExtensionOf(output) != Handout.Extension;
            destinations.Claim(_output.Name, output, Extensions, mayBeGzipped);
        }

        destinations.ClaimReport(report);
        return new AnswerWriter(terminal, output, report, json);
    }
}
