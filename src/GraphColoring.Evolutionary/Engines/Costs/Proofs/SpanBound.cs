namespace GraphColoring.Evolutionary;

/// <summary>
/// A bound on the span, after Raychaudhuri: in the order of their colours, a clique's nodes are a path, and the span is
/// more than the separations along it. So it is more than the shortest path through them all.
/// </summary>
internal static class SpanBound
{
    // Held and Karp's recurrence takes a millisecond at this size, and doubles with each node.
    private const int MostNodes = 12;

    // The cliques around the nodes with the largest separations are the likeliest. More would delay the search.
    private const int MostCliques = 64;

    public static RuleBound? Of(CostModel model, int[] needed, StopSignal stop) => needed
        .OrderByDescending(node => SumOfSeparations(model, node)).Take(MostCliques).TakeWhile(_ => !stop.IsRequested)
        .Select(node => WideClique(model, node))
        .Select(clique => (Nodes: clique, Span: (int)Math.Min(ShortestPath(model, clique) + 1, int.MaxValue - 1)))
        .Select(bound => new RuleBound(
            bound.Span,
            $"The separations among these nodes need a span of {bound.Span}: {model.NamesOf(bound.Nodes)}.",
            bound.Nodes))
        .MaxBy(bound => bound.Colors);

    private static long SumOfSeparations(CostModel model, int node) =>
        Enumerable.Range(model.Graph.Offsets[node], model.Graph.Degree(node)).Sum(arc => (long)model.Separation(arc));

    private static int Separation(CostModel model, int first, int second) =>
        model.Graph.HasEdge(first, second) ? model.Separation(model.Graph.ArcOf(first, second)) : 0;

    /// <summary>Grows a clique from a node, always by the node that must be furthest from all in it.</summary>
    private static int[] WideClique(CostModel model, int root)
    {
        List<int> clique = [root];
        var candidates = model.Graph.Neighbors(root).ToArray().Where(node => !model.MayDrop(node))
            .Select(node => (Node: node, Gap: int.MaxValue)).ToList();
        while (clique.Count < MostNodes)
        {
            candidates = candidates.ConvertAll(
                other => other with { Gap = Math.Min(other.Gap, Separation(model, other.Node, clique[^1])) });
            candidates.RemoveAll(candidate => candidate.Gap == 0);
            if (candidates.Count == 0)
            {
                break;
            }

            clique.Add(candidates.MaxBy(candidate => candidate.Gap).Node);
        }

        return [.. clique.Order()];
    }

    private static long ShortestPath(CostModel model, int[] nodes)
    {
        int count = nodes.Length;
        int[] lengths = [.. nodes.SelectMany(first => nodes.Select(second => Separation(model, first, second)))];

        // For each set of nodes and each of them: the shortest path through the set that ends there.
        long[] shortest = new long[count << count];
        for (int set = 1; set < 1 << count; set++)
        {
            for (int last = 0; last < count; last++)
            {
                int rest = set & ~(1 << last);
                long least = rest == 0 ? 0 : long.MaxValue / 2;
                for (int left = rest == set ? 0 : rest; left != 0; left &= left - 1)
                {
                    int before = int.TrailingZeroCount(left);
                    least = Math.Min(least, shortest[(rest * count) + before] + lengths[(before * count) + last]);
                }

                shortest[(set * count) + last] = least;
            }
        }

        return shortest[^count..].Min();
    }
}
