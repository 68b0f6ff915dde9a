namespace GraphColoring.Evolutionary;

/// <summary>
/// Cost: each edge's weight times the amount for its two colours. An infinite amount forbids those colours on every
/// edge, whatever it weighs.
/// </summary>
/// <param name="amountOf">The user's function. It is asked once for each pair, the lower colour first.</param>
/// <param name="palette">The colours.</param>
internal sealed class PairCostsTerm(Func<int, int, double> amountOf, NumberedPalette palette) : NumberedTerm(
    "pair-costs", cost: 1)
{
    private readonly int _colorCount = palette.Numbers.Length;

    /// <summary>A symmetric square of colours by colours, once it is compiled.</summary>
    public double[] Table { get; private set; } = [];

    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        double[]? weights = answer.Graph.ArcWeights;
        answer.ForEachEdge((first, second, arc) =>
        {
            double amount = AmountOf(answer.Colors[first], answer.Colors[second]);
            tally.Add(double.IsFinite(amount) ? (weights?[arc] ?? 1) * amount : amount, first, second);
        });
    }

    public override void Write(BinaryWriter writer) => writer.WriteList(Table, writer.Write);

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes[0])} and {NodeMarks.Of(nodes[1])} have colours {answer.Colors[nodes[0]]} and "
        + $"{answer.Colors[nodes[1]]}, which neighbours may not have.";

    public override void Compile(ShapeBuilder shapes)
    {
        Table = new double[_colorCount * _colorCount];
        for (int low = 0; low < _colorCount; low++)
        {
            for (int high = low; high < _colorCount; high++)
            {
                shapes.Meter.BeforeUsersFunction();
                double amount = amountOf(palette.Numbers[low], palette.Numbers[high]);
                Table[(low * _colorCount) + high] = Table[(high * _colorCount) + low] = amount >= 0
                    ? amount
                    : throw ProblemChecks.Refusal(
                        $"The cost of colours {palette.Numbers[low]} and {palette.Numbers[high]} is "
                        + $"{CostBreakdown.Show(amount)}, but it must be a number that is not negative.",
                        nameof(ColoringProblem<>.PairCost));
            }
        }

        shapes.AddPairCosts(AmountOf);
    }

    private double AmountOf(int first, int second) =>
        (palette.IndexOf(first), palette.IndexOf(second)) is ( >= 0 and var row, >= 0 and var column)
            ? Table[(row * _colorCount) + column]
            : 0;
}
