using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The colouring is proper but partial. A move puts a random uncoloured node into the class where its neighbours weigh
/// least, and evicts those, which makes each of them heavier. So the nodes that are hard to place come to stay.
/// </summary>
/// <remarks>A move takes time in the node's degree, and memory is linear in the nodes, so it suits any size.</remarks>
internal sealed class NodeWeightingSearch(Graph graph) : WeightingSearch(graph, graph.NodeCount)
{
    // Never barring the way back stalls on timetables, and always barring it stalls on routing graphs.
    private const int MovesPerBar = 4;

    private readonly ClassCosts _costs = new();
    private readonly int[] _uncolored = new int[graph.NodeCount];
    private readonly int[] _evictedFrom = new int[graph.NodeCount];
    private int _uncoloredCount;

    public override CacheLineGap Gap { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Search(int classCount, int[] memory, RandomStream random, Effort effort)
    {
        Recall(memory, effort);
        _costs.Resize(classCount);
        Array.Fill(_evictedFrom, FirstFit.Uncolored);
        _uncoloredCount = ListUncolored(_uncolored, ref random).Length;
        for (Offer(_uncoloredCount); _uncoloredCount > 0 && !effort.IsSpent; Offer(_uncoloredCount))
        {
            int node = TakeUncolored(random.Next(_uncoloredCount));
            var neighbors = Graph.Neighbors(node);
            _costs.AddUpNodes(neighbors, Colors, Weights);
            if (random.Next(MovesPerBar) == 0 && classCount > 1 && _costs[_evictedFrom[node]] > 0)
            {
                _costs[_evictedFrom[node]] = int.MaxValue;
            }

            int color = _costs.Cheapest(ref random);
            Evict(neighbors, color);
            Assign(node, color);
            effort.CountMove(WorkToMove(neighbors.Length, classCount));
        }
    }

    private int TakeUncolored(int place)
    {
        int node = _uncolored[place];
        _uncolored[place] = _uncolored[--_uncoloredCount];
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evict(ReadOnlySpan<int> neighbors, int color)
    {
        int firstEvicted = _uncoloredCount;
        for (int index = _costs.LastIn(color), left = _costs[color]; left > 0; index--)
        {
            int neighbor = neighbors[index];
            if (Colors[neighbor] == color)
            {
                left -= Weights[neighbor];
                _uncolored[_uncoloredCount++] = neighbor;
            }
        }

        foreach (int node in _uncolored.AsSpan(firstEvicted.._uncoloredCount))
        {
            Assign(node, FirstFit.Uncolored);
            _evictedFrom[node] = color;
            DecayIfFull(node);
            Weights[node]++;
        }
    }
}
