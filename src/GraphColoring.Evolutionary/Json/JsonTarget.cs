using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Where a value is written. Its <c>Property</c> methods follow the app's naming policy and its rule for nulls, as
/// reflection does. Stored formats have fixed keys, and use <see cref="Json"/> itself.
/// </summary>
internal sealed record JsonTarget(Utf8JsonWriter Json, JsonSerializerOptions Options)
{
    /// <summary>Writes an object that begins with its format and version.</summary>
    public void Format(string format, int version, Action body) => Object(() =>
    {
        Json.WriteString("format", format);
        Json.WriteNumber("version", version);
        body();
    });

    public void Object(Action body)
    {
        Json.WriteStartObject();
        body();
        Json.WriteEndObject();
    }

    public void List<T>(IEnumerable<T> items, Action<T> write)
    {
        Json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        Json.WriteEndArray();
    }

    public void Map<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>> entries, Func<TKey, string> nameOf, Action<TValue> write)
    {
        Json.WriteStartObject();
        foreach (var (key, value) in entries)
        {
            Json.WritePropertyName(nameOf(key));
            if (value is null)
            {
                Json.WriteNullValue();
            }
            else
            {
                write(value);
            }
        }

        Json.WriteEndObject();
    }

    /// <summary>JSON has no number for infinity or NaN, so those are written as texts.</summary>
    public void Number(double number)
    {
        if (double.IsFinite(number))
        {
            Json.WriteNumberValue(number);
        }
        else
        {
            Json.WriteStringValue(number.ToString(CultureInfo.InvariantCulture));
        }
    }

    /// <summary>Writes a member of an enumeration as the app would: as a number, unless it chose names.</summary>
    public void Choice(Enum value)
    {
        if (Options.TryGetTypeInfo(value.GetType(), out var info))
        {
            JsonSerializer.Serialize(Json, value, info);
        }
        else
        {
            Json.WriteNumberValue(Convert.ToInt32(value, CultureInfo.InvariantCulture));
        }
    }

    /// <summary>Writes a piece of JSON anew, so that it gets the app's indents and escapes.</summary>
    public void Copy(string json)
    {
        using var document = JsonDocument.Parse(json);
        document.WriteTo(Json);
    }

    public void Property<T>(string name, T? value, Action<T> write)
    {
        if (value is not null)
        {
            Json.WritePropertyName(KeyOf(name));
            write(value);
        }
        else if (Options.DefaultIgnoreCondition == JsonIgnoreCondition.Never)
        {
            Json.WriteNull(KeyOf(name));
        }
    }

    public void Property(string name, string? value) => Property(name, value, Json.WriteStringValue);

    public void Property(string name, bool value) => Json.WriteBoolean(KeyOf(name), value);

    public void Property(string name, long? value) => Property(name, value, _ => Json.WriteNumberValue(value!.Value));

    public void Property(string name, double? value) => Property(name, value, _ => Number(value!.Value));

    public void Property(string name, TimeSpan? value) =>
        Property(name, value?.ToString("c", CultureInfo.InvariantCulture));

    /// <summary>Writes a property only if it has a value.</summary>
    public void Optional<T>(string name, T? value, Action<T> write)
    {
        if (value is not null)
        {
            Property(name, value, write);
        }
    }

    private string KeyOf(string name) => Options.PropertyNamingPolicy?.ConvertName(name) ?? name;
}
