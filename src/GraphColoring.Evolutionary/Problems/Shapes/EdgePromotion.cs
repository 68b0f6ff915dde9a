namespace GraphColoring.Evolutionary;

/// <summary>
/// Turns the pairs that must only keep apart into edges of the model's graph, with no weight. Bounds, greedy starts and
/// the fastest searches all know edges.
/// </summary>
internal static class EdgePromotion
{
    /// <summary>Takes the promoted pairs out of the list.</summary>
    public static ShapeModel Apply(ShapeModel model, List<PairRow> pairs, bool measuresSpan)
    {
        // A ban on two colours would hold on the new edges too, and only the clash rule makes an edge a rule.
        bool mayPromote = (model.ForbidsClashes || measuresSpan) && !MayHaveBans(model);
        var promoted = pairs.FindAll(IsPromoted);
        pairs.RemoveAll(IsPromoted);
        var old = model.Graph;
        var graph = promoted is []
            ? old
            : Graph.FromEdges(old.NodeCount, old.Edges.Concat(promoted.Select(row => (row.First, row.Second))));
        bool areSeparationsRight =
            model.Separations is { } given ? !(model.ForbidsClashes && given.Contains(0)) : !measuresSpan;
        if (promoted is [] && areSeparationsRight)
        {
            return model;
        }

        bool isWeighed = model.PairCosts is not null || !model.ForbidsClashes;
        double[]? weights = isWeighed ? new double[graph.Arcs.Length] : null;
        int[] separations = new int[graph.Arcs.Length];
        foreach (var (first, second) in old.Edges)
        {
            int arc = old.ArcOf(first, second);
            Set(first, second, Math.Max(model.Separation(arc), model.ForbidsClashes ? 1 : 0), model.ArcWeight(arc));
        }

        promoted.ForEach(row => Set(row.First, row.Second, row.Min, weight: 0));
        return model with { Graph = graph, ArcWeights = weights, Separations = measuresSpan ? separations : null };

        // The sums of separations that a greedy pass makes must not overflow.
        bool IsPromoted(PairRow row) => mayPromote && row.IsSeparation
            && (row.Min == 1 || (measuresSpan && 2L * row.Min * model.NodeCount <= ShapeModel.HighestColor));

        void Set(int first, int second, int separation, double weight)
        {
            foreach (int arc in (ReadOnlySpan<int>)[graph.ArcOf(first, second), graph.ArcOf(second, first)])
            {
                separations[arc] = Math.Max(separations[arc], separation);
                weights?[arc] += weight;
            }
        }
    }

    private static bool MayHaveBans(ShapeModel model) => model.PairCosts is { } costs
        && Enumerable.Range(0, model.PaletteSize!.Value)
        .Any(high => Enumerable.Range(0, high + 1).Any(low => double.IsInfinity(costs(low, high))));
}
