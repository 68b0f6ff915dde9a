namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts, over all colours of the palette, the squared difference between its load and the mean load.
/// </summary>
internal sealed class UnevenLoadTerm(double? cost, NumberedPalette palette) : NumberedTerm("uneven-load", cost)
{
    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        double[] loads = Array.ConvertAll(palette.Numbers, color => answer.Classes.GetValueOrDefault(color).Load);
        double mean = loads.Aggregate(0.0, (sum, load) => sum + load) / loads.Length;
        foreach (var (color, load) in palette.Numbers.Zip(loads))
        {
            // As a rule, it lets pass what is only the rounding of the mean.
            bool isEven = Cost is null && SetRow.Outside(load, mean, mean) == 0;
            tally.Add(isEven ? 0 : (load - mean) * (load - mean), answer.MembersOf(color));
        }
    }

    public override string Describe(Placements answer, int[] nodes) => nodes is []
        ? "A colour is empty, but all loads must be equal."
        : $"The load of {answer.Show(By.Color, nodes[0])} is not the mean, but all loads must be equal.";

    public override void Compile(ShapeBuilder shapes)
    {
        ProblemChecks.Check(Cost, "The cost of uneven load", nameof(ColoringProblem<>.UnevenLoadCost));
        shapes.UseNodeWeights();
        if (Cost is { } rate)
        {
            shapes.AddLoadVarianceCost(rate);
        }
        else
        {
            CompileAsFunction(shapes, least: 0, reach: 0);
        }
    }
}
