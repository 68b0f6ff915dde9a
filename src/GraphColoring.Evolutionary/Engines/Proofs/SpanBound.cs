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
    private const int MostInCliques = 1000;

    public static Bound? Of(ShapeModel model, int[] needed, StopSignal stop)
    {
        List<Bound> bounds = [];
        HashSet<int> inLargeCliques = [];
        var roots = needed.OrderByDescending(node => SumOfSeparations(model, node))
            .Where(root => !inLargeCliques.Contains(root));
        foreach (int root in roots.Take(MostCliques).TakeWhile(
            _ => !stop.IsRequested && inLargeCliques.Count < MostInCliques))
        {
            var (clique, gaps) = WideClique(model, root);
            int[] first = [.. clique.Take(MostNodes)];
            bounds.Add(Among(first, ShortestPath(model, first)));

            // Of a larger clique, the first so many nodes are all at least as far apart as the last of them had to be.
            int last = Enumerable.Range(0, clique.Count).MaxBy(place => (long)place * gaps[place]);
            bounds.Add(Among([.. clique.Take(last + 1)], (long)last * gaps[last]));
            inLargeCliques.UnionWith(clique.Count > 2 * MostNodes ? clique.Take(last + 1) : []);
        }

        return bounds.MaxBy(bound => bound.Size);
    }

    /// <summary>
    /// The span that a graph needs if it needs so many colours. Dividing its colours by the least separation gives a
    /// proper colouring, so it takes one such separation for each colour after the first.
    /// </summary>
    public static int OfColors(ShapeModel model, int colors) =>
        colors is 0 or Bound.NoneEnough ? colors : SpanOf((colors - 1L) * model.NarrowestSeparation);

    /// <summary>A bound on the colours of the bare graph, as one on the span.</summary>
    public static Bound Of(ShapeModel model, Bound ofColors)
    {
        int span = OfColors(model, ofColors.Size);
        string why = $"Neighbours must be {model.NarrowestSeparation} apart, so the span is at least {span}.";
        return span > ofColors.Size ? new(span, $"{ofColors.Reason} {why}", ofColors.Nodes) : ofColors;
    }

    private static int SpanOf(long path) => (int)Math.Min(path + 1, Bound.NoneEnough - 1);

    private static Bound Among(int[] nodes, long path) =>
        Bound.Naming(
            SpanOf(path), $"The separations among these nodes need a span of {SpanOf(path)}", [.. nodes.Order()]);

    private static long SumOfSeparations(ShapeModel model, int node) =>
        Enumerable.Range(model.Graph.Offsets[node], model.Graph.Degree(node)).Sum(arc => (long)model.Separation(arc));

    private static int Separation(ShapeModel model, int first, int second) =>
        model.Graph.HasEdge(first, second) ? model.Separation(model.Graph.ArcOf(first, second)) : 0;

    /// <summary>Grows a clique from a node, always by the node that must be furthest from all in it.</summary>
    /// <returns>Its nodes, and how far each must be from all before it.</returns>
    private static (List<int> Nodes, List<int> Gaps) WideClique(ShapeModel model, int root)
    {
        List<int> clique = [root];
        List<int> gaps = [0];
        var candidates = model.Graph.Neighbors(root).ToArray().Where(node => !model.MayDrop(node))
            .Select(node => (Node: node, Gap: int.MaxValue)).ToList();
        while (true)
        {
            candidates = candidates.ConvertAll(
                other => other with { Gap = Math.Min(other.Gap, Separation(model, other.Node, clique[^1])) });
            candidates.RemoveAll(candidate => candidate.Gap == 0);
            if (candidates.Count == 0)
            {
                return (clique, gaps);
            }

            var (node, gap) = candidates.MaxBy(candidate => candidate.Gap);
            clique.Add(node);
            gaps.Add(gap);
        }
    }

    private static long ShortestPath(ShapeModel model, int[] nodes)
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
