using System.Globalization;
using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Small pieces of JSON on one line. An indenting <see cref="Utf8JsonWriter"/> would give each edge five lines.
/// </summary>
internal static class JsonText
{
    public static string? Of(string? text) =>
        text is null ? null : $"\"{JsonEncodedText.Encode(text, JsonOutput.Encoder)}\"";

    public static string? Of(double? number) => number?.ToString(CultureInfo.InvariantCulture);

    public static string Of(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Of(Label label) => Of(label.Name) ?? label.ToString();

    public static string List(params IEnumerable<string?> items) => $"[{string.Join(", ", items.OfType<string>())}]";

    /// <summary>An object of those properties that have a value.</summary>
    public static string Object(params (string Name, string? Value)[] properties) => $"{{{Properties(properties)}}}";

    public static string Properties(params (string Name, string? Value)[] properties) => string.Join(
        ", ",
        from property in properties where property.Value is not null select $"\"{property.Name}\": {property.Value}");

    /// <summary>An object that begins with its name, or the name alone if it has no more.</summary>
    public static string Named(string? name, params (string Name, string? Value)[] properties) =>
        name is not null && properties.All(property => property.Value is null)
            ? Of(name)!
            : Object([("name", Of(name)), .. properties]);

    /// <summary>Writes items between brackets, each on a line of its own.</summary>
    /// <param name="writer">The writer.</param>
    /// <param name="brackets">The opening and the closing bracket.</param>
    /// <param name="indent">What begins the line of the closing bracket.</param>
    /// <param name="items">The items.</param>
    /// <param name="write">Writes one item.</param>
    public static void WriteLines<T>(
        TextWriter writer, string brackets, string indent, IEnumerable<T> items, Action<T> write)
    {
        writer.Write(brackets[0]);
        bool hasItems = false;
        foreach (var item in items)
        {
            writer.Write($"{(hasItems ? "," : "")}\n{indent}  ");
            write(item);
            hasItems = true;
        }

        writer.Write(hasItems ? $"\n{indent}{brackets[1]}" : $"{brackets[1]}");
    }
}
