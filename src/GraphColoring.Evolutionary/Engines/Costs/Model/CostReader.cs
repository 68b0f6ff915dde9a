namespace GraphColoring.Evolutionary;

/// <summary>Checks the costs of a user's problem, and lays them out as tables.</summary>
internal sealed class CostReader<TNode>(Graph<TNode> graph, ColoringProblem<TNode> problem)
    where TNode : notnull
{
    // The search keeps tables of colours by colours, and for each thread of nodes by colours: 128 MB and 400 MB here.
    private const int MaxColors = 4096;
    private const long MaxNodesTimesColors = 50_000_000;

    // Far enough below the largest double that a search may add and scale costs freely.
    private const double MaxTotal = 1e290;

    public bool UsesNodeWeights => problem.DropCost is not null || problem.UnevenLoadCost is not null;

    public bool UsesEdgeWeights =>
        problem.Spread is not null || problem.PairCost is not null || problem.ClashCost is not null;

    /// <summary>The costs; null if the problem has none.</summary>
    public CostTerms? Read(double[] nodeWeights, double[]? arcWeights)
    {
        if (!UsesNodeWeights && !UsesEdgeWeights && problem is { PreferenceCost: null, MoveCost: null })
        {
            return null;
        }

        int colorCount = ReadColorCount();
        CheckRates();
        var costs = new CostTerms
        {
            ColorCount = colorCount,
            Spread = [.. problem.Spread ?? []],
            PairCosts = problem.PairCost is { } pairCost ? ReadPairCosts(pairCost, colorCount) : null,
            Preferences = problem.PreferenceCost is { } preference ? ReadPreferences(preference, colorCount) : null,
            ClashCost = problem.ClashCost,
            DropCost = problem.DropCost,
            MoveCost = problem.MoveCost,
            UnevenLoadCost = problem.UnevenLoadCost ?? 0,
        };
        RefuseOverflow(costs, nodeWeights, arcWeights);
        return costs;
    }

    private int ReadColorCount()
    {
        const string Parameter = nameof(problem.MaxColors);
        int count = problem.MaxColors ?? throw ProblemChecks.Refusal("A cost needs a number of colours.", Parameter);
        return count <= MaxColors && (long)count * graph.NodeCount <= MaxNodesTimesColors
            ? count
            : throw ProblemChecks.Refusal(
                $"A problem with costs may have {MaxColors} colours, and {MaxNodesTimesColors} nodes times colours, "
                + $"but this has {count} colours for {graph.NodeCount} nodes.",
                Parameter);
    }

    private void CheckRates()
    {
        ProblemChecks.Check(problem.ClashCost, "The clash cost", nameof(problem.ClashCost));
        ProblemChecks.Check(problem.DropCost, "The drop cost", nameof(problem.DropCost));
        ProblemChecks.Check(problem.MoveCost, "The move cost", nameof(problem.MoveCost));
        ProblemChecks.Check(problem.UnevenLoadCost, "The cost of uneven load", nameof(problem.UnevenLoadCost));
        foreach (var (index, cost) in (problem.Spread ?? []).Index())
        {
            ProblemChecks.Check(cost, $"The spread's cost at a distance of {index + 1}", nameof(problem.Spread));
        }

        if (problem is { MoveCost: not null, WarmStart: null })
        {
            throw ProblemChecks.Refusal("A move cost needs a warm start to move from.", nameof(problem.WarmStart));
        }
    }

    private double[] ReadPairCosts(Func<int, int, double> costOf, int colorCount)
    {
        double[] costs = new double[colorCount * colorCount];
        for (int low = 0; low < colorCount; low++)
        {
            for (int high = low; high < colorCount; high++)
            {
                double cost = costOf(low, high);
                if (!ProblemChecks.IsValid(cost))
                {
                    ProblemChecks.Check(cost, $"The cost of colours {low} and {high}", nameof(problem.PairCost));
                }

                costs[(low * colorCount) + high] = cost;
                costs[(high * colorCount) + low] = cost;
            }
        }

        return costs;
    }

    private double[] ReadPreferences(Func<TNode, int, double> costOf, int colorCount)
    {
        double[] costs = new double[graph.NodeCount * colorCount];
        foreach (var (node, name) in graph.Nodes.Index())
        {
            for (int color = 0; color < colorCount; color++)
            {
                double cost = costOf(name, color);
                costs[(node * colorCount) + color] = double.IsFinite(cost)
                    ? cost
                    : throw ProblemChecks.Refusal(
                        $"The cost of colour {color} for '{name}' is {CostBreakdown.Show(cost)}, "
                        + "but it must be finite.",
                        nameof(problem.PreferenceCost));
            }
        }

        return costs;
    }

    /// <summary>Adds up the most that each node can cost, and names the one at which that grows too large.</summary>
    private void RefuseOverflow(CostTerms costs, double[] nodeWeights, double[]? arcWeights)
    {
        double perEdgeWeight = costs.Spread.Append(0).Max() + (costs.PairCosts?.Append(0).Max() ?? 0);
        perEdgeWeight += costs.ClashCost ?? 0;
        double total = 0;
        double load = 0;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            for (int arc = graph.Indexed.Offsets[node]; arc < graph.Indexed.Offsets[node + 1]; arc++)
            {
                total += (arcWeights?[arc] ?? 1) * Math.Max(perEdgeWeight, 1);
            }

            for (int color = 0; costs.Preferences is not null && color < costs.ColorCount; color++)
            {
                total += Math.Abs(costs.Preference(node, color));
            }

            total += (costs.MoveCost ?? 0) + ((costs.DropCost ?? 0) * nodeWeights[node]);
            load += problem.UnevenLoadCost is null ? 0 : nodeWeights[node];
            if (total + (Math.Max(costs.UnevenLoadCost, 1) * load * load) is not <= MaxTotal)
            {
                throw new ArgumentException($"The sum of the costs could overflow at '{graph.Nodes[node]}'.");
            }
        }
    }
}
