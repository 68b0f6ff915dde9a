using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>How often each edge occurs in some graphs of one size. It takes linear time and memory.</summary>
internal sealed class RecurringEdges
{
    // Unrelated graphs have a correlation near 0, and copies of one graph have 1.
    private const double LeastCorrelation = 0.05;

    private readonly Graph[] _graphs;
    private readonly List<(int, int)> _edges = [];
    private readonly List<int> _counts = [];

    private RecurringEdges(Graph[] graphs) => _graphs = graphs;

    /// <summary>Whether the graphs share more edges than their densities explain. A lone graph does.</summary>
    public bool AreMoreThanChance
    {
        get
        {
            // Both count an edge once for each ordered pair of graphs that has it.
            double pairCount = Math.Max(1, GraphGenerator.PairCount(_graphs[0].NodeCount));
            double edgeCount = _graphs.Sum(graph => (double)graph.EdgeCount);
            double shared = _counts.Sum(count => count * (count - 1.0));
            double byChance = _graphs.Sum(graph => graph.EdgeCount * (edgeCount - graph.EdgeCount)) / pairCount;
            return shared - byChance >= LeastCorrelation * ((edgeCount * (_graphs.Length - 1)) - byChance);
        }
    }

    /// <summary>Returns null if stopped.</summary>
    public static RecurringEdges? TryCount(Graph[] graphs, StopSignal stop)
    {
        var recurring = new RecurringEdges(graphs);
        int[] countOf = new int[graphs[0].NodeCount];
        for (int node = 0; node < countOf.Length; node++)
        {
            if (stop.IsRequested)
            {
                return null;
            }

            recurring.CountSmallerNeighbors(node, countOf);
        }

        return recurring;
    }

    /// <summary>The graph of the edges that occur at least so often.</summary>
    public Graph InAtLeast(int graphCount) =>
        Graph.FromEdges(_graphs[0].NodeCount, _edges.Where((_, index) => _counts[index] >= graphCount));

    private void CountSmallerNeighbors(int node, int[] countOf)
    {
        foreach (var graph in _graphs)
        {
            var neighbors = graph.Neighbors(node);
            foreach (int neighbor in neighbors[..~neighbors.BinarySearch(node)])
            {
                if (countOf[neighbor]++ == 0)
                {
                    _edges.Add((neighbor, node));
                }
            }
        }

        foreach (var (neighbor, _) in CollectionsMarshal.AsSpan(_edges)[_counts.Count..])
        {
            _counts.Add(countOf[neighbor]);
            countOf[neighbor] = 0;
        }
    }
}
