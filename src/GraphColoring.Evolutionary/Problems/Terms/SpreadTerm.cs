namespace GraphColoring.Evolutionary;

/// <summary>Cost: each edge's weight times the first amount if its colours are 1 apart, and so on.</summary>
internal sealed class SpreadTerm(double[] amounts) : Term("spread", cost: 1)
{
    public double[] Amounts => amounts;

    public override void Count(Placements answer, Tally tally)
    {
        double[]? weights = answer.Graph.ArcWeights;
        answer.ForEachEdge((first, second, arc) =>
            tally.Add((weights?[arc] ?? 1) * AmountAt(answer.Distance(first, second)), first, second));
    }

    public override void Write(BinaryWriter writer) => writer.WriteList(amounts, writer.Write);

    public override void Compile(ShapeBuilder shapes)
    {
        foreach (var (index, amount) in amounts.Index())
        {
            string subject = $"The spread's cost at a distance of {index + 1}";
            ProblemChecks.Check(amount, subject, nameof(ColoringProblem<>.Spread));
        }

        shapes.UseEdgeWeights();
        if (amounts is not [])
        {
            shapes.AddPairCosts((low, high) => AmountAt(high - low));
        }
    }

    private double AmountAt(int distance) => distance >= 1 && distance <= amounts.Length ? amounts[distance - 1] : 0;
}
