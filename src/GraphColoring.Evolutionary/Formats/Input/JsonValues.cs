using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>Parses JSON, and finds ids, lists and weights in it whatever its shape.</summary>
internal static class JsonValues
{
    public const int MaxDepth = 64;

    private static JsonDocumentOptions Options => EditedJson.Options with { MaxDepth = MaxDepth };

    /// <summary>Hands a file's root to a reader. Broken JSON is refused as <paramref name="malformed"/> says.</summary>
    public static T Parse<T>(Stream text, ReadContext context, string malformed, Func<JsonElement, T> read) =>
        Parse(() => JsonDocument.Parse(text, Options), context, malformed, read);

    /// <summary>The same for a text that is in memory.</summary>
    public static T Parse<T>(
        ReadOnlyMemory<byte> text, ReadContext context, string malformed, Func<JsonElement, T> read) =>
        Parse(() => JsonDocument.Parse(text, Options), context, malformed, read);

    private static T Parse<T>(
        Func<JsonDocument> parse, ReadContext context, string malformed, Func<JsonElement, T> read)
    {
        try
        {
            using var json = parse();
            return read(json.RootElement);
        }
        catch (JsonException exception)
        {
            throw context.Error(malformed, exception.LineNumber + 1, exception);
        }
        catch (InvalidOperationException exception)
        {
            throw context.Error($"A name is damaged, or not in UTF-8. Set {ReadOption.Encoding}.", null, exception);
        }
    }

    /// <summary>The first of these members that an object has. Cytoscape keeps them one level down.</summary>
    public static JsonElement? Member(JsonElement element, params ReadOnlySpan<string> names)
    {
        foreach (string name in element.ValueKind == JsonValueKind.Object ? names : [])
        {
            if (element.TryGetProperty(name, out var member) && member.ValueKind != JsonValueKind.Null)
            {
                return member;
            }
        }

        return element.ValueKind == JsonValueKind.Object && element.TryGetProperty("data", out var data)
            ? Member(data, names)
            : null;
    }

    public static JsonElement[]? List(JsonElement element, params ReadOnlySpan<string> names) =>
        Member(element, names) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : null;

    /// <summary>The one array among an object's members; any other value as it is.</summary>
    public static JsonElement OnlyList(JsonElement element) => element.ValueKind == JsonValueKind.Object
        && element.EnumerateObject().Select(member => member.Value)
            .Where(value => value.ValueKind == JsonValueKind.Array).ToArray() is [var only]
            ? only
            : element;

    public static string Text(JsonElement id) => id.ValueKind switch
    {
        JsonValueKind.String => id.GetString()!,
        JsonValueKind.Array => $"({string.Join(", ", id.EnumerateArray().Select(Text))})",
        _ => CellValues.PlainNumber(id.GetRawText()),
    };

    public static double Weight(JsonElement? weight) => weight is { } value ? WeightText.Parse(Text(value)) : 1;
}
