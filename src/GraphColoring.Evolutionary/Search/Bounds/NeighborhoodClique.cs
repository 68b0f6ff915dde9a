using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The largest clique among a few nodes, by Tomita and Seki's branch-and-bound on bit sets: a greedy colouring of the
/// candidates bounds how many of them a clique can still gain.
/// </summary>
internal sealed class NeighborhoodClique(Graph graph)
{
    // The measured work of each step.
    private const long WorkToLoad = 200;
    private const long WorkToLoadNode = 100;
    private const int WorkPerNeighbor = 2;
    private const int WorkToBranch = 50;
    private const int WorkPerCandidate = 10;

    private readonly int[] _localPlusOne = new int[graph.NodeCount];
    private readonly List<(int Node, int Bound, int Depth)> _branches = [];
    private ulong[] _matrix = [];
    private ulong[] _candidates = [];
    private int _words;

    /// <returns>
    /// The largest clique found of at least that size, if any; and whether it ruled out a larger one.
    /// </returns>
    public (int[]? Clique, bool IsComplete) Find(List<int> nodes, int atLeast, long maxWork, Effort effort)
    {
        effort.Count(Load(nodes));
        long end = effort.Work + maxWork;
        int[] path = new int[nodes.Count];
        int[]? best = atLeast == 0 ? [] : null;
        _branches.Clear();
        effort.Count(Branch(depth: 0, atLeast));

        // The first descent always reaches its end, as a budget too small for that would find no large clique at all.
        for (int step = 0; _branches.Count > 0 && !effort.IsStopped; step++)
        {
            var (node, bound, depth) = _branches[^1];
            if (depth < step && effort.Work >= end)
            {
                break;
            }

            _branches.RemoveAt(_branches.Count - 1);
            if (bound >= atLeast)
            {
                path[depth] = nodes[node];
                Descend(depth, node);
                if (depth + 1 >= atLeast)
                {
                    best = path[..(depth + 1)];
                    atLeast = depth + 2;
                }

                effort.Count(Branch(depth + 1, atLeast));
            }
        }

        return (best, _branches.Count == 0);
    }

    /// <summary>Builds the nodes' own adjacency matrix, makes them all candidates, and returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Load(List<int> nodes)
    {
        _words = BitWords.For(nodes.Count);
        int length = (nodes.Count + 1) * _words;
        if (_matrix.Length < length)
        {
            _matrix = new ulong[2 * length];
            _candidates = new ulong[2 * length];
        }

        Array.Clear(_matrix, 0, length);
        Candidates(0).Clear();
        for (int local = 0; local < nodes.Count; local++)
        {
            _localPlusOne[nodes[local]] = local + 1;
            BitWords.Add(Candidates(0), local);
        }

        long work = WorkToLoad + (WorkToLoadNode * nodes.Count);
        for (int local = 0; local < nodes.Count; local++)
        {
            work += FillRow(Row(local), nodes[local], nodes);
        }

        nodes.ForEach(node => _localPlusOne[node] = 0);
        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FillRow(Span<ulong> row, int node, List<int> nodes)
    {
        // A hub has far more neighbours than there are nodes here, so those are looked up in its row instead.
        const int WorkPerLookup = 32;
        if (graph.Degree(node) > WorkPerLookup * nodes.Count)
        {
            for (int local = 0; local < nodes.Count; local++)
            {
                row[local >> 6] |= (graph.HasEdge(node, nodes[local]) ? 1UL : 0) << local;
            }

            return WorkPerLookup * nodes.Count;
        }

        foreach (int neighbor in graph.Neighbors(node))
        {
            int local = _localPlusOne[neighbor] - 1;
            row[(local & ~(local >> 31)) >> 6] |= (local >= 0 ? 1UL : 0) << local;
        }

        return WorkPerNeighbor * graph.Degree(node);
    }

    /// <summary>Takes the node into the clique. Its siblings need not try it again.</summary>
    private void Descend(int depth, int node)
    {
        Span<ulong> parent = Candidates(depth), child = Candidates(depth + 1), row = Row(node);
        BitWords.Remove(parent, node);
        for (int word = 0; word < child.Length; word++)
        {
            child[word] = parent[word] & row[word];
        }
    }

    /// <summary>
    /// Colours the candidates class by class, and stacks those whose colour leaves hope. Returns the work.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Branch(int depth, int atLeast)
    {
        Span<ulong> left = stackalloc ulong[_words];
        Span<ulong> free = stackalloc ulong[_words];
        Candidates(depth).CopyTo(left);
        int count = BitWords.Count(left);
        for (int bound = depth + 1, colored = 0; colored < count; bound++)
        {
            left.CopyTo(free);
            for (int word = 0; word < free.Length; word++)
            {
                for (; free[word] != 0; colored++)
                {
                    int node = (word * 64) + BitOperations.TrailingZeroCount(free[word]);
                    BitWords.Remove(left, node);
                    BitWords.Remove(free, node);
                    var row = Row(node);
                    for (int later = word; later < free.Length; later++)
                    {
                        free[later] &= ~row[later];
                    }

                    if (bound >= atLeast)
                    {
                        _branches.Add((node, bound, depth));
                    }
                }
            }
        }

        return WorkToBranch + (count * (WorkPerCandidate + _words));
    }

    private Span<ulong> Row(int node) => _matrix.AsSpan(node * _words, _words);

    private Span<ulong> Candidates(int depth) => _candidates.AsSpan(depth * _words, _words);
}
