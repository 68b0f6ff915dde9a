namespace GraphColoring.Evolutionary.Tool;

/// <summary>An answer as people read it: by period and room, and in their own words.</summary>
internal sealed class Timetable
{
    private readonly ColorNames _names;
    private readonly ILookup<string, Placement<string>> _ofNode;

    /// <param name="answer">An answer that was found.</param>
    public Timetable(Answer answer)
    {
        Problem = answer.Problem;
        _names = Problem.ColorNames();
        var stated = Problem.Stated;
        var roomOrder = Rooms.Index().ToDictionary(room => room.Item.Name, room => room.Index);
        var placements = answer.Assignment?.Placements
            ?? Problem.Graph.Nodes.Select(node => new Placement<string>(node, answer.Colors![node]));
        Placements = [.. placements.OrderBy(place => (place.Color, roomOrder.GetValueOrDefault(place.Room ?? "")))];
        _ofNode = Placements.ToLookup(place => place.Node);
        IsOfPeriods = _names.HasNames
            && (!Problem.IsFromFile || Rooms.Count > 0 || stated.Palette!.Any(color => color.Block is not null));

        // With a palette or a cost, a colour that is left empty is part of the answer too.
        var inColor = Placements.ToLookup(place => place.Color);
        var colors = stated.Palette?.Select((color, place) => color with { Number = color.Number ?? place })
            ?? (stated.HasCostsInPalette ? Enumerable.Range(0, stated.MaxColors ?? 0) : inColor.Select(c => c.Key))
                .Select(number => new PaletteColor(Number: number));
        Periods = [.. colors.OrderBy(color => color.Number)
            .Select(color => PeriodOf(color, inColor[color.Number!.Value]))];
        HasDays = Periods.Any(period => period.Day is not null);
    }

    public Problem Problem { get; }

    /// <summary>By period, and then in the order of the rooms.</summary>
    public Placement<string>[] Placements { get; }

    public Period[] Periods { get; }

    public IReadOnlyList<Room> Rooms => Problem.Stated.Rooms ?? [];

    public bool HasDays { get; }

    /// <summary>Whether the colours are times, and not such things as channels.</summary>
    public bool IsOfPeriods { get; }

    public string ColorNoun => IsOfPeriods ? "period" : "colour";

    /// <summary>Whether the nodes' weights mean seats. Otherwise they may not even be numbers.</summary>
    public bool HasLoads => Problem.Groups.Count > 0 || Rooms.Count > 0 || Problem.Stated.UnevenLoadCost is not null
        || Periods.Any(period => period.Seats is not null);

    /// <summary>A node's placements by rising colour; none if it is dropped.</summary>
    public IEnumerable<Placement<string>> Of(string node) => _ofNode[node];

    /// <summary>A group's placements by rising colour.</summary>
    public Placement<string>[] Of(IEnumerable<string> nodes) => [.. nodes.SelectMany(Of).OrderBy(place => place.Color)];

    public string NameOf(int color) => _names.Show(color);

    /// <summary>A colour as a sheet's cell: its name as text, or else its number.</summary>
    public object CellOf(int color) => _names.HasNames ? NameOf(color) : color;

    public double LoadOf(IEnumerable<string> nodes) => nodes.Sum(Problem.Graph.NodeWeight);

    /// <summary>The headline of an answer that was found, which holds no name of the user's, in these words.</summary>
    public string Reword(string headline) => headline.Replace(" colour", $" {ColorNoun}", StringComparison.Ordinal);

    private Period PeriodOf(PaletteColor color, IEnumerable<Placement<string>> placements)
    {
        int number = color.Number!.Value;
        var stated = Problem.Stated;
        double? listed = stated.ColorCapacities?.TryGetValue(number, out double own) == true ? own : null;
        var inRoom = placements.ToLookup(place => place.Room, place => place.Node);
        return new(number, color.Block, new[] { color.Capacity, listed }.Min() ?? stated.Capacity)
        {
            Sittings = [.. inRoom.Select(room =>
                (Rooms.FirstOrDefault(known => known.Name == room.Key), room.ToArray()))],
        };
    }

    /// <summary>A colour, and what is in it.</summary>
    internal sealed record Period(int Number, string? Day, double? Seats)
    {
        /// <summary>The rooms in use with their nodes. Without rooms, there is one entry for all.</summary>
        public required (Room? Room, string[] Nodes)[] Sittings { get; init; }

        public IEnumerable<string> Nodes => Sittings.SelectMany(sitting => sitting.Nodes);
    }
}
