namespace GraphColoring.Evolutionary;

/// <summary>Gathers the shapes that a problem's terms compile to. Prices add up, and rules all hold.</summary>
/// <param name="blank">The graph, the cap and the warm start, with no shape yet.</param>
/// <param name="nameOf">A node's name, for errors.</param>
/// <param name="meter">Counts the work, and abandons it if the run is stopped.</param>
internal sealed class ShapeBuilder(ShapeModel blank, Func<int, object> nameOf, WorkMeter meter)
{
    private readonly List<SetFunction> _functions = [];
    private ShapeModel _model = blank;

    public Graph Graph => _model.Graph;

    /// <inheritdoc cref="ShapeModel.PaletteSize"/>
    public int? PaletteSize => _model.PaletteSize;

    public WorkMeter Meter => meter;

    public object NameOf(int node) => nameOf(node);

    /// <summary>Checks the graph's node weights, and makes them count.</summary>
    public double[] UseNodeWeights()
    {
        double[] weights = Graph.NodeWeights ?? _model.NodeWeights;
        double sum = 0;
        foreach (var (node, weight) in weights.Index())
        {
            sum += Weights.IsValid(weight) ? weight : Weights.OfNode(nameOf(node), weight);
            if (double.IsInfinity(sum))
            {
                throw new ArgumentException($"The sum of the node weights overflows at '{nameOf(node)}'.");
            }
        }

        _model = _model with { NodeWeights = weights };
        return weights;
    }

    /// <summary>Checks the weights of the graph's arcs, and makes them count. They are null if all are 1.</summary>
    public double[]? UseEdgeWeights()
    {
        if (Array.FindIndex(Graph.ArcWeights ?? [], weight => !Weights.IsValid(weight)) is >= 0 and var arc)
        {
            int node = Enumerable.Range(0, Graph.NodeCount).First(node => arc < Graph.Offsets[node + 1]);
            Weights.OfEdge(nameOf(node), nameOf(Graph.Arcs[arc]), Graph.ArcWeights![arc]);
        }

        _model = _model with { ArcWeights = Graph.ArcWeights };
        return Graph.ArcWeights;
    }

    /// <summary>Keeps nodes to lists of rising colours, where null lists them all.</summary>
    public void Restrict(int[]?[] lists) => _model = _model.WithLists(
        [.. _model.Lists.Zip(
            lists, (old, added) => old is null || added is null ? old ?? added : [.. old.Intersect(added)])]);

    /// <summary>Lets each node that has a price go without a colour.</summary>
    public void AllowDrops(Func<int, double?> priceOf) => _model = _model with
    {
        // A product that has overflowed must stay a price, so that it is refused as too large.
        DropCosts = [.. Enumerable.Range(0, Graph.NodeCount)
            .Select(node => priceOf(node) is { } price ? Math.Min(price, double.MaxValue) : double.PositiveInfinity)],
    };

    /// <summary>Adds to <see cref="ShapeModel.NodeCosts"/>. An infinite price forbids the colour.</summary>
    public void AddNodeCosts(Func<int, int, double> priceOf) =>
        _model = _model with { NodeCosts = Sum(_model.NodeCosts, priceOf) };

    /// <summary>Adds to <see cref="ShapeModel.PairCosts"/>. An infinite price bans the pair.</summary>
    public void AddPairCosts(Func<int, int, double> priceOf)
    {
        UseEdgeWeights();
        _model = _model with { PairCosts = Sum(_model.PairCosts, priceOf) };
    }

    /// <summary>Adds to <see cref="ShapeModel.ClashCost"/>.</summary>
    public void AddClashCost(double price)
    {
        _ = double.IsFinite(price) ? UseEdgeWeights() : null;
        _model = _model with { ClashCost = _model.ClashCost + price };
    }

    public void Separate(int[] separations) =>
        _model = _model with { Separations = [.. _model.Separations?.Zip(separations, Math.Max) ?? separations] };

    /// <summary>Sets the capacities. Only one term of a problem may.</summary>
    public void LimitLoads(Capacities capacities)
    {
        UseNodeWeights();
        _model = _model.Capacities is null
            ? _model with { Capacities = capacities }
            : throw new InvalidOperationException("Two terms have set capacities.");
    }

    public void RequireEqualSizes() => _model = _model with { IsEquitable = true };

    public void AddLoadVarianceCost(double price)
    {
        UseNodeWeights();
        _model = _model with { LoadVarianceCost = _model.LoadVarianceCost + price };
    }

    public void Add(SetFunction function) => _functions.Add(function);

    /// <exception cref="ArgumentException">The sum of the costs could overflow.</exception>
    public ShapeModel Build()
    {
        var model = _model with { Functions = _functions };
        if (PaletteSize is not { } size)
        {
            return model;
        }

        var cut = model.WithLists(
            Array.ConvertAll(model.Lists, list => list is null ? null : Array.FindAll(list, color => color < size)));
        var prices = new PriceRange(cut, meter);
        if (prices.OverflowsAt is { } overflowing)
        {
            throw new ArgumentException($"The sum of the costs could overflow at '{nameOf(overflowing)}'.");
        }

        bool mayMoreColorsHelp = model.NamedColors.LastOrDefault() >= size
            || model.Capacities is { Common: not null, NamedColors.Count: > 0 }
            || double.IsInfinity(prices.Dearest);
        var lowestColors = model.Lists.Where((_, node) => !model.MayDrop(node)).Select(list => list?.FirstOrDefault());
        cut = cut with
        {
            Prices = prices,
            PaletteNeeded = mayMoreColorsHelp ? lowestColors.Append(size).Max() + 1 : null,
        };
        return PriceCeiling.Apply(cut, ceiling: double.MaxValue, meter);
    }

    private static Func<int, int, double> Sum(Func<int, int, double>? first, Func<int, int, double> second) =>
        first is null ? second : (row, column) => first(row, column) + second(row, column);
}
