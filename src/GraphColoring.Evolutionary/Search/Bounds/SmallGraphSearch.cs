using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Colours a graph of a few nodes in the fewest colours, in microseconds: a branch-and-bound for a largest clique, and
/// then one in DSatur's order for the colouring. A set of nodes is one machine word.
/// </summary>
internal sealed class SmallGraphSearch
{
    public const int MaxNodeCount = 32;

    // About a tenth of a millisecond, beyond which the general search is the better bet.
    private const int MaxSteps = 1000;

    private readonly uint[] _neighbors;
    private readonly uint[] _classes;
    private readonly int[] _best;
    private int _bestCount = int.MaxValue;
    private uint _clique;
    private int _stepsLeft = MaxSteps;

    private SmallGraphSearch(Graph graph)
    {
        _neighbors = new uint[graph.NodeCount];
        _classes = new uint[graph.NodeCount];
        _best = new int[graph.NodeCount];
        for (int node = 0; node < _neighbors.Length; node++)
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                _neighbors[node] |= 1u << neighbor;
            }
        }
    }

    /// <summary>A colouring that is proven optimal, and a largest clique; null if they take too long to find.</summary>
    public static (int[] Colors, int[] Clique)? TrySolve(Graph graph)
    {
        var search = new SmallGraphSearch(graph);
        uint all = (uint)((1UL << graph.NodeCount) - 1);
        search.GrowClique(clique: 0, candidates: all);
        search.Color(uncolored: all, colorCount: 0);
        return search._stepsLeft > 0 ? (search._best, Members(search._clique)) : null;
    }

    private static int Count(uint set) => BitOperations.PopCount(set);

    private static int First(uint set) => BitOperations.TrailingZeroCount(set);

    private static uint WithoutFirst(uint set) => set & (set - 1);

    private static int[] Members(uint set)
    {
        int[] members = new int[Count(set)];
        for (int index = 0; set != 0; set = WithoutFirst(set))
        {
            members[index++] = First(set);
        }

        return members;
    }

    private void GrowClique(uint clique, uint candidates)
    {
        _stepsLeft--;
        _clique = Count(clique) > Count(_clique) ? clique : _clique;
        while (_stepsLeft > 0 && Count(clique | candidates) > Count(_clique))
        {
            int node = First(candidates);
            candidates = WithoutFirst(candidates);
            GrowClique(clique | (1u << node), candidates & _neighbors[node]);
        }
    }

    private void Color(uint uncolored, int colorCount)
    {
        _stepsLeft--;
        if (uncolored == 0)
        {
            KeepAsBest(colorCount);
            return;
        }

        int node = MostSaturated(uncolored, colorCount);
        for (int color = 0; color <= colorCount && MayImprove(Math.Max(colorCount, color + 1)); color++)
        {
            if ((_classes[color] & _neighbors[node]) == 0)
            {
                _classes[color] |= 1u << node;
                Color(uncolored & ~(1u << node), Math.Max(colorCount, color + 1));
                _classes[color] &= ~(1u << node);
            }
        }
    }

    private bool MayImprove(int colorCount) => _stepsLeft > 0 && Math.Max(colorCount, Count(_clique)) < _bestCount;

    private int MostSaturated(uint uncolored, int colorCount)
    {
        int best = -1;
        int bestPriority = -1;
        for (uint left = uncolored; left != 0; left = WithoutFirst(left))
        {
            uint neighbors = _neighbors[First(left)];
            int priority = Count(neighbors & uncolored);
            foreach (uint members in _classes.AsSpan(0, colorCount))
            {
                priority += (members & neighbors) != 0 ? MaxNodeCount : 0;
            }

            best = priority > bestPriority ? First(left) : best;
            bestPriority = Math.Max(priority, bestPriority);
        }

        return best;
    }

    private void KeepAsBest(int colorCount)
    {
        _bestCount = colorCount;
        for (int color = 0; color < colorCount; color++)
        {
            for (uint left = _classes[color]; left != 0; left = WithoutFirst(left))
            {
                _best[First(left)] = color;
            }
        }
    }
}
