namespace GraphColoring.Evolutionary;

/// <summary>What counting alone proves of a problem.</summary>
internal static class RuleBounds
{
    // Sums of fractions in two orders differ by rounding, which is far below this share of them.
    private const double Rounding = 1e-12;

    /// <summary>The highest of the bounds.</summary>
    public static RuleBound Of(CostModel model, StopSignal stop)
    {
        int[] needed = [.. Enumerable.Range(0, model.NodeCount).Where(node => !model.MayDrop(node))];
        RuleBound?[] bounds =
        [
            needed.Length > 0 ? new(1, "A node needs a colour.", []) : RuleBound.None,
            OfLoneNodes(model, needed),
            OfTiedNodes(model, needed),
            OfLoads(model, needed),
            OfEquitableSizes(model),
            model.Separations is null ? null : SpanBound.Of(model, needed, stop),
        ];
        return bounds.OfType<RuleBound>().MaxBy(bound => bound.Colors)!;
    }

    /// <summary>A cost that no answer is below: each node's cheapest choice, and nothing for the edges.</summary>
    public static double LeastCost(CostModel model)
    {
        double sum = 0;
        for (int node = 0; node < model.NodeCount; node++)
        {
            double least = model.NodeCost(node, FirstFit.Uncolored);
            for (int color = 0; color < model.MaxColors && (least > 0 || model.Costs!.Preferences is not null); color++)
            {
                least = Math.Min(least, model.NodeCost(node, color));
            }

            sum += least;
        }

        return sum + RoundingOf(sum);
    }

    /// <summary>How far two sums of the same costs can differ.</summary>
    public static double RoundingOf(double sum) => double.IsInteger(sum) ? 0 : Rounding * Math.Abs(sum);

    private static RuleBound? OfLoneNodes(CostModel model, int[] needed)
    {
        double largest = model.Capacities is null ? double.PositiveInfinity
            : model.Costs is null ? model.Capacities.FallingLimits.FirstOrDefault(double.NegativeInfinity)
            : Enumerable.Range(0, model.Costs.ColorCount).Select(model.CapacityOf)
                .DefaultIfEmpty(double.MaxValue).Max();
        foreach (int node in needed)
        {
            double weight = model.NodeWeights[node];
            if (model.Lists[node] is [])
            {
                return RuleBound.Impossible($"{model.NameOf(node)} may have none of the colours that there are.", node);
            }

            if (weight > largest || model.Lists[node]?.Any(color => weight <= model.CapacityOf(color)) == false)
            {
                return RuleBound.Impossible(
                    $"{model.NameOf(node)} weighs {CostBreakdown.Show(weight)}, which is more than the capacity of "
                        + "every colour that it may have.",
                    node);
            }
        }

        return null;
    }

    /// <summary>The nodes that have no choice may break a rule among themselves, and else need their colours.</summary>
    private static RuleBound? OfTiedNodes(CostModel model, int[] needed)
    {
        int[] tied = [.. needed.Where(node => model.Lists[node] is [_])];
        if (tied.Length == 0)
        {
            return null;
        }

        int[] colors = FirstFit.Blank(model.NodeCount);
        Array.ForEach(tied, node => colors[node] = model.Lists[node]![0]);
        var recount = new Recount(model, colors);
        return recount.BrokenWhateverFollows().FirstOrDefault() is { } violation
            ? RuleBound.Impossible($"The fixed colours break a rule: {violation}")
            : new(recount.Size, $"The fixed colours alone take {recount.Size}: {model.NamesOf(tied)}.", tied);
    }

    private static RuleBound? OfLoads(CostModel model, int[] needed)
    {
        if (model.Capacities is not { } capacities)
        {
            return null;
        }

        double total = needed.Aggregate(0.0, (sum, node) => sum + model.NodeWeights[node]);
        double room = 0;
        int colors = 0;
        foreach (double limit in capacities.FallingLimits.Take(needed.Length).TakeWhile(_ => room < total))
        {
            room += limit;
            colors++;
        }

        string weighs = $"The nodes weigh {CostBreakdown.Show(total)} together";
        if (room < total)
        {
            return RuleBound.Impossible($"{weighs}, which is more than all the capacities.");
        }

        double half = capacities.FallingLimits.FirstOrDefault() / 2;
        int[] heavy = [.. needed.Where(node => model.NodeWeights[node] > half)];
        return heavy.Length > colors
            ? new(
                heavy.Length,
                $"No two of these {heavy.Length} nodes fit into one class: {model.NamesOf(heavy)}.",
                heavy)
            : new(colors, $"{weighs}, which fills at least {Plural.Of(colors, "colour")}.", []);
    }

    /// <summary>A node's class holds none of its neighbours, and no other class is larger by more than one.</summary>
    private static RuleBound? OfEquitableSizes(CostModel model)
    {
        if (!model.IsEquitable || !model.ForbidsClashes || model.AllowsDrops || model.NodeCount == 0)
        {
            return null;
        }

        int hub = Enumerable.Range(0, model.NodeCount).MaxBy(model.Graph.Degree);
        int size = model.NodeCount - model.Graph.Degree(hub);
        int colors = (model.NodeCount + 1 + size) / (size + 1);
        return new(
            colors,
            $"The class of {model.NameOf(hub)} can have only {Plural.Of(size, "node")}, so equal classes need "
                + $"{Plural.Of(colors, "colour")}.",
            [hub]);
    }
}
