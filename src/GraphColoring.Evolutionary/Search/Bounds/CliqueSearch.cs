namespace GraphColoring.Evolutionary;

/// <summary>
/// Seeks a largest clique. Every clique lies among the neighbours that come before its last node in the smallest-last
/// order, and those are few even in a huge graph. So it solves one small dense problem a node.
/// </summary>
internal sealed class CliqueSearch
{
    // Most nodes need far less. Each pass allows eight times as much, so the earlier ones cost little beside the last.
    private const long FirstWorkPerNode = Work.Millisecond / 20;
    private const int DoublingsPerPass = 3;

    // Measured: the work of listing a node's earlier neighbours.
    private const long WorkPerVisit = 50;
    private const long WorkPerNeighbor = 4;

    private readonly Graph _graph;
    private readonly int[] _order;
    private readonly int[] _placeOf;
    private readonly NeighborhoodClique _solver;

    public CliqueSearch(Graph graph, CoreDecomposition cores)
    {
        _graph = graph;
        _order = cores.SmallestLast;
        _placeOf = new int[graph.NodeCount];
        _solver = new NeighborhoodClique(graph);
        for (int place = 0; place < _order.Length; place++)
        {
            _placeOf[_order[place]] = place;
        }
    }

    /// <summary>An edge, or else a node, if the graph has one.</summary>
    public static int[] Trivial(Graph graph) =>
        graph.EdgeCount > 0 && graph.Edges.First() is var (first, second) ? [first, second]
        : graph.NodeCount > 0 ? [0]
        : [];

    /// <summary>
    /// Goes through the nodes in order and takes each that is joined to all taken before. Linear time.
    /// </summary>
    public static int[] Greedy(Graph graph, ReadOnlySpan<int> order)
    {
        int[] joined = new int[graph.NodeCount];
        List<int> clique = [];
        foreach (int node in order)
        {
            if (joined[node] == clique.Count)
            {
                clique.Add(node);
                foreach (int neighbor in graph.Neighbors(node))
                {
                    joined[neighbor]++;
                }
            }
        }

        return [.. clique];
    }

    /// <summary>Goes on until the effort is spent, or the clique is as large as a colouring allows.</summary>
    /// <param name="progress">Where to go on from.</param>
    /// <param name="known">The size of a clique that is known from elsewhere. Only larger ones are sought.</param>
    /// <param name="colors">A proper colouring. No clique has two nodes of one colour, which rules out many.</param>
    /// <param name="effort">The budget.</param>
    public CliqueProgress Continue(CliqueProgress progress, int known, int[] colors, Effort effort)
    {
        var (clique, pass, place, wasCut) = progress;
        int[] seenAt = new int[FirstFit.CountColors(colors)];
        List<int> earlier = [];
        for (int visit = 1; pass < CliqueProgress.Passes && !effort.IsSpent; visit++)
        {
            int size = Math.Max(known, clique.Length);
            if (place == _order.Length || size >= seenAt.Length)
            {
                pass = wasCut ? pass + 1 : CliqueProgress.Passes;
                place = 0;
                wasCut = false;
                continue;
            }

            int root = _order[place++];
            effort.Count(WorkPerVisit + (WorkPerNeighbor * _graph.Degree(root)));
            if (ListEarlierNeighbors(root, earlier, colors, seenAt, visit) >= size)
            {
                earlier.Sort((first, second) => _placeOf[first] - _placeOf[second]);
                long work = FirstWorkPerNode << (DoublingsPerPass * pass);
                var (found, isComplete) = _solver.Find(earlier, atLeast: size, work, effort);
                clique = found is null ? clique : [root, .. found];
                wasCut |= !isComplete;
            }
        }

        return new CliqueProgress(clique, pass, place, wasCut);
    }

    /// <summary>Returns the number of colours among them.</summary>
    private int ListEarlierNeighbors(int root, List<int> earlier, int[] colors, int[] seenAt, int visit)
    {
        earlier.Clear();
        int colorCount = 0;
        foreach (int neighbor in _graph.Neighbors(root))
        {
            if (_placeOf[neighbor] < _placeOf[root])
            {
                earlier.Add(neighbor);
                colorCount += seenAt[colors[neighbor]] == visit ? 0 : 1;
                seenAt[colors[neighbor]] = visit;
            }
        }

        return colorCount;
    }
}
