namespace GraphColoring.Evolutionary;

/// <summary>Makes a problem of some of the rules that a <see cref="RuleList"/> gives.</summary>
internal sealed class ProblemParts(NumberedProblem read)
{
    private readonly Restatement _stated = read.InNumbers!.Value;

    private ColoringProblem<int> Whole => _stated.Problem;

    private Ground Ground => read.Model.Ground;

    /// <summary>Some nodes with some rules, and no costs. Its node numbers are the places in the list.</summary>
    public NumberedProblem WithOnly(int[] nodes, RuleRow[] rules)
    {
        bool hasSeats = rules.Any(rule => rule.Source == RuleSource.Seats);
        bool hasBans = rules.Any(rule => rule.Source == RuleSource.PairBans);
        var ruled = WithRules(nodes, rules);

        // A cost of 0 keeps the freedom that the cost gave.
        var freedoms = Whole.Terms!.Where(term => term is { Cost: not null, Kind: "clashes" or "drops" })
            .Select(term => term with
            {
                Cost = 0,
                Rows = [.. term.Rows.Select(row => new TermRow([.. row.Nodes.Intersect(nodes.Cast<object>())]))],
            });
        var part = ruled with
        {
            Palette = Ground.Palette?.Colors.Select(color => hasSeats ? color : color with { Capacity = null })
                .ToArray(),
            Rooms = Whole.Rooms?.Select(room => hasSeats ? room : room with { Capacity = null }).ToArray(),
            Capacity = hasSeats ? Whole.Capacity : null,
            ColorCapacities = hasSeats ? Whole.ColorCapacities : null,
            Terms = NullIfEmpty([.. ruled.Terms ?? [], .. freedoms]),
            ClashCost = 0 * Whole.ClashCost,
            DropCost = 0 * Whole.DropCost,
            PairCost = hasBans ? PairCost(cost => double.IsFinite(cost) ? 0 : cost) : null,
            Seek = read.Model.HasCosts ? null : Whole.Seek,
            Spread = null,
            MoveCost = null,
            UnevenLoadCost = null,
        };
        return Read(nodes, rules, part, Array.ConvertAll(nodes, _stated.Graph.NodeWeight));
    }

    /// <summary>The whole problem with its costs, less some rules.</summary>
    /// <param name="kept">The rules that stay.</param>
    /// <param name="added">Further terms.</param>
    /// <param name="price">What a banned pair of colours costs, if the bans do not stay.</param>
    /// <param name="weights">The nodes' weights.</param>
    public NumberedProblem WithCosts(RuleRow[] kept, IEnumerable<Term> added, double price, double[] weights)
    {
        int[] nodes = [.. Enumerable.Range(0, _stated.Graph.NodeCount)];
        var ruled = WithRules(nodes, kept);
        bool hasBans = kept.Any(rule => rule.Source == RuleSource.PairBans);
        int count = read.Model.PaletteSize!.Value;
        var whole = ruled with
        {
            Palette = Ground.Palette?.Colors,
            Terms = [.. ruled.Terms ?? [], .. Whole.Terms!.Where(term => term.Cost is not null), .. added],
            PairCost = PairCost(cost => hasBans || double.IsFinite(cost) ? cost : price),

            // The infinite ones are rules of their own.
            PreferenceCost = _stated.Preferences is not { } table ? null : (node, color) =>
                table[(node * count) + Ground.Palette!.IndexOf(color)] is var cost && double.IsFinite(cost) ? cost : 0,
            WarmPlacements = Whole.MoveCost is null ? null : Whole.WarmPlacements,
        };
        return Read(nodes, kept, whole, weights);
    }

    private static Term[]? NullIfEmpty(Term[] terms) => terms is [] ? null : terms;

    private static Term TermOf(RuleRow[] rules)
    {
        var term = rules[0].Term;
        return term.Kind switch
        {
            "alone" or "drops" => term with { Rows = [new([.. rules.SelectMany(rule => rule.Row.Nodes)])] },
            "preferences" => term with
            {
                Rows = [.. rules.SelectMany(
                    rule => rule.Row.Values, (rule, value) => rule.Row with { Values = [value] })],
            },
            _ => term with
            {
                Rows = [.. rules.Select(rule => rule.Row)],
                Function = term.Function is not OwnCount count ? term.Function : new OwnCount(
                    (set, members, colors, rooms, ground) =>
                        count(rules[set].RowIndex, members, colors, rooms, ground)),
            },
        };
    }

    private ColoringProblem<int> WithRules(int[] nodes, RuleRow[] rules)
    {
        var of = rules.ToLookup(rule => rule.Source);
        return Whole with
        {
            MaxColors = of.Contains(RuleSource.MaxColors) ? Whole.MaxColors : null,
            MaxSpan = of.Contains(RuleSource.MaxSpan) ? Whole.MaxSpan : null,
            Equitable = false,
            WarmPlacements = null,
            Demands = OfNodes(Whole.Demands),
            Widths = OfNodes(Whole.Widths),
            Alignments = OfNodes(Whole.Alignments),
            FixedColors = of[RuleSource.FixedColors].Select(rule => rule.Nodes[0])
                .ToDictionary(node => node, node => Whole.FixedColors![node]),
            AllowedColors = of[RuleSource.AllowedColors].Select(rule => rule.Nodes[0])
                .ToDictionary(node => node, node => Whole.AllowedColors![node]),
            Terms = NullIfEmpty(
            [
                .. Whole.Terms!.Where(term => term is { Cost: null, Kind: "clashes" or "separations" }),
                .. of[RuleSource.Term].Select(rule => rule.Term),
                .. of[RuleSource.Row].GroupBy(rule => (rule.TermIndex, rule.Term.Kind), (_, rows) => TermOf([.. rows])),
            ]),
        };

        Dictionary<int, int>? OfNodes(IReadOnlyDictionary<int, int>? sizes) =>
            sizes is null ? null : nodes.Where(sizes.ContainsKey).ToDictionary(node => node, node => sizes[node]);
    }

    private Func<int, int, double>? PairCost(Func<double, double> change) =>
        _stated.PairCosts is { } table && Ground.Palette is { } palette
            ? (low, high) => change(table[(palette.IndexOf(low) * palette.Numbers.Length) + palette.IndexOf(high)])
            : null;

    private NumberedProblem Read(int[] nodes, RuleRow[] rules, ColoringProblem<int> problem, double[] weights)
    {
        var whole = _stated.Graph;
        var placeOf = nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        var joined = Graph.FromEdges(nodes.Length, rules.Where(rule => rule.Source == RuleSource.Edge)
            .Select(rule => (placeOf[(int)rule.Row.Nodes[0]], placeOf[(int)rule.Row.Nodes[1]])));
        var graph = joined.WithRawNodeWeights(weights).WithRawArcWeights(() =>
            joined.WeighArcs(joined.Edges.Select(
                edge => (edge.First, edge.Second, whole.EdgeWeight(nodes[edge.First], nodes[edge.Second])))));
        return new ProblemReader<int>(graph.WithNames(nodes), problem, read.Method).Read();
    }
}
