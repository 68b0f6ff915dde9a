using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Reads a record's properties under any naming policy, where null stands for the default. A misspelt property is
/// refused, as its rule must not be lost. Other unknown ones are passed over unless the app forbids them, as they
/// were under release 1.1.
/// </summary>
internal sealed class JsonProperties
{
    /// <summary>That of problems, constraints and options. Release 1.1 wrote none.</summary>
    public const int Version = 1;

    // A key is a misspelling if no more than one in so many of its letters is wrong.
    private const int LettersPerSlip = 3;

    private readonly Dictionary<string, JsonPlace> _given = [];
    private readonly List<string> _known = [];
    private readonly JsonSource _source;

    public JsonProperties(JsonSource source)
    {
        _source = source;

        // Keys such as $schema and $id say nothing of the value.
        foreach (var member in source.Root.Members().Where(member => !member.Key!.StartsWith('$')))
        {
            if (!_given.TryAdd(Letters(member.Key!), member))
            {
                throw member.Error("This property is given twice.");
            }
        }

        CheckVersion(this[nameof(Version)], Version);
    }

    public JsonPlace? this[string name]
    {
        get
        {
            _known.Add(_source.Options.PropertyNamingPolicy?.ConvertName(name) ?? name);
            return (_given.Remove(Letters(name), out var value) || _given.Remove(Letters(_known[^1]), out value))
                && value.Kind != JsonValueKind.Null ? value : null;
        }
    }

    public static void CheckVersion(JsonPlace? given, int version)
    {
        if (given is not null && Whole(given) != version)
        {
            throw given.Error($"This is version {Whole(given)}, and this library reads version {version}.");
        }
    }

    /// <summary>A number, which the web's defaults also allow in quotes.</summary>
    public static double Number(JsonPlace value) => value.Kind == JsonValueKind.String
        && double.TryParse(value.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : value.Number();

    public static int Whole(JsonPlace value) => value.Kind == JsonValueKind.String
        && int.TryParse(value.Text(), NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
            ? number
            : value.Whole();

    /// <summary>Reads an object whose keys differ, also once they are read.</summary>
    public static Dictionary<TKey, TValue>? Map<TKey, TValue>(
        JsonPlace? map, Func<JsonPlace, TKey> keyOf, Func<JsonPlace, TValue> read)
        where TKey : notnull
    {
        Dictionary<TKey, TValue> entries = [];
        foreach (var member in map?.Members() ?? [])
        {
            if (!entries.TryAdd(keyOf(member), read(member)))
            {
                throw member.Error("This key is given twice.");
            }
        }

        return map is null ? null : entries;
    }

    public bool Has(string name) => _given.ContainsKey(Letters(name));

    public bool Flag(string name) => this[name]?.Flag() ?? false;

    public double? Number(string name) => this[name] is { } value ? Number(value) : null;

    public int? Whole(string name) => this[name] is { } value ? Whole(value) : null;

    public long? Long(string name) => this[name] is not { } value ? null
        : long.TryParse(value.Element.ToString(), NumberStyles.Integer, CultureInfo.InvariantCulture, out long number)
            ? number
            : value.Whole();

    /// <summary>A bare number is refused, as it would be taken for days.</summary>
    public TimeSpan? Time(string name) => this[name] is not { } value ? null
        : value.Kind == JsonValueKind.String && value.Text().Count(letter => letter == ':') == 2
            && TimeSpan.TryParseExact(value.Text(), "c", CultureInfo.InvariantCulture, out var time)
            ? time
            : throw value.Expected("a time such as \"00:00:30\"");

    /// <summary>A member of an enumeration, by its number or by its name under any policy.</summary>
    public T? Choice<T>(string name)
        where T : struct, Enum
    {
        if (this[name] is not { } value)
        {
            return null;
        }

        string given = value.Element.ToString();
        var choices = Enum.GetValues<T>();
        return Array.FindIndex(choices, choice => Letters($"{choice}") == Letters(given) || $"{choice:D}" == given)
            is >= 0 and var index
            ? choices[index]
            : throw value.Unknown("choice", given, choices.Select(choice => JsonWords.Of(choice)));
    }

    /// <summary>Returns what was read, unless a property is left over that may not be passed over.</summary>
    public T Finish<T>(T read) => _given.Values.FirstOrDefault(IsRefused) is { Key: { } key }
        ? throw _source.Root.Unknown("property", key, _known)
        : read;

    private bool IsRefused(JsonPlace unknown) =>
        _source.Options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow
        || _known.Select(Letters).Any(name =>
            LettersPerSlip * NearestName.Distance(Letters(unknown.Key!), name) <= name.Length);

    private static string Letters(string key) => key.Replace("_", "").Replace("-", "").ToUpperInvariant();
}

/// <summary>How stored formats spell the members of enumerations.</summary>
internal static class JsonWords
{
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
