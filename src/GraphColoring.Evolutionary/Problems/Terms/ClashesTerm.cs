using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Counts the edges whose ends cover a common colour. As a cost, it counts their weights.</summary>
internal sealed class ClashesTerm(double? cost) : NumberedTerm("clashes", cost)
{
    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        int[] colors = answer.Colors;
        int[]? widths = answer.Ground.Extents?.Widths;
        double[]? weights = Cost is null ? null : answer.Graph.ArcWeights;

        // A limit of milliseconds would otherwise go on this loop until the runtime has got round to optimising it.
        answer.ForEachEdge([MethodImpl(MethodImplOptions.AggressiveOptimization)] (first, second, arc) =>
        {
            int rise = colors[second] - colors[first];
            if (widths is null ? rise == 0 : rise < widths[first] && -rise < widths[second])
            {
                tally.Add(weights?[arc] ?? 1, first, second);
            }
        });
    }

    public override string Describe(Placements answer, int[] nodes) => answer.Ground.Extents is null
        ? $"{NodeMarks.Of(nodes[0])} and {NodeMarks.Of(nodes[1])} share {answer.Show(By.Color, nodes[0])}."
        : $"{NodeMarks.Of(nodes[0])} has {answer.ShowRange(nodes[0])} and {NodeMarks.Of(nodes[1])} has "
            + $"{answer.ShowRange(nodes[1])}, but they may not overlap.";

    public override void Compile(ShapeBuilder shapes)
    {
        ProblemChecks.Check(Cost, "The clash cost", nameof(ColoringProblem<>.ClashCost));
        shapes.AddClashCost(Cost ?? double.PositiveInfinity);
    }
}
