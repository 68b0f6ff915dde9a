using System.CommandLine;
using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor inspect</c>: shows what a file holds, and the ways to read it.</summary>
internal sealed class InspectCommand : Command
{
    private readonly Argument<string> _file = Values.File("FILE", "The file in any format. '-' is standard input.");
    private readonly Option<bool> _json = Values.Flag("--json", "Print the result as JSON.");
    private readonly ReadOptions _read = new();

    public InspectCommand(Terminal terminal)
        : base("inspect", "Show a file's columns, how it would be read, and the options that read it otherwise.")
    {
        Add(_file);
        this.AddAll([_json, .. _read.All]);
        SetAction(line => (int)Run(line, terminal));
    }

    public static IEnumerable<string> ColumnLines(GraphInspection inspection) => inspection.Columns.Select(column =>
        $"  {column.Number}{(column.Heading == "" ? "" : $" {ReadContext.Quote(column.Heading)}")}: "
        + $"{Wording.Kebab(column.Kind).Replace('-', ' ')}, {column.DistinctCount:N0} different"
        + (column.Examples is [] ? "" : $", such as {string.Join(", ", column.Examples.Select(ReadContext.Quote))}"));

    public static IEnumerable<string> ReadingLines(GraphInspection inspection) =>
        inspection.Readings.Select((reading, index) => $"  {index + 1}. {Wording.Of(reading.Sentence)}");

    private static IEnumerable<string> Lines(GraphInspection inspection) =>
    [
        .. inspection.Columns is [] ? [] : ColumnLines(inspection).Prepend("Columns:"),
        .. inspection.Readings is [] ? [] : ReadingLines(inspection).Prepend("Readings:"),
        inspection.Document is { } document
            ? $"It is read as {document.Summary}{(document.Doubts is [] ? "" : ", with a doubt")}."
            : $"It is refused. {Wording.Of(inspection.Refusal!)}",
    ];

    private static void Write(Utf8JsonWriter json, GraphInspection inspection)
    {
        json.WriteString("summary", inspection.Document?.Summary);
        json.WriteString("refusal", inspection.Refusal is { } refusal ? Wording.Of(refusal) : null);
        json.WriteStrings("doubts", inspection.Document?.DoubtMessages.Select(doubt => Wording.Of(doubt)) ?? []);
        json.WriteArray("columns", inspection.Columns, column =>
        {
            json.WriteStartObject();
            json.WriteNumber("number", column.Number);
            json.WriteString("heading", column.Heading);
            json.WriteString("kind", Wording.Kebab(column.Kind));
            json.WriteNumber("distinctCount", column.DistinctCount);
            json.WriteStrings("examples", column.Examples);
            json.WriteEndObject();
        });
        json.WriteArray("readings", inspection.Readings, reading =>
        {
            json.WriteStartObject();
            json.WriteString("options", Wording.Of((Message)$"{reading.Choice}"));
            json.WriteString("summary", reading.Summary);
            json.WriteEndObject();
        });
    }

    private ExitCode Run(ParseResult line, Terminal terminal)
    {
        var files = _read.Open(line, terminal);
        string path = line.GetRequiredValue(_file);

        // This sets the other tables' sheets aside, as 'color' does.
        _ = new OfficeSheets(path, given: _ => null, files);
        var inspection = files.Inspect(path);
        files.ShowWarnings();

        var delivery = new Delivery(terminal);
        delivery.Print(line.GetValue(_json)
            ? () => Json.Print(terminal, "graph-coloring-inspection", files.Warnings, json => Write(json, inspection))
            : () => terminal.Print(Lines(inspection)));
        return delivery.Finish(ExitCode.Success);
    }
}
