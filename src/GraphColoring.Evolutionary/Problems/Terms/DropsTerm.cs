namespace GraphColoring.Evolutionary;

/// <summary>Counts the nodes that have no colour. As a cost, it counts their weights.</summary>
/// <param name="cost">The price of each unit of weight; null if no node may be dropped.</param>
/// <param name="isFixed">The nodes that may not be dropped at any price.</param>
internal sealed class DropsTerm(double? cost, bool[] isFixed) : Term("drops", cost)
{
    public bool[] IsFixed => isFixed;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (var (node, color) in answer.Colors.Index())
        {
            if (color == Placements.Dropped)
            {
                // A fixed node breaks a rule, and is paid for all the same.
                tally.Add(Cost is null ? 0 : answer.Graph.NodeWeight(node), node);
                tally.Add(MayDrop(node) ? 0 : double.PositiveInfinity, node);
            }
        }
    }

    public override void Write(BinaryWriter writer) => writer.WriteList(isFixed, writer.Write);

    public override string Describe(Placements answer, int[] nodes) => $"{NodeMarks.Of(nodes)} has no colour.";

    public override void Compile(ShapeBuilder shapes)
    {
        ProblemChecks.Check(Cost, "The drop cost", nameof(ColoringProblem<>.DropCost));
        if (Cost is { } rate)
        {
            double[] weights = shapes.UseNodeWeights();
            shapes.AllowDrops(node => MayDrop(node) ? rate * weights[node] : null);
        }
    }

    private bool MayDrop(int node) => Cost is not null && !isFixed[node];
}
