namespace GraphColoring.Evolutionary;

/// <summary>Counts the weight of each class's heaviest node.</summary>
internal sealed class HeaviestTerm(double cost) : NumberedTerm(KindName, cost)
{
    public const string KindName = "heaviest";

    public override Reads Reads => Reads.Cells;

    /// <exception cref="ArgumentException">The term has no cost.</exception>
    public static HeaviestTerm Of(BoundRows rows) => new(rows.Term.Cost
        ?? throw new ArgumentException("It needs a cost, such as 1. As a rule it would forbid every class."));

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int color in answer.ColorsInView)
        {
            int heaviest = answer.MembersOf(color).MaxBy(answer.Graph.NodeWeight);
            tally.Add(answer.Graph.NodeWeight(heaviest), heaviest);
        }
    }

    public override void Compile(ShapeBuilder shapes)
    {
        double[] weights = shapes.UseNodeWeights();
        if (double.IsInfinity(Rate * weights.Sum()))
        {
            throw new ArgumentException("Its cost times the sum of the node weights overflows.");
        }

        shapes.Add(new HeaviestShape(weights, Rate));
    }
}
