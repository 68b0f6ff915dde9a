namespace GraphColoring.Evolutionary;

/// <summary>
/// What counting alone proves of a problem. Each bound looks at a few of the rules, so it holds whatever else there is.
/// </summary>
internal static class CountingBounds
{
    /// <summary>The highest of the bounds.</summary>
    public static Bound Of(Incumbent best, StopSignal stop)
    {
        var model = best.Model;
        int[] needed = [.. Enumerable.Range(0, model.NodeCount).Where(node => !model.MayDrop(node))];
        Bound?[] bounds =
        [
            best.Bound, OrderCycle.Of(model), OfLoneNodes(model, needed),
            OfTiedNodes(best, needed),
            OfLoads(model, needed),
            OfEquitableSizes(model),
            model.Separations is null ? null : SpanBound.Of(model, needed, stop),
            model.Ground.Extents is { } extents ? WidthBound.Of(model, extents, stop) : null,
        ];
        return bounds.OfType<Bound>().MaxBy(bound => bound.Size)!;
    }

    private static Bound? OfLoneNodes(ShapeModel model, int[] needed)
    {
        double largest = model.Capacities is null ? double.PositiveInfinity
            : model.PaletteSize is not { } size ? model.Capacities.FallingLimits.FirstOrDefault(double.NegativeInfinity)
            : Enumerable.Range(0, size).Select(model.CapacityOf).DefaultIfEmpty(double.MaxValue).Max();
        foreach (int node in needed)
        {
            double weight = model.NodeWeights[node];
            if (model.Lists[node] is [])
            {
                string colors =
                    model.HasCosts ? $"the {Plural.Of(model.PaletteSize!.Value, "colour")} from 0" : "the colours";
                return Bound.Impossible($"{NodeMarks.Of(node)} may have none of {colors} that there are.", node);
            }

            int demand = model.Ground.Slots.DemandOf(model.Ground.Slots.NodeOf(node));
            if ((model.Lists[node]?.Length ?? model.PaletteSize) is { } choices && demand > Math.Max(1, choices))
            {
                return Bound.Impossible(
                    $"{NodeMarks.Of(node)} needs {demand} different colours, but may have only {choices}.", node);
            }

            if (weight > largest || model.Lists[node]?.Any(color => weight <= model.CapacityOf(color)) == false)
            {
                return Bound.Impossible(
                    $"{NodeMarks.Of(node)} weighs {CostBreakdown.Show(weight)}, which is more than the capacity of "
                        + "every colour that it may have.",
                    node);
            }
        }

        return null;
    }

    /// <summary>The nodes that have no choice may break a rule among themselves, and else need their colours.</summary>
    private static Bound? OfTiedNodes(Incumbent best, int[] needed)
    {
        var model = best.Model;
        int[] tied = [.. needed.Where(node => model.Lists[node] is [_])];
        if (tied.Length == 0)
        {
            return null;
        }

        int[] colors = FirstFit.Blank(model.NodeCount);
        Array.ForEach(tied, node => colors[node] = model.Lists[node]![0]);
        var recount = best.Count(colors);
        return recount.Violations.Where(violation => violation.Term.StaysBroken).ToArray() is [var first, ..]
            ? Bound.Impossible($"The fixed colours break a rule: {recount.Describe(first)}", first.Nodes)
            : new(recount.Size, $"The fixed colours alone take {recount.Size}: {NodeMarks.Of(tied)}.", tied);
    }

    private static Bound? OfLoads(ShapeModel model, int[] needed)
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
            return Bound.Impossible($"{weighs}, which is more than all the capacities.");
        }

        double half = capacities.FallingLimits.FirstOrDefault() / 2;
        int[] heavy = [.. needed.Where(node => model.NodeWeights[node] > half)];
        return heavy.Length > colors
            ? new(
                heavy.Length,
                $"No two of these {heavy.Length} nodes fit into one class: {NodeMarks.Of(heavy)}.",
                heavy)
            : new(colors, $"{weighs}, which fills at least {Plural.Of(colors, "colour")}.", []);
    }

    /// <summary>A node's class holds none of its neighbours, and no other class is larger by more than one.</summary>
    private static Bound? OfEquitableSizes(ShapeModel model)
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
            $"The class of {NodeMarks.Of(hub)} can have only {Plural.Of(size, "node")}, so equal classes need "
                + $"{Plural.Of(colors, "colour")}.",
            [hub]);
    }
}
