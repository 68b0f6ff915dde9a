using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A colouring as <c>{ "format": ..., "version": 1, "colorCount": 2, "colors": { "a": 0, "b": 1 } }</c>.
/// </summary>
internal static class ColoringJson
{
    public const string FormatName = "graph-coloring";
    private const int Version = 1;

    public static void Write(NamedColors colors, Stream stream) => JsonOutput.Write(stream, FormatName, Version, json =>
    {
        json.WriteNumber("colorCount", colors.ColorCount);
        json.WriteStartObject("colors");
        foreach (var (node, name) in colors.Names.Index())
        {
            json.WriteNumberOrNull(name, colors.ColorOf(node));
        }

        json.WriteEndObject();
    });

    public static IEnumerable<(string Name, int? Color, long? Line)> Read(Stream text, ReadContext context) =>
        JsonValues.Parse(text, context, "The JSON is malformed or cut short.", root => Colors(root, context)
            .EnumerateObject().Select(entry => (entry.Name, Color(entry, context), (long?)null)).ToList());

    private static JsonElement Colors(JsonElement root, ReadContext context)
    {
        if (root.ValueKind != JsonValueKind.Object
            || Member(root, "format", JsonValueKind.String)?.ValueEquals(FormatName) != true)
        {
            throw context.Error($"This JSON is not a colouring, which has \"format\": \"{FormatName}\".");
        }

        int version = EditedJson.WholeNumber(Member(root, "version", JsonValueKind.Number) ?? default)
            ?? throw context.Error("The colouring has no \"version\" that is a whole number.");
        return version != Version
            ? throw context.Error($"The colouring has version {version}, and this library reads version {Version}.")
            : Member(root, "colors", JsonValueKind.Object)
                ?? throw context.Error("The colouring has no \"colors\" object.");
    }

    private static JsonElement? Member(JsonElement parent, string name, JsonValueKind kind) =>
        parent.TryGetProperty(name, out var member) && member.ValueKind == kind ? member : null;

    private static int? Color(JsonProperty entry, ReadContext context) =>
        entry.Value.ValueKind == JsonValueKind.Null ? null
        : EditedJson.WholeNumber(entry.Value) is >= 0 and var color ? color
        : throw context.Error(
            $"The colour of {ReadContext.Quote(entry.Name)} must be a whole number from 0, but is "
            + $"{ReadContext.Quote(entry.Value.GetRawText())}.");
}
