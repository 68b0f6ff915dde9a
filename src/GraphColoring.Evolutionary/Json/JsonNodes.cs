using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The nodes of one value that is written or read. In a list, a node is its own JSON. As a key it is a name: the key
/// that a dictionary would give it, or for a type that has none, the text of its JSON.
/// </summary>
internal sealed class JsonNodes<TNode>(JsonSerializerOptions options)
    where TNode : notnull
{
    // A name is escaped again wherever it is written.
    private static readonly JsonWriterOptions Unescaped =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly NodeValues _values = new(options);
    private readonly ArrayBufferWriter<byte> _buffer = new();
    private bool _lacksKeys = NodeValues.IsTuple(typeof(TNode));
    private bool _lacksStrings;

    private JsonTypeInfo Info => _values.InfoOf(typeof(TNode));

    private JsonConverter<TNode>? KeyConverter =>
        !_lacksKeys && Info.Kind == JsonTypeInfoKind.None ? Info.Converter as JsonConverter<TNode> : null;

    public void Write(Utf8JsonWriter json, TNode node) => _values.Write(json, node, typeof(TNode));

    /// <summary>A node's JSON on one line.</summary>
    public string TextOf(TNode node) => Encoding.UTF8.GetString(Written(json => Write(json, node)));

    public string NameOf(TNode node)
    {
        if (node is string or int or long)
        {
            return Convert.ToString(node, CultureInfo.InvariantCulture)!;
        }

        var reader = new Utf8JsonReader(AsKey(node) is [_, ..] key ? key : Written(json => Write(json, node)));
        reader.Read();
        return reader.TokenType == JsonTokenType.String || (KeyConverter is not null && reader.Read())
            ? reader.GetString()!
            : Encoding.UTF8.GetString(_buffer.WrittenSpan);
    }

    /// <summary>The nodes' names, which must tell them apart.</summary>
    public string[] NamesOf(IEnumerable<TNode> nodes)
    {
        HashSet<string> seen = [];
        return [.. nodes.Select(NameOf).Select(name => seen.Add(name) ? name : throw new NotSupportedException(
            $"Two nodes both have the JSON {ReadContext.Quote(name)}. Give the type {typeof(TNode).Name} public "
            + "properties or a JSON converter that tell them apart."))];
    }

    /// <summary>Reads a node from a list. A number may stand for a name, as many programs number nodes.</summary>
    public TNode Read(JsonPlace value) =>
        typeof(TNode) == typeof(string) && value.Kind is JsonValueKind.String or JsonValueKind.Number
            ? (TNode)(object)JsonValues.Text(value.Element)
            : Checked(value, value.Element.GetRawText, () => _values.Read(value.Element, typeof(TNode)));

    /// <summary>Reads the node that a value stands under.</summary>
    public TNode ReadKey(JsonPlace member) => member.Key is TNode name && typeof(TNode) == typeof(string)
        ? name
        : Checked(member, () => member.Key!, () => FromKey(member.Key!) ?? FromText(member.Key!));

    private static TNode Checked(JsonPlace place, Func<string> text, Func<object?> read)
    {
        try
        {
            return read() is TNode node ? node : throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or FormatException or InvalidOperationException)
        {
            throw place.Error($"{ReadContext.Quote(text())} is no node of the type {typeof(TNode).Name}.");
        }
    }

    private ReadOnlySpan<byte> Written(Action<Utf8JsonWriter> write)
    {
        _buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(_buffer, Unescaped))
        {
            write(json);
        }

        return _buffer.WrittenSpan;
    }

    private ReadOnlySpan<byte> InObject(Action<Utf8JsonWriter> writeKey) => Written(json =>
    {
        json.WriteStartObject();
        writeKey(json);
        json.WriteNullValue();
        json.WriteEndObject();
    });

    // Only a trial shows whether a converter handles keys.
    private ReadOnlySpan<byte> AsKey(TNode node)
    {
        var keys = KeyConverter;
        try
        {
            return keys is null ? [] : InObject(json => keys.WriteAsPropertyName(json, node, Info.Options));
        }
        catch (NotSupportedException)
        {
            _lacksKeys = true;
            return [];
        }
    }

    private object? FromKey(string name)
    {
        if (KeyConverter is not { } keys)
        {
            return null;
        }

        var reader = new Utf8JsonReader(InObject(json => json.WritePropertyName(name)));
        reader.Read();
        reader.Read();
        try
        {
            return keys.ReadAsPropertyName(ref reader, typeof(TNode), Info.Options);
        }
        catch (NotSupportedException)
        {
            _lacksKeys = true;
            return null;
        }
    }

    // A converter of the app's may write a string, whose name is its content, or any other JSON.
    private object? FromText(string name)
    {
        if (!_lacksStrings)
        {
            try
            {
                return Parse(JsonText.Of(name)!);
            }
            catch (JsonException)
            {
                _lacksStrings = true;
            }
        }

        return Parse(name);

        object? Parse(string json)
        {
            using var document = JsonDocument.Parse(json);
            return _values.Read(document.RootElement, typeof(TNode));
        }
    }
}
