using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// A map's text, and the place in it for each region's colour. All else is written back byte for byte, so that no
/// digit, member or layout is lost.
/// </summary>
internal sealed class GeoJsonText
{
    public const string Extension = ".geojson";
    public const string ColorProperty = "color";

    private readonly ReadOnlyMemory<byte> _text;
    private readonly Slot[] _slots;

    /// <param name="text">The text.</param>
    /// <param name="regions">Features of a document that was parsed from that very memory.</param>
    public GeoJsonText(ReadOnlyMemory<byte> text, Feature[] regions)
    {
        _text = text;
        Property = Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{ColorProperty}_{number}")
            .Prepend(ColorProperty).First(name => regions.All(region => IsColorOrAbsent(region.Property(name))));
        ReplacesNumbers = regions.Any(region => !Feature.IsAbsent(region.Property(Property)));
        _slots = Array.ConvertAll(regions, SlotOf);
    }

    /// <summary>The property for the colours: <c>color</c>, unless the map keeps something else there.</summary>
    public string Property { get; }

    /// <summary>Whether that property has numbers already, as in an earlier output.</summary>
    public bool ReplacesNumbers { get; }

    /// <summary>Writes the map with a colour for each region, in their order. A dropped region has null.</summary>
    public void Write(Stream stream, IEnumerable<int?> colors)
    {
        int written = 0;
        foreach (var (slot, color) in _slots.Zip(colors))
        {
            stream.Write(_text.Span[written..slot.Start]);
            stream.Write(Encoding.UTF8.GetBytes($"{slot.Before}{(color is null ? "null" : $"{color}")}{slot.After}"));
            written = slot.End;
        }

        stream.Write(_text.Span[written..]);
    }

    private static bool IsColorOrAbsent(JsonElement value) =>
        Feature.IsAbsent(value) || (value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out _));

    private Slot SlotOf(Feature region)
    {
        string key = $"\"{Property}\":";
        var (old, properties) = (region.Property(Property), region.Properties);
        return old.ValueKind != JsonValueKind.Undefined ? Over(old)
            : region.PropertyNames.Any() ? Behind(properties) with { Before = $",{key}" }
            : properties.ValueKind == JsonValueKind.Undefined
                ? Behind(region.Json) with { Before = $",\"properties\":{{{key}", After = "}" }
                : Over(properties) with { Before = $"{{{key}", After = "}" };
    }

    private Slot Over(JsonElement value)
    {
        var bytes = JsonMarshal.GetRawUtf8Value(value);
        return _text.Span.Overlaps(bytes, out int start)
            ? new(start, start + bytes.Length)
            : throw new UnreachableException("A document's values lie within the memory that it was parsed from.");
    }

    /// <summary>The place after an object's last member.</summary>
    private Slot Behind(JsonElement owner)
    {
        int end = Over(owner.EnumerateObject().Last().Value).End;
        return new(end, end);
    }

    /// <summary>The bytes that a colour replaces, and the text around it.</summary>
    private sealed record Slot(int Start, int End, string Before = "", string After = "");
}
