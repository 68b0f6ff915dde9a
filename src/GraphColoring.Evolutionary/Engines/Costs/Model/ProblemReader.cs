namespace GraphColoring.Evolutionary;

/// <summary>Checks a user's problem, and the weights that it asks for, and restates it in numbered nodes.</summary>
internal sealed class ProblemReader<TNode>(Graph<TNode> graph, ColoringProblem<TNode> problem)
    where TNode : notnull
{
    // Colours are 32-bit numbers, and a search adds a separation or two to one.
    private const int MaxColor = 1_000_000_000;

    private readonly CostReader<TNode> _costs = new(graph, problem);

    /// <exception cref="ArgumentException">A part of the problem is not valid; the message names it.</exception>
    public CostModel Read()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(problem.MaxColors ?? 0, nameof(problem.MaxColors));
        double[] nodeWeights = ReadNodeWeights();
        double[]? arcWeights = ReadArcWeights();
        var costs = _costs.Read(nodeWeights, arcWeights);
        var capacities = ReadCapacities(nodeWeights, costs);
        bool[] isFixed = new bool[graph.NodeCount];
        return new CostModel
        {
            Graph = graph.Indexed,
            NameOf = node => $"'{graph.Nodes[node]}'",
            MaxColors = problem.MaxColors,
            Lists = ReadLists(costs, capacities, isFixed),
            IsFixed = isFixed,
            WarmStart = problem.WarmStart is { } start ? ReadColors(start, nameof(problem.WarmStart)) : null,
            NodeWeights = nodeWeights,
            ArcWeights = arcWeights,
            Separations = problem.Separations ? ReadSeparations(arcWeights) : null,
            Capacities = capacities,
            IsEquitable = problem.Equitable,
            Costs = costs,
        };
    }

    /// <summary>Each node's colour, if it has one. Nodes that the graph lacks are ignored.</summary>
    public int[] ReadColors(IReadOnlyDictionary<TNode, int> colors, string parameter)
    {
        int[] colorOf = FirstFit.Blank(graph.NodeCount);
        foreach (var (name, color) in colors)
        {
            if (graph.IndexOf(name) is >= 0 and var node)
            {
                colorOf[node] = Math.Max(colorOf[node], CheckColor(color, $"'{name}'", parameter));
            }
        }

        return colorOf;
    }

    private static int CheckColor(int color, string owner, string parameter) => color is >= 0 and <= MaxColor
        ? color
        : throw ProblemChecks.Refusal($"Colours are from 0 to {MaxColor}, but {owner} has colour {color}.", parameter);

    private double[] ReadNodeWeights()
    {
        bool areUsed = problem.Capacity is not null || problem.ColorCapacities is not null || _costs.UsesNodeWeights;
        double[] weights = (areUsed ? graph.Indexed.NodeWeights : null) ?? [.. Enumerable.Repeat(1.0, graph.NodeCount)];
        double sum = 0;
        foreach (var (node, weight) in weights.Index())
        {
            sum += Weights.OfNode(graph.Nodes[node], weight);
            if (double.IsInfinity(sum))
            {
                throw new ArgumentException($"The sum of the node weights overflows at '{graph.Nodes[node]}'.");
            }
        }

        return weights;
    }

    private double[]? ReadArcWeights()
    {
        double[]? weights = problem.Separations || _costs.UsesEdgeWeights ? graph.Indexed.ArcWeights : null;
        if (Array.FindIndex(weights ?? [], weight => !double.IsFinite(weight) || weight < 0) is >= 0 and var arc)
        {
            var (first, second) = EndsOf(arc);
            Weights.OfEdge(first, second, weights![arc]);
        }

        return weights;
    }

    private int[] ReadSeparations(double[]? weights)
    {
        int[] separations = new int[graph.Indexed.Arcs.Length];
        int least = problem.ClashCost is null ? 1 : 0;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            // A greedy colouring is below twice the largest sum at a node.
            double sum = 0;
            for (int arc = graph.Indexed.Offsets[node]; arc < graph.Indexed.Offsets[node + 1]; arc++)
            {
                double weight = weights?[arc] ?? 1;
                sum += weight;
                separations[arc] = !double.IsInteger(weight) ? throw Refusal(arc, weight, "is no whole number")
                    : sum > MaxColor / 2 ? throw Refusal(arc, weight, "would make the colours overflow")
                    : Math.Max((int)weight, least);
            }
        }

        return separations;

        ArgumentException Refusal(int arc, double weight, string fault) => new(
            $"The separation of {CostBreakdown.Show(weight)} between '{EndsOf(arc).First}' and '{EndsOf(arc).Second}' "
            + $"{fault}.");
    }

    private Capacities? ReadCapacities(double[] nodeWeights, CostTerms? costs)
    {
        if (problem is { Capacity: null, ColorCapacities: null })
        {
            return null;
        }

        const string Parameter = nameof(problem.ColorCapacities);
        SortedList<int, double> own = [];
        foreach (var (color, capacity) in problem.ColorCapacities?.OrderBy(pair => pair.Key).ToArray() ?? [])
        {
            ProblemChecks.Check(capacity, $"The capacity of colour {color}", Parameter);
            own.Add(CheckColor(color, "a capacity", Parameter), capacity);
        }

        ProblemChecks.Check(problem.Capacity, "The capacity", nameof(problem.Capacity));
        var capacities = new Capacities(problem.Capacity, own, !nodeWeights.All(double.IsInteger));
        for (int color = 0; color < costs?.ColorCount; color++)
        {
            _ = capacities.Of(color) ?? throw ProblemChecks.Refusal($"Colour {color} has no capacity.", Parameter);
        }

        return capacities;
    }

    private int[]?[] ReadLists(CostTerms? costs, Capacities? capacities, bool[] isFixed)
    {
        int[]? existing = costs is null && capacities is { IsOpenEnded: false } ? [.. capacities.NamedColors] : null;
        int[]?[] lists = [.. Enumerable.Repeat(existing, graph.NodeCount)];
        foreach (var (name, colors) in problem.AllowedColors?.AsEnumerable() ?? [])
        {
            int node = NumberOf(name, nameof(problem.AllowedColors));
            int[] list = [.. (colors ?? []).Distinct().Order()];
            if (list.Length == 0)
            {
                throw ProblemChecks.Refusal($"'{name}' is allowed no colour at all.", nameof(problem.AllowedColors));
            }

            Array.ForEach([list[0], list[^1]], color => CheckColor(color, $"'{name}'", nameof(problem.AllowedColors)));
            lists[node] = Array.FindAll(list, color => IsOpenTo(node, color));
        }

        foreach (var (name, color) in problem.FixedColors?.AsEnumerable() ?? [])
        {
            int node = NumberOf(name, nameof(problem.FixedColors));
            lists[node] = IsOpenTo(node, CheckColor(color, $"'{name}'", nameof(problem.FixedColors)))
                ? [color]
                : throw ProblemChecks.Refusal(
                    $"'{name}' must have colour {color}, which is not among those that it may have.",
                    nameof(problem.FixedColors));
            isFixed[node] = true;
        }

        return lists;

        bool IsOpenTo(int node, int color) =>
            !(color >= costs?.ColorCount) && (lists[node] is not { } list || list.BinarySearch(color) >= 0);
    }

    private int NumberOf(TNode name, string parameter) => graph.IndexOf(name) is >= 0 and var node
        ? node
        : throw ProblemChecks.Refusal($"The graph has no node '{name}'.", parameter);

    private (TNode First, TNode Second) EndsOf(int arc)
    {
        int node = Enumerable.Range(0, graph.NodeCount).First(node => arc < graph.Indexed.Offsets[node + 1]);
        return (graph.Nodes[node], graph.Nodes[graph.Indexed.Arcs[arc]]);
    }
}
