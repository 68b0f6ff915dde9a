namespace GraphColoring.Evolutionary;

/// <summary>Cost: an amount of either sign for each node and its colour. An infinite one forbids that colour.</summary>
/// <param name="amountOf">The user's function. It is asked once for each node and colour.</param>
internal sealed class PreferencesTerm(Func<int, int, double> amountOf) : Term("preferences", cost: 1)
{
    private int _colorCount;

    /// <summary>A row of colours for each node, once it is compiled.</summary>
    public double[] Table { get; private set; } = [];

    public override bool StaysBroken => true;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (var (node, color) in answer.Colors.Index())
        {
            tally.Add(AmountOf(node, color), node);
        }
    }

    public override void Write(BinaryWriter writer) => writer.WriteList(Table, writer.Write);

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes)} may not have colour {answer.Colors[nodes[0]]}, as its cost there is infinite.";

    public override void Compile(ShapeBuilder shapes)
    {
        _colorCount = shapes.PaletteSize!.Value;
        Table = new double[shapes.Graph.NodeCount * _colorCount];
        for (int entry = 0; entry < Table.Length; entry++)
        {
            shapes.Meter.BeforeUsersFunction();
            var (node, color) = Math.DivRem(entry, _colorCount);
            double amount = amountOf(node, color);
            Table[entry] = amount > double.NegativeInfinity ? amount : throw ProblemChecks.Refusal(
                $"The cost of colour {color} for '{shapes.NameOf(node)}' is {CostBreakdown.Show(amount)}, but it must "
                + "be finite, or positive infinity to forbid that colour.",
                nameof(ColoringProblem<>.PreferenceCost));
        }

        shapes.AddNodeCosts(AmountOf);
    }

    private double AmountOf(int node, int color) => (uint)color < _colorCount ? Table[(node * _colorCount) + color] : 0;
}
