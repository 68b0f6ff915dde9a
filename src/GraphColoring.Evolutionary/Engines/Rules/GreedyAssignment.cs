namespace GraphColoring.Evolutionary;

/// <summary>
/// First-fit under lists, separations and capacities, in near linear time. With separations it is the paper's
/// colouring with lengths: the order directs the edges, and no colour is above the longest path to its node.
/// Its answers are guesses, which may break the other rules.
/// </summary>
internal sealed class GreedyAssignment(ShapeModel model, WorkMeter meter)
{
    // A run that is stopped at once still gives what is easy: it gets the time for short lists and one greedy pass.
    private const long Grace = 20 * Work.Millisecond;
    private const long GracePerNode = 150;
    private const long GracePerEdge = 50;

    // Enough to mix nodes that weigh about the same.
    private const double UpsetOfWeights = 0.1;

    private const int WorkPerNode = 100;
    private const int WorkPerNeighbor = 20;

    private readonly GreedyState _state = new(model);

    /// <summary>A meter that allows one pass over a graph even if the run is stopped.</summary>
    public static WorkMeter MeterFor(Graph graph, StopSignal stop) =>
        new(stop, Grace + (GracePerNode * graph.NodeCount) + (GracePerEdge * graph.EdgeCount));

    /// <summary>The warm start as it is, and then with the nodes that do not fit placed anew.</summary>
    public static IEnumerable<int[]> FromWarmStart(ShapeModel model, WorkMeter meter)
    {
        if (model.WarmStart is { } warmStart)
        {
            yield return [.. warmStart];
            yield return new GreedyAssignment(model, meter).Color(HardestFirst(model, random: null), warmStart);
        }
    }

    /// <summary>Answers that owe nothing to the warm start.</summary>
    public static IEnumerable<int[]> Fresh(ShapeModel model, WorkMeter meter)
    {
        int[] order = HardestFirst(model, random: null);
        int[] colors = new GreedyAssignment(model, meter).Color(order);
        yield return colors;
        if (model.IsEquitable)
        {
            yield return EquitableSplit.Of(colors);
        }

        if (model.IsEquitable && model.AllowsDrops)
        {
            yield return [.. colors.Select((color, node) => model.MayDrop(node) ? FirstFit.Uncolored : color)];
        }

        if (model is { NodeCosts: not null, PaletteSize: > 0 and var count })
        {
            int Favorite(int node) => Enumerable.Range(0, count).MinBy(color => model.NodeCost(node, color));
            yield return new GreedyAssignment(model, meter)
                .Color(order, [.. order.Select((_, node) => Favorite(node))]);
        }
    }

    /// <summary>A greedy answer in an order that is upset at random.</summary>
    public static int[] Random(ShapeModel model, RandomStream random) =>
        new GreedyAssignment(model, WorkMeter.Unstoppable()).Color(HardestFirst(model, random));

    /// <summary>
    /// Nodes with few colours first; then the heavy ones, or those that bar most for their neighbours.
    /// </summary>
    public static int[] HardestFirst(ShapeModel model, RandomStream? random)
    {
        var keys = new Rank[model.NodeCount];
        bool goesByWeight = model.PaysForHeaviest;
        for (int node = 0; node < keys.Length; node++)
        {
            double barred = 1;
            for (int arc = model.Graph.Offsets[node]; arc < model.Graph.Offsets[node + 1]; arc++)
            {
                barred += model.Separation(arc);
            }

            double hardness = model.Capacities is null ? barred * model.NodeWeights[node] : model.NodeWeights[node];
            int choices = (model.Lists[node]?.Length ?? int.MaxValue) - (model.MayDrop(node) ? 0 : 1);
            double upset = random?.Fork(node).NextDouble() ?? 1;
            hardness = goesByWeight ? model.NodeWeights[node] * (1 + (UpsetOfWeights * upset)) : hardness * upset;
            keys[node] = new(choices, -hardness, node);
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => key.Node);
    }

    private int[] Color(int[] order, int[]? preferred = null)
    {
        foreach (int node in preferred is null ? [] : order)
        {
            int color = model.Lists[node] is [var only] && !model.MayDrop(node) ? only : preferred![node];
            TryPlace(node, color >= 0 && model.Allows(node, color) ? [color] : []);
        }

        foreach (var (place, node) in order.Index())
        {
            Prefetch.RowsAhead(model.Graph, order, place);
            if (_state.Colors[node] < 0 && !TryPlace(node, model.Lists[node]?.OrderBy(Reluctance))
                && !model.HasEdgeRules)
            {
                PlaceWithFewestClashes(node);
            }
        }

        return _state.Colors;
    }

    // A colour that is in use adds nothing to the count, and one near the floor adds little to the span.
    private int Reluctance(int color) => model.Objective switch
    {
        Objective.Colors => _state.IsInUse(color) ? 0 : 1,
        Objective.Span => Math.Abs(color - _state.Floor),
        _ => 0,
    };

    /// <summary>Gives a node the first of these colours that fits, or for null the lowest of all.</summary>
    private bool TryPlace(int node, IEnumerable<int>? candidates)
    {
        meter.Count(WorkPerNode + ((long)WorkPerNeighbor * model.Graph.Degree(node)));
        _state.Consider(node);
        int color = candidates?.FirstOrDefault(_state.IsFree, FirstFit.Uncolored) ?? _state.LowestFree();
        if (color < 0 || color >= model.PaletteSize)
        {
            return false;
        }

        _state.Place(color);
        return true;
    }

    private void PlaceWithFewestClashes(int node)
    {
        int[] clashes = new int[model.PaletteSize!.Value + 1];
        foreach (int neighbor in model.Graph.Neighbors(node))
        {
            clashes[_state.Colors[neighbor] + 1]++;
        }

        int[] fitting =
            [.. Enumerable.Range(0, clashes.Length - 1).Where(
                color => model.Allows(node, color) && _state.HasRoom(color))];
        if (fitting.Length > 0)
        {
            _state.Place(fitting.MinBy(color => clashes[color + 1]));
        }
    }

    // A million of these sort several times as fast as tuples do.
    private readonly record struct Rank(int Choices, double Ease, int Node) : IComparable<Rank>
    {
        public int CompareTo(Rank other) =>
            Choices != other.Choices ? Choices.CompareTo(other.Choices)
            : Ease != other.Ease ? Ease.CompareTo(other.Ease)
            : Node - other.Node;
    }
}
