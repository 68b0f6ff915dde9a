namespace GraphColoring.Evolutionary;

/// <summary>Checks a user's problem, restates its properties as terms on numbered nodes, and compiles those.</summary>
internal sealed class ProblemReader<TNode>(
    Graph<TNode> graph, ColoringProblem<TNode> problem, Method method = Method.Optimize, WorkMeter? meter = null)
    where TNode : notnull
{
    // The annealing's tables of colours by colours, and of nodes by colours, then take 128 MB and 400 MB.
    private const int MostColorsWithCosts = 4096;
    private const long MostNodesTimesColors = 50_000_000;

    private readonly WorkMeter _meter = meter ?? WorkMeter.Unstoppable();

    /// <exception cref="ArgumentException">A part of the problem is not valid; the message names it.</exception>
    public NumberedProblem Read()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(problem.MaxColors ?? 0, nameof(problem.MaxColors));
        if (problem.Balanced && !problem.HasOnlyConstraints)
        {
            throw new ArgumentException(
                "Balanced goes only with a cap, lists and a warm start. With other rules or costs, use Equitable or "
                + "UnevenLoadCost.",
                nameof(problem.Balanced));
        }

        var reader = new ColorReader<TNode>(graph, method, _meter);
        int[]? warmStart = problem.WarmStart is { } start ? reader.ReadColors(start, nameof(problem.WarmStart)) : null;
        var capacities = Capacities.Of(problem.Capacity, problem.ColorCapacities, graph.Indexed);
        Term[] stated = [.. StatedTerms(capacities, warmStart).OfType<Term>(), .. problem.Terms ?? []];
        int? paletteSize = problem.DropCost is null && stated.All(term => term.Cost is null) ? null : ReadPaletteSize();

        // Without a cost, a colour that has no capacity does not exist. With one, it is refused.
        int[]? existing = paletteSize is null && capacities is { Common: null } ? [.. capacities.NamedColors] : null;
        var (lists, isFixed) = reader.ReadLists(problem, existing, paletteSize);
        Term[] terms = [new DropsTerm(problem.DropCost, isFixed), new AllowedTerm(lists, paletteSize), .. stated];

        var blank = new ShapeModel
        {
            Graph = graph.Indexed,
            MaxColors = problem.MaxColors,
            PaletteSize = paletteSize,
            WarmStart = warmStart,
            NodeWeights = [.. Enumerable.Repeat(1.0, graph.NodeCount)],
            Lists = new int[graph.NodeCount][],
        };
        var shapes = new ShapeBuilder(blank, node => graph.Nodes[node], _meter);
        Array.ForEach(terms, term => term.Compile(shapes));
        var read = new NumberedProblem(terms, shapes.Build(), method) { FurtherTerms = problem.Terms ?? [] };
        return MoveCheck.IsOn
            ? read with { Model = read.Model with { Recounter = colors => new(read, colors) } }
            : read;
    }

    /// <summary>The term that each property is short for, or null where it is not set.</summary>
    private Term?[] StatedTerms(Capacities? capacities, int[]? warmStart) =>
    [
        // As a rule, separations forbid clashes too, and one violation for an edge is enough.
        problem is { Separations: true, ClashCost: null } ? null : new ClashesTerm(problem.ClashCost),
        problem.Separations ? new SeparationsTerm(least: problem.ClashCost is null ? 1 : 0) : null,
        capacities is null ? null : new SeatsTerm(capacities),
        problem.Equitable ? new EquitableTerm() : null,
        problem.Spread is { } amounts ? new SpreadTerm([.. amounts]) : null,
        problem.PairCost is { } pairCost ? new PairCostsTerm(pairCost) : null,
        problem.PreferenceCost is { } of ? new PreferencesTerm((node, color) => of(graph.Nodes[node], color)) : null,
        problem.MoveCost is { } moveCost ? new MovesTerm(moveCost, warmStart) : null,
        problem.UnevenLoadCost is { } loadCost ? new UnevenLoadTerm(loadCost, problem.MaxColors ?? 0) : null,
    ];

    private int ReadPaletteSize()
    {
        const string Parameter = nameof(problem.MaxColors);
        int count = problem.MaxColors ?? throw new ArgumentException("A cost needs a number of colours.", Parameter);
        return count <= MostColorsWithCosts && (long)count * graph.NodeCount <= MostNodesTimesColors
            ? count
            : throw new ArgumentException(
                $"A problem with costs may have {MostColorsWithCosts} colours, and {MostNodesTimesColors} nodes times "
                + $"colours, but this has {count} colours for {graph.NodeCount} nodes.",
                Parameter);
    }
}
