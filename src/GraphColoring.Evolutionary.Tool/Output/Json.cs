using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The parts that the JSON of several commands has.</summary>
internal static class Json
{
    public static void Print(
        Terminal terminal, string format, IEnumerable<string> warnings, Action<Utf8JsonWriter> body) =>
        JsonOutput.Write(terminal.Output, format, version: 1, json =>
        {
            body(json);
            json.WriteStrings("warnings", warnings);
        });

    /// <summary>Writes what an answer costs, and which nodes clash or are dropped.</summary>
    public static void WriteRecount(this Utf8JsonWriter json, Problem problem, Assignment<string> assignment)
    {
        json.WriteNumber("cost", assignment.Cost.Total);
        json.WriteStartObject("costParts");
        foreach (var part in CostPart.All)
        {
            json.WriteNumber(part.Key, part.Of(assignment.Cost));
        }

        json.WriteNumber("other", assignment.Cost.Other);
        json.WriteEndObject();
        json.WriteArray("terms", problem.TermsOf(assignment), term =>
        {
            json.WriteStartObject();
            json.WriteString("name", term.Name);
            json.WriteString("kind", term.Kind);
            json.WriteBoolean("isRule", term.IsRule);
            json.WriteNumber("count", term.Count);
            json.WriteNumber("cost", term.Cost);
            json.WriteEndObject();
        });
        json.WriteNumber("span", assignment.Span);
        json.WritePairs("clashes", assignment.Clashes);
        json.WriteStrings("dropped", assignment.Dropped);
    }

    /// <summary>Writes what has changed since a warm start, if there was one.</summary>
    public static void WriteChanges(this Utf8JsonWriter json, Revision<string>? changes)
    {
        if (changes is not null)
        {
            json.WriteObjectOrNull("changes", changes, _ => Changes.Write(json, changes));
        }
    }

    public static void WritePairs(
        this Utf8JsonWriter json, string name, IEnumerable<(string First, string Second)> pairs) =>
        json.WriteArray(name, pairs, pair =>
        {
            json.WriteStartArray();
            json.WriteStringValue(pair.First);
            json.WriteStringValue(pair.Second);
            json.WriteEndArray();
        });
}
