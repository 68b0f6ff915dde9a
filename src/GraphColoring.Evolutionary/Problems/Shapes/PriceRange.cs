using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// What one pass over a model's prices shows: the least that an answer can cost, the largest single price, and how far
/// the arithmetic on them can be trusted.
/// </summary>
internal sealed class PriceRange
{
    /// <summary>The most that one operation can round a double by, as a share of it.</summary>
    public const double Rounding = 1.0 / (1L << 52);

    // Far enough below the largest double that a search may add and scale costs freely.
    private const double MaxTotal = 1e290;

    // People write prices with a few decimals. Those with more have no common step that would be of use.
    private const double FinestScale = 1e6;

    // A total is shown to twelve digits, so a smaller share of it is no difference.
    private const double FinestShare = 1e-12;

    // The roundings of a total, besides one for each node, edge and colour.
    private const int FixedRoundings = 16;

    // Measured.
    private const int WorkPerPrice = 10;

    private readonly double[] _leastOfNode;
    private readonly double _lightestEdge;
    private readonly double _roundings;

    // Every total is a multiple of this; 0 if no such number is known.
    private readonly double _step;
    private double _rewards;
    private double _nodeScale = 1;
    private double _pairScale = 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PriceRange(ShapeModel model, WorkMeter meter)
    {
        int colorCount = model.PaletteSize!.Value;
        _leastOfNode = new double[model.NodeCount];
        _lightestEdge = model.ArcWeights?.Min() ?? 1;
        _roundings = Rounding * (FixedRoundings + model.NodeCount + (double)model.Graph.EdgeCount + colorCount
            + model.GeneralSize);
        double dearestPair = ReadPairs(model, colorCount, meter);

        CompensatedSum least = default;
        double most = 0;
        double load = 0;
        for (int node = 0; node < model.NodeCount; node++)
        {
            most += ReadNode(model, node, colorCount, meter);
            least.Add(_leastOfNode[node]);
            for (int arc = model.Graph.Offsets[node]; arc < model.Graph.Offsets[node + 1]; arc++)
            {
                most += model.ArcWeight(arc) * Math.Max(dearestPair, 1);
            }

            load += model.LoadVarianceCost > 0 ? model.NodeWeights[node] : 0;
            Most = most + (Math.Max(model.LoadVarianceCost, 1) * load * load);
            OverflowsAt ??= Most <= MaxTotal ? null : node;
        }

        foreach (var shape in model.General)
        {
            least.Add(shape.Least);
            _rewards += double.IsFinite(shape.Least) ? Math.Abs(shape.Least) : 0;
            foreach (double rate in shape.Rates.Where(rate => double.IsFinite(rate) && rate != 0).Select(Math.Abs))
            {
                (_nodeScale, Finest, Most) = (ScaleFor(_nodeScale, rate), Math.Min(Finest, rate), Most + rate);
            }
        }

        OverflowsAt ??= Most <= MaxTotal || model.NodeCount == 0 ? null : 0;
        Least = model.HasOnly(Bounded) && !HasPairRewards ? least.Value : double.NegativeInfinity;
        _step = model.HasOnly(Bounded) && model.General.All(shape =>
            shape.CountsWholeNumbers || !shape.Rates.Any(double.IsFinite)) ? StepOf(model, colorCount) : 0;
    }

    /// <summary>A cost that no answer is below: each node's cheapest choice, and each general shape's least.</summary>
    public double Least { get; }

    /// <summary>A size that no sum of the prices passes, apart from what general shapes count.</summary>
    public double Most { get; }

    /// <summary>The most that one node's choice or one pair of colours is sure to add to the least cost.</summary>
    public double Dearest { get; private set; }

    /// <summary>The smallest amount above 0 that one of those adds.</summary>
    public double Finest { get; private set; } = double.PositiveInfinity;

    public bool HasPairRewards { get; private set; }

    /// <summary>The node at which the sum of all prices grows too large, if it does.</summary>
    public int? OverflowsAt { get; }

    /// <summary>The shapes whose least price is known here.</summary>
    private static Shape Bounded =>
        Shape.Lists | Shape.Drops | Shape.NodeCosts | Shape.Clashes | Shape.PairCosts | Shape.PairBans
        | Shape.Separations | Shape.Capacities | Shape.EqualSizes | Shape.LoadVariance | Shape.General;

    public double LeastOf(int node) => _leastOfNode[node];

    /// <summary>What a pair's price is sure to cost. An infinite one is a rule even on an edge of weight 0.</summary>
    public double OnLightestEdge(double price) => double.IsFinite(price) ? price * _lightestEdge : price;

    /// <summary>
    /// Whether an answer that costs at least a bound, as a search has summed it, may be below a cost.
    /// </summary>
    /// <remarks>
    /// Where all totals are multiples of a step that rounding cannot blur, a cheaper one is cheaper by a whole step.
    /// Elsewhere the bound must pass the cost by all that rounding may have added to it.
    /// </remarks>
    public bool MayBeat(double bound, double cost)
    {
        double error = _roundings * (Math.Abs(cost) + (2 * _rewards));
        return double.IsInfinity(cost) ? bound < cost : bound + (error < _step / 4 ? _step / 2 : -error) < cost;
    }

    /// <summary>Whether <see cref="Least"/> shows that no answer is below a cost.</summary>
    /// <remarks>Each node's prices are rounded as they are added up, which shows where large ones cancel.</remarks>
    public bool IsLeast(double cost) =>
        (cost <= Least && Rounding * _rewards <= FinestShare * Math.Abs(cost)) || !MayBeat(Least, cost);

    /// <summary>
    /// The least power of ten, from a given one up, that makes a number whole; infinite if none does.
    /// </summary>
    private static double ScaleFor(double scale, double number)
    {
        while (scale <= FinestScale && !IsWhole(Math.Abs(number * scale)))
        {
            scale *= 10;
        }

        return scale <= FinestScale ? scale : double.PositiveInfinity;

        // Three times 0.1 is not quite 0.3, but is meant to be.
        static bool IsWhole(double number) =>
            Math.Abs(number - Math.Round(number)) <= Math.Min(4 * Rounding * number, 1 / FinestScale);
    }

    private double StepOf(ShapeModel model, int colorCount)
    {
        double scale = Math.Max(_nodeScale, _pairScale * (model.ArcWeights?.Aggregate(1.0, ScaleFor) ?? 1));
        if (model.LoadVarianceCost == 0)
        {
            return 1 / scale;
        }

        // The mean load is a sum divided by the number of colours.
        double ofLoads = model.NodeWeights.Aggregate(1.0, ScaleFor);
        return 1 / (colorCount * Math.Max(scale, ScaleFor(1, model.LoadVarianceCost) * ofLoads * ofLoads));
    }

    /// <summary>Returns the largest size of a finite price.</summary>
    private double ReadPairs(ShapeModel model, int colorCount, WorkMeter meter)
    {
        // An edge of weight 0 must not hide the prices of the others.
        double finestEdge = model.ArcWeights?.Where(weight => weight > 0).DefaultIfEmpty().Min() ?? 1;
        double largest = 0;
        for (int low = 0; low < colorCount; low++)
        {
            int end = model.PairCosts is null ? low + 1 : colorCount;
            meter.Count(WorkPerPrice * (end - low));
            for (int high = low; high < end; high++)
            {
                double price = model.PairCost(low, high);
                Note(OnLightestEdge(price));
                Finest = price * finestEdge > 0 ? Math.Min(Finest, price * finestEdge) : Finest;
                HasPairRewards |= price < 0;
                if (double.IsFinite(price))
                {
                    _pairScale = ScaleFor(_pairScale, price);
                    largest = Math.Max(largest, Math.Abs(price));
                }
            }
        }

        return largest;
    }

    /// <summary>Reads a node's choices, and returns the largest size of a finite price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ReadNode(ShapeModel model, int node, int colorCount, WorkMeter meter)
    {
        double least = double.PositiveInfinity;
        double most = double.NegativeInfinity;

        // Without node costs, the first colour that the node may have stands for them all.
        for (int color = Placements.Dropped; color < colorCount && (least > 0 || model.NodeCosts is not null); color++)
        {
            meter.Count(WorkPerPrice);
            double price = model.NodeCost(node, color);
            if (double.IsFinite(price))
            {
                _nodeScale = ScaleFor(_nodeScale, price);
                (least, most) = (Math.Min(least, price), Math.Max(most, price));
                Finest = price == 0 ? Finest : Math.Min(Finest, Math.Abs(price));
            }
            else if (color >= 0 && model.Allows(node, color))
            {
                Dearest = double.PositiveInfinity;
            }
        }

        _leastOfNode[node] = least;
        _rewards -= Math.Min(least, 0);
        Note(most - least);
        return double.IsFinite(most) ? Math.Max(most, -least) : 0;
    }

    private void Note(double price)
    {
        Dearest = Math.Max(Dearest, price);
        Finest = price > 0 ? Math.Min(Finest, price) : Finest;
    }
}
