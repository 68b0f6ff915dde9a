using System.Text.Json;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>The converter of one type. It turns each refusal of a reader into a JsonException.</summary>
/// <param name="write">Writes a value.</param>
/// <param name="read">Reads one; null for an answer, which is checked against a graph that its JSON lacks.</param>
/// <param name="settings">What the reader accepts.</param>
internal sealed class JsonForm<T>(
    Action<JsonTarget, T> write, Func<JsonSource, T>? read, ColoringJsonConverter settings) : JsonConverter<T>
{
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        write(new(writer, options), value);

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (read is null)
        {
            throw new NotSupportedException(
                "An answer cannot be read without its graph. Read its colours into a dictionary, and check them with "
                + "Coloring.FromColors or ColoringProblem.Evaluate.");
        }

        var limits = new GraphReadOptions { MaxNodes = settings.MaxNodes, MaxEdges = settings.MaxEdges };
        limits.Validate();
        var context = new ReadContext(limits, path: null);
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            return read(new(new(document.RootElement, context), context, options));
        }
        catch (Exception refusal) when (refusal is FormatException or ArgumentException)
        {
            throw new JsonException(refusal.Message, refusal);
        }
        catch (InvalidOperationException refusal)
        {
            // A broken escape shows only when its string is read.
            throw new JsonException($"A text in the JSON is damaged. {refusal.Message}", refusal);
        }
    }
}

/// <summary>One value that is being read.</summary>
/// <param name="Root">The value.</param>
/// <param name="Context">The limits, and the wording of errors.</param>
/// <param name="Options">The app's options, which know its type of nodes.</param>
internal sealed record JsonSource(JsonPlace Root, ReadContext Context, JsonSerializerOptions Options);
