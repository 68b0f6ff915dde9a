using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Decides a small list problem for a limit on the colours, by trying everything: the node with the fewest choices
/// first. It proves what no one palette can, as it also chooses which colours to use.
/// </summary>
/// <remarks>
/// Colours that are in the same lists are twins. They are neighbouring bits of a mask, and come into use in order.
/// </remarks>
internal sealed class Backtracking
{
    private const int MaxNodes = 400;
    private const long Budget = 20 * Work.Millisecond;

    private readonly Graph _graph;
    private readonly int _limit;
    private readonly ulong _firstTwins;
    private readonly int[] _order;
    private readonly int[] _bits;

    // By depth: each node's colours that no neighbour has, the colours in use, and those yet to be tried.
    private readonly ulong[][] _domains;
    private readonly ulong[] _used;
    private readonly ulong[] _untried;

    private Backtracking(Graph graph, ulong[] domains, ulong forced, ulong firstTwins, int limit)
    {
        (_graph, _firstTwins, _limit) = (graph, firstTwins, limit);
        _order = [.. Enumerable.Range(0, graph.NodeCount)];
        _bits = new int[graph.NodeCount];
        _domains = [domains, .. _order.Select(_ => new ulong[graph.NodeCount])];
        _used = [forced, .. new ulong[graph.NodeCount]];
        _untried = new ulong[graph.NodeCount + 1];
    }

    /// <summary>A colouring, a proof that there is none, or neither if the problem is too large.</summary>
    public static (int[]? Colors, Obstacle? Proof) Decide(ListProblem problem, int limit)
    {
        int[] nodes = [.. problem.Nodes.Where(node => !problem.IsFixed(node)).Take(MaxNodes + 1)];
        if (nodes.Length > MaxNodes)
        {
            return default;
        }

        int[][] twins = [.. Twins(problem).Select(colors => colors.Take(limit).ToArray())];
        int[] palette = [.. twins.SelectMany(colors => colors)];
        if (palette.Length > 64)
        {
            return default;
        }

        var search = new Backtracking(
            problem.Graph.Subgraph(nodes),
            [.. nodes.Select(node => Mask(palette.Where(color => problem.Allows(node, color))) & ~FixedAround(node))],
            Mask(problem.Forced),
            Mask(twins.Select(colors => colors[0])),
            limit);
        if (search.Run() is not { } found)
        {
            return default;
        }

        int[] colors = [.. problem.Fixed];
        foreach (var (node, bit) in nodes.Zip(search._bits))
        {
            colors[node] = palette[bit];
        }

        return found ? (colors, null) : (null, Obstacle.Exhausted(limit));

        ulong Mask(IEnumerable<int> some) =>
            some.Aggregate(0UL, (mask, color) => mask | (1UL << palette.IndexOf(color)));

        ulong FixedAround(int node) =>
            Mask(problem.Graph.Neighbors(node).ToArray().Where(problem.IsFixed).Select(other => problem.Fixed[other]));
    }

    // Each list splits every group of colours into those that it has and the rest.
    private static IEnumerable<IEnumerable<int>> Twins(ListProblem problem)
    {
        int[] groupOf = new int[problem.Numbers.Length];
        int groupCount = 1;
        foreach (int[] list in problem.Nodes.Select(problem.ListOf).OfType<int[]>())
        {
            Dictionary<int, int> split = [];
            foreach (int color in list)
            {
                groupOf[color] = split.TryAdd(groupOf[color], groupCount) ? groupCount++ : split[groupOf[color]];
            }
        }

        return problem.ByPopularity.GroupBy(color => groupOf[color]);
    }

    private bool? Run()
    {
        int depth = 0;
        ChooseNode(depth);
        for (long work = 0; depth >= 0 && depth < _order.Length;)
        {
            if (_untried[depth] == 0)
            {
                depth--;
            }
            else if ((work += 20 + (3 * _order.Length)) > Budget)
            {
                return null;
            }
            else
            {
                TryNextColor(depth);
                ChooseNode(++depth);
            }
        }

        return depth >= 0;
    }

    private void TryNextColor(int depth)
    {
        ulong old = _untried[depth] & _used[depth];
        ulong color = 1UL << (_bits[_order[depth]] = BitOperations.TrailingZeroCount(old != 0 ? old : _untried[depth]));
        _untried[depth] &= ~color;
        _used[depth + 1] = _used[depth] | color;
        ulong[] domains = _domains[depth + 1];
        _domains[depth].CopyTo(domains, 0);
        foreach (int neighbor in _graph.Neighbors(_order[depth]))
        {
            domains[neighbor] &= ~color;
        }
    }

    private void ChooseNode(int depth)
    {
        ulong used = _used[depth];
        ulong usable = BitOperations.PopCount(used) < _limit ? used | (used << 1) | _firstTwins : used;
        int fewest = int.MaxValue;
        for (int place = depth; place < _order.Length; place++)
        {
            ulong choices = _domains[depth][_order[place]] & usable;
            int rank = (BitOperations.PopCount(choices) * MaxNodes) - _graph.Degree(_order[place]);
            if (rank < fewest)
            {
                (fewest, _untried[depth]) = (rank, choices);
                (_order[depth], _order[place]) = (_order[place], _order[depth]);
            }
        }
    }
}
