using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Turns a table's cell into a colour, and back. A name wins over a number, and <c>#3</c> is always the number 3.
/// </summary>
internal sealed record ColorNames
{
    private readonly Dictionary<int, string> _names = [];
    private readonly Dictionary<string, int> _numbers = [];
    private readonly NameFinder _finder;

    /// <param name="palette">The colours, if the problem lists them.</param>
    public ColorNames(IReadOnlyList<PaletteColor>? palette)
    {
        foreach (var (place, color) in (palette ?? []).Index())
        {
            if (color.Name is { } name)
            {
                _names[_numbers[name] = color.Number ?? place] = name;
            }
        }

        _finder = new(_numbers.Keys);
        HideNumbers = _numbers.Any(color => NumberIn(color.Key) is { } number && number != color.Value);
    }

    public IReadOnlyCollection<string> All => _finder.All;

    public bool HasNames => _names.Count > 0;

    /// <summary>Whether some name reads as a number that is not its own, as "1" does for colour 0.</summary>
    public bool HideNumbers { get; }

    /// <summary>Gives a text and its other forms, such as a date as a workbook stores it and as it shows it.</summary>
    public Func<string, IEnumerable<string>> Forms { get; init; } = text => [text];

    /// <summary>Is told of a cell that was read as a number, where others like it are read as names.</summary>
    public Action<string>? OnUnsure { get; init; }

    /// <summary>The number that a text is. Data frames write 3 as 3.0, but 3.000 may be three thousand.</summary>
    public static int? NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && number is >= 0 and <= int.MaxValue && double.IsInteger(number)
        && !text.EndsWith(".000", StringComparison.Ordinal)
            ? (int)number
            : null;

    /// <summary>The colour that has a name; null if none has.</summary>
    public int? Named(string text) =>
        HasNames && Forms(text).Select(_finder.Find).OfType<string>().FirstOrDefault() is { } name
            ? _numbers[name]
            : null;

    /// <summary>The colour of a name or a number; null if the text is neither.</summary>
    public int? Find(string text) =>
        Named(text) ?? NumberIn(HasNames && text is ['#', .. var digits] ? digits : text);

    /// <summary>As <see cref="Find"/>, for a cell that is to be used and not only looked at.</summary>
    public int? Read(string text)
    {
        if (HideNumbers && Named(text) is null && NumberIn(text) is not null)
        {
            OnUnsure?.Invoke(text);
        }

        return Find(text);
    }

    /// <summary>The items of a cell that lists colours. Spaces part them too, where they are in no name.</summary>
    public IEnumerable<string> Items(string cell) => HasNames
        ? NameFinder.Items(cell, item => Named(item) is not null).SelectMany(item =>
            Find(item) is null && Words(item).All(word => Find(word) is not null) ? Words(item) : [item])
        : Words(cell);

    public string? NameOf(int color) => _names.GetValueOrDefault(color);

    /// <summary>The text that people see for a colour, and that is read back as it.</summary>
    public string Show(int color) =>
        NameOf(color) ?? (HideNumbers ? "#" : "") + color.ToString(CultureInfo.InvariantCulture);

    /// <summary>The refusal of a text that is no colour.</summary>
    public string Unknown(string text) => $"No colour is named {ReadContext.Quote(text)}.{NearestName.Hint(text, All)}";

    private static string[] Words(string cell) =>
        cell.Split([' ', '\t', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries);
}
