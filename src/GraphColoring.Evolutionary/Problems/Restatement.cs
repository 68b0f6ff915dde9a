namespace GraphColoring.Evolutionary;

/// <summary>A user's problem with numbers in place of its nodes, and otherwise as it was stated.</summary>
/// <param name="Graph">The graph of the nodes, with its weights.</param>
/// <param name="Problem">The problem, without the two cost functions. Any warm start is given as placements.</param>
internal sealed record Restatement(Graph Graph, ColoringProblem<int> Problem)
{
    /// <summary>The values of <see cref="ColoringProblem{TNode}.PairCost"/>, by places in the palette.</summary>
    public double[]? PairCosts { get; init; }

    /// <summary>Those of <see cref="ColoringProblem{TNode}.PreferenceCost"/>, with a row for each node.</summary>
    public double[]? Preferences { get; init; }

    /// <summary>Restates a problem that has passed all checks.</summary>
    /// <param name="graph">The user's graph.</param>
    /// <param name="problem">The user's problem.</param>
    /// <param name="ground">Its slots and rooms.</param>
    /// <param name="shorthand">The compiled terms that its properties stand for.</param>
    /// <param name="warmStart">Its warm start as an answer in the user's numbers.</param>
    public static Restatement Of<TNode>(
        Graph<TNode> graph, ColoringProblem<TNode> problem, Ground ground, NumberedTerm[] shorthand, int[]? warmStart)
        where TNode : notnull
    {
        var numbered = new ColoringProblem<int>
        {
            MaxColors = problem.MaxColors,
            MaxSpan = problem.MaxSpan,
            Seek = problem.Seek,
            Palette = problem.Palette,
            Rooms = problem.Rooms,
            Capacity = problem.Capacity,
            ColorCapacities = problem.ColorCapacities,
            Equitable = problem.Equitable,
            Separations = problem.Separations,
            Spread = problem.Spread,
            ClashCost = problem.ClashCost,
            DropCost = problem.DropCost,
            MoveCost = problem.MoveCost,
            UnevenLoadCost = problem.UnevenLoadCost,
            Demands = Enumerable.Range(0, graph.NodeCount).Where(node => ground.Slots.DemandOf(node) > 1)
                .ToDictionary(node => node, ground.Slots.DemandOf),
            Widths = AboveOne(ground.Extents?.Widths),
            Alignments = AboveOne(ground.Extents?.Alignments),
            FixedColors = ByNumber(problem.FixedColors, (color, _) => color),
            AllowedColors = ByNumber(problem.AllowedColors, (one, other) => [.. one.Intersect(other)]),
            Terms = [.. (problem.Terms ?? []).Select(term =>
                term with { Rows = [.. term.Rows.Select(row => InNumbers(term, row))] })],
            WarmPlacements = warmStart is null ? null : [.. PlacementsOf(warmStart, ground)],
        };
        return new(graph.Indexed, numbered)
        {
            PairCosts = shorthand.OfType<PairCostsTerm>().FirstOrDefault()?.Table,
            Preferences = shorthand.OfType<PreferencesTerm>().FirstOrDefault()?.Table,
        };

        TermRow InNumbers(Term term, TermRow row) => row with
        {
            Nodes = Array.ConvertAll(row.Nodes, object (node) => graph.IndexOf((TNode)node)),
            Min = row.Min ?? (term.Kind == "before" ? ground.WidthOf(graph.IndexOf((TNode)row.Nodes[0])) : null),
        };

        static Dictionary<int, int>? AboveOne(int[]? sizes) =>
            sizes?.Index().Where(size => size.Item > 1).ToDictionary();

        // The graph's comparer may take two of a dictionary's keys for one node.
        Dictionary<int, T>? ByNumber<T>(IReadOnlyDictionary<TNode, T>? values, Func<T, T, T> merge) => values?
            .GroupBy(pair => graph.IndexOf(pair.Key), pair => pair.Value)
            .ToDictionary(node => node.Key, node => node.Aggregate(merge));
    }

    private static IEnumerable<Placement<int>> PlacementsOf(int[] answer, Ground ground) =>
        from slot in Enumerable.Range(0, ground.Slots.Count)
        where answer[slot] != Placements.Dropped
        let room = ground.HasRooms ? answer[ground.Slots.Count + slot] : -1
        select ground.PlacementOf(ground.Slots.NodeOf(slot), answer[slot], room);
}
