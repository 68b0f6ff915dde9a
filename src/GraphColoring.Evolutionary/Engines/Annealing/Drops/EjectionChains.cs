using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// One thread's annealing of a <see cref="DropModel"/> by ejection chains. A chain places a dropped node and ejects
/// those in its way, then places the dearest node that is out, and so on. It is kept as soon as the nodes that are out
/// cost no more than a threshold above the one that came in, and is otherwise taken back.
/// </summary>
internal sealed class EjectionChains(DropModel model)
{
    // These did best among a few dozen settings, on live ranges of 60 and 300 variables. A chain with more nodes out
    // seldom comes back, and temperatures from 0.3 to 1 times the mean cost of a dropped node did alike.
    private const int MostSteps = 32;
    private const int MostOut = 6;
    private const double HotOverMean = 0.4;
    private const double Upset = 1.5;

    // Estimates.
    private const int WorkPerStep = 40;
    private const int WorkPerNumber = 3;
    private const long WorkPerBatch = 20_000;

    // Drawing a number for each colour would take longer than the rest of a step.
    private const int NoiseCount = 1024;
    private static readonly double[] Noise =
        [.. Enumerable.Range(0, NoiseCount)
            .Select(index => 1 + (Upset * new RandomStream(0).Fork(index).NextDouble()))];

    private readonly double[] _costs = model.Costs;
    private readonly double[] _reluctances = [.. model.Reluctances];
    private readonly double[] _prices = new double[model.ColorCount + 1 + CacheLineGap.Numbers];
    private readonly List<(int Node, int Color)> _undo = [];
    private readonly List<int> _out = [];
    private readonly int _dropped = model.ColorCount;
    private int[] _colors = [];
    private RandomStream _random;
    private long _work;

    public CacheLineGap Gap { get; }

    /// <summary>Cools an answer, which it takes over, and returns the cheapest that it came by.</summary>
    /// <param name="start">The answer.</param>
    /// <param name="random">The random numbers.</param>
    /// <param name="progressAfter">How far the cooling is after so much work. It ends at 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Run(int[] start, RandomStream random, Func<long, double> progressAfter)
    {
        (_colors, _random, _work) = (start, random, 0);
        double cost = model.CostOf(start);
        double hot = HotOverMean * cost / Math.Max(1, start.AsSpan().Count(_dropped));
        var best = (Colors: start.ToArray(), Cost: cost);
        long batch = Math.Max(WorkPerBatch, start.Length);
        for (int node = random.Next(start.Length); best.Cost > 0 && progressAfter(_work) is < 1 and var progress;)
        {
            for (long end = _work + batch; _work < end; _work++)
            {
                node = node + 1 == start.Length ? 0 : node + 1;
                cost += start[node] == _dropped
                    ? TryChain(node, hot * (1 - progress) * Metropolis.DrawThreshold(ref _random))
                    : 0;
            }

            if (cost < best.Cost)
            {
                start.CopyTo(best.Colors, 0);
                best.Cost = cost = model.CostOf(start);
            }
        }

        return best.Colors;
    }

    /// <summary>Returns the change in cost, which is 0 if the chain was taken back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TryChain(int first, double threshold)
    {
        _undo.Clear();
        _out.Clear();
        _out.Add(first);
        bool isKept = false;
        for (int step = 0; step < MostSteps && _out.Count <= MostOut && !isKept && TryPlaceDearest(); step++)
        {
            isKept = CostOfThoseOut() - _costs[first] <= threshold;
        }

        for (int last = _undo.Count - 1; last >= 0; last--)
        {
            var (node, color) = _undo[last];
            _reluctances[node] = model.Reluctances[node];
            _colors[node] = isKept ? _colors[node] : color;
        }

        if (!isKept)
        {
            return 0;
        }

        double change = -_costs[first];
        foreach (int node in _out)
        {
            _colors[node] = model.FreeColor(node, _colors, _prices);
            change += _colors[node] == _dropped ? _costs[node] : 0;
            _work += WorkOfStep(node);
        }

        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostOfThoseOut()
    {
        double cost = 0;
        foreach (int node in _out)
        {
            cost += _costs[node];
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPlaceDearest()
    {
        int dearest = 0;
        for (int place = 1; place < _out.Count; place++)
        {
            dearest = _costs[_out[place]] > _costs[_out[dearest]] ? place : dearest;
        }

        int node = _out[dearest];
        int color = ChooseColor(node);
        if (color < 0)
        {
            return false;
        }

        _out[dearest] = _out[^1];
        _out.RemoveAt(_out.Count - 1);
        _undo.Add((node, _dropped));

        // No node is placed twice in a chain.
        (_colors[node], _reluctances[node]) = (color, DropModel.Huge);
        foreach (int neighbor in _prices[color] > 0 ? model.Graph.Neighbors(node) : [])
        {
            if (_colors[neighbor] == color)
            {
                _colors[neighbor] = _dropped;
                _undo.Add((neighbor, color));
                _out.Add(neighbor);
            }
        }

        return true;
    }

    /// <summary>
    /// A free colour, or one whose nodes are about the best to eject; -1 if none of them may be ejected.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ChooseColor(int node)
    {
        model.Price(node, _colors, _reluctances, _prices);
        _work += WorkOfStep(node);
        (int Color, double Price) best = (-1, DropModel.Huge);
        int offset = _random.Next(NoiseCount);
        foreach (int color in model.ColorsOf(node))
        {
            double price = (_prices[color] + (DropModel.Tiny / 8)) * Noise[(offset + color) & (NoiseCount - 1)];
            best = price < best.Price ? (color, price) : best;
        }

        return best.Color;
    }

    private long WorkOfStep(int node) => WorkPerStep + (WorkPerNumber * (long)(_dropped + model.Graph.Degree(node)));
}
