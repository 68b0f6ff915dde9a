namespace GraphColoring.Evolutionary;

/// <summary>
/// Looks for a reason that a user can act on, once an exact search has found no colouring: a clique with fewer colours
/// to share than it has nodes.
/// </summary>
internal static class CrowdedClique
{
    // It only improves the wording of a proof.
    private const long Budget = 5 * Work.Millisecond;

    private const int WorkPerLookup = 20;

    /// <summary>Grows a clique greedily from each hard node, and returns the first that is crowded, if any.</summary>
    public static Bound? Find(ListReduction reduction, WorkMeter meter)
    {
        long end = meter.Done + Budget;
        return reduction.Components().SelectMany(component => component)
            .TakeWhile(_ => meter.Done < end)
            .Select(root => GrowFrom(root, reduction, meter))
            .FirstOrDefault(proof => proof is not null);
    }

    private static Bound? GrowFrom(int root, ListReduction reduction, WorkMeter meter)
    {
        var chosen = reduction.Palette.Chosen;
        List<int> clique = [];
        HashSet<int> shared = [];
        foreach (int node in reduction.Graph.Neighbors(root).ToArray().Where(reduction.IsHard).Prepend(root))
        {
            meter.Count(WorkPerLookup * (1L + clique.Count));
            if (!clique.TrueForAll(member => reduction.Graph.HasEdge(member, node)))
            {
                continue;
            }

            int[] colors = reduction.Lists[node]
                ?? [.. chosen.InOrder.Concat(reduction.Palette.Undecided).Except(reduction.FixedAround(node))];
            meter.Count((long)WorkPerLookup * colors.Length);
            clique.Add(node);
            shared.UnionWith(colors);

            int chosenCount = shared.Count(chosen.Contains);
            int colorsLeft = chosenCount + Math.Min(chosen.Room, shared.Count - chosenCount);
            if (colorsLeft < clique.Count)
            {
                return ListBounds.Crowded(chosen.Limit, [.. clique.Order()], colorsLeft);
            }
        }

        return null;
    }
}
