namespace GraphColoring.Evolutionary;

/// <summary>Finds cliques whose nodes are heavy together. On a chordal graph it finds all, in linear time.</summary>
/// <param name="graph">The graph.</param>
/// <param name="weights">Each node's weight.</param>
/// <param name="stop">Ends it early, with what it has.</param>
internal sealed class HeavyCliques(Graph graph, int[] weights, StopSignal stop)
{
    // For the greedy cliques, and again for the exact search. That settles a random graph of 200 nodes.
    private const long MostWork = 30 * Work.Millisecond;
    private const int WorkPerEdgeTest = 15;

    // The exact search calls itself for each node of a clique.
    private const int MostDepth = 200;

    private readonly int[][]? _maximal = Chordal.CliquesOf(graph);

    public bool IsChordal => _maximal is not null;

    /// <summary>Heavy cliques that together hold every node.</summary>
    public int[][] Cover => field ??= _maximal ?? GreedyCover();

    public long WeightOf(int[] nodes) => nodes.Sum(node => (long)weights[node]);

    /// <summary>The heaviest clique, or on a large graph that is not chordal, the heaviest that it finds.</summary>
    public int[] Heaviest()
    {
        int[] best = Cover.MaxBy(WeightOf) ?? [];
        long bestWeight = WeightOf(best);
        var effort = new Effort(long.MaxValue, MostWork, stop);
        Stack<int> clique = [];
        int[] order = IsChordal ? [] : HeaviestFirst(Enumerable.Range(0, graph.NodeCount));
        bool[] isDone = new bool[order.Length];
        foreach (int node in order.TakeWhile(_ => !effort.IsSpent))
        {
            isDone[node] = true;
            Grow(node, weights[node], HeaviestFirst(graph.Neighbors(node).ToArray().Where(other => !isDone[other])));
        }

        return best;

        void Grow(int added, long weight, int[] candidates)
        {
            clique.Push(added);
            (best, bestWeight) = weight > bestWeight ? ([.. clique], weight) : (best, bestWeight);
            long left = clique.Count < MostDepth ? WeightOf(candidates) : 0;
            effort.Count(WorkPerEdgeTest * (1L + candidates.Length));
            for (int place = 0; weight + left > bestWeight && !effort.IsSpent; place++)
            {
                int node = candidates[place];
                Grow(node, weight + weights[node], NeighborsAmong(node, candidates[(place + 1)..], effort));
                left -= weights[node];
            }

            clique.Pop();
        }
    }

    /// <summary>A clique around each node, for as long as the work lasts. Any node that is left stands alone.</summary>
    private int[][] GreedyCover()
    {
        var effort = new Effort(long.MaxValue, MostWork, stop);
        List<int[]> cliques = [];
        HashSet<int[]> known = new(EqualityComparer<int[]>.Create(
            (one, other) => one.AsSpan().SequenceEqual(other), nodes => nodes.Aggregate(0, HashCode.Combine)));
        bool[] isCovered = new bool[graph.NodeCount];
        foreach (int root in HeaviestFirst(Enumerable.Range(0, graph.NodeCount)))
        {
            List<int> clique = [root];
            int[] candidates = effort.IsSpent ? [] : HeaviestFirst(graph.Neighbors(root).ToArray());
            for (; candidates is [var next, ..]; candidates = NeighborsAmong(next, candidates, effort))
            {
                clique.Add(next);
            }

            int[] nodes = [.. clique.Order()];
            if ((nodes.Length > 1 && known.Add(nodes)) || !isCovered[root])
            {
                cliques.Add(nodes);
                Array.ForEach(nodes, node => isCovered[node] = true);
            }
        }

        return [.. cliques];
    }

    private int[] HeaviestFirst(IEnumerable<int> nodes) => [.. nodes.OrderByDescending(node => weights[node])];

    private int[] NeighborsAmong(int node, int[] candidates, Effort effort)
    {
        effort.Count((long)WorkPerEdgeTest * candidates.Length);
        return Array.FindAll(candidates, other => graph.HasEdge(node, other));
    }
}
