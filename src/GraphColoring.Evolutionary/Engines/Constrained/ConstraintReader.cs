namespace GraphColoring.Evolutionary;

/// <summary>Checks a user's constraints, and restates them in numbered nodes and densely numbered colours.</summary>
internal sealed class ConstraintReader<TNode>(
    Graph<TNode> graph, ColoringConstraints<TNode> constraints, WorkMeter meter)
    where TNode : notnull
{
    private const int WorkPerList = 300;
    private const int WorkPerCopiedColor = 2;
    private const int WorkPerSortedColor = 20;

    private readonly int[]?[] _lists = new int[graph.NodeCount][];
    private readonly int[] _previous = FirstFit.Blank(graph.NodeCount);

    /// <exception cref="ArgumentException">A constraint is malformed, or contradicts another outright.</exception>
    public ListProblem Read()
    {
        foreach (var (node, colors) in constraints.AllowedColors ?? NoEntries<IReadOnlyList<int>>())
        {
            Restrict(node, colors is null ? [] : colors.ToArray(), nameof(constraints.AllowedColors));
        }

        foreach (var (node, color) in constraints.FixedColors ?? NoEntries<int>())
        {
            Restrict(node, [color], nameof(constraints.FixedColors));
        }

        foreach (var (node, color) in constraints.WarmStart ?? NoEntries<int>())
        {
            if (graph.IndexOf(node) is >= 0 and var number)
            {
                CheckColor(node, color, nameof(constraints.WarmStart));
                _previous[number] = Math.Max(_previous[number], color);
            }
        }

        RefuseNeighborsTiedToOneColor();
        int[] numbers = ColorNumbering.Renumber(graph.Indexed, _lists, _previous, meter);
        return new ListProblem(graph.Indexed, _lists, numbers, _previous, constraints.MaxColors, meter);
    }

    private static IEnumerable<KeyValuePair<TNode, T>> NoEntries<T>() => [];

    private static void CheckColor(TNode node, int color, string constraint)
    {
        if (color < 0)
        {
            throw new ArgumentException($"Colours count from 0, but '{node}' is given colour {color}.", constraint);
        }
    }

    private static bool IsRising(int[] colors)
    {
        for (int place = 1; place < colors.Length; place++)
        {
            if (colors[place - 1] >= colors[place])
            {
                return false;
            }
        }

        return true;
    }

    private void Restrict(TNode node, int[] colors, string constraint)
    {
        int number = graph.IndexOf(node);
        if (number < 0)
        {
            throw new ArgumentException($"The graph has no node '{node}'.", constraint);
        }

        if (colors.Length == 0)
        {
            throw new ArgumentException($"'{node}' is allowed no colour at all.", constraint);
        }

        colors = SortedWithoutRepeats(colors);
        CheckColor(node, colors[0], constraint);
        int[]? earlier = _lists[number];
        _lists[number] = earlier is null ? colors : Array.FindAll(colors, color => earlier.BinarySearch(color) >= 0);
        if (_lists[number] is [])
        {
            throw new ArgumentException(
                $"'{node}' must have colour {string.Join(" or ", colors)}, but may only have "
                    + $"{string.Join(" or ", earlier!)}.",
                constraint);
        }
    }

    private int[] SortedWithoutRepeats(int[] colors)
    {
        meter.Count(WorkPerList + ((long)WorkPerCopiedColor * colors.Length));
        if (IsRising(colors))
        {
            return colors;
        }

        meter.Count((long)WorkPerSortedColor * colors.Length);
        Array.Sort(colors);
        return IsRising(colors) ? colors : [.. colors.Distinct()];
    }

    private void RefuseNeighborsTiedToOneColor()
    {
        for (int node = 0; node < _lists.Length; node++)
        {
            if (_lists[node] is not [var color])
            {
                continue;
            }

            foreach (int neighbor in graph.Indexed.Neighbors(node))
            {
                if (_lists[neighbor] is [var other] && other == color)
                {
                    throw new ArgumentException(
                        $"Both '{graph.Nodes[node]}' and its neighbour '{graph.Nodes[neighbor]}' must have "
                            + $"colour {color}.");
                }
            }
        }
    }
}
