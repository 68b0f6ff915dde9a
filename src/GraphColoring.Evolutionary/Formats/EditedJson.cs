using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>What the JSON readers allow for in a file that a person or another tool has saved again.</summary>
internal static class EditedJson
{
    public static JsonDocumentOptions Options =>
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>The value of a whole number, even if it is written 1.0; null for anything else.</summary>
    public static int? WholeNumber(JsonElement element) =>
        element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out double value)
        && double.IsInteger(value) && value is >= int.MinValue and <= int.MaxValue
            ? (int)value
            : null;
}
