using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A colouring as <c>{ "format": ..., "version": 1, "colorCount": 2, "colors": { "a": 0, "b": 1 } }</c>.
/// A node with a demand has a list of colours, and <c>rooms</c> gives rooms in the same way.
/// </summary>
internal static class ColoringJson
{
    public const string FormatName = "graph-coloring";
    public const int Version = 1;

    public static void Write(NamedColors colors, Stream stream) => JsonOutput.Write(stream, FormatName, Version, json =>
    {
        json.WriteNumber("colorCount", colors.ColorCount);
        WritePlaces(json, colors);
    });

    /// <summary>Writes the properties <c>colors</c> and, if the problem has any, <c>rooms</c>.</summary>
    public static void WritePlaces(Utf8JsonWriter json, NamedColors colors)
    {
        WriteByNode("colors", place => json.WriteNumberValue(place.Color));
        if (colors.Rooms is not [])
        {
            WriteByNode("rooms", place => json.WriteStringValue(place.Room));
        }

        void WriteByNode(string property, Action<(int Color, string? Room)> write)
        {
            json.WriteStartObject(property);
            foreach (var (node, name) in colors.Names.Index())
            {
                switch (colors.Places(node))
                {
                    case []:
                        json.WriteNull(name);
                        break;
                    case [var only] when !colors.HasDemand(node):
                        json.WritePropertyName(name);
                        write(only);
                        break;
                    case var places:
                        json.WriteArray(name, places, write);
                        break;
                }
            }

            json.WriteEndObject();
        }
    }

    public static IEnumerable<ColorEntry> Read(Stream text, ReadContext context, bool asPlacements) =>
        JsonValues.Parse(text, context, "The JSON is malformed or cut short.", root =>
        {
            // Another solver's answer to a problem file has the same properties, but may name no format.
            var place = new JsonPlace(root, context);
            bool isBare = asPlacements && place["format"] is null && place["colors"]?.Kind == JsonValueKind.Object;
            var colors = isBare ? default : Colors(root, context);
            if (asPlacements)
            {
                return ReadPlacements(place, context.Options.ColorNames);
            }

            if (Member(root, "rooms", JsonValueKind.Object) is not null)
            {
                context.Warn("The rooms were ignored.");
            }

            return [.. colors.EnumerateObject().Select(entry => new ColorEntry(entry.Name, Color(entry, context)))];
        });

    private static List<ColorEntry> ReadPlacements(JsonPlace root, ColorNames? names)
    {
        var rooms = root["rooms"] is { Kind: not JsonValueKind.Null } given
            ? given.Members().ToDictionary(node => node.Key!)
            : [];
        List<ColorEntry> entries = [];
        foreach (var node in root.Required("colors").Members())
        {
            var colors = Listed(node);
            var own = rooms.Remove(node.Key!, out var listed) ? Listed(listed) : [];
            if (own is not [] && own.Length != colors.Length)
            {
                throw listed!.Error(
                    $"It has {Plural.Of(own.Length, "room")} for {Plural.Of(colors.Length, "colour")}.");
            }

            entries.AddRange(colors is [] ? [new(node.Key!, Color: null)] : colors.Select((color, index) =>
                new ColorEntry(
                    node.Key!, NamedColor(color) ?? color.Whole(0), Room: RoomOf(own.ElementAtOrDefault(index)))));
        }

        return rooms.Values.FirstOrDefault(node => Listed(node) is not []) is { } stray
            ? throw stray.Error("It has a room, but no colour.")
            : entries;

        int? NamedColor(JsonPlace color) => color.Kind == JsonValueKind.String && names is { HasNames: true }
            ? names.Named(color.Text()) ?? throw color.Error(names.Unknown(color.Text()))
            : null;

        static string? RoomOf(JsonPlace? room) => room?.Kind == JsonValueKind.Null ? null : room?.Text();
    }

    private static JsonPlace[] Listed(JsonPlace value) =>
        value.Kind == JsonValueKind.Null ? [] : value.Kind == JsonValueKind.Array ? [.. value.Items()] : [value];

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
        : entry.Value.ValueKind == JsonValueKind.String && context.Options.ColorNames is { HasNames: true } names
            ? names.Named(entry.Value.GetString()!) ?? throw context.Error(names.Unknown(entry.Value.GetString()!))
        : throw context.Error(
            $"The colour of {ReadContext.Quote(entry.Name)} must be a whole number from 0, but is "
            + $"{ReadContext.Quote(entry.Value.GetRawText())}.");
}
