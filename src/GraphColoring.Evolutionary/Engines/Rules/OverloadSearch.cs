using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Seeks an answer that keeps the capacities. Its state colours every node and keeps all other rules, but overloads
/// classes. A move takes one or two nodes from an overloaded class, and exchanges them for one node or none of the
/// class where that lowers the weighted overload most. A class that cannot be relieved grows heavier.
/// </summary>
/// <remarks>
/// It packs classes to the brim, which ejections do poorly. They still give it its start, with no regard to capacity.
/// </remarks>
internal sealed class OverloadSearch(ShapeModel model)
{
    // Two for one changes how many nodes a class has. Without it, classes of three never form from those of two.
    private const double ChanceOfTwo = 0.3;

    // A node that has moved is not taken back for a few moves.
    private const int LeastTenure = 2;
    private const int TenureRange = 8;

    // Old trouble is halved after so many moves. Sooner, and the last overload never finds its way to the last room.
    private const int MovesToDecay = 5000;

    // A move looks at no more partners, so that it stays quick on a large graph.
    private const int MostPartners = 1024;

    // Measured.
    private const int WorkPerPartner = 4;
    private const int WorkPerLookup = 10;

    private const int Nobody = -1;

    private readonly EjectionSearch _starter = new(model with { Capacities = null, Recounter = null });
    private readonly MoveCheck? _check = MoveCheck.For(model);
    private readonly PartialAnswer _answer = new(model);
    private readonly long[] _tabuUntil = new long[model.NodeCount];
    private readonly List<int> _overloaded = [];
    private ColorSet _set = null!;
    private int[] _weights = [];
    private RandomStream _random;
    private long _moves;
    private long _work;

    public CacheLineGap Gap { get; }

    /// <summary>Its exchanges keep neighbours in different classes, but no further apart.</summary>
    public static bool Suits(ShapeModel model) =>
        model.Capacities is not null && model.HasOnly(Shape.Prices | Shape.Lists | Shape.Capacities | Shape.EqualSizes);

    /// <summary>Goes on from a state until no class is overloaded, or the effort is spent.</summary>
    /// <returns>The last state, and the least overload met; infinite while some nodes are uncoloured.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (SearchState State, double Shortfall) Run(
        ColorSet set, SearchState start, RandomStream random, Effort effort)
    {
        if (start.Memory.Length == 0 || start.Colors.Contains(FirstFit.Uncolored))
        {
            var unlimited = new ColorSet(model with { Capacities = null }, set.Numbers);
            (start, double uncolored) = _starter.Run(unlimited, start, random.Fork(0), effort);
            if (uncolored > 0)
            {
                return (start, double.PositiveInfinity);
            }

            start = start with { Memory = [.. Enumerable.Repeat(1, set.Count), 0] };
        }

        Load(set, start, random);
        effort.Count((GraphWork.PerNode * model.NodeCount) + set.Count);
        double least = Overload();
        while (least > 0 && !effort.IsSpent)
        {
            _work = _overloaded.Count;
            Relieve(_overloaded[_random.Next(_overloaded.Count)]);
            least = Math.Min(least, Overload());
            effort.CountMove(_work);
            if (_check?.IsDue() == true)
            {
                _check.Violations(_answer.Colors, set.Numbers, _overloaded.Count);
            }
        }

        return (new SearchState([.. _answer.Colors], [.. _weights, (int)(_moves % MovesToDecay)]), least);
    }

    private void Load(ColorSet set, SearchState start, RandomStream random)
    {
        _set = set;
        _random = random;
        _check?.Restart();
        _weights = start.Memory[..^1];
        _moves = start.Memory[^1];
        Array.Clear(_tabuUntil);
        _answer.Clear(set.Count);
        foreach (var (node, color) in start.Colors.Index())
        {
            _answer.Place(node, color);
        }

        _overloaded.Clear();
        _overloaded.AddRange(Enumerable.Range(0, set.Count).Where(color => OverloadOf(color, 0) > 0));
    }

    /// <summary>The total overload. It also strikes off the classes that have none left.</summary>
    private double Overload()
    {
        _overloaded.RemoveAll(color => OverloadOf(color, 0) == 0);
        return _overloaded.Aggregate(0.0, (sum, color) => sum + OverloadOf(color, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OverloadOf(int color, double added) =>
        double.MaxNative(0, _answer.Load(color) + added - _set.Capacities[color]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relieve(int from)
    {
        var members = _answer.Members(from);
        int first = members[_random.Next(members.Length)];
        int second = !model.IsEquitable && _random.Chance(ChanceOfTwo) ? members[_random.Next(members.Length)] : first;
        var (to, partner, change) = BestExchange(from, first, second);
        if (to >= 0)
        {
            bool wasOverloaded = OverloadOf(to, 0) > 0;
            Move(first, to);
            Move(second, to);
            Move(partner, from);
            _tabuUntil[first] = _moves + LeastTenure + _random.Next(TenureRange);
            if (!wasOverloaded)
            {
                _overloaded.Add(to);
            }
        }

        _weights[from] += change < 0 ? 0 : 1;
        if (++_moves % MovesToDecay == 0)
        {
            _weights = Array.ConvertAll(_weights, weight => (weight + 1) / 2);
        }
    }

    /// <summary>
    /// The class to go to, or -1 if every exchange makes it worse; and the node that comes in return.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int To, int Partner, double Change) BestExchange(int from, int first, int second)
    {
        double[] sizes = model.NodeWeights;
        int[] colors = _answer.Colors;
        double size = sizes[first] + (second == first ? 0 : sizes[second]);
        double overload = OverloadOf(from, 0);
        var best = (To: -1, Partner: Nobody, Change: double.Epsilon);

        // The candidates are the nodes and then, with no partner, the classes. They are tried from a random one on.
        int count = colors.Length + (model.IsEquitable ? 0 : _set.Count);
        int candidate = _random.Next(count);
        for (int tries = Math.Min(count, MostPartners); tries > 0; tries--)
        {
            candidate = candidate + 1 == count ? 0 : candidate + 1;
            int partner = candidate < colors.Length ? candidate : Nobody;
            int to = partner == Nobody ? candidate - colors.Length : colors[partner];
            double moved = size - (partner == Nobody ? 0 : sizes[partner]);
            double change = (_weights[from] * (OverloadOf(from, -moved) - overload))
                + (_weights[to] * (OverloadOf(to, moved) - OverloadOf(to, 0)));
            if (change < best.Change && to != from && (partner == Nobody || _tabuUntil[partner] <= _moves)
                && MayJoin(first, to, partner, partner) && MayJoin(second, to, partner, partner)
                && (partner == Nobody || MayJoin(partner, from, first, second)))
            {
                best = (to, partner, change);
            }
        }

        _work += WorkPerPartner * Math.Min(count, MostPartners);
        return best;
    }

    /// <summary>Whether a node may join a class, once up to two members have left it.</summary>
    private bool MayJoin(int node, int color, int leaver, int otherLeaver)
    {
        foreach (int member in model.HasEdgeRules ? _answer.Members(color) : [])
        {
            _work += WorkPerLookup;
            if (member != leaver && member != otherLeaver && model.Graph.HasEdge(node, member))
            {
                return false;
            }
        }

        return _set.Allows(node, color);
    }

    private void Move(int node, int color)
    {
        if (node != Nobody)
        {
            _answer.Lift(node);
            _answer.Place(node, color);
        }
    }
}
