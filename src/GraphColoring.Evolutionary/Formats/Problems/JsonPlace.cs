using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>A JSON value that knows where it stands, such as <c>terms[2].pairs[0]</c>, and checks its type.</summary>
internal sealed class JsonPlace
{
    private readonly JsonElement _value;
    private readonly ReadContext _context;
    private readonly JsonPlace? _parent;
    private readonly int _index;

    public JsonPlace(JsonElement root, ReadContext context) => (_value, _context) = (root, context);

    private JsonPlace(JsonElement value, JsonPlace parent, string? key, int index)
        : this(value, parent._context) => (_parent, Key, _index) = (parent, key, index);

    /// <summary>The name of the property that has this value; null in a list.</summary>
    public string? Key { get; }

    public JsonElement Element => _value;

    public JsonValueKind Kind => _value.ValueKind;

    private string Path => _parent is null ? ""
        : Key is null ? $"{_parent.Path}[{_index}]"
        : Key.Length is > 0 and <= 40 && Key.All(char.IsLetterOrDigit) ? $"{_parent.Path}.{Key}".TrimStart('.')
        : $"{_parent.Path}[{ReadContext.Quote(Key)}]";

    /// <summary>A property's value; null if this is no object or lacks it.</summary>
    public JsonPlace? this[string name] =>
        Kind == JsonValueKind.Object && _value.TryGetProperty(name, out var member) ? new(member, this, name, 0) : null;

    public GraphFormatException Error(string cause) => _context.Error(_parent is null ? cause : $"At {Path}: {cause}");

    public GraphFormatException Expected(string what) =>
        Error($"Expected {what}, but found {ReadContext.Quote(_value.GetRawText())}.");

    public GraphFormatException Unknown(string noun, string name, IEnumerable<string> known) =>
        Error($"There is no {noun} {ReadContext.Quote(name)}.{NearestName.Hint(name, known)}");

    public JsonPlace Required(string name) => this[name] ?? throw Error($"The property '{name}' is missing.");

    /// <summary>The values of an object, whose keys must differ.</summary>
    public IEnumerable<JsonPlace> Members()
    {
        HashSet<string> seen = [];
        foreach (var member in Kind == JsonValueKind.Object ? _value.EnumerateObject() : throw Expected("an object"))
        {
            yield return seen.Add(member.Name)
                ? new(member.Value, this, member.Name, 0)
                : throw Error($"{ReadContext.Quote(member.Name)} is given twice.");
        }
    }

    /// <summary>Checks that this is an object with no other properties than these, and with none twice.</summary>
    public JsonPlace Having(string[] known) =>
        Members().FirstOrDefault(member => !known.Contains(member.Key)) is { } odd
        ? throw Error(
            $"The property {ReadContext.Quote(odd.Key!)} is not known here.{NearestName.Hint(odd.Key!, known)}")
        : this;

    public IEnumerable<JsonPlace> Items() => Kind == JsonValueKind.Array
        ? _value.EnumerateArray().Select((item, index) => new JsonPlace(item, this, null, index))
        : throw Expected("a list");

    /// <summary>A list of a few items, which <paramref name="shape"/> shows in an error.</summary>
    public JsonPlace[] Row(int least, int most, string shape) =>
        Kind == JsonValueKind.Array && _value.GetArrayLength() is var length && length >= least && length <= most
            ? [.. Items()]
            : throw Expected(shape);

    public string Text() => Kind == JsonValueKind.String ? _value.GetString()! : throw Expected("a name in quotes");

    /// <summary>The place of this text among the choices.</summary>
    public int Choice(string noun, string[] choices) =>
        Array.IndexOf(choices, Text()) is >= 0 and var index ? index : throw Unknown(noun, Text(), choices);

    public bool Flag() =>
        Kind is JsonValueKind.True or JsonValueKind.False ? _value.GetBoolean() : throw Expected("true or false");

    public double Number() => Kind == JsonValueKind.Number && _value.TryGetDouble(out double number)
        && double.IsFinite(number) ? number : throw Expected("a number");

    public double Amount() => Number() is >= 0 and var amount ? amount : throw Expected("a number from 0");

    public int Whole() => EditedJson.WholeNumber(_value) ?? throw Expected("a whole number");

    public int Whole(int least, int most = int.MaxValue) =>
        EditedJson.WholeNumber(_value) is { } number && number >= least && number <= most
            ? number
            : throw Expected($"a whole number from {least}{(most < int.MaxValue ? $" to {most}" : "")}");
}
