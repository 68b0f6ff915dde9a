namespace GraphColoring.Evolutionary;

/// <summary>Counts by how much the largest class in use exceeds the smallest, beyond one.</summary>
internal sealed class EquitableTerm(double? cost) : NumberedTerm("equitable", cost)
{
    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        if (answer.Classes.Count == 0)
        {
            return;
        }

        var (largest, smallest) = Extremes(answer);
        if (answer.Classes[largest].Size - answer.Classes[smallest].Size - 1 is > 0 and var excess)
        {
            tally.Add(excess, answer.MembersOf(largest));
        }
    }

    public override string Describe(Placements answer, int[] nodes)
    {
        var (largest, smallest) = Extremes(answer);
        return $"Colour {largest} has {nodes.Length} nodes and colour {smallest} has {answer.Classes[smallest].Size}, "
            + "but they may differ by one at most.";
    }

    public override void Compile(ShapeBuilder shapes)
    {
        if (Cost is { } rate)
        {
            shapes.Add(new ClassFunction(Excess, rate) { Reach = 0 });
        }
        else
        {
            shapes.RequireEqualSizes();
        }

        static double Excess(int[] colors, int[] sizes, double[] loads) =>
            Math.Max(0, sizes.Append(0).Max() - sizes.Where(size => size > 0).DefaultIfEmpty().Min() - 1);
    }

    private static (int Largest, int Smallest) Extremes(Placements answer) =>
        (answer.Classes.MaxBy(pair => pair.Value.Size).Key, answer.Classes.MinBy(pair => pair.Value.Size).Key);
}
