namespace GraphColoring.Evolutionary;

/// <summary>
/// A greedy start for equal classes: each node goes into the emptiest class that takes it. First-fit fills its first
/// classes and leaves the last ones nearly empty, which on a large graph is far from any equitable answer.
/// </summary>
internal static class EvenStart
{
    // Measured.
    private const int WorkPerTry = 200;

    /// <summary>Tries ever more classes, from the lower bound up, until a pass succeeds.</summary>
    public static void Offer(Incumbent best, WorkMeter meter)
    {
        var model = best.Model;
        if (model.NodeCount == 0)
        {
            return;
        }

        // With fewer classes than a node has neighbours, a pass seldom succeeds, and takes long.
        int least = model.PaletteSize ?? Math.Max(best.Bound.Size, 1 + (model.Graph.Arcs.Length / model.NodeCount));
        int floor = model.Objective == Objective.Span ? ColorSets.FloorOfSpan(model) : 0;
        int[]? order = null;
        for (long count = least; count > 0 && count <= Math.Min(best.SizeSought ?? int.MaxValue, model.NodeCount);)
        {
            order ??= GreedyAssignment.HardestFirst(model, random: null);
            var set = ColorSets.Best(model, (int)count, answer: [], isUpset: false, random: default);
            best.Try(set is null ? null : Color(model, order, set.Numbers, meter));
            best.Try(floor == 0 ? null : Color(model, order, [.. Enumerable.Range(floor, (int)count)], meter));
            count += Math.Max(1, count - least);
        }
    }

    private static int[]? Color(ShapeModel model, int[] order, int[] colors, WorkMeter meter)
    {
        var state = new GreedyState(model);
        PriorityQueue<int, (int Size, double Load, int Color)> emptiest =
            new(colors.Select(color => (color, (0, 0.0, color))));
        List<(int, (int, double, int))> passed = [];
        foreach (int node in order)
        {
            state.Consider(node);
            while (state.Colors[node] < 0)
            {
                meter.Count(WorkPerTry + model.Graph.Degree(node));
                if (!emptiest.TryDequeue(out int color, out var key) || key.Size > order.Length / colors.Length)
                {
                    return null;
                }

                bool fits = model.Allows(node, color) && state.IsFree(color);
                passed.Add((color, fits ? (key.Size + 1, state.Place(color), color) : key));
            }

            emptiest.EnqueueRange(passed);
            passed.Clear();
        }

        return state.Colors;
    }
}
