namespace GraphColoring.Evolutionary;

/// <summary>Checks a user's problem, restates all of it as terms on numbered slots, and compiles those.</summary>
internal sealed class ProblemReader<TNode>(
    Graph<TNode> graph, ColoringProblem<TNode> problem, Method method = Method.Optimize, WorkMeter? meter = null)
    where TNode : notnull
{
    private readonly WorkMeter _meter = meter ?? WorkMeter.Unstoppable();
    private readonly IReadOnlyList<Term> _stated = problem.Terms ?? [];

    /// <exception cref="ArgumentException">A part of the problem is not valid; the message names it.</exception>
    public NumberedProblem Read()
    {
        CheckSettings();
        var extents = Extents.Of(graph, problem);
        var slots = new Slots(graph.Indexed, ReadDemands());
        var ground = new Ground(slots, ReadPalette(slots), problem.Rooms) { Extents = extents };
        var goal = Goal.Of(problem, ground, problem.HasCosts);
        var reader = new ColorReader<TNode>(graph, method, _meter);
        int[]? warmStart = problem.WarmStart is not null || problem.WarmPlacements is not null
            ? reader.ReadWarmStart(problem, ground)
            : null;
        var capacities = Capacities.Of(problem, ground);
        var own = _stated.Select((term, index) =>
            InTerm(index, () => TermKinds.Bind(new(term, ground, capacities, NumberOf)))).ToArray();
        NumberedTerm[] shorthand = [.. Shorthand(ground, capacities, warmStart).OfType<NumberedTerm>()];

        // Without a cost, a colour that has no capacity does not exist. With one, it is refused.
        int[]? existing = !problem.HasCostsInPalette && capacities is { Common: null }
            ? [.. capacities.NamedColors.Where(color => ground.Palette?.IndexOf(color) is null or >= 0)]
            : problem.Palette is null ? null : ground.Palette!.Numbers;
        var (lists, isFixed) =
            reader.ReadLists(problem, existing, problem.Palette is null ? ground.Palette?.Numbers.Length : null);
        isFixed = slots.Spread(isFixed);
        var drops = own.Concat(shorthand).OfType<DropsTerm>().ToLookup(term => term.Cost is not null);
        bool[] mayDrop =
            [.. isFixed.Select((isTied, slot) => !isTied && IsIn(drops[true], slot) && !IsIn(drops[false], slot))];
        NumberedTerm[] builtIn =
        [
            new WholeTerm(mayDrop), new AllowedTerm(slots.Spread(lists)),
            .. extents is null ? [] : new[] { new ExtentTerm(extents) }, .. shorthand, .. goal.OtherCaps,
        ];

        var shapes = new ShapeBuilder(
            Blank(ground, goal, warmStart), goal.MeasuresSpan, slot => graph.Nodes[slots.NodeOf(slot)], _meter);
        Array.ForEach(builtIn, term => term.Compile(shapes));
        foreach (var (index, term) in own.Index())
        {
            InTerm(index, () =>
            {
                term.Compile(shapes);
                return term;
            });
        }

        var read = new NumberedProblem([.. builtIn, .. own], shapes.Build(goal.Open), method)
        {
            ListedTerms = [.. own, .. shorthand],
            IsFixed = isFixed,
            Seek = goal.Seek,
            IsExtended = (problem with { WarmPlacements = null }).IsExtended,
            InNumbers = new(() => Restatement.Of(graph, problem, ground, shorthand, warmStart)),
            IsStoredAsStated = problem.IsExtended,
            HasCapsAsRules = goal.OtherCaps is not [],
            CallsUsersFunctions = _stated.Any(term => term.Function is not null),
        };
        return MoveCheck.IsOn
            ? read with { Model = read.Model with { Recounter = colors => new(read, colors) } }
            : read;

        static bool IsIn(IEnumerable<DropsTerm> terms, int slot) => terms.Any(term => term.IsCounted[slot]);
    }

    private void CheckSettings()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(problem.MaxColors ?? 0, nameof(problem.MaxColors));
        _stated.ToList().ForEach(term => ArgumentNullException.ThrowIfNull(term, nameof(problem.Terms)));
        if (problem.Balanced && !problem.HasOnlyConstraints)
        {
            throw ProblemChecks.Refusal(
                "Balanced goes only with a cap, lists and a warm start. With other rules or costs, use Equitable or "
                + "UnevenLoadCost.",
                nameof(problem.Balanced));
        }
    }

    private ShapeModel Blank(Ground ground, Goal goal, int[]? warmStart)
    {
        var blank = new ShapeModel
        {
            Ground = ground,
            Graph = ground.Slots.Graph,
            MaxColors = goal.Cap,
            Target = goal.Target,
            PaletteSize = problem.HasCostsInPalette ? ground.Palette!.Numbers.Length : null,
            IsPaletteImplied = problem.Palette is null,
            NodeWeights = [.. Enumerable.Repeat(1.0, ground.Slots.Count)],
            Lists = new int[ground.Slots.Count][],
        };
        var start = warmStart?.Select((color, slot) => slot < blank.NodeCount ? blank.ColorOf(color) : color);
        return blank with { WarmStart = start?.ToArray() };
    }

    /// <summary>The term that each property is short for, or null where it is not set.</summary>
    private NumberedTerm?[] Shorthand(Ground ground, Capacities? capacities, int[]? warmStart) =>
    [
        // As a rule, separations forbid clashes too, and one violation for an edge is enough.
        problem.ClashCost is not null || (!problem.Separations && !States("clashes"))
            ? new ClashesTerm(problem.ClashCost)
            : null,
        problem.Separations
            ? new SeparationsTerm(least: problem.ClashCost is null && !States("clashes") ? 1 : 0, cost: null)
            : null,
        (capacities is null && !ground.HasRooms) || States("seats") ? null : new SeatsTerm(capacities),
        problem.Equitable ? new EquitableTerm(cost: null) : null,
        problem.Spread is { } amounts ? EdgeTerm.Spread([.. amounts], cost: 1) : null,
        problem.PairCost is { } pairCost ? new PairCostsTerm(pairCost, ground.Palette!) : null,
        problem.DropCost is { } dropCost
            ? new DropsTerm(dropCost, [.. Enumerable.Repeat(true, ground.Slots.Count)])
            : null,
        problem.PreferenceCost is { } of
            ? new PreferencesTerm((node, color) => of(graph.Nodes[node], color), ground)
            : null,
        problem.MoveCost is { } moveCost ? new MovesTerm(moveCost, EarlierColors(ground.Slots, warmStart)) : null,
        problem.UnevenLoadCost is { } loadCost ? new UnevenLoadTerm(loadCost, ground.Palette!) : null,
    ];

    private static Dictionary<int, int[]>? EarlierColors(Slots slots, int[]? warmStart) =>
        warmStart?.Take(slots.Count).Index()
        .Where(slot => slot.Item != Placements.Dropped)
        .GroupBy(slot => slots.NodeOf(slot.Index), slot => slot.Item)
        .ToDictionary(node => node.Key, node => node.Distinct().ToArray());

    private bool States(string kind) => _stated.Any(term => term.Kind == kind);

    /// <summary>Does something with one of the user's terms, and says which that is in any refusal.</summary>
    private NumberedTerm InTerm(int index, Func<NumberedTerm> step)
    {
        try
        {
            return step();
        }
        catch (ArgumentException refusal)
        {
            string cause = refusal.Message.Replace($" (Parameter '{refusal.ParamName}')", "", StringComparison.Ordinal);
            throw ProblemChecks.Refusal(
                $"Term {index + 1} ({_stated[index].Name ?? _stated[index].Kind}): {cause}", nameof(problem.Terms));
        }
    }

    private int NumberOf(object node) => node is TNode own && graph.IndexOf(own) is >= 0 and var number
        ? number
        : throw new ArgumentException(
            $"The graph has no node '{node}'"
                + (node is TNode or null ? "." : $", which is a {node.GetType().Name} and no {typeof(TNode).Name}."));

    private int[]? ReadDemands()
    {
        int[]? demands = null;
        foreach (var (name, demand) in problem.Demands?.AsEnumerable() ?? [])
        {
            int node = graph.IndexOf(name);
            if (node < 0 || demand < 1)
            {
                throw ProblemChecks.Refusal(
                    node < 0
                        ? $"The graph has no node '{name}'."
                        : $"'{name}' has a demand of {demand}, but needs 1 or more.",
                    nameof(problem.Demands));
            }

            (demands ??= [.. Enumerable.Repeat(1, graph.NodeCount)])[node] = demand;
        }

        return demands?.Max() > 1 ? demands : null;
    }

    private NumberedPalette? ReadPalette(Slots slots)
    {
        const string Parameter = nameof(problem.MaxColors);
        int count = !problem.HasCostsInPalette ? 0 : problem.Palette?.Count ?? problem.MaxColors
            ?? throw ProblemChecks.Refusal("A cost needs a number of colours.", Parameter);
        if (count > ShapeModel.MostColorsWithCosts || (long)count * slots.Count > ShapeModel.MostChoices)
        {
            throw ProblemChecks.Refusal(
                $"A problem with costs may have {ShapeModel.MostColorsWithCosts} colours, and {ShapeModel.MostChoices} "
                + $"nodes times colours, but this has {count} colours for {slots.Count} nodes.",
                Parameter);
        }

        return problem.Palette is { } given ? new(given)
            : problem.HasCostsInPalette ? NumberedPalette.Counting(count)
            : null;
    }
}
