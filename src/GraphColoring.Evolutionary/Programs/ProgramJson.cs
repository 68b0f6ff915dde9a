using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>The file format of a <see cref="ColoringProgram"/>. Properties that it does not know are ignored.</summary>
internal static class ProgramJson
{
    private const string Format = "coloring-program";
    private const int Version = 1;

    private static readonly (ReferenceSequence Reference, string Name)[] References =
    [
        (ReferenceSequence.Degree, "degree"),
        (ReferenceSequence.SmallestLast, "smallest-last"),
        (ReferenceSequence.NodeNumber, "node-number"),
    ];

    public static void Write(ColoringProgram program, Stream stream)
    {
        using var writer = new Utf8JsonWriter(stream, new() { Encoder = JsonOutput.Encoder });
        Write(program, writer);
    }

    public static void Write(ColoringProgram program, Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WriteString("format", Format);
        writer.WriteNumber("version", Version);
        writer.WriteString("reference", References.Single(entry => entry.Reference == program.Reference).Name);
        writer.WriteNumber("nodeCount", program.NodeCount);
        writer.WriteNumbers("sequence", program.Sequence.ToArray());
        if (program.NodeNames is { } names)
        {
            writer.WriteStrings("nodes", names);
        }

        writer.WriteEndObject();
    }

    public static ColoringProgram Read(Stream stream, string source)
    {
        try
        {
            using var text = new StreamReader(stream, leaveOpen: true);
            using var document = JsonDocument.Parse(text.ReadToEnd(), EditedJson.Options);
            return Read(document.RootElement);
        }
        catch (FormatException exception)
        {
            throw new InvalidDataException($"Cannot load a program from {source}. {exception.Message}");
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // A broken escape in a string shows only when the string is read, as an InvalidOperationException.
            string place = exception is JsonException { LineNumber: { } line } ? $" at line {line + 1}" : "";
            throw new InvalidDataException(
                $"Cannot load a program from {source}. It is damaged, or not JSON{place}.", exception);
        }
    }

    /// <exception cref="FormatException">It is no program.</exception>
    public static ColoringProgram Read(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object
            || Property(root, "format", JsonValueKind.String).GetString() != Format)
        {
            throw new FormatException($"It is not a colouring program: its \"format\" should be \"{Format}\".");
        }

        if (Integer(Property(root, "version", JsonValueKind.Number)) is not Version and var version)
        {
            throw new FormatException($"It has format version {version}, and this library reads version {Version}"
                + (version > Version ? ": upgrade the library." : "."));
        }

        var reference = Reference(Property(root, "reference", JsonValueKind.String).GetString());
        int nodeCount = Integer(Property(root, "nodeCount", JsonValueKind.Number));
        int[] sequence = [.. Property(root, "sequence", JsonValueKind.Array).EnumerateArray().Select(Integer)];
        return Permutation.FindFault(sequence, nodeCount) is { } fault
            ? throw new FormatException(fault)
            : new ColoringProgram(sequence, reference, NodeNames(root, nodeCount));
    }

    private static string[]? NodeNames(JsonElement root, int nodeCount)
    {
        if (!root.TryGetProperty("nodes", out var nodes))
        {
            return null;
        }

        string[]? names = nodes.ValueKind == JsonValueKind.Array
            && nodes.EnumerateArray().All(node => node.ValueKind == JsonValueKind.String)
                ? [.. nodes.EnumerateArray().Select(node => node.GetString()!)]
                : null;
        return names?.Length == nodeCount && names.Distinct().Count() == nodeCount
            ? names
            : throw new FormatException($"Its \"nodes\" must be {nodeCount} different names.");
    }

    private static JsonElement Property(JsonElement root, string name, JsonValueKind kind) =>
        root.TryGetProperty(name, out var value) && value.ValueKind == kind
            ? value
            : throw new FormatException($"It has no \"{name}\" of the type {kind}.");

    private static int Integer(JsonElement element) =>
        EditedJson.WholeNumber(element)
            ?? throw new FormatException($"It has {element.GetRawText()} in place of a whole number.");

    private static ReferenceSequence Reference(string? name) =>
        Array.FindIndex(References, entry => entry.Name == name) is >= 0 and var index
            ? References[index].Reference
            : throw new FormatException($"Its reference sequence \"{name}\" is unknown.");
}
