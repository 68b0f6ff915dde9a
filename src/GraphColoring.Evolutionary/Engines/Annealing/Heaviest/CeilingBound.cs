namespace GraphColoring.Evolutionary;

/// <summary>
/// A floor under each ceiling. If k nodes of some weight or more form a clique, or are too much for k - 1 classes, then
/// the k-th highest ceiling of any answer is at least that weight. So the floors' sum is a bound on the cost.
/// </summary>
/// <param name="Floors">From the highest down.</param>
/// <param name="IsWitness">Whether each node is in one of those cliques.</param>
/// <param name="Clique">The largest of them.</param>
internal sealed record CeilingBound(double[] Floors, bool[] IsWitness, int[] Clique)
{
    // A clique that is hard to find is seldom what decides the cost.
    private const long WorkPerSearch = Work.Millisecond / 4;
    private const long WorkInAll = 50 * Work.Millisecond;
    private const long PassesInAll = 50;

    // The clique search keeps a matrix of its candidates.
    private const int MostCandidates = 2048;

    private const int WorkPerNeighbor = 4;

    // A long sum of weights may be rounded up by this share, which must not seem to fill a further class.
    private const double Rounding = 1e-9;

    /// <summary>Adds the nodes from the heaviest down, and looks for a larger clique through each.</summary>
    public static CeilingBound Of(Graph graph, double[] weights, ClassLimits limits, int[] order, WorkMeter meter)
    {
        long end = meter.Done + WorkInAll + (PassesInAll * GraphWork.ToRead(graph));
        var search = new NeighborhoodClique(graph);
        var (isAdded, isWitness) = (new bool[order.Length], new bool[order.Length]);
        var (floors, candidates) = (new List<double>(), new List<int>());
        int[] clique = [];
        double load = 0;
        foreach (var (place, node) in order.Index())
        {
            if (LargerClique(node) is { } larger)
            {
                clique = larger;
                Array.ForEach(clique, member => isWitness[member] = true);
            }

            isAdded[node] = true;
            load += weights[node];
            bool areFull = place >= (long)floors.Count * limits.Size
                || load * (1 - Rounding) > floors.Count * limits.Load;
            if (clique.Length > floors.Count || areFull)
            {
                floors.Add(weights[node]);
            }
        }

        return new([.. floors], isWitness, clique);

        int[]? LargerClique(int node)
        {
            meter.Count(GraphWork.PerNode + (WorkPerNeighbor * graph.Degree(node)));
            if (clique.All(member => graph.HasEdge(node, member)))
            {
                return [.. clique, node];
            }

            candidates.Clear();
            foreach (int neighbor in meter.Done < end ? graph.Neighbors(node) : [])
            {
                if (isAdded[neighbor] && graph.Degree(neighbor) >= clique.Length && candidates.Count < MostCandidates)
                {
                    candidates.Add(neighbor);
                }
            }

            var effort = new Effort(long.MaxValue, long.MaxValue, StopSignal.Never);
            int[]? found = candidates.Count < clique.Length
                ? null
                : search.Find(candidates, atLeast: clique.Length, WorkPerSearch, effort).Clique;
            meter.Count(effort.Work);

            // One node adds at most one to the largest clique. A still larger one shows that a search has missed some.
            return found is null ? null : [.. found.Take(clique.Length), node];
        }
    }
}
