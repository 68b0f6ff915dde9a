namespace GraphColoring.Evolutionary;

/// <summary>Checks the colours that a user gives to nodes, and lays them out by node number.</summary>
internal sealed class ColorReader<TNode>(Graph<TNode> graph, Method method, WorkMeter meter)
    where TNode : notnull
{
    // Measured.
    private const int WorkPerList = 300;
    private const int WorkPerCopiedColor = 2;
    private const int WorkPerSortedColor = 20;

    /// <summary>
    /// Each node's colour, or <see cref="Placements.Dropped"/>. Nodes that the graph lacks are ignored.
    /// </summary>
    private int[] ReadColors(IReadOnlyDictionary<TNode, int> colors, string parameter)
    {
        int[] colorOf = [.. Enumerable.Repeat(Placements.Dropped, graph.NodeCount)];
        foreach (var (name, color) in colors)
        {
            if (graph.IndexOf(name) is >= 0 and var node)
            {
                CheckColor(name, color, parameter);
                colorOf[node] = Math.Max(colorOf[node], color);
            }
        }

        return colorOf;
    }

    /// <summary>An answer in the user's numbers. Nodes that the graph lacks are ignored.</summary>
    /// <param name="placements">The placements.</param>
    /// <param name="ground">The slots and the rooms.</param>
    /// <param name="parameter">What errors name.</param>
    /// <param name="isEarlier">
    /// Whether to pass over surplus placements and lost rooms, which are otherwise refused.
    /// </param>
    public int[] ReadPlacements(
        IEnumerable<Placement<TNode>> placements, Ground ground, string parameter, bool isEarlier)
    {
        var slots = ground.Slots;
        int[] answer = [.. Enumerable.Repeat(Placements.Dropped, ground.AnswerLength)];
        int[] counts = new int[graph.NodeCount];
        foreach (var (name, color, room) in placements.Where(placement => graph.IndexOf(placement.Node) >= 0))
        {
            CheckColor(name, color, parameter);
            int node = graph.IndexOf(name);
            int roomIndex = Array.FindIndex(ground.Rooms, known => known.Name == room);
            string? fault =
                ++counts[node] > slots.DemandOf(node) ? $"more than {Plural.Of(slots.DemandOf(node), "placement")}"
                : room is not null && roomIndex < 0 ? $"the room '{room}', which the problem lacks"
                : null;
            _ = fault is null || isEarlier ? 0 : throw new ArgumentException($"'{name}' has {fault}.", parameter);
            if (slots.FirstOf(node) + counts[node] - 1 is var slot && slot < slots.FirstOf(node + 1))
            {
                answer[slot] = color;
                answer[ground.HasRooms ? slots.Count + slot : slot] = ground.HasRooms ? roomIndex : color;
            }
        }

        return answer;
    }

    /// <summary>The same for one colour of each node, and no rooms.</summary>
    public int[] ReadPlacements(IReadOnlyDictionary<TNode, int> colors, Ground ground, string parameter)
    {
        int[] colorOf = ReadColors(colors, parameter);
        int[] answer = ground.AnswerLength == colorOf.Length
            ? colorOf
            : [.. Enumerable.Repeat(Placements.Dropped, ground.AnswerLength)];
        for (int node = 0; node < colorOf.Length; node++)
        {
            answer[ground.Slots.FirstOf(node)] = colorOf[node];
        }

        return answer;
    }

    public int[] ReadWarmStart(ColoringProblem<TNode> problem, Ground ground) =>
        problem.WarmPlacements is not { } placements ? ReadPlacements(
            problem.WarmStart!, ground, nameof(problem.WarmStart))
        : problem.WarmStart is null ? ReadPlacements(
            placements, ground, nameof(problem.WarmPlacements), isEarlier: true)
        : throw ProblemChecks.Refusal(
            "Give WarmStart or WarmPlacements, and not both.", nameof(problem.WarmPlacements));

    /// <summary>Each node's allowed colours, rising, or null if it may have any; and whether it is fixed.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="existing">The colours that exist, rising, if not all do.</param>
    /// <param name="paletteSize">The number that a fixed colour must be below, if there is one.</param>
    public (int[]?[] Lists, bool[] IsFixed) ReadLists(ColoringProblem<TNode> problem, int[]? existing, int? paletteSize)
    {
        int[]?[] lists = [.. Enumerable.Repeat(existing, graph.NodeCount)];
        bool[] isFixed = new bool[graph.NodeCount];
        foreach (var (name, colors) in problem.AllowedColors?.AsEnumerable() ?? [])
        {
            Restrict(lists, name, SortedWithoutRepeats(colors?.ToArray() ?? []), nameof(problem.AllowedColors));
        }

        foreach (var (name, color) in problem.FixedColors?.AsEnumerable() ?? [])
        {
            int node = Restrict(lists, name, SortedWithoutRepeats([color]), nameof(problem.FixedColors));
            isFixed[node] = method == Method.Verify || (lists[node] is [_] && color < (paletteSize ?? long.MaxValue))
                ? true
                : throw ProblemChecks.Refusal(
                    $"'{name}' must have colour {color}, which is not among those that it may have.",
                    nameof(problem.FixedColors));
        }

        for (int node = 0; method == Method.Solve && node < lists.Length; node++)
        {
            RefuseNeighborTiedToSameColor(lists, node);
        }

        return (lists, isFixed);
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

    private void CheckColor(TNode name, int color, string parameter)
    {
        if (method == Method.Optimize && (uint)color > ShapeModel.HighestColor)
        {
            ProblemChecks.CheckColor(color, $"'{name}'", parameter);
        }
        else if (color < 0)
        {
            throw new ArgumentException($"Colours count from 0, but '{name}' is given colour {color}.", parameter);
        }
    }

    /// <summary>Returns the node's number.</summary>
    private int Restrict(int[]?[] lists, TNode name, int[] colors, string parameter)
    {
        int node = graph.IndexOf(name);
        if (node < 0 || (colors is [] && method != Method.Verify))
        {
            throw new ArgumentException(
                node < 0 ? $"The graph has no node '{name}'." : $"'{name}' is allowed no colour at all.", parameter);
        }

        CheckColor(name, colors.FirstOrDefault(), parameter);
        CheckColor(name, colors.LastOrDefault(), parameter);
        int[]? earlier = lists[node];
        lists[node] = earlier is null ? colors : Array.FindAll(colors, color => earlier.BinarySearch(color) >= 0);
        return lists[node] is not [] || method != Method.Solve ? node : throw new ArgumentException(
            $"'{name}' must have colour {string.Join(" or ", colors)}, but may only have "
            + $"{string.Join(" or ", earlier!)}.",
            parameter);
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

    private void RefuseNeighborTiedToSameColor(int[]?[] lists, int node)
    {
        foreach (int neighbor in lists[node] is [_] ? graph.Indexed.Neighbors(node) : [])
        {
            if (lists[neighbor] is [var color] && color == lists[node]![0])
            {
                throw new ArgumentException(
                    $"Both '{graph.Nodes[node]}' and its neighbour '{graph.Nodes[neighbor]}' must have "
                    + $"colour {color}.");
            }
        }
    }
}
