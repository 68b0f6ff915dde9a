namespace GraphColoring.Evolutionary;

/// <summary>Chooses the colours that a <see cref="Repair"/> opens and closes.</summary>
internal sealed class ColorTurnover(ListProblem problem, PartialColoring coloring, OpenColors open, WorkMeter meter)
{
    // A free node may have any colour, and a hub brings as many as it has neighbours. It weighs only the popular ones.
    private const int ChoicesOfFreeNode = 256;

    // A node that can go elsewhere counts for little: just enough that, among equals, a small class closes first.
    private const double LossOfMovableNode = 0.01;

    private const int WorkPerNode = 40;
    private const int WorkPerColor = 4;

    /// <summary>The node's closed colour that is most in demand, if it has one.</summary>
    public int? MostWantedClosedColor(int node)
    {
        int choices = Math.Min(problem.ByPopularity.Length, open.Count + ChoicesOfFreeNode);
        int? best = null;
        foreach (int color in problem.ListOf(node) ?? problem.ByPopularity.AsSpan(..choices))
        {
            if (!open.Contains(color) && (best is null || coloring.DemandFor(color) > coloring.DemandFor(best.Value)))
            {
                best = color;
            }
        }

        return best;
    }

    /// <summary>
    /// The open colours that would be missed least, by the weight of the nodes that list no other. Each loss is
    /// scaled by up to two at random, so that a search does not close the same colour every time.
    /// </summary>
    public int[] LeastMissedColors(int count, ref RandomStream random)
    {
        var losses = open.InOrder.ToDictionary(color => color, _ => 0.0);
        for (int node = 0; node < coloring.Colors.Length; node++)
        {
            if (coloring.Colors[node] is not FirstFit.Uncolored and var color)
            {
                int[]? list = problem.ListOf(node);
                meter.Count(WorkPerNode + ((long)WorkPerColor * (list?.Length ?? 0)));
                losses[color] += list?.Count(open.Contains) == 1 ? coloring.WeightOf(node) : LossOfMovableNode;
            }
        }

        int[] closable = [.. open.InOrder.Where(color => !problem.IsForced(color))];
        foreach (int color in closable)
        {
            losses[color] *= 1 + random.NextDouble();
        }

        return [.. closable.OrderBy(color => losses[color]).Take(count)];
    }
}
