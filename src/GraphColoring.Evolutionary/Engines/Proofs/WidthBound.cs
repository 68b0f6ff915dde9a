namespace GraphColoring.Evolutionary;

/// <summary>The bound on the span of wide nodes: those of a clique must lie one above another.</summary>
internal static class WidthBound
{
    public static Bound Of(ShapeModel model, Extents extents, StopSignal stop)
    {
        if (new Starts(model, extents.Widths).Homeless is [var node, ..])
        {
            return Bound.Impossible(
                $"{NodeMarks.Of(node)} has a width of {extents.Widths[node]}, and no colour that it may have is "
                    + "aligned and leaves room for that.",
                node);
        }

        var cliques = new HeavyCliques(model.Graph, extents.Widths, stop);
        int[] clique = [.. cliques.Heaviest().Order()];
        long span = cliques.WeightOf(clique);
        string why = clique is [_] ? $"This node has a width of {span}"
            : $"These nodes may not overlap, and their widths sum to {span}";
        return span > Spacing.Ceiling
            ? Bound.Naming(
                Bound.NoneEnough, $"{why}, but colours end at {ShapeModel.HighestColor}. Use a larger unit", clique)
            : span > model.Ground.Palette?.Numbers.Length
                ? Bound.Naming(Bound.NoneEnough, $"{why}, which is more than all the colours", clique)
            : Bound.Naming((int)span, why, clique);
    }
}
