namespace GraphColoring.Evolutionary;

/// <summary>Cost: an amount of either sign for each node and its colour. An infinite one forbids that colour.</summary>
/// <param name="amountOf">The user's function. It is asked once for each node and colour.</param>
/// <param name="ground">The slots and the colours.</param>
internal sealed class PreferencesTerm(Func<int, int, double> amountOf, Ground ground) : NumberedTerm(
    "preferences", cost: 1)
{
    private readonly int _colorCount = ground.Palette!.Numbers.Length;

    /// <summary>A row of colours for each node, once it is compiled.</summary>
    public double[] Table { get; private set; } = [];

    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int slot in answer.SlotsInView)
        {
            tally.Add(AmountOf(slot, answer.Colors[slot]), slot);
        }
    }

    public override void Write(BinaryWriter writer) => writer.WriteList(Table, writer.Write);

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes)} may not have colour {answer.Colors[nodes[0]]}, as its cost there is infinite.";

    public override void Compile(ShapeBuilder shapes)
    {
        Table =
            new double[(ground.Slots.Count == 0 ? 0 : ground.Slots.NodeOf(ground.Slots.Count - 1) + 1) * _colorCount];
        for (int entry = 0; entry < Table.Length; entry++)
        {
            shapes.Meter.BeforeUsersFunction();
            var (node, color) = (entry / _colorCount, ground.Palette!.Numbers[entry % _colorCount]);
            double amount = amountOf(node, color);
            Table[entry] = amount > double.NegativeInfinity ? amount : throw ProblemChecks.Refusal(
                $"The cost of colour {color} for '{shapes.NameOf(ground.Slots.FirstOf(node))}' is "
                + $"{CostBreakdown.Show(amount)}, but it must be finite, or positive infinity to forbid that colour.",
                nameof(ColoringProblem<>.PreferenceCost));
        }

        shapes.AddNodeCosts(slots: null, AmountOf);
    }

    private double AmountOf(int slot, int color) =>
        ground.Palette!.IndexOf(color) is >= 0 and var index
            ? Table[(ground.Slots.NodeOf(slot) * _colorCount) + index]
            : 0;
}
