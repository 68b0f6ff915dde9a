namespace GraphColoring.Evolutionary;

/// <summary>Keeps an answer close to the earlier colouring, at the start of a run and at its end.</summary>
internal static class WarmStart
{
    private const int MaxSweeps = 10;

    /// <summary>The fixed colours, and as much of the earlier colouring as still fits.</summary>
    public static int[] Salvage(ListProblem problem)
    {
        int[] previous = problem.Previous;
        int[] colors = [.. problem.Fixed];
        var candidates = problem.Nodes.Where(node => previous[node] >= 0 && !problem.IsFixed(node));

        // One node with many new conflicts gives way, and not all of its neighbours.
        foreach (int node in candidates.OrderBy(node => Clashes(problem.Graph, previous, node, previous[node])))
        {
            TryRestore(problem, colors, node);
        }

        return colors;
    }

    /// <summary>Gives back earlier colours, to whole classes and then to single nodes, without adding one.</summary>
    public static void Approach(ListProblem problem, int[] colors)
    {
        bool[] inUse = new bool[problem.Numbers.Length];
        Array.ForEach(colors, color => inUse[color] = true);
        int[] nodes = [.. problem.Nodes.Where(node => problem.Previous[node] is >= 0 and var color && inUse[color])];
        SwapClasses(problem, colors, nodes);

        // A node that returns makes room for others.
        bool restored = true;
        for (int sweep = 0; restored && sweep < MaxSweeps; sweep++)
        {
            restored = false;
            foreach (int node in nodes)
            {
                restored |= colors[node] != problem.Previous[node] && TryRestore(problem, colors, node);
            }
        }
    }

    private static void SwapClasses(ListProblem problem, int[] colors, int[] nodes)
    {
        var classes = new Buckets(colors, problem.Numbers.Length);
        var overlap = nodes.CountBy(node => (Class: colors[node], Color: problem.Previous[node])).ToDictionary();
        int[] colorOf = [.. problem.Colors];
        int[] classOf = [.. problem.Colors];
        foreach (var (first, wanted) in overlap.Keys.OrderByDescending(pair => overlap[pair]).ThenBy(pair => pair))
        {
            var (second, held) = (classOf[wanted], colorOf[first]);
            if (Kept(first, wanted) + Kept(second, held) > Kept(first, held) + Kept(second, wanted)
                && problem.AllowsAll(classes[first], wanted)
                && problem.AllowsAll(classes[second], held))
            {
                (colorOf[first], classOf[wanted], colorOf[second], classOf[held]) = (wanted, first, held, second);
            }
        }

        for (int node = 0; node < colors.Length; node++)
        {
            colors[node] = colorOf[colors[node]];
        }

        int Kept(int members, int color) => overlap.GetValueOrDefault((members, color));
    }

    private static bool TryRestore(ListProblem problem, int[] colors, int node)
    {
        int color = problem.Previous[node];
        bool fits = problem.Allows(node, color) && Clashes(problem.Graph, colors, node, color) == 0;
        colors[node] = fits ? color : colors[node];
        return fits;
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
