namespace GraphColoring.Evolutionary;

/// <summary>Rule: a node's colour is aligned, and all the colours that it covers exist and share a block.</summary>
internal sealed class ExtentTerm(Extents extents) : NumberedTerm("extent", cost: null)
{
    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int node in answer.SlotsInView)
        {
            if (answer.Colors[node] is not Placements.Dropped and var color
                && (!IsAligned(node, color) || (long)color + extents.Widths[node] > answer.Ground.EndOfRun(color)))
            {
                tally.Add(1, node);
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes)
    {
        int node = nodes[0];
        return $"{NodeMarks.Of(node)} has {answer.ShowRange(node)}, but " + (
            !IsAligned(node, answer.Colors[node]) ? $"must begin at a multiple of {extents.Alignments[node]}."
            : answer.Ground.Palette is null ? $"the highest colour is {ShapeModel.HighestColor}."
            : "they must all exist and share a block.");
    }

    // The model has the extents from its ground.
    public override void Compile(ShapeBuilder shapes)
    {
    }

    private bool IsAligned(int node, int color) => extents.AlignDown(node, color) == color;
}
