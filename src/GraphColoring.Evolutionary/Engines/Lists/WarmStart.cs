namespace GraphColoring.Evolutionary;

/// <summary>Keeps single nodes at their earlier colours, at the start of a run and at its end.</summary>
internal static class WarmStart
{
    /// <summary>The fixed colours, and as much of the earlier colouring as still fits.</summary>
    public static int[] Salvage(ListProblem problem)
    {
        int[] previous = problem.Previous;
        int[] colors = [.. problem.Fixed];
        int[] candidates = [.. problem.Nodes.Where(node => previous[node] >= 0 && !problem.IsFixed(node))];

        // One node with many new conflicts gives way, and not all of its neighbours.
        int[] clashes = Array.ConvertAll(candidates, node => Clashes(problem.Graph, previous, node, previous[node]));
        foreach (int node in new Buckets(clashes, problem.Graph.MaxDegree + 1, candidates).Items)
        {
            RestoreIfFree(problem, colors, node);
        }

        return colors;
    }

    /// <summary>Gives nodes back their earlier colours where those are in use, and says whether any got one.</summary>
    public static bool Restore(ListProblem problem, int[] colors)
    {
        var inUse = new OpenColors(problem, int.MaxValue, colors);
        int[] previous = problem.Previous;
        int[] moved = [.. problem.Nodes.Where(MayReturn)];
        if (moved.Length > 0)
        {
            RestoreTogether(problem, colors, moved);
            Array.ForEach(moved, node => RestoreIfFree(problem, colors, node));
        }

        return moved.Any(node => colors[node] == previous[node]);

        bool MayReturn(int node) =>
            previous[node] is >= 0 and var color && color != colors[node] && inUse.Contains(color);
    }

    /// <summary>
    /// Neighbours that have traded colours can only return at once. All return but those that a node which stays is in
    /// the way of, and those stay in turn.
    /// </summary>
    private static void RestoreTogether(ListProblem problem, int[] colors, int[] moved)
    {
        int[] salvaged = Salvage(problem);
        bool[] returns = new bool[colors.Length];
        Array.ForEach(moved, node => returns[node] = salvaged[node] == problem.Previous[node]);
        var staying = new Queue<int>(problem.Nodes.Where(node => !returns[node]));
        while (staying.TryDequeue(out int node))
        {
            foreach (int neighbor in problem.Graph.Neighbors(node))
            {
                if (returns[neighbor] && salvaged[neighbor] == colors[node])
                {
                    returns[neighbor] = false;
                    staying.Enqueue(neighbor);
                }
            }
        }

        foreach (int node in moved.Where(node => returns[node]))
        {
            colors[node] = salvaged[node];
        }
    }

    private static void RestoreIfFree(ListProblem problem, int[] colors, int node)
    {
        int color = problem.Previous[node];
        if (problem.Allows(node, color) && Clashes(problem.Graph, colors, node, color) == 0)
        {
            colors[node] = color;
        }
    }

    private static int Clashes(Graph graph, int[] colors, int node, int color)
    {
        int count = 0;
        foreach (int neighbor in graph.Neighbors(node))
        {
            count += colors[neighbor] == color ? 1 : 0;
        }

        return count;
    }
}
