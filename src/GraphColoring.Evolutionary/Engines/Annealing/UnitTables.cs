namespace GraphColoring.Evolutionary;

/// <summary>
/// A problem whose rules and costs each concern one slot or two, as tables: the price of each <see cref="Unit"/>'s
/// options, and of each two options of units that concern each other. A broken rule has the price <see
/// cref="Forbidden"/>.
/// </summary>
internal sealed class UnitTables
{
    private const Shape Handles =
        (Shape.Prices & ~Shape.LoadVariance) | Shape.Lists | Shape.PairBans | Shape.Separations | Shape.Pairs;

    // They then take 128 MB.
    private const long MostEntries = 16_000_000;

    private readonly ShapeModel _model;
    private readonly Dictionary<(int, int), double[]> _tables = [];
    private readonly (int Unit, int Place)[] _seats;

    private UnitTables(
        ShapeModel model, Unit[] units, (int Unit, int Place)[] seats, int stride, IEnumerable<(int, int)> joined)
    {
        (_model, Units, _seats, Stride) = (model, units, seats, stride);
        Own = new double[units.Length * stride];
        _tables = joined.ToDictionary(pair => pair, pair => new double[units[pair.Item1].OptionCount * stride]);
        Fill();
        double[][] all = [Own, .. _tables.Values];
        Forbidden = 1 + (4 * all.Sum(table =>
            table.Select(Math.Abs).Where(double.IsFinite).DefaultIfEmpty().Max() * (table == Own ? units.Length : 1)));
        Array.ForEach(all, table => table.AsSpan().Replace(double.PositiveInfinity, Forbidden));
        var links = _tables.ToLookup(table => table.Key.Item1, table => (table.Key.Item2, table.Value));
        Links = [.. units.Select((_, unit) => links[unit].ToArray())];
    }

    public Unit[] Units { get; }

    /// <summary>The length of a row of options.</summary>
    public int Stride { get; }

    /// <summary>
    /// A row for each unit: what its options cost by themselves. Beyond its options, all is forbidden.
    /// </summary>
    public double[] Own { get; }

    /// <summary>For each unit, the others that it concerns, and for each of its options a row of theirs.</summary>
    public (int Other, double[] Rows)[][] Links { get; }

    /// <summary>A price that is over four times what any sum of the others can be, of either sign.</summary>
    public double Forbidden { get; }

    /// <summary>The share of the pairs of slots that concern each other which have a price of their own.</summary>
    public double PricedShare { get; private init; }

    /// <summary>Null if the problem has other shapes, or no priced pair, or is too large.</summary>
    public static UnitTables? Of(ShapeModel model, Unit[] units)
    {
        int priced = PairsOf(model).Count(row => !row.IsRule);
        if (!model.HasOnly(Handles) || priced == 0)
        {
            return null;
        }

        var seats = new (int Unit, int Place)[model.NodeCount];
        foreach (var (index, unit) in units.Index())
        {
            unit.Slots.Index().ToList().ForEach(slot => seats[slot.Item] = (index, slot.Index));
        }

        var joined = PairsOf(model).Select(row => (row.First, row.Second)).Concat(model.Graph.Edges)
            .Select(pair => (seats[pair.First].Unit, seats[pair.Second].Unit)).Where(pair => pair.Item1 != pair.Item2)
            .SelectMany(pair => new[] { pair, (pair.Item2, pair.Item1) }).Distinct().ToList();
        int stride = CostVectors.Padded(units.Max(unit => unit.OptionCount));
        if ((long)joined.Count * stride * stride > MostEntries)
        {
            return null;
        }

        double share = (double)priced / (priced + model.Graph.EdgeCount);
        var tables = new UnitTables(model, units, seats, stride, joined) { PricedShare = share };
        return double.IsFinite(tables.Forbidden * (1 + joined.Count)) ? tables : null;
    }

    private static IEnumerable<PairRow> PairsOf(ShapeModel model) =>
        model.General.OfType<PairShape>().SelectMany(shape => shape.Rows);

    private void Fill()
    {
        int dropped = _model.PaletteSize!.Value;
        Array.Fill(Own, double.PositiveInfinity);
        foreach (var (index, unit) in Units.Index())
        {
            for (int option = 0; option < unit.OptionCount; option++)
            {
                Own[(index * Stride) + option] = unit.Slots.Zip(unit.Option(option).ToArray())
                    .Sum(
                        slot => _model.NodeCost(slot.First, slot.Second == dropped ? Placements.Dropped : slot.Second));
            }
        }

        foreach (var (first, second) in _model.Graph.Edges)
        {
            int arc = _model.Graph.ArcOf(first, second);
            Add(
                first,
                second,
                (one, other) => Math.Abs(one - other) < _model.Separation(arc) || _model.PairBans?[one][other] == true
                ? double.PositiveInfinity
                : _model.ArcWeight(arc) * _model.PairCost(one, other));
        }

        foreach (var rows in PairsOf(_model).GroupBy(row => row.By))
        {
            int[] values = [.. Enumerable.Range(0, dropped).Select(
                color => _model.Ground.ValueOf(rows.Key, _model.NumberOf(color), room: 0))];
            foreach (var row in rows)
            {
                Add(row.First, row.Second, (one, other) =>
                    row.AmountOf(values[one], values[other]) is > 0 and var amount ? amount * row.Rate : 0);
            }
        }
    }

    private void Add(int first, int second, Func<int, int, double> priceOf)
    {
        var (one, other) = (_seats[first], _seats[second]);
        var (forward, backward) =
            (_tables.GetValueOrDefault((one.Unit, other.Unit)), _tables.GetValueOrDefault((other.Unit, one.Unit)));
        int[] rows = ColorsOf(one);
        int[] columns = ColorsOf(other);
        int dropped = _model.PaletteSize!.Value;
        for (int row = 0; row < rows.Length; row++)
        {
            // Within one unit, both slots have the same option.
            for (int column = forward is null ? row : 0; column < (forward is null ? row
                + 1 : columns.Length); column++)
            {
                double price =
                    rows[row] == dropped || columns[column] == dropped ? 0 : priceOf(rows[row], columns[column]);
                (forward ?? Own)[((forward is null ? one.Unit : row) * Stride) + column] += price;
                backward?[(column * Stride) + row] += price;
            }
        }
    }

    private int[] ColorsOf((int Unit, int Place) seat) =>
        [.. Enumerable.Range(0, Units[seat.Unit].OptionCount).Select(
            option => Units[seat.Unit].Option(option)[seat.Place])];
}
