using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>An answer's colours, and its count against the rules and costs, as properties of a JSON object.</summary>
internal static class AssignmentJson
{
    /// <summary>Writes each node's colour, or null if it has none.</summary>
    public static void WriteColors(
        this Utf8JsonWriter json, IEnumerable<string> nodes, IReadOnlyDictionary<string, int> colors)
    {
        json.WriteStartObject("colors");
        foreach (string node in nodes)
        {
            json.WriteNumberOrNull(node, colors.TryGetValue(node, out int color) ? color : null);
        }

        json.WriteEndObject();
    }

    public static void WriteRecount(this Utf8JsonWriter json, Assignment<string> assignment)
    {
        json.WriteNumber("cost", assignment.Cost.Total);
        json.WriteStartObject("costParts");
        foreach (var part in CostPart.All)
        {
            json.WriteNumber(part.Key, part.Of(assignment.Cost));
        }

        json.WriteEndObject();
        json.WriteNumber("span", assignment.Span);
        json.WritePairs("clashes", assignment.Clashes);
        json.WriteStrings("dropped", assignment.Dropped);
    }
}
