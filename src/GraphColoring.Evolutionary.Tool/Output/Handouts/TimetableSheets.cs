namespace GraphColoring.Evolutionary.Tool;

/// <summary>The sheets that show who is where. A column that the problem has no use for is left out.</summary>
internal sealed class TimetableSheets(Timetable timetable)
{
    // More rooms would not fit across a page, and more names would make a row too tall for a spreadsheet to show.
    private const int MostRoomsAcross = 8;
    private const int MostNamesInCell = 12;

    private readonly Problem _problem = timetable.Problem;

    private bool HasRooms => timetable.Rooms.Count > 0;

    private string DayNoun => timetable.IsOfPeriods ? "day" : "block";

    /// <summary>
    /// A row for each placement. It has no column that follows from another, such as the day, because an edit there
    /// would have no effect.
    /// </summary>
    public Sheet Editable() => Sheet.Of(
        Handout.ReadBack,
        RowsOf(timetable.Placements, _problem.Graph.Nodes),
        (true, SideColumn.Node.Match(_problem.NodeNoun) >= HeadingMatch.Synonym ? _problem.NodeNoun : "name",
            row => row.Node),
        (true, timetable.ColorNoun, row => row.Place is { } place ? timetable.CellOf(place.Color) : null),
        (HasRooms, "room", row => row.Place?.Room));

    /// <summary>The periods down and the rooms across, where that fits.</summary>
    public Sheet? Grid()
    {
        var sittings = timetable.Periods.SelectMany(period => period.Sittings);
        if (timetable.Rooms.Count is 0 or > MostRoomsAcross
            || sittings.Any(room => room.Nodes.Length > MostNamesInCell))
        {
            return null;
        }

        var grid = Sheet.Of(
            "Grid",
            timetable.Periods,
            [
                (timetable.HasDays, DayNoun, period => period.Day),
                (true, timetable.ColorNoun, period => timetable.CellOf(period.Number)),
            ]);
        return grid with
        {
            Headings = [.. grid.Headings, .. timetable.Rooms.Select(room => room.Name)],
            Rows = [.. grid.Rows.Zip(timetable.Periods, (start, period) =>
                (object?[])[.. start, .. timetable.Rooms.Select(room => NamesIn(period, room))])],
            HasFilter = false,
        };

        static string? NamesIn(Timetable.Period period, Room room) =>
            Array.Find(period.Sittings, sitting => sitting.Room == room).Nodes is { } nodes
                ? string.Join('\n', nodes)
                : null;
    }

    /// <summary>A row for each room in use in each period. A long list of names goes on in further rows.</summary>
    public Sheet ByPeriod()
    {
        var rows =
            from period in timetable.Periods
            from sitting in period.Sittings
            from part in sitting.Nodes.Chunk(MostNamesInCell).Index()
            select (Period: period, sitting.Room, Names: part.Item, All: part.Index == 0 ? sitting.Nodes : null);
        return Sheet.Of(
            $"By {timetable.ColorNoun}",
            rows,
            (timetable.HasDays, DayNoun, row => row.Period.Day),
            (true, timetable.ColorNoun, row => timetable.CellOf(row.Period.Number)),
            (HasRooms, "room", row => row.Room?.Name),
            (true, Wording.PluralOf(_problem.NodeNoun), row => string.Join(", ", row.Names)),
            (timetable.HasLoads, timetable.IsOfPeriods ? "seats taken" : "load",
                row => row.All is null ? null : timetable.LoadOf(row.All)),
            (rows.Any(row => SeatsOf(row.Period, row.Room) is not null), timetable.IsOfPeriods ? "seats" : "capacity",
                row => row.All is null ? null : SeatsOf(row.Period, row.Room))) with
        { IsGrouped = true };

        static double? SeatsOf(Timetable.Period period, Room? room) => room is null ? period.Seats : room.Capacity;
    }

    /// <summary>Each student's or teacher's own timetable, one below the other.</summary>
    public Sheet ByGroup()
    {
        var rows = _problem.Groups.SelectMany(
            group => RowsOf(timetable.Of(group.Value), group.Value),
            (group, row) => (Group: group.Key, row.Node, row.Place));
        return Sheet.Of(
            $"By {_problem.GroupNoun}",
            rows,
            (true, _problem.GroupNoun, row => row.Group),
            (timetable.HasDays, DayNoun, row => row.Place?.Block),
            (true, timetable.ColorNoun, row => row.Place is { } place ? timetable.CellOf(place.Color) : "not placed"),
            (HasRooms, "room", row => row.Place?.Room),
            (true, _problem.NodeNoun, row => row.Node)) with
        { IsGrouped = true };
    }

    /// <summary>Some nodes' placements, and then those of the nodes that have none.</summary>
    private (string Node, Placement<string>? Place)[] RowsOf(Placement<string>[] places, IEnumerable<string> nodes) =>
    [
        .. places.Select(place => (place.Node, (Placement<string>?)place)),
        .. nodes.Where(node => !timetable.Of(node).Any()).Select(node => (node, (Placement<string>?)null)),
    ];
}
