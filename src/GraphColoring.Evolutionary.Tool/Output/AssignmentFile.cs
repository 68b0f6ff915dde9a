using System.Text;
using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Writes an answer with clashes or dropped nodes, which is no <see cref="Coloring"/>, in the layouts of
/// <see cref="ColoringFile"/>.
/// </summary>
internal static class AssignmentFile
{
    /// <summary>Replaces a file, in the format of its extension.</summary>
    public static void Write(Assignment<string> assignment, string path)
    {
        Action<Assignment<string>, Stream> write = Output.ExtensionOf(path) switch
        {
            ".csv" => WriteCsv,
            ".json" => WriteJson,
            ".graphml" => AssignmentGraph.WriteGraphML,
            _ => AssignmentGraph.WriteDot,
        };
        Output.ToFile(path, stream => write(assignment, stream));
    }

    public static void WriteCsv(Assignment<string> assignment, Stream stream)
    {
        var names = assignment.Graph.Nodes;
        if (names.FirstOrDefault(name => name.Contains('\0')) is { } bad)
        {
            throw new BadInputException($"The name '{bad}' has a character that CSV cannot hold.");
        }

        using var writer = Output.Text(stream);

        // Without the mark, Excel reads the names in the local code page.
        writer.WriteLine(names.All(name => Ascii.IsValid(name)) ? "node,color" : "\uFEFFnode,color");
        foreach (string name in names)
        {
            writer.WriteLine($"{Cell(FormulaGuard.Add(name))},{assignment[name]}");
        }
    }

    private static string Cell(string text) =>
        text.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.' or '-')
            ? text
            : $"\"{text.Replace("\"", "\"\"")}\"";

    private static void WriteJson(Assignment<string> assignment, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, Json.Options))
        {
            json.WriteStartObject();
            json.WriteString("format", "graph-coloring");
            json.WriteNumber("version", 1);
            json.WriteNumber("colorCount", assignment.ColorCount);
            json.WriteColors(assignment.Graph.Nodes, assignment.Colors);
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    }
}
