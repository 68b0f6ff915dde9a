namespace GraphColoring.Evolutionary;

/// <summary>Counts the weights of the nodes that have no colour.</summary>
/// <param name="cost">The price of each unit of weight.</param>
/// <param name="isCounted">Whether each slot's node counts.</param>
internal sealed class DropsTerm(double? cost, bool[] isCounted) : NumberedTerm("drops", cost)
{
    public bool[] IsCounted => isCounted;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int slot in answer.SlotsInView)
        {
            tally.Add(answer.Colors[slot] == Placements.Dropped ? WeightOf(answer.Ground, slot) : 0, slot);
        }
    }

    public override string Describe(Placements answer, int[] nodes) => $"{NodeMarks.Of(nodes)} is dropped.";

    public override void Compile(ShapeBuilder shapes)
    {
        ProblemChecks.Check(Cost, "The drop cost", nameof(ColoringProblem<>.DropCost));
        double[] weights = shapes.UseNodeWeights();
        if (Cost is { } rate)
        {
            shapes.AddDropCosts(slot => rate * WeightOf(shapes.Ground, slot));
        }
        else if (Enumerable.Range(0, weights.Length).FirstOrDefault(slot =>
            isCounted[slot] && weights[slot] == 0, -1) is >= 0 and var free)
        {
            throw new ArgumentException(
                $"It is a rule, but '{shapes.NameOf(free)}' weighs 0 and so could not break it.");
        }
    }

    // A node is dropped as a whole, and its first slot pays.
    private double WeightOf(Ground ground, int slot) =>
        isCounted[slot] && ground.Slots.IsFirst(slot) ? ground.Slots.Graph.NodeWeight(slot) : 0;
}
