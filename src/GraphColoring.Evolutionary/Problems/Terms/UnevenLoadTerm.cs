namespace GraphColoring.Evolutionary;

/// <summary>Cost: over all colours of the palette, the squared difference between its load and the mean load.</summary>
internal sealed class UnevenLoadTerm(double cost, int colorCount) : Term("uneven-load", cost)
{
    public override void Count(Placements answer, Tally tally)
    {
        double[] loads =
            [.. Enumerable.Range(0, colorCount).Select(color => answer.Classes.GetValueOrDefault(color).Load)];
        double mean = loads.Aggregate(0.0, (sum, load) => sum + load) / colorCount;
        Array.ForEach(loads, load => tally.Add((load - mean) * (load - mean)));
    }

    public override void Write(BinaryWriter writer) => writer.Write(colorCount);

    public override void Compile(ShapeBuilder shapes)
    {
        ProblemChecks.Check(Cost, "The cost of uneven load", nameof(ColoringProblem<>.UnevenLoadCost));
        shapes.AddLoadVarianceCost(Cost!.Value);
    }
}
