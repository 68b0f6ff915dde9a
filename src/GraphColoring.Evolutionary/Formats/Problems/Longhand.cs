namespace GraphColoring.Evolutionary;

/// <summary>Restates a problem in what a file has: a palette, rooms, demands, caps, a goal and terms.</summary>
internal sealed class Longhand<TNode>
    where TNode : notnull
{
    private readonly Graph<TNode> _graph;
    private readonly ColoringProblem<TNode> _problem;
    private readonly NumberedProblem _read;

    /// <exception cref="ArgumentException">The problem is not valid.</exception>
    public Longhand(Graph<TNode> graph, ColoringProblem<TNode> problem) =>
        (_graph, _problem, _read) = (graph, problem, new ProblemReader<TNode>(graph, problem).Read());

    /// <summary>The colours' numbers, where the problem has a palette or a cost.</summary>
    private int[]? Colors => _read.Model.Ground.Palette?.Numbers;

    /// <summary>Without a palette or a cost, the colours that have a capacity are the only ones.</summary>
    private bool CapacitiesAreThePalette => Colors is null && _problem.ColorCapacities is not null;

    /// <exception cref="ArgumentException">A file cannot hold some part of the problem.</exception>
    public ColoringProblem<TNode> Restate()
    {
        RefuseWhatHasNoEquivalent();
        var palette = Palette();
        HashSet<int>? existing = palette?.Select((color, place) => color.Number ?? place).ToHashSet();
        int? cap = _problem is { HasCostsInPalette: true, Palette: null } ? null : _problem.MaxColors;
        return new()
        {
            Palette = palette is [] ? throw Refusal("a problem without any colour.") : palette,
            Rooms = _problem.Rooms,
            Demands = _problem.Demands,
            Widths = _problem.Widths,
            Alignments = _problem.Alignments,
            MaxColors = _problem.Separations ? null : cap,
            MaxSpan = new[] { _problem.MaxSpan, _problem.Separations ? cap : null }.Min(),
            Seek = _problem.HasCosts ? null : CapacitiesAreThePalette ? _read.Seek : _problem.Seek,
            Terms = [.. (_problem.Terms ?? []).Concat(Rules(existing)).Concat(Costs()).Select(SparingFixedNodes)],
        };
    }

    private static ArgumentException Refusal(string what) =>
        ProblemChecks.Refusal($"A problem file cannot hold {what}", "problem");

    private void RefuseWhatHasNoEquivalent()
    {
        var terms = _problem.Terms ?? [];
        string? fault = _problem switch
        {
            { Balanced: true } => "Balanced. Use Equitable or UnevenLoadCost.",
            { MoveCost: null } and ({ WarmStart: not null } or { WarmPlacements: not null }) =>
                "a warm start. Leave it out, and save it as a colouring.",
            _ when CapacitiesAreThePalette && (_problem.Capacity is not null || terms.Count > 0) =>
                "ColorCapacities beside Capacity or Terms, unless the problem has a Palette.",
            _ when terms.FirstOrDefault(term => !ProblemVocabulary.Kinds.ContainsKey(term.Kind)) is { } own =>
                $"the term '{own.Name ?? own.Kind}', which is a function.",
            _ => null,
        };
        if (fault is not null)
        {
            throw Refusal(fault);
        }
    }

    private PaletteColor[]? Palette()
    {
        var given = _problem.Palette ?? Colors?.Select(_ => new PaletteColor())
            ?? _problem.ColorCapacities?.Keys.Order().Select(number => new PaletteColor(Number: number));
        return given?.Select((color, place) => color with
        {
            Capacity = new[] { color.Capacity, OwnCapacity(color.Number ?? place) }.Min() ?? _problem.Capacity,
        }).ToArray();
    }

    private double? OwnCapacity(int color) =>
        _problem.ColorCapacities is { } own && own.TryGetValue(color, out double capacity) ? capacity : null;

    private IEnumerable<Term> Rules(HashSet<int>? existing)
    {
        if (_problem.AllowedColors is { Count: > 0 } lists)
        {
            yield return Allowed(lists.Select(list => (list.Key, list.Value.AsEnumerable())), existing);
        }

        if (_problem.FixedColors is { Count: > 0 } pins)
        {
            var fixedColors = Allowed(pins.Select(pin => (pin.Key, Enumerable.Repeat(pin.Value, 1))), existing);
            yield return fixedColors with { Name = "fixed" };
        }

        if (_problem.Capacity is { } capacity && existing is null)
        {
            yield return Term.Load(max: capacity);
        }

        if (_problem is { ColorCapacities: not null, Capacity: null }
            && _read.Model.Ground.Palette?.Colors.Where(IsUnusable).ToArray() is [_, ..] unusable)
        {
            yield return new("preferences")
            {
                Name = "no capacity",
                Rows = [.. unusable.Select(color => new TermRow { Values = [color.Number!.Value] })],
            };
        }

        if (_problem.Equitable)
        {
            yield return Term.Equitable();
        }

        if (_problem.Separations)
        {
            yield return Term.Separations();
        }

        bool IsUnusable(PaletteColor color) => (color.Capacity ?? OwnCapacity(color.Number!.Value)) is null;
    }

    // Two keys may be one node to the graph's comparer, and it must then keep to both lists.
    private Term Allowed(IEnumerable<(TNode Node, IEnumerable<int> Colors)> lists, HashSet<int>? existing) =>
        new("allowed")
        {
            Rows = [.. lists.GroupBy(list => list.Node, list => list.Colors, _graph.Comparer).Select(node =>
                new TermRow(node.Key)
                {
                    Values = [.. node.Aggregate(Enumerable.Intersect)
                        .Where(color => existing?.Contains(color) != false).Select(color => new Label(color))],
                })],
        };

    private IEnumerable<Term> Costs()
    {
        Term?[] simple =
        [
            _problem.Spread is { } amounts ? Term.Spread(amounts) : null,
            _problem.ClashCost is { } clash ? Term.Clashes() with { Cost = clash } : null,
            _problem.DropCost is { } drop ? Term.Drops() with { Cost = drop } : null,
            _problem.MoveCost is { } move ? Term.Moves(EarlierPlacements()) with { Cost = move } : null,
            _problem.UnevenLoadCost is { } load ? Term.UnevenLoad() with { Cost = load } : null,
        ];
        return [.. simple.OfType<Term>(), .. PairCosts(), .. Preferences()];
    }

    private Term[] PairCosts()
    {
        if (_problem.PairCost is not { } amountOf)
        {
            return [];
        }

        var terms = Tabled(Term.PairCosts(
            from low in Colors!
            from high in Colors!
            let amount = low <= high ? amountOf(low, high) : 0
            where amount != 0
            select (low, high, amount)));

        // As a rule, the table counts weights, and so would let such an edge pass.
        return terms is [_, _] && _graph.Indexed.ArcWeights?.Contains(0) == true
            ? throw Refusal("an infinite PairCost in a graph with an edge of weight 0.")
            : terms;
    }

    private Term[] Preferences() => _problem.PreferenceCost is not { } amountOf ? [] : Tabled(Term.Preferences(
        from node in _graph.Nodes
        from color in Colors!
        let amount = amountOf(node, color)
        where amount != 0
        select (node, color, amount)));

    /// <summary>A cost of a table's finite amounts, and a rule of its infinite ones if it has any.</summary>
    private static Term[] Tabled(Term table)
    {
        var rows = table.Rows.ToLookup(row => double.IsFinite(row.Weight));
        var cost = table with { Rows = [.. rows[true]] };
        return rows.Contains(false)
            ? [cost, table with { Cost = null, Rows = [.. rows[false].Select(row => row with { Weight = 1 })] }]
            : [cost];
    }

    private IEnumerable<Placement<TNode>> EarlierPlacements()
    {
        var ground = _read.Model.Ground;
        return new ColorReader<TNode>(_graph, Method.Optimize, WorkMeter.Unstoppable())
            .ReadWarmStart(_problem, ground).Take(ground.Slots.Count)
            .Select((color, slot) => new Placement<TNode>(_graph.Nodes[ground.Slots.NodeOf(slot)], color))
            .Where(placement => placement.Color != Placements.Dropped).Distinct();
    }

    /// <summary>A node with a fixed colour is never dropped, but one with a list of one colour may be.</summary>
    private Term SparingFixedNodes(Term term) => term.Kind == "drops" && _problem.FixedColors is { Count: > 0 } pins
        ? term with
        {
            Rows = Term.Drops((term.Rows is [var row] ? row.Nodes.Cast<TNode>() : _graph.Nodes)
                .Except(pins.Keys, _graph.Comparer)).Rows,
        }
        : term;
}
