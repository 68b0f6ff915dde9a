namespace GraphColoring.Evolutionary;

/// <summary>
/// A whole colouring in too few colours, for a graph that is too large for the general searches. First-fit colours the
/// nodes that it can, and each of the others takes the colour that is at odds with the fewest nodes.
/// </summary>
internal static class NearestGuess
{
    /// <param name="problem">The graph and its rule.</param>
    /// <param name="numbers">The colours that there are.</param>
    public static int[]? Of(HessianProblem problem, int[] numbers)
    {
        var graph = problem.Graph;
        int count = Math.Min(numbers.Length, graph.NodeCount);
        if (count == 0)
        {
            return null;
        }

        var coloring = HessianFirstFit.ColoringFor(graph, problem.Rule);
        coloring.Clear(count);
        int[] colors = FirstFit.Blank(graph.NodeCount);
        int[] clashes = new int[count];
        foreach (int node in IncidenceOrder.Of(graph, WorkMeter.Unstoppable()))
        {
            // The colouring holds only the nodes that fit, so it does not see clashes with the others.
            Array.Clear(clashes);
            foreach (int neighbor in graph.Neighbors(node))
            {
                if (colors[neighbor] >= 0 && coloring.Colors[neighbor] < 0)
                {
                    clashes[colors[neighbor]]++;
                }
            }

            coloring.Consider(node);
            colors[node] = Enumerable.Range(0, count)
                .MinBy(color => clashes[color] + coloring.Price(color, long.MaxValue));
            if (coloring.Fits(colors[node]))
            {
                coloring.Place(node, colors[node]);
            }
        }

        return Array.ConvertAll(colors, color => numbers[color]);
    }
}
