namespace GraphColoring.Evolutionary.Tool;

/// <summary>What a report adds for rules and costs. A part is empty if the problem has no use for it.</summary>
internal sealed class AssignmentSections(Problem problem, ColoringProblem<string> terms, Assignment<string> assignment)
{
    // More than the periods of an exam session. Greater distances share the table's last row.
    private const int MostDistances = 60;

    // More would make a page that a browser is slow to open.
    private const int MostListed = 2000;

    public IEnumerable<Html> Figures()
    {
        if (problem.HasCosts)
        {
            yield return Page.Figure("Cost", Wording.Amount(assignment.Cost.Total));
        }

        if (problem.CountsSpan)
        {
            yield return Page.Figure("Span", assignment.Span);
        }

        if (terms.ClashCost is not null || Prices("clashes"))
        {
            yield return Page.Figure("Clashes", $"{assignment.Clashes.Count:N0}");
        }

        if (terms.DropCost is not null || Prices("drops"))
        {
            yield return Page.Figure("Dropped", $"{assignment.Dropped.Count:N0}");
        }
    }

    public IEnumerable<Html> Sections() => [Loads(), Distances(), CostParts(), Terms(), Clashes(), Dropped()];

    private static Html Listing(string heading, IReadOnlyList<string> names) => names.Count == 0
        ? Html.Empty
        : Page.Section(heading, $"<p>{Page.Names(names, MostListed)}</p>", isWide: true);

    private bool Prices(string kind) => terms.Terms?.Any(term => term.Kind == kind && term.Cost is not null) == true;

    private Html Loads()
    {
        if (terms is { Capacity: null, ColorCapacities: null, UnevenLoadCost: null })
        {
            return Html.Empty;
        }

        // With a cost, a colour that is left empty is part of the answer too.
        var colors = problem.HasCosts ? Enumerable.Range(0, terms.MaxColors ?? 0) : assignment.Loads.Keys;
        var rows = colors.Select(color => new BarTable.Row(
            $"{color}", assignment.Loads.GetValueOrDefault(color), terms.ColorCapacities?[color] ?? terms.Capacity));
        return Page.Section("Loads", $"""
            {BarTable.Of("Colour", "Load", [.. rows])}
            <p class="note">A load is the sum of a class's weights, such as the seats that a period needs.</p>
            """);
    }

    private Html Distances()
    {
        if (terms is { Spread: null, PairCost: null })
        {
            return Html.Empty;
        }

        int widest = (terms.MaxColors ?? 0) - 1;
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
            {BarTable.Of("Colours apart", "Edge weight", [.. rows])}
            <p class="note">In a timetable, this is how often a student has two exams that many periods apart.</p>
            """);
    }

    private Html CostParts()
    {
        var rows = CostPart.All.Where(part => part.IsIn(terms))
            .Select(part => new BarTable.Row(part.Name, part.Of(assignment.Cost)));
        return rows.ToArray() is [_, _, ..] parts
            ? Page.Section("Parts of the cost", BarTable.Of("Part", "Cost", parts))
            : Html.Empty;
    }

    private Html Terms()
    {
        var rows = problem.TermsOf(assignment).Select(term => Html.Of($"""
            <tr><td>{term.Name}</td><td>{Wording.Amount(term.Count)}</td>
            <td>{(term.IsRule ? "a rule" : Wording.Amount(term.Cost))}</td></tr>
            """));
        return terms.IsExtended && rows.Any()
            ? Page.Section("Terms", $"<table><tr><th>Term</th><th>Count</th><th>Cost</th></tr>{rows}</table>")
            : Html.Empty;
    }

    private Html Clashes() => Listing("Clashes", [.. assignment.Clashes.Select(Wording.Pair)]);

    private Html Dropped() => Listing("Dropped", assignment.Dropped);
}
