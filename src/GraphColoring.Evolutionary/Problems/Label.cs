using System.Globalization;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>A colour's number or name, or the name of a block or a room. Numbers and strings convert to it.</summary>
[JsonConverter(typeof(ColoringJsonConverter))]
public readonly record struct Label
{
    /// <summary>A colour by its number.</summary>
    public Label(int number) => Number = number;

    /// <summary>A colour, a block or a room by its name.</summary>
    public Label(string name) => Name = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>The number, unless there is a <see cref="Name"/>.</summary>
    public int Number { get; }

    /// <summary>The name, or null if it is a number.</summary>
    public string? Name { get; }

    /// <inheritdoc cref="Label(int)"/>
    public static implicit operator Label(int number) => new(number);

    /// <inheritdoc cref="Label(string)"/>
    public static implicit operator Label(string name) => new(name);

    /// <summary>The name or the number.</summary>
    public override string ToString() => Name ?? Number.ToString(CultureInfo.InvariantCulture);

    internal static Label[] AllOf(IEnumerable<string> names) => [.. names.Select(name => new Label(name))];

    internal static Label[] AllOf(IEnumerable<int> numbers) => [.. numbers.Select(number => new Label(number))];
}
