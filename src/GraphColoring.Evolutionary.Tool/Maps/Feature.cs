using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A feature of a GeoJSON file.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Json">Its object.</param>
internal sealed record Feature(int Number, JsonElement Json)
{
    public JsonElement Id => Member(Json, "id");

    public JsonElement Geometry => Member(Json, "geometry");

    public JsonElement Properties => Member(Json, "properties");

    public IEnumerable<string> PropertyNames =>
        Properties.ValueKind == JsonValueKind.Object ? Properties.EnumerateObject().Select(each => each.Name) : [];

    /// <summary>An object's member. It is undefined if there is none, or if the owner is no object.</summary>
    public static JsonElement Member(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var member) ? member : default;

    public static string? TypeOf(JsonElement owner) =>
        Member(owner, "type") is { ValueKind: JsonValueKind.String } type ? type.GetString() : null;

    public static bool IsAbsent(JsonElement value) => value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    /// <summary>Such as "feature 3" or "features 3, 8 and 9".</summary>
    public static string Listed(IReadOnlyList<Feature> features) => features switch
    {
        [var only] => $"feature {only.Number}",
        [var first, var second] => $"features {first.Number} and {second.Number}",
        _ => $"features {features[0].Number}, {features[1].Number} and {features.Count - 2:N0} more",
    };

    public JsonElement Property(string name) => Member(Properties, name);
}
