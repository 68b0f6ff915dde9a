namespace GraphColoring.Evolutionary;

/// <summary>Counts the edges whose ends' colours differ by less than the edge's weight.</summary>
/// <param name="least">The separation of an edge of weight 0: 1 where neighbours may not clash, or else 0.</param>
/// <param name="cost">The price of each.</param>
internal sealed class SeparationsTerm(int least, double? cost) : NumberedTerm("separations", cost)
{
    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        double[]? weights = answer.Graph.ArcWeights;
        answer.ForEachEdge((first, second, arc) =>
            tally.Add(answer.Distance(first, second) < SeparationOf(weights?[arc] ?? 1) ? 1 : 0, first, second));
    }

    public override void Write(BinaryWriter writer) => writer.Write(least);

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes[0])} and {NodeMarks.Of(nodes[1])} have colours {answer.Colors[nodes[0]]} and "
        + $"{answer.Colors[nodes[1]]}, but must be {SeparationOf(answer.Graph.EdgeWeight(nodes[0], nodes[1]))} apart.";

    public override void Compile(ShapeBuilder shapes)
    {
        var graph = shapes.Graph;
        double[]? weights = shapes.UseEdgeWeights();
        int[] separations = new int[graph.Arcs.Length];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            // A greedy colouring stays below twice the largest sum at a node.
            double sum = 0;
            for (int arc = graph.Offsets[node]; arc < graph.Offsets[node + 1]; arc++)
            {
                double weight = weights?[arc] ?? 1;
                sum += weight;
                string? fault = !double.IsInteger(weight) ? "is no whole number"
                    : sum > ShapeModel.HighestColor / 2 ? "would make the colours overflow"
                    : null;
                separations[arc] = fault is null ? SeparationOf(weight) : throw new ArgumentException(
                    $"The separation of {CostBreakdown.Show(weight)} between '{shapes.NameOf(node)}' and "
                    + $"'{shapes.NameOf(graph.Arcs[arc])}' {fault}.");
            }
        }

        shapes.Separate(separations, Rate);
        if (least > 0)
        {
            shapes.AddClashCost(double.PositiveInfinity);
        }
    }

    private int SeparationOf(double weight) => Math.Max(Saturating.ToInt(weight), least);
}
