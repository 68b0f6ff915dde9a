namespace GraphColoring.Evolutionary;

/// <summary>Rule: the sizes of the classes in use differ by at most one.</summary>
internal sealed class EquitableTerm() : Term("equitable", cost: null)
{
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

    public override void Write(BinaryWriter writer)
    {
    }

    public override string Describe(Placements answer, int[] nodes)
    {
        var (largest, smallest) = Extremes(answer);
        return $"Colour {largest} has {nodes.Length} nodes and colour {smallest} has {answer.Classes[smallest].Size}, "
            + "but they may differ by one at most.";
    }

    public override void Compile(ShapeBuilder shapes) => shapes.RequireEqualSizes();

    private static (int Largest, int Smallest) Extremes(Placements answer) =>
        (answer.Classes.MaxBy(pair => pair.Value.Size).Key, answer.Classes.MinBy(pair => pair.Value.Size).Key);
}
