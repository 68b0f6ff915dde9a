using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Writes and reads a node as the app's options would. A tuple, which they would write as <c>{}</c>, is a list.
/// </summary>
internal sealed class NodeValues(JsonSerializerOptions options)
{
    // Native AOT keeps these for each tuple that the app uses.
    private static readonly ConstructorInfo[] TupleConstructors =
    [
        .. typeof(ValueTuple<,>).GetConstructors(),
        .. typeof(ValueTuple<,,>).GetConstructors(),
        .. typeof(ValueTuple<,,,>).GetConstructors(),
    ];

    private readonly Dictionary<Type, JsonTypeInfo> _infos = [];

    public static bool IsTuple(Type type) => type.IsValueType && type.IsAssignableTo(typeof(ITuple));

    /// <summary>A source-generated context does not look inside our types, so it may lack even a plain node.</summary>
    public JsonTypeInfo InfoOf(Type type) => _infos.TryGetValue(type, out var info) ? info : _infos[type] =
        options.TryGetTypeInfo(type, out info) ? info : PlainNodes.Default.GetTypeInfo(type)
        ?? throw new NotSupportedException(
            $"The JSON of a node is not known. Add [JsonSerializable(typeof({type.Name}))] to your context.");

    public void Write(Utf8JsonWriter json, object? node, Type type)
    {
        if (node is ITuple tuple && IsTuple(type))
        {
            json.WriteStartArray();
            for (int place = 0; place < tuple.Length; place++)
            {
                Write(json, tuple[place], tuple[place]?.GetType() ?? typeof(string));
            }

            json.WriteEndArray();
        }
        else
        {
            JsonSerializer.Serialize(json, node, InfoOf(type));
        }
    }

    /// <exception cref="JsonException">The value is not of that type.</exception>
    public object? Read(JsonElement value, Type type)
    {
        if (!IsTuple(type))
        {
            return value.Deserialize(InfoOf(type));
        }

        var parts = type.GenericTypeArguments;
        var constructor = Array.Find(TupleConstructors, known => known.DeclaringType == type.GetGenericTypeDefinition())
            ?? throw new NotSupportedException("A node that is a tuple can be read only if it has two to four items.");
        return value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == parts.Length
            ? ((ConstructorInfo)type.GetMemberWithSameMetadataDefinitionAs(constructor))
                .Invoke([.. value.EnumerateArray().Zip(parts, Read)])
            : throw new JsonException();
    }
}

/// <summary>The types of nodes that an app need not list in its own context.</summary>
[JsonSerializable(typeof(string))]
[JsonSerializable(typeof(char))]
[JsonSerializable(typeof(byte))]
[JsonSerializable(typeof(short))]
[JsonSerializable(typeof(ushort))]
[JsonSerializable(typeof(int))]
[JsonSerializable(typeof(uint))]
[JsonSerializable(typeof(long))]
[JsonSerializable(typeof(ulong))]
[JsonSerializable(typeof(Guid))]
internal sealed partial class PlainNodes : JsonSerializerContext;
