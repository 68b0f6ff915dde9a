namespace GraphColoring.Evolutionary.Tool;

/// <summary>What a report adds for rules and costs. A part is empty if the problem has no use for it.</summary>
internal sealed class AssignmentSections(Timetable timetable, Assignment<string> assignment)
{
    // More than the periods of an exam session. Greater distances share the table's last row.
    private const int MostDistances = 60;

    // More would make a page that a browser is slow to open.
    private const int MostListed = 2000;

    private readonly Problem _problem = timetable.Problem;
    private readonly ColoringProblem<string> _terms = timetable.Problem.Stated;

    public IEnumerable<Html> Figures()
    {
        if (_problem.HasCosts)
        {
            yield return Page.Figure("Cost", Wording.Amount(assignment.Cost.Total));
        }

        if (_problem.CountsSpan && !timetable.IsOfPeriods)
        {
            yield return Page.Figure("Span", assignment.Span);
        }

        if (_terms.ClashCost is not null || Prices("clashes"))
        {
            yield return Page.Figure("Clashes", $"{assignment.Clashes.Count:N0}");
        }

        if (_terms.DropCost is not null || Prices("drops"))
        {
            yield return Page.Figure("Dropped", $"{assignment.Dropped.Count:N0}");
        }
    }

    /// <summary>A grid shows the loads itself, and the terms come early beside it.</summary>
    public IEnumerable<Html> Sections(bool hasGrid) => hasGrid
        ? [Distances(), Clashes(), Dropped()]
        : [Loads(), Distances(), CostParts(), Terms(), Clashes(), Dropped()];

    /// <summary>The costs from the dearest down, and then the rules.</summary>
    public Html Terms()
    {
        var all = _problem.TermsOf(assignment).ToLookup(term => term.IsRule);
        var rows = all[false].OrderByDescending(term => term.Cost).Select(term =>
            new BarTable.Row(term.Name, term.Cost) { Note = $"count {Wording.Amount(term.Count)}" });
        Html costs = all.Contains(false) ? BarTable.Of("Term", "Cost", [.. rows]) : Html.Empty;
        Html rules = all.Contains(true)
            ? Html.Of($"<p>Rules kept: {Page.Names([.. all[true].Select(term => term.Name)], MostListed)}</p>")
            : Html.Empty;
        return _terms.IsExtended && all.Count > 0
            ? Page.Section(all.Contains(false) ? "Cost by term" : "Rules", $"{costs}{rules}")
            : Html.Empty;
    }

    private static Html Listing(string heading, IReadOnlyList<string> names) => names.Count == 0
        ? Html.Empty
        : Page.Section(heading, $"<p>{Page.Names(names, MostListed)}</p>", isWide: true);

    private bool Prices(string kind) => _terms.Terms?.Any(term => term.Kind == kind && term.Cost is not null) == true;

    private Html Loads()
    {
        if (_terms is { Capacity: null, ColorCapacities: null, UnevenLoadCost: null })
        {
            return Html.Empty;
        }

        var rows = timetable.Periods.Select(period => new BarTable.Row(
            timetable.NameOf(period.Number), assignment.Loads.GetValueOrDefault(period.Number), period.Seats));
        return Page.Section("Loads", $"""
            {BarTable.Of("Colour", "Load", [.. rows])}
            <p class="note">A load is the sum of a class's weights, such as the seats that a period needs.</p>
            """);
    }

    private Html Distances()
    {
        if (_terms is { Spread: null, PairCost: null } && !Prices("spread"))
        {
            return Html.Empty;
        }

        int widest = timetable.Periods is [var lowest, .., var highest] ? highest.Number - lowest.Number : 0;
        int last = Math.Min(widest, MostDistances);
        double[] weights = new double[last + 1];
        foreach (var (first, second) in assignment.Graph.Edges)
        {
            var differences = assignment.PlacementsOf(first)
                .SelectMany(_ => assignment.PlacementsOf(second), (one, other) => one.Color - other.Color);
            foreach (int difference in differences)
            {
                weights[Math.Min(Math.Abs(difference), last)] += assignment.Graph.EdgeWeight(first, second);
            }
        }

        var rows = weights.Select((weight, distance) =>
            new BarTable.Row(distance == last && last < widest ? $"{distance} or more" : $"{distance}", weight));
        return Page.Section("How far apart neighbours fall", $"""
            {BarTable.Of($"{Wording.Capital(timetable.ColorNoun)}s apart", "Edge weight", [.. rows])}
            <p class="note">In a timetable, this is how often a student has two exams that many periods apart.</p>
            """);
    }

    private Html CostParts()
    {
        var rows = CostPart.All.Where(part => part.IsIn(_terms))
            .Select(part => new BarTable.Row(part.Name, part.Of(assignment.Cost)));
        return !_terms.IsExtended && rows.ToArray() is [_, _, ..] parts
            ? Page.Section("Parts of the cost", BarTable.Of("Part", "Cost", parts))
            : Html.Empty;
    }

    private Html Clashes() => Listing("Clashes", [.. assignment.Clashes.Select(Wording.Pair)]);

    private Html Dropped() => Listing("Dropped", assignment.Dropped);
}
