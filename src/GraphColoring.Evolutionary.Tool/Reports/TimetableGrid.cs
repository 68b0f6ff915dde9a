namespace GraphColoring.Evolutionary.Tool;

/// <summary>A row for each day, and in it a card for each period, with its rooms and how full they are.</summary>
internal sealed class TimetableGrid(Timetable timetable)
{
    // More cards would be too narrow to read, so a longer day takes several rows.
    private const int MostAcross = 5;

    // More would make a page that a browser is slow to open.
    private const int MostPeriods = 2000;
    private const int MostNames = 20_000;

    private readonly int _mostInCard = timetable.Placements.Length <= MostNames
        ? MostNames
        : Math.Max(1, MostNames / timetable.Periods.Sum(period => period.Sittings.Length));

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

    private Html Card(Timetable.Period period)
    {
        var rooms = period.Sittings.Select(sitting => Html.Of($"""
            <div class="room">
            {(sitting.Room is { } room ? Line("p", room.Name, sitting.Nodes, room.Capacity) : Html.Empty)}
            {Page.Names(sitting.Nodes, _mostInCard)}</div>
            """));
        string name = timetable.NameOf(period.Number);
        return period.Sittings is []
            ? Html.Of($"""<div class="period free"><h4><span>{name}</span><small>free</small></h4></div>""")
            : Html.Of($"""<div class="period">{Line("h4", name, period.Nodes, period.Seats)}{rooms}</div>""");
    }

    /// <summary>A name, the seats that are taken there, and a gauge of them if there is a limit.</summary>
    private Html Line(string tag, string name, IEnumerable<string> nodes, double? seats)
    {
        if (!timetable.HasLoads)
        {
            return $"<{tag}><span>{name}</span></{tag}>";
        }

        double load = timetable.LoadOf(nodes);
        string taken = Wording.Amount(load) + (seats is { } limit ? $" of {Wording.Amount(limit)}" : "");
        Html gauge = seats is > 0 and { } most
            ? Html.Of($"""
                <div class="{(load > most ? "gauge over" : "gauge")}">
                <i style="width:{Math.Min(100, 100 * load / most):0.#}%"></i></div>
                """)
            : Html.Empty;
        return $"<{tag}><span>{name}</span><small>{taken}</small></{tag}>{gauge}";
    }
}
