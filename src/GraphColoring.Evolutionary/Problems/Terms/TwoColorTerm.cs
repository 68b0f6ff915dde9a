namespace GraphColoring.Evolutionary;

/// <summary>A term about the parts of the graph that have only two colours. A clash is no part of any.</summary>
internal abstract class TwoColorTerm(string kind, TwoColorRule rule, double? cost) : NumberedTerm(kind, cost)
{
    // A count makes a few tables, and reads the graph several times.
    private const long WorkToBegin = 300;
    private const long PassesToCount = 8;

    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Compile(ShapeBuilder shapes)
    {
        var ground = shapes.Ground;
        if (ground.Slots.HasDemands)
        {
            throw new ArgumentException("It needs one colour for each node, so it cannot go with demands above 1.");
        }

        shapes.Add(new TwoColorShape(rule, [.. Enumerable.Range(0, ground.Slots.Count)], Amount, Rate)
        {
            Promise = 0,
            Reach = 0,
            WorkToCount = WorkToBegin + (PassesToCount * ((long)ground.Slots.Count + ground.Slots.Graph.Arcs.Length)),
        });

        double Amount(ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms) =>
            Tally.Of(this, new Placements(ground, [.. colors])).Count;
    }

    /// <summary>The colours of a violation, whose first two nodes are neighbours.</summary>
    protected static string ColorsOf(Placements answer, int[] nodes) =>
        $"{answer.Show(By.Color, nodes[0])} and {answer.Show(By.Color, nodes[1])}";
}
