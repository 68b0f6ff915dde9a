namespace GraphColoring.Evolutionary.Tool;

/// <summary>Finds the periods, days and rooms that a cell lists by name. A day stands for all its periods.</summary>
internal sealed class Places
{
    private readonly NameMatcher _names;
    private readonly ColorNames _colors;
    private readonly HashSet<int>? _existing;
    private readonly ILookup<string?, int> _periodsOf;
    private readonly NameFinder _days;
    private readonly NameFinder _rooms;

    public Places(Problem problem, NameMatcher names)
    {
        var palette = problem.Stated.Palette;
        _names = names;
        _colors = problem.ColorNames() with { Forms = names.Forms };
        _existing = palette?.Select((color, place) => color.Number ?? place).ToHashSet()
            ?? (problem.Stated.MaxColors is { } count and <= ProblemJsonReader.MostColors
                ? [.. Enumerable.Range(0, count)]
                : null);
        _periodsOf = (palette ?? []).Index()
            .ToLookup(color => color.Item.Block, color => color.Item.Number ?? color.Index);
        _days = new(_periodsOf.Select(day => day.Key).OfType<string>());
        _rooms = new(problem.Stated.Rooms?.Select(room => room.Name) ?? []);
    }

    public bool HasDays => _days.All.Count > 0;

    public bool HasRooms => _rooms.All.Count > 0;

    public bool IsKnown(string text) => Meanings(text, [By.Color, By.Block, By.Room]).Any();

    /// <summary>The periods that a cell lists, by their own names or by their days.</summary>
    public Label[] Periods(string cell, SideRow row) =>
        [.. Read(cell, row, [By.Color, By.Block]).SelectMany(place => place.Values).Distinct()];

    /// <summary>Each item of a cell, as colours or as a room.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="row">Its row, for a refusal.</param>
    /// <param name="kinds">What the items may be.</param>
    public IEnumerable<(string Text, By By, Label[] Values)> Read(string cell, SideRow row, By[] kinds)
    {
        foreach (string item in NameFinder.Items(cell, text => Meanings(text, kinds).Any()))
        {
            yield return Meanings(item, kinds).ToArray() switch
            {
                [] => throw row.Error(Unknown(item, kinds)),
                [var first, .. var others] when others.All(other => other.Values.SequenceEqual(first.Values)
                    && other.Kind != By.Room) => (item, first.Kind == By.Room ? By.Room : By.Color, first.Values),
                var several => throw row.Error(
                    $"'{item}' is both a {NounOf(several[0].Kind)} and a {NounOf(several[1].Kind)}. Rename one, or in "
                    + $"a rule say which is meant, as in 'only in {NounOf(several[1].Kind)}'."),
            };
        }
    }

    private static string NounOf(By kind) => kind switch { By.Color => "period", By.Block => "day", _ => "room" };

    private IEnumerable<(By Kind, Label[] Values)> Meanings(string text, By[] kinds) =>
        kinds.Select(kind => (kind, Values: ValuesOf(text, kind))).Where(meaning => meaning.Values is not []);

    private Label[] ValuesOf(string text, By kind) => kind switch
    {
        By.Room => _names.Find(text, _rooms) is { } room ? [room] : [],
        By.Block => _names.Find(text, _days) is { } day ? [.. _periodsOf[day].Select(LabelOf)] : [],
        _ => PeriodOf(text) is { } period && _existing?.Contains(period) != false ? [LabelOf(period)] : [],
    };

    // Among named periods, people would mean the third by 3, and that is colour 2.
    private int? PeriodOf(string text) =>
        _colors.HasNames && !text.StartsWith('#') ? _colors.Named(text) : _colors.Find(text);

    private Label LabelOf(int period) => _colors.NameOf(period) is { } name ? name : period;

    private string Unknown(string text, By[] kinds)
    {
        var known = kinds.SelectMany(
            kind => kind == By.Color ? _colors.All : kind == By.Block ? _days.All : _rooms.All);
        string what = Wording.Listed(Array.ConvertAll(kinds, NounOf), "or");
        return $"There is no {what} '{text}'." + (known.Any()
            ? NearestName.Hint(text, known)
            : " Periods and days get their names from --palette, and rooms from --rooms.");
    }
}
