namespace GraphColoring.Evolutionary;

/// <summary>
/// Takes a problem apart into its single rules. <see cref="ProblemParts"/> puts some of them together.
/// </summary>
internal sealed class RuleList(NumberedProblem read)
{
    private readonly Restatement _stated = read.InNumbers!.Value;

    public int NodeCount => _stated.Graph.NodeCount;

    private ColoringProblem<int> Problem => _stated.Problem;

    /// <summary>The rules that some nodes must keep among themselves: the terms' rows first, in their order.</summary>
    public RuleRow[] On(int[] nodes)
    {
        var set = nodes.ToHashSet();
        IEnumerable<RuleRow> rules =
        [
            .. Problem.Terms!.SelectMany(RowsOf),
            .. nodes.SelectMany(ListsOf),
            .. EdgesAmong(nodes, set),
            .. Limits(),
        ];
        return [.. rules.Select(rule => rule.On(set, NodeCount)).OfType<RuleRow>()];
    }

    /// <summary>Whether a violation may be one of a rule.</summary>
    public bool Covers(RuleRow rule, Violation violation)
    {
        var term = violation.Term;
        bool isOfTerm = rule.TermIndex is { } index ? term == read.ListedTerms[index] : rule.Source switch
        {
            RuleSource.Edge => term is ClashesTerm or SeparationsTerm,
            RuleSource.AllowedColors or RuleSource.FixedColors => term is AllowedTerm,
            _ => term.Kind == rule.Term.Kind,
        };
        int[] nodes = [.. violation.Nodes.Select(read.Model.Ground.Slots.NodeOf)];
        return isOfTerm && (rule.Row.Nodes is [] || !nodes.Except(rule.Nodes).Any()
            || (term.Reads == Reads.Cells && nodes.Contains(rule.Nodes[0])));
    }

    private static TermRow Merged(TermRow[] rows) =>
        new(rows[0].Nodes) { Values = [.. rows.Select(row => row.Values[0]).Distinct()] };

    private static RuleRow OfProperty(RuleSource source, string kind, TermRow row) =>
        new(source, new(kind), row) { HoldsForParts = row.Nodes is [] };

    private IEnumerable<RuleRow> RowsOf(Term term, int index)
    {
        if (term.Cost is not null || term.Kind is "clashes" or "separations" or "seats")
        {
            return [];
        }

        bool staysBroken = read.ListedTerms[index].StaysBroken;
        if (term.Kind == "load")
        {
            // The upper limit holds for any part of the nodes, and the lower one only for them all.
            TermRow[] limits = [new() { Max = term.Rows[0].Max }, new() { Min = term.Rows[0].Min }];
            return limits.Where(limit => limit.Max is not null || limit.Min > 0).Select(limit =>
                new RuleRow(RuleSource.Term, term with { Rows = [limit] }, limit)
                {
                    TermIndex = index,
                    HoldsForParts = limit.Min is null,
                });
        }

        if (term.Kind is "pair-costs" or "spread" or "equitable" or "uneven-load" or "star" or "acyclic")
        {
            return [new(RuleSource.Term, term, new()) { TermIndex = index, HoldsForParts = staysBroken }];
        }

        var rows = term.Kind switch
        {
            "alone" or "drops" => NodesOf(term).Select(node => new TermRow(node)),
            "preferences" => term.Rows.GroupBy(row => row.Nodes.FirstOrDefault(), (_, own) => Merged([.. own])),
            _ => term.Rows,
        };
        return rows.Select((row, place) => new RuleRow(RuleSource.Row, term, row)
        {
            TermIndex = index,
            RowIndex = place,
            HoldsForParts = staysBroken && term.Kind is "count" or "distinct" or "in-a-row" or "preferences",
        });
    }

    private IEnumerable<int> NodesOf(Term term) =>
        term.Rows is [var chosen] ? chosen.Nodes.Cast<int>() : Enumerable.Range(0, NodeCount);

    private IEnumerable<RuleRow> ListsOf(int node)
    {
        if (Problem.FixedColors?.TryGetValue(node, out int color) == true)
        {
            yield return OfProperty(RuleSource.FixedColors, "fixed", new(node) { Values = [color] });
        }

        if (Problem.AllowedColors?.GetValueOrDefault(node) is { } list)
        {
            yield return OfProperty(RuleSource.AllowedColors, "allowed", new(node) { Values = Label.AllOf(list) });
        }

        int[] colors = _stated.Preferences is null ? [] : read.Model.Ground.Palette!.Numbers;
        if (colors.Where((_, place) => double.IsInfinity(_stated.Preferences![(node * colors.Length) + place]))
            .ToArray() is [_, ..] forbidden)
        {
            yield return OfProperty(RuleSource.Row, "preferences", new(node) { Values = Label.AllOf(forbidden) });
        }
    }

    private IEnumerable<RuleRow> EdgesAmong(int[] nodes, HashSet<int> set)
    {
        var graph = _stated.Graph;
        var separations = RuleOfKind("separations");
        var kind = separations ?? RuleOfKind("clashes");
        double least = read.Model.ForbidsClashes ? 1 : 0;
        Term term = new(kind?.Kind ?? "edge") { Name = kind?.Name };
        return from node in nodes
               from other in graph.Neighbors(node).ToArray()
               where node < other && set.Contains(other)
               let min = separations is null ? (double?)null : Math.Max(least, graph.EdgeWeight(node, other))
               select new RuleRow(RuleSource.Edge, term, new(node, other) { Min = min });
    }

    private IEnumerable<RuleRow> Limits()
    {
        if (RuleOfKind("seats") is { } seats)
        {
            yield return new(RuleSource.Seats, new("seats") { Name = seats.Name }, new()) { HoldsForParts = true };
        }

        if (Problem.Equitable)
        {
            yield return new(RuleSource.Term, Term.Equitable(), new());
        }

        if (_stated.PairCosts?.Contains(double.PositiveInfinity) == true)
        {
            yield return OfProperty(RuleSource.PairBans, "pair-costs", new());
        }

        // With costs and no palette, MaxColors says which colours there are.
        if (Problem.MaxColors is { } most && Problem is not { HasCostsInPalette: true, Palette: null })
        {
            string kind = Problem.Separations ? "max-span" : "max-colors";
            yield return OfProperty(RuleSource.MaxColors, kind, new() { Max = most });
        }

        if (Problem.MaxSpan is { } widest)
        {
            yield return OfProperty(RuleSource.MaxSpan, "max-span", new() { Max = widest });
        }
    }

    private NumberedTerm? RuleOfKind(string kind) =>
        read.ListedTerms.FirstOrDefault(term => term.Kind == kind && term.Cost is null);
}
