namespace GraphColoring.Evolutionary;

/// <summary>The weight of each class's heaviest slot.</summary>
internal sealed record HeaviestShape(double[] Weights, double Rate) : CellShape(Rate)
{
    /// <summary>What a class can cost.</summary>
    public override IEnumerable<double> Rates => Weights.Select(weight => Rate * weight);

    public override int? Reach => 0;

    public override bool CountsWholeNumbers => true;
}
