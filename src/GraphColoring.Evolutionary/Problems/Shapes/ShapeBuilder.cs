namespace GraphColoring.Evolutionary;

/// <summary>
/// Gathers the shapes that a problem's terms compile to. Prices add up, and rules all hold. Terms speak in the user's
/// colour numbers. With costs, the model has their places in the palette instead.
/// </summary>
/// <param name="blank">The graph, the cap and the warm start, with no shape yet.</param>
/// <param name="measuresSpan">Whether the cap and the bound are to be of the span.</param>
/// <param name="nameOf">A slot's name, for errors.</param>
/// <param name="meter">Counts the work, and abandons it if the run is stopped.</param>
internal sealed class ShapeBuilder(ShapeModel blank, bool measuresSpan, Func<int, object> nameOf, WorkMeter meter)
{
    private readonly List<GeneralShape> _general = [];
    private readonly List<PairRow> _pairs = [];
    private readonly OrderedDictionary<SetForm, List<SetRow>> _sets = [];
    private readonly int[]?[] _lists = blank.Lists;
    private readonly SlotPrices _nodeCosts = new(blank.NodeCount);
    private readonly SlotPrices _roomCosts = new(blank.NodeCount);
    private ShapeModel _model = blank;
    private bool _hasCheckedEdges;

    public Ground Ground => _model.Ground;

    public Graph Graph => _model.Graph;

    public bool HasCosts => _model.HasCosts;

    public WorkMeter Meter => meter;

    public object NameOf(int slot) => nameOf(slot);

    /// <summary>Checks the graph's node weights, and makes them count.</summary>
    public double[] UseNodeWeights()
    {
        double[] weights = Graph.NodeWeights ?? _model.NodeWeights;
        double sum = 0;
        for (int node = 0; weights != _model.NodeWeights && node < weights.Length; node++)
        {
            sum += Weights.IsValid(weights[node]) ? weights[node] : Weights.OfNode(nameOf(node), weights[node]);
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
        if (!_hasCheckedEdges
            && Array.FindIndex(Graph.ArcWeights ?? [], weight => !Weights.IsValid(weight)) is >= 0 and var arc)
        {
            int node = Enumerable.Range(0, Graph.NodeCount).First(node => arc < Graph.Offsets[node + 1]);
            Weights.OfEdge(nameOf(node), nameOf(Graph.Arcs[arc]), Graph.ArcWeights![arc]);
        }

        _hasCheckedEdges = true;
        _model = _model with { ArcWeights = Graph.ArcWeights };
        return Graph.ArcWeights;
    }

    /// <summary>Keeps a slot to a list of rising colours, where null lists them all.</summary>
    public void Restrict(int slot, int[]? list) =>
        _lists[slot] = _lists[slot] is not { } old || list is null ? _lists[slot] ?? list : [.. old.Intersect(list)];

    /// <summary>Lets some slots go without a colour, at no price yet.</summary>
    public void AllowDrops(bool[] mayDrop) => _model = _model with
    {
        DropCosts = mayDrop.Contains(true) ? Array.ConvertAll(mayDrop, may => may ? 0 : double.PositiveInfinity) : null,
    };

    public void AddDropCosts(Func<int, double> priceOf)
    {
        foreach (int slot in Enumerable.Range(0, Graph.NodeCount).Where(_model.MayDrop))
        {
            // A sum that has overflowed must stay a price, so that it is refused as too large.
            _model.DropCosts![slot] = Math.Min(_model.DropCosts[slot] + priceOf(slot), double.MaxValue);
        }
    }

    /// <summary>
    /// Adds a price by slot and colour, for some slots or for null all. An infinite one forbids the colour.
    /// </summary>
    public void AddNodeCosts(int[]? slots, Func<int, int, double> priceOf) => _nodeCosts.Add(slots, priceOf);

    /// <summary>Adds a price by slot and room. An infinite one forbids the room.</summary>
    public void AddRoomCosts(int[] slots, Func<int, int, double> priceOf) => _roomCosts.Add(slots, priceOf);

    /// <summary>Adds to <see cref="ShapeModel.PairCosts"/>. An infinite price bans the pair.</summary>
    public void AddPairCosts(Func<int, int, double> priceOf)
    {
        UseEdgeWeights();
        var (model, before) = (_model, _model.PairCosts);
        _model = _model with
        {
            PairCosts = (low, high) =>
                (before?.Invoke(low, high) ?? 0) + priceOf(model.NumberOf(low), model.NumberOf(high)),
        };
    }

    /// <summary>Adds to <see cref="ShapeModel.ClashCost"/>.</summary>
    public void AddClashCost(double price)
    {
        _ = double.IsFinite(price) ? UseEdgeWeights() : null;
        _model = _model with { ClashCost = _model.ClashCost + price };
    }

    /// <summary>Asks each arc's ends to be so far apart, at a price for each edge whose ends are not.</summary>
    public void Separate(int[] separations, double rate)
    {
        if (double.IsInfinity(rate) && measuresSpan)
        {
            _model = _model with { Separations = [.. _model.Separations?.Zip(separations, Math.Max) ?? separations] };
            return;
        }

        AddPairs(Graph.Edges.Select(edge =>
            new PairRow(edge.First, edge.Second, rate) { Min = separations[Graph.ArcOf(edge.First, edge.Second)] }));
    }

    public void LimitLoads(Capacities capacities, double rate)
    {
        UseNodeWeights();
        if (double.IsInfinity(rate) && _model is { Capacities: null, HasOwnNumbers: false })
        {
            _model = _model with { Capacities = capacities };
            return;
        }

        Add(new SeatsShape((color, _) => capacities.Of(color) ?? 0, IsOfRooms: false, rate));
    }

    public void RequireEqualSizes() => _model = _model with { IsEquitable = true };

    public void AddLoadVarianceCost(double price) =>
        _model = _model with { LoadVarianceCost = _model.LoadVarianceCost + price };

    public void AddPairs(IEnumerable<PairRow> rows)
    {
        _pairs.AddRange(rows.Where(row => row.Rate > 0 && (row.Min > 0 || !row.IsSeparation)));
        meter.Count(1);
    }

    public void AddSets(SetForm form, IEnumerable<SetRow> rows, double? cost)
    {
        _sets.TryAdd(form, []);
        _sets[form].AddRange(rows.Select(row => row with { Weight = BoundRows.RateOf(cost, row.Weight) }));
    }

    public void Add(GeneralShape shape) => _general.Add(shape);

    /// <param name="open">What gives the model its colours, if it has a cost and no palette.</param>
    /// <exception cref="ArgumentException">The sum of the costs could overflow.</exception>
    public ShapeModel Build(OpenPalette? open = null)
    {
        var blankModel = _model;
        var model = EdgePromotion.Apply(_model, _pairs, measuresSpan && !_model.HasWidths) with
        {
            NodeCosts = _nodeCosts.IsEmpty ? null : (slot, color) => _nodeCosts.Of(slot, blankModel.NumberOf(color)),
        };
        model = model.WithLists(Array.ConvertAll(_lists, InModelColors)) with { General = [.. GeneralShapes()] };
        model = open?.Close(model) ?? model;
        return model.HasCosts ? WithPrices(model) : model;
    }

    private IEnumerable<GeneralShape> GeneralShapes()
    {
        if (Ground.HasRooms)
        {
            double[] free = new double[Ground.Rooms.Length];
            int[] slots = [.. Enumerable.Range(0, Graph.NodeCount)];
            var prices = Array.ConvertAll(
                slots, slot => _roomCosts.Has(slot) ? [.. free.Select((_, room) => _roomCosts.Of(slot, room))] : free);
            yield return new RoomShape(prices, Array.ConvertAll(slots, _model.MayDrop))
            {
                Reach = Ground.HasClosedRooms ? null : 0,
            };
        }

        if (_pairs is not [])
        {
            yield return new PairShape([.. _pairs]);
        }

        // Equal sets, such as students with the same exams, are one set with their rates added.
        var sameSlots = EqualityComparer<SetRow>.Create(
            (one, other) => (one!.Min, one.Max) == (other!.Min, other.Max) && one.Slots.SequenceEqual(other.Slots),
            row => row.Slots.Aggregate(0, HashCode.Combine));
        foreach (var (form, rows) in _sets.Where(pair => pair.Value is not []))
        {
            var merged = rows.Select(row => row with { Slots = [.. row.Slots.Order()] })
                .GroupBy(
                    row => row, (row, equals) => row with { Weight = equals.Sum(equal => equal.Weight) }, sameSlots);
            yield return new SetShape(form, [.. merged], Ground.Palette?.Numbers.Length ?? Graph.MaxDegree);
        }

        foreach (var shape in _general)
        {
            yield return shape;
        }
    }

    private int[]? InModelColors(int[]? list) =>
        list is null || !HasCosts ? list
        : list.SequenceEqual(Ground.Palette!.Numbers) && !_model.IsPaletteImplied ? null
        : _model.HasOwnNumbers ? [.. list.Select(Ground.Palette!.IndexOf).Where(index => index >= 0)]
        : list;

    private ShapeModel WithPrices(ShapeModel model)
    {
        int size = model.PaletteSize!.Value;
        var cut = model.WithLists(
            Array.ConvertAll(model.Lists, list => list is null ? null : Array.FindAll(list, color => color < size)));
        var prices = new PriceRange(cut, meter);
        if (prices.OverflowsAt is { } overflowing)
        {
            throw new ArgumentException($"The sum of the costs could overflow at '{nameOf(overflowing)}'.");
        }

        bool mayMoreColorsHelp = model.NamedColors.LastOrDefault() >= size
            || model.Capacities is { Common: not null, NamedColors.Count: > 0 }
            || double.IsInfinity(prices.Dearest) || model.General is not [] || !model.IsPaletteImplied;
        var lowestColors = model.Lists.Where((_, node) => !model.MayDrop(node)).Select(list => list?.FirstOrDefault());
        cut = cut with
        {
            Prices = prices,
            PaletteNeeded = mayMoreColorsHelp ? lowestColors.Append(size).Max() + 1 : null,
        };
        return PriceCeiling.Apply(cut, ceiling: double.MaxValue, meter);
    }

    /// <summary>Functions of a slot and a value, summed. A slot asks only those that are about it.</summary>
    private sealed class SlotPrices(int slotCount)
    {
        private Func<int, int, double>?[]? _functions;

        public bool IsEmpty => _functions is null;

        public bool Has(int slot) => _functions?[slot] is not null;

        public double Of(int slot, int value) => _functions![slot]?.Invoke(slot, value) ?? 0;

        public void Add(int[]? slots, Func<int, int, double> added)
        {
            _functions ??= new Func<int, int, double>[slotCount];
            foreach (int slot in slots ?? Enumerable.Range(0, slotCount))
            {
                _functions[slot] = _functions[slot] is { } before ? (row, value) =>
                    before(row, value) + added(row, value) : added;
            }
        }
    }
}
