namespace GraphColoring.Evolutionary;

/// <summary>Checks a user's constraints, and restates them in numbered nodes and densely numbered colours.</summary>
internal sealed class ConstraintReader<TNode>(Graph<TNode> graph, ColoringConstraints<TNode> constraints)
    where TNode : notnull
{
    private readonly int[]?[] _lists = new int[graph.NodeCount][];
    private readonly int[] _previous = FirstFit.Blank(graph.NodeCount);

    /// <exception cref="ArgumentException">A constraint is malformed, or contradicts another outright.</exception>
    public ListProblem Read()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(constraints.MaxColors ?? 0, nameof(constraints.MaxColors));
        foreach (var (node, colors) in constraints.AllowedColors ?? NoEntries<IReadOnlyList<int>>())
        {
            Restrict(node, colors ?? [], nameof(constraints.AllowedColors));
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
        return Renumbered();
    }

    private static IEnumerable<KeyValuePair<TNode, T>> NoEntries<T>() => [];

    private static void CheckColor(TNode node, int color, string constraint)
    {
        if (color < 0)
        {
            throw new ArgumentException($"Colours count from 0, but '{node}' is given colour {color}.", constraint);
        }
    }

    private void Restrict(TNode node, IReadOnlyList<int> colors, string constraint)
    {
        int number = graph.IndexOf(node);
        if (number < 0)
        {
            throw new ArgumentException($"The graph has no node '{node}'.", constraint);
        }

        if (colors.Count == 0)
        {
            throw new ArgumentException($"'{node}' is allowed no colour at all.", constraint);
        }

        CheckColor(node, colors.Min(), constraint);
        int[]? earlier = _lists[number];
        _lists[number] = [.. earlier?.Intersect(colors) ?? colors.Distinct()];
        if (_lists[number] is [])
        {
            throw new ArgumentException(
                $"'{node}' must have colour {string.Join(" or ", colors)}, but may only have "
                    + $"{string.Join(" or ", earlier!)}.",
                constraint);
        }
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

    private ListProblem Renumbered()
    {
        HashSet<int> earlier = [.. _previous.Where(color => color != FirstFit.Uncolored)];
        HashSet<int> given = [.. earlier, .. _lists.SelectMany(list => list ?? [])];

        // With one more spare colour than neighbours, a node without a list always has one free.
        var spare = Enumerable.Range(0, int.MaxValue).Where(color => !given.Contains(color));
        var others = given.Except(earlier).Concat(spare.Take(graph.Indexed.MaxDegree + 1));
        int[] numbers = [.. earlier.Order(), .. others.Order()];

        var indexOf = numbers.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return new ListProblem(
            graph.Indexed,
            Array.ConvertAll(_lists, list => list?.Select(color => indexOf[color]).Order().ToArray()),
            numbers,
            Array.ConvertAll(_previous, color => indexOf.GetValueOrDefault(color, FirstFit.Uncolored)),
            constraints.MaxColors);
    }
}
