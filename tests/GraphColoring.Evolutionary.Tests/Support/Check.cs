namespace GraphColoring.Evolutionary.Tests;

/// <summary>The tests' own checkers. They share no logic with the library.</summary>
internal static class Check
{
    /// <summary>Checks against <see cref="TestGraphs.EdgesOf"/>, so that an edge lost on the way in shows.</summary>
    public static void Proper(Graph graph, Coloring coloring)
    {
        int[] colors = [.. coloring];
        Assert.Equal(graph.NodeCount, colors.Length);
        foreach (var (first, second) in TestGraphs.EdgesOf(graph))
        {
            if (colors[first] == colors[second])
            {
                Assert.Fail($"Nodes {first} and {second} share colour {colors[first]}.");
            }
        }

        Assert.Equal(colors.Distinct().Count(), coloring.ColorCount);
    }

    public static void Permutation(int length, ReadOnlySpan<int> sequence) =>
        Assert.Equal(Enumerable.Range(0, length), sequence.ToArray().Order());

    /// <summary>Tries every colouring, so it suits a dozen nodes at most.</summary>
    public static int ChromaticNumber(Graph graph)
    {
        int[] colors = new int[graph.NodeCount];
        var earlier = TestGraphs.EdgesOf(graph)
            .ToLookup(edge => Math.Max(edge.First, edge.Second), edge => Math.Min(edge.First, edge.Second));
        return Enumerable.Range(0, graph.NodeCount + 1).First(limit => Extend(0, 0, limit));

        bool Extend(int node, int used, int limit)
        {
            if (node == colors.Length)
            {
                return true;
            }

            return Enumerable.Range(0, Math.Min(used + 1, limit)).Any(color =>
            {
                colors[node] = color;
                return earlier[node].All(neighbor => colors[neighbor] != color)
                    && Extend(node + 1, Math.Max(used, color + 1), limit);
            });
        }
    }
}
