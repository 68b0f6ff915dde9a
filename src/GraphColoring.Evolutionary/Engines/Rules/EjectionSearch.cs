using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Seeks an answer that keeps every rule. Its state keeps them all, but leaves nodes uncoloured. A move puts one of
/// those where the nodes in its way weigh least, and ejects them, which makes them heavier. So the nodes that are hard
/// to place come to stay. Between such moves, nodes drift to colours where nothing is in their way, which opens room.
/// </summary>
/// <remarks>
/// In a node's way are neighbours that are too close, and the members that a full class must give up.
/// </remarks>
internal sealed class EjectionSearch
{
    public const Shape Handles = Shape.Prices | Shape.Lists | Shape.Separations | Shape.Capacities | Shape.EqualSizes;

    // Now and then a node may not go back where it was ejected from, which breaks short cycles.
    private const double ChanceOfBar = 0.25;

    // Fewer leave the room where it is, and more take the time of the moves.
    private const int DriftsPerMove = 2;

    // Old trouble fades, in rounds of so many moves for each node.
    private const int MovesPerNodeToDecay = 16;

    // A node's least weight is up to this many times its gain from one ejection, by its share of the capacity.
    private const double WeightOfLargest = 100;

    // Measured. Looking at a neighbour takes 1 where there are no separations.
    private const int WorkPerSeparation = 3;

    private readonly ShapeModel _model;
    private readonly PartialAnswer _answer;
    private readonly ClassRoom? _room;
    private readonly Slack? _slack;
    private readonly MoveCheck? _check;
    private readonly int _driftsPerMove;
    private readonly long _workPerNeighbor;
    private readonly EjectionPrices _prices;
    private readonly int[] _leastWeights;
    private readonly int[] _weights;
    private readonly int[] _ejectedFrom;
    private ColorSet _set = null!;
    private RandomStream _random;
    private long _work;

    /// <param name="model">The problem.</param>
    /// <param name="movesFewNodes">Whether to leave alone every node that is not in another's way.</param>
    public EjectionSearch(ShapeModel model, bool movesFewNodes = false)
    {
        _model = model;
        _check = MoveCheck.For(model);
        _driftsPerMove = movesFewNodes ? 0 : DriftsPerMove;
        _workPerNeighbor = model.Separations is null ? 1 : WorkPerSeparation;
        _answer = new PartialAnswer(model);
        _weights = new int[model.NodeCount];
        _ejectedFrom = new int[model.NodeCount];
        _room = model.HasClassRules ? new ClassRoom(model, _answer, _weights) : null;
        _slack = Slack.Suits(model) && !movesFewNodes ? new Slack(model, _answer.Colors) : null;
        _prices = new EjectionPrices(model, _answer.Colors, _weights, _slack);
        double largest = model.Capacities is null ? 0 : model.NodeWeights.Max();
        _leastWeights = Array.ConvertAll(
            model.NodeWeights, weight => 1 + (largest == 0 ? 0 : Saturating.ToInt(WeightOfLargest * weight / largest)));
    }

    public CacheLineGap Gap { get; }

    /// <summary>
    /// Goes on from a state, of which it keeps what fits, until all nodes are coloured or the effort is spent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (SearchState State, double Shortfall) Run(
        ColorSet set, SearchState start, RandomStream random, Effort effort)
    {
        _random = random;
        int movesToDecay = Load(set, start);
        int fewest = _answer.UncoloredCount;
        effort.Count((_workPerNeighbor * GraphWork.ToRead(_model.Graph)) + set.Count);
        while (_answer.UncoloredCount > 0 && !effort.IsSpent)
        {
            _work = 0;
            int node = _answer.DrawUncolored(ref _random);
            Insert(node);
            fewest = Math.Min(fewest, _answer.UncoloredCount);
            for (int drift = 0; drift < _driftsPerMove; drift++)
            {
                Drift(DrawNear(node));
            }

            if (--movesToDecay <= 0)
            {
                movesToDecay = Decay();
            }

            effort.CountMove(_work);
            if (_check?.IsDue() == true)
            {
                _check.Violations(_answer.Colors, set.Numbers, believed: 0);
            }
        }

        return (new SearchState([.. _answer.Colors], [.. _weights, movesToDecay]), fewest);
    }

    /// <summary>Returns the moves until the next decay.</summary>
    private int Load(ColorSet set, SearchState start)
    {
        _set = set;
        _check?.Restart();
        _prices.Use(set);
        _answer.Clear(set.Count);
        _room?.Use(set);
        Array.Fill(_ejectedFrom, FirstFit.Uncolored);
        bool isFresh = start.Memory.Length != _weights.Length + 1;
        (isFresh ? _leastWeights : start.Memory.AsSpan(..^1)).CopyTo(_weights);
        foreach (int node in _random.NextPermutation(_model.NodeCount))
        {
            if (start.Colors[node] is >= 0 and var color && Fits(node, color))
            {
                _answer.Place(node, color);
            }
        }

        return isFresh ? Decay() : start.Memory[^1];
    }

    private bool Fits(int node, int color) => NextTooClose(node, color, from: 0) < 0 && _set.Allows(node, color)
        && _room?.HasRoom(node, color) != false;

    /// <summary>
    /// The place, from some on, of a node's next neighbour that is too close to a colour; -1 if none is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NextTooClose(int node, int color, int from)
    {
        var neighbors = _model.HasEdgeRules ? _model.Graph.Neighbors(node) : [];
        int firstArc = _model.Graph.Offsets[node];
        int[] colors = _answer.Colors;
        int[]? separations = _model.Separations;
        for (int index = from; index < neighbors.Length; index++)
        {
            int other = colors[neighbors[index]];
            if (separations is null
                ? other == color
                : int.Abs(other - color) < separations[firstArc + index] && other >= 0)
            {
                return index;
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Insert(int node)
    {
        bool slides = _slack is not null && _set.Count <= Slack.MostColors;
        _work += slides ? _slack!.Measure(_set.Count, ref _random) : 0;
        var prices = _prices.Of(node, slides, ref _work);
        if (_ejectedFrom[node] is >= 0 and var barred && _random.Chance(ChanceOfBar))
        {
            _prices.Bar(prices, barred);
        }

        int color = Cheapest(node, prices, most: EjectionPrices.Closed - 1);
        if (color < 0)
        {
            return;
        }

        if (slides)
        {
            _slack!.SlideAwayFrom(color);
        }

        EjectNeighbors(node, color);
        foreach (int member in _room is null ? [] : _room.ToEject(node, color))
        {
            Eject(member, color);
        }

        _answer.Place(node, color);
    }

    private void EjectNeighbors(int node, int color)
    {
        for (int place = -1; (place = NextTooClose(node, color, place + 1)) >= 0;)
        {
            Eject(_model.Graph.Neighbors(node)[place], color);
        }

        _work += _workPerNeighbor * _model.Graph.Degree(node);
    }

    private void Eject(int node, int byColor)
    {
        _answer.Lift(node);
        _ejectedFrom[node] = byColor;
        _weights[node]++;
    }

    /// <summary>
    /// A neighbour, as those make room for the nodes that were just ejected; or with full classes any node.
    /// </summary>
    private int DrawNear(int node)
    {
        var neighbors = _model.Graph.Neighbors(node);
        return _room is not null || neighbors.IsEmpty
            ? _random.Next(_model.NodeCount)
            : neighbors[_random.Next(neighbors.Length)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Drift(int node)
    {
        if (_answer.Colors[node] is >= 0 and var from)
        {
            _answer.Lift(node);
            var prices = _prices.Of(node, slides: false, ref _work);
            prices[from] = EjectionPrices.Closed;
            _answer.Place(node, Cheapest(node, prices, most: 0) is >= 0 and var to ? to : from);
        }
    }

    /// <summary>
    /// A random one of the cheapest colours, with what a full class must give up; -1 if all cost too much.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Cheapest(int node, ReadOnlySpan<long> prices, long most)
    {
        int cheapest = -1;
        int ties = 0;
        for (int color = 0; color < prices.Length; color++)
        {
            long price = prices[color];
            if (price > most)
            {
                continue;
            }

            if (_room is not null)
            {
                price += _room.Price(node, color, hasEjections: price > 0, most - price, ref _work);
            }

            ties = price < most ? 0 : ties;
            if (price <= most && (ties++ == 0 || _random.Next(ties) == 0))
            {
                cheapest = color;
                most = price;
            }
        }

        return cheapest;
    }

    /// <summary>Takes a quarter off what each weight has gained. Returns the moves until the next time.</summary>
    private int Decay()
    {
        for (int node = 0; node < _weights.Length; node++)
        {
            _weights[node] -= (_weights[node] - _leastWeights[node]) / 4;
        }

        return (int)Math.Min((long)MovesPerNodeToDecay * _weights.Length, int.MaxValue / 8);
    }
}
