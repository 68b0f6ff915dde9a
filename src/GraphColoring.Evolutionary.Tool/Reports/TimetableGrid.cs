namespace GraphColoring.Evolutionary.Tool;

/// <summary>A row for each day, and in it a card for each period, with its rooms and how full they are.</summary>
internal sealed class TimetableGrid(Timetable timetable)
{
    // More cards would be too narrow to read, so a longer day takes several rows.
    private const int MostAcross = 5;

    // About what one printed page holds.
    private const int MostInShortGrid = 80;

    // More would make a page that a browser is slow to open.
    private const int MostPeriods = 2000;
    private const int MostNames = 20_000;

    private readonly int _mostInCard = timetable.Placements.Length <= MostNames
        ? MostNames
        : Math.Max(1, MostNames / timetable.Periods.Sum(period => period.Sittings.Length));

    /// <summary>Whether it would push all that follows it far down the page.</summary>
    public bool IsLong => timetable.Placements.Length > MostInShortGrid;

    /// <summary>Whether a problem has anything that a list of numbered classes would not show.</summary>
    public static bool Suits(Problem problem) => problem.Stated is { Palette: null or { Count: <= MostPeriods } } stated
        && (stated.Rooms is not null || stated.Palette?.Any(color => (color.Name ?? color.Block) is not null) == true);

    public Html Section()
    {
        var days = timetable.Periods.GroupBy(period => period.Day).ToArray();
        int longest = days.Select(day => day.Count()).DefaultIfEmpty(1).Max();

        // Six periods look better as two rows of three than as five and one.
        int rows = (longest + MostAcross - 1) / MostAcross;
        int across = (longest + rows - 1) / rows;
        var body = days.Select(day => Html.Of($"""
            <div class="day">{(timetable.HasDays ? Html.Of($"<h3>{day.Key}</h3>") : Html.Empty)}
            <div class="periods">{day.Select(Card)}</div></div>
            """));
        return Page.Section(
            timetable.IsOfPeriods ? "Timetable" : "Placements",
            $"""<div class="grid" style="--across:{across}">{body}</div>""",
            isWide: true);
    }

    private static Html Gauge(double load, double? seats) => seats is > 0 and { } most
        ? Html.Of($"""
            <div class="{(load > most ? "gauge over" : "gauge")}">
            <i style="width:{Math.Min(100, 100 * load / most):0.#}%"></i></div>
            """)
        : Html.Empty;

    private Html Card(Timetable.Period period)
    {
        string name = timetable.NameOf(period.Number);
        var rooms = period.Sittings.Select(sitting => Html.Of($"""
            <div class="room">{(sitting.Room is { } room ? Html.Of($"<span>{room.Name}</span>") : Html.Empty)}
            <p>{Page.Names(sitting.Nodes, _mostInCard)}</p>
            {(sitting.Room is null ? Html.Empty : Load(sitting.Nodes, sitting.Room.Capacity))}</div>
            """));
        return period.Sittings is []
            ? Html.Of($"""<div class="period free"><header><h4>{name}</h4><small>free</small></header></div>""")
            : Html.Of($"""
                <div class="period"><header><h4>{name}</h4>{Load(period.Nodes, period.Seats)}</header>{rooms}</div>
                """);
    }

    /// <summary>The seats that are taken, and a gauge of them if there is a limit.</summary>
    private Html Load(IEnumerable<string> nodes, double? seats)
    {
        if (!timetable.HasLoads)
        {
            return Html.Empty;
        }

        double load = timetable.LoadOf(nodes);
        string ofSeats = seats is { } limit ? $" of {Wording.Amount(limit)}" : "";
        return $"""<div class="load"><small>{Wording.Amount(load)}{ofSeats}</small>{Gauge(load, seats)}</div>""";
    }
}
