using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Tries every answer in a set of colours, with forward checking. The node with the fewest choices goes first, and its
/// cheapest colour. A branch ends when its cost so far and each waiting node's cheapest choice reach the best.
/// </summary>
/// <remarks>
/// Each depth has a table of what each waiting node would add in each colour, which is infinite where it may not go.
/// The order of the search does not depend on the best cost, so a position stays valid when that falls.
/// </remarks>
internal sealed class BranchAndBound
{
    // The tables then take 16 MB. No larger problem would end.
    private const long MostTableEntries = 2_000_000;

    private const int WorkPerStep = 100;
    private const int WorkPerEntry = 8;
    private const int Waiting = -1;

    // A recount takes about as long as this many passes over the graph.
    private const int PassesPerRecount = 10;
    private const int WorkPerTermsRecount = 5000;

    private readonly Incumbent _best;
    private readonly ShapeModel _model;
    private readonly int[] _colorOf;
    private readonly double[]?[] _pairCosts;
    private readonly ColorSet _set;
    private readonly int _mostColors;
    private readonly Effort _effort;
    private readonly int _choiceCount;
    private readonly double[][] _tables;
    private readonly int[] _choices;
    private readonly int[] _path;
    private readonly int[] _sizes;
    private readonly double[] _loads;
    private readonly bool[] _isAnonymous;
    private readonly Board? _board;
    private readonly double _leastOfBoard;
    private double _costToBeat;
    private int[] _resumeAt = [];
    private int[]? _stoppedAt;
    private int _usedCount;

    /// <param name="best">
    /// The incumbent, which it leaves as it is. Only a cheaper answer is sought; without costs, any ends the search.
    /// </param>
    /// <param name="set">The colours.</param>
    /// <param name="mostColors">How many of them an answer may use.</param>
    /// <param name="effort">The budget.</param>
    public BranchAndBound(Incumbent best, ColorSet set, int mostColors, Effort effort)
    {
        var model = _model = best.Model;
        _best = best;
        _colorOf = [.. set.Numbers, FirstFit.Uncolored];
        _pairCosts = new double[set.Count][];
        _set = set;
        _mostColors = mostColors;
        _costToBeat = (model.HasCosts ? best.Answer?.Value : null) ?? double.PositiveInfinity;
        _effort = effort;
        _choiceCount = set.Count + (model.AllowsDrops ? 1 : 0);
        _choices = [.. Enumerable.Repeat(Waiting, model.NodeCount)];
        _path = new int[model.NodeCount];
        _sizes = new int[set.Count + 1];
        _loads = new double[set.Count + 1];
        _isAnonymous = [.. set.Numbers.Select(model.IsAnonymous), false];
        _board = model.General is [] ? null : new Board(model, set.Numbers, model.General, isForBounds: true);
        _board?.Clear();

        // Promises may cancel each other, so each is lowered by what a sum of them can be rounded by.
        double rounding = PriceRange.Rounding * (model.General.Length + model.NodeCount);
        _leastOfBoard = model.General.Sum(shape => shape.Least * (shape.Least < 0 ? 1 + rounding : 1 - rounding));
        _tables = new double[model.NodeCount + 1][];
        _tables[0] = [.. Enumerable.Range(0, model.NodeCount).SelectMany(
            node => Enumerable.Range(0, _choiceCount).Select(choice => model.NodeCost(node, _colorOf[choice])))];
    }

    /// <summary>The best answer that it found, if any.</summary>
    public int[]? Found { get; private set; }

    /// <summary>The choice that stands for dropping a node, after those of the colours.</summary>
    private int Drop => _set.Count;

    public static bool Fits(ShapeModel model, long colorCount) =>
        (double)model.NodeCount * model.NodeCount * (colorCount + 1) <= MostTableEntries;

    /// <summary>
    /// Goes on from a position, empty at first. Returns where it stopped, or null if nothing is left.
    /// </summary>
    public int[]? Continue(int[] position)
    {
        _resumeAt = position;
        Search(depth: 0, cost: 0, isResuming: true);
        return _stoppedAt;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int depth, double cost, bool isResuming)
    {
        // The way back to the position is free, so that every slice gets further.
        isResuming &= depth < _resumeAt.Length;
        if (!isResuming && _effort.IsSpent)
        {
            _stoppedAt = _path[..depth];
            return;
        }

        _effort.Count(isResuming ? 0 : WorkPerStep + ((long)WorkPerEntry * (_choices.Length - depth) * _choiceCount));
        _effort.Count(_board?.Ledger.TakeWork() is { } work && !isResuming ? work : 0);
        if (_model.IsEquitable && !CanBeEquitable(waitingCount: _choices.Length - depth))
        {
            return;
        }

        var (node, costToCome) = MostConstrained(_tables[depth]);
        double boardCost = _board?.Ledger.Cost ?? 0;
        double bound = cost + costToCome + LeastUnevenLoadCost(isFinal: node < 0) + (boardCost + _leastOfBoard);
        if (costToCome == double.PositiveInfinity || _board?.Ledger.Broken > 0
            || !(_model.Prices?.MayBeat(bound, _costToBeat) ?? bound < _costToBeat))
        {
            return;
        }

        if (node < 0)
        {
            KeepIfCheaper();
            return;
        }

        var costs = _tables[depth].AsSpan(node * _choiceCount, _choiceCount);
        Span<int> choices = _choiceCount <= 64 ? stackalloc int[64] : new int[_choiceCount];
        choices = choices[..ListChoices(node, costs, choices)];
        int roomCount = _board?.NoRoom ?? 1;
        for (int rank = isResuming ? _resumeAt[depth] : 0; rank < choices.Length * roomCount
            && _stoppedAt is null; rank++)
        {
            var (choice, room) = (choices[rank / roomCount], rank % roomCount);
            if (choice == Drop && room > 0)
            {
                continue;
            }
            double load = _loads[choice];
            _path[depth] = rank;
            Assign(node, choice, depth);
            _board?.Move(node, choice, room);
            Search(depth + 1, cost + costs[choice], isResuming && rank == _resumeAt[depth]);
            _board?.Lift(node);
            _board?.Ledger.Cost = boardCost;
            _choices[node] = Waiting;
            _loads[choice] = load;
            _usedCount -= --_sizes[choice] == 0 && choice != Drop ? 1 : 0;
        }
    }

    // Its own sums only rule branches out. The terms say which of two answers is the cheaper.
    private void KeepIfCheaper()
    {
        _effort.Count((PassesPerRecount * GraphWork.ToRead(_model)) + (_board is null ? 0 : WorkPerTermsRecount));

        // The board leaves out the rules that a further slot could mend, so only the terms can tell of those.
        var answer = _board is null
            ? _best.Check(Array.ConvertAll(_choices, choice => _colorOf[choice]))
            : _best.Count(_board.Answer(_colorOf));
        if (answer.KeepsRules && answer.Value < _costToBeat)
        {
            (Found, _costToBeat) = (answer.Colors, answer.Value);
            _stoppedAt = _model.HasCosts ? null : [];
        }
    }

    /// <summary>The node to branch on, or -1 if none waits; and the least that the waiting nodes will add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Node, double CostToCome) MostConstrained(double[] table)
    {
        var best = (Node: -1, Choices: int.MaxValue, Cost: 0.0, Degree: 0);
        double costToCome = 0;
        for (int node = 0; node < _choices.Length; node++)
        {
            if (_choices[node] != Waiting)
            {
                continue;
            }

            int choices = 0;
            double least = double.PositiveInfinity;
            for (int choice = 0; choice < _choiceCount; choice++)
            {
                double cost = table[(node * _choiceCount) + choice];
                if (cost < double.PositiveInfinity && HasRoom(node, choice))
                {
                    choices++;
                    least = cost < least ? cost : least;
                }
            }

            costToCome += least;
            int degree = _model.Graph.Degree(node);
            if (choices < best.Choices
                || (choices == best.Choices && (least > best.Cost || (least == best.Cost && degree > best.Degree))))
            {
                best = (node, choices, least, degree);
            }
        }

        return (best.Node, costToCome);
    }

    private bool HasRoom(int node, int choice) => choice == Drop
        || (_loads[choice] + _model.NodeWeights[node] <= _set.Capacities[choice]
            && (_sizes[choice] > 0 || _usedCount < _mostColors));

    /// <summary>
    /// Lists a node's choices from the cheapest up. Unused anonymous colours are all alike, so it takes one.
    /// </summary>
    private int ListChoices(int node, ReadOnlySpan<double> costs, Span<int> choices)
    {
        int count = 0;
        bool hasUnused = false;
        for (int choice = 0; choice < costs.Length; choice++)
        {
            bool isUnused = _isAnonymous[choice] && _sizes[choice] == 0;
            if (costs[choice] < double.PositiveInfinity && HasRoom(node, choice) && !(isUnused && hasUnused))
            {
                hasUnused |= isUnused;
                int place = count++;
                for (; place > 0 && costs[choices[place - 1]] > costs[choice]; place--)
                {
                    choices[place] = choices[place - 1];
                }

                choices[place] = choice;
            }
        }

        return count;
    }

    /// <summary>Gives a node its choice, and fills the next depth's table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assign(int node, int choice, int depth)
    {
        _choices[node] = choice;
        _loads[choice] += _model.NodeWeights[node];
        _usedCount += _sizes[choice]++ == 0 && choice != Drop ? 1 : 0;
        double[] table = _tables[depth + 1] ??= new double[_tables[0].Length];
        _tables[depth].CopyTo(table, 0);
        for (int arc = _model.Graph.Offsets[node]; choice != Drop && arc < _model.Graph.Offsets[node + 1]; arc++)
        {
            int neighbor = _model.Graph.Arcs[arc];
            if (_choices[neighbor] != Waiting)
            {
                continue;
            }

            var costs = table.AsSpan(neighbor * _choiceCount, _set.Count);
            double[] prices = _model.HasCosts ? _pairCosts[choice] ??= PairCostsOf(choice) : [];
            for (int other = 0; other < prices.Length; other++)
            {
                costs[other] += double.IsFinite(prices[other]) ? _model.ArcWeight(arc) * prices[other] : prices[other];
            }

            if (_model.Separation(arc) is > 0 and var separation)
            {
                costs[Math.Max(0, choice - separation + 1)..Math.Min(costs.Length, choice + separation)]
                    .Fill(double.PositiveInfinity);
            }
        }
    }

    private double[] PairCostsOf(int color) => Array.ConvertAll(_set.Numbers, other =>
        _model.PairBans?[color][other] == true ? double.PositiveInfinity : _model.PairCost(color, other));

    /// <summary>Whether the waiting nodes can bring every class in use to within one of the largest.</summary>
    private bool CanBeEquitable(int waitingCount)
    {
        var sizes = _sizes.AsSpan(0, _set.Count);
        int largest = 0;
        foreach (int size in sizes)
        {
            largest = Math.Max(largest, size);
        }

        // Without drops, the classes must also hold all nodes between them.
        int mostColors = Math.Min(_mostColors, _set.Count);
        int smallest = Math.Max(largest - 1, _model.AllowsDrops || mostColors == 0 ? 0 : _choices.Length / mostColors);
        foreach (int size in sizes)
        {
            waitingCount -= size == 0 ? 0 : Math.Max(0, smallest - size);
        }

        return waitingCount >= 0;
    }

    /// <summary>
    /// The cost once all nodes have chosen; before that, only of the loads that are already too high. Rounding can
    /// only lower it.
    /// </summary>
    private double LeastUnevenLoadCost(bool isFinal)
    {
        if (_model.LoadVarianceCost == 0)
        {
            return 0;
        }

        // Taking the dropped weight off the total instead would lose the rest beside a heavy node.
        double mean = 0;
        for (int node = 0; node < _choices.Length; node++)
        {
            mean += _choices[node] == Drop ? 0 : _model.NodeWeights[node] / _set.Count;
        }

        double sum = 0;
        foreach (double load in _loads.AsSpan(0, _set.Count))
        {
            double rounding = 2 * _choices.Length * PriceRange.Rounding * Math.Max(load, mean);
            double difference = Math.Max(0, (isFinal ? Math.Abs(load - mean) : load - mean) - rounding);
            sum += difference * difference;
        }

        return _model.LoadVarianceCost * sum;
    }
}
