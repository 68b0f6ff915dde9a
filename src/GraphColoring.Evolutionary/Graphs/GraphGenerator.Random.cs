using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

// The families in which all pairs of nodes are alike.
public static partial class GraphGenerator
{
    // A draw that aims this many standard deviations high falls short about once in 700 times.
    private const double SpareDeviations = 3;

    // Below this, 1 - p loses too many of the digits of p, and -p is the nearer to its logarithm.
    private const double TinyProbability = 1e-9;

    /// <summary>
    /// Joins each pair of nodes with one probability, as in DIMACS's DSJC graphs. It takes time linear in the nodes
    /// and edges.
    /// </summary>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="edgeProbability">The chance that a pair is joined, from 0 to 1.</param>
    /// <param name="seed">The seed of all random choices.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range.</exception>
    public static Graph Random(int nodeCount, double edgeProbability, int seed)
    {
        CheckRandomArguments(nodeCount, edgeProbability);
        return FromPairNumbers(nodeCount, RandomPairs(nodeCount, edgeProbability, new RandomStream((ulong)seed)));
    }

    /// <summary>Any graph with exactly that many edges, each as likely as another.</summary>
    internal static Graph WithEdgeCount(int nodeCount, int edgeCount, RandomStream random)
    {
        // Draw a few pairs too many, and then keep a uniform choice of them.
        double meanCount = edgeCount + (SpareDeviations * Math.Sqrt(edgeCount));
        double probability = Math.Min(1, meanCount / Math.Max(1, PairCount(nodeCount)));
        List<long> pairs = [];
        for (int attempt = 0; pairs.Count < edgeCount; attempt++)
        {
            pairs = [.. RandomPairs(nodeCount, probability, random.Fork(attempt))];
        }

        HashSet<int> dropped = [];
        while (pairs.Count - dropped.Count > edgeCount)
        {
            dropped.Add(random.Next(pairs.Count));
        }

        foreach (int index in dropped)
        {
            pairs[index] = -1;
        }

        return FromPairNumbers(nodeCount, pairs.Where(pair => pair >= 0));
    }

    private static void CheckRandomArguments(int nodeCount, double edgeProbability)
    {
        if (edgeProbability is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(edgeProbability), edgeProbability, "A probability must be from 0 to 1.");
        }

        CheckSize(nodeCount, edgeProbability);
    }

    // Batagelj and Brandes's method: draw the gap to the next joined pair, instead of a coin for every pair.
    private static IEnumerable<long> RandomPairs(int nodeCount, double probability, RandomStream random)
    {
        long pairCount = PairCount(nodeCount);
        double logOfMiss = probability < TinyProbability ? -probability : PortableMath.Log(1 - probability);
        for (long pair = 0; probability > 0; pair++)
        {
            double gap = PortableMath.Log(1 - random.NextDouble()) / logOfMiss;
            if (gap >= pairCount - pair)
            {
                yield break;
            }

            pair += (long)gap;
            yield return pair;
        }
    }

    /// <summary>
    /// Builds a graph from rising pair numbers, which count (0, 1), (0, 2), (1, 2), (0, 3) and so on.
    /// </summary>
    private static Graph FromPairNumbers(int nodeCount, IEnumerable<long> pairs, Func<int, int, bool>? keep = null)
    {
        int[] starts = new int[nodeCount + 1];
        List<int> lower = [];
        int node = 0;
        foreach (long pair in pairs)
        {
            while (pair >= PairCount(node + 1))
            {
                starts[++node] = lower.Count;
            }

            int neighbor = (int)(pair - PairCount(node));
            if (keep?.Invoke(node, neighbor) ?? true)
            {
                lower.Add(neighbor);
            }
        }

        starts.AsSpan(node + 1).Fill(lower.Count);
        return AdjacencyBuilder.FromLowerNeighbors(starts, CollectionsMarshal.AsSpan(lower));
    }
}
