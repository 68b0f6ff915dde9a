namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts each edge's weight times an amount for its two colours: spreading, and listed pairs of colours.
/// </summary>
/// <param name="kind">The kind.</param>
/// <param name="cost">The price.</param>
/// <param name="amountOf">Takes the lower and the higher colour, and is never negative.</param>
internal sealed class EdgeTerm(string kind, double? cost, Func<int, int, double> amountOf) : NumberedTerm(kind, cost)
{
    /// <summary>Those of a spread; otherwise null.</summary>
    public double[]? Amounts { get; private init; }

    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public static EdgeTerm Spread(double[] amounts, double? cost)
    {
        foreach (var (index, amount) in amounts.Index())
        {
            ProblemChecks.Check(
                amount, $"The spread's cost at a distance of {index + 1}", nameof(ColoringProblem<>.Spread));
        }

        return new("spread", cost, (low, high) => (uint)(high - low - 1) < amounts.Length ? amounts[high - low - 1] : 0)
        {
            Amounts = amounts,
        };
    }

    public static EdgeTerm PairCosts(BoundRows rows)
    {
        Dictionary<(int, int), double> amounts = [];
        foreach (var row in rows.Term.Rows)
        {
            int[] colors = rows.ValuesOf(row);
            string pair = $"colours '{row.Values[0]}' and '{row.Values[1]}'";
            ProblemChecks.Check(row.Weight, $"The amount for {pair}", nameof(ColoringProblem<>.Terms));
            _ = amounts.TryAdd((colors.Min(), colors.Max()), row.Weight)
                ? 0
                : throw new ArgumentException($"It has {pair} twice.");
        }

        return new("pair-costs", rows.Term.Cost, (low, high) => amounts.GetValueOrDefault((low, high)));
    }

    public override void Count(Placements answer, Tally tally)
    {
        double[]? weights = answer.Graph.ArcWeights;
        int[] colors = answer.Colors;
        answer.ForEachEdge((first, second, arc) =>
            tally.Add((weights?[arc] ?? 1) * AmountOf(colors[first], colors[second]), first, second));
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes[0])} has {answer.Show(By.Color, nodes[0])} and {NodeMarks.Of(nodes[1])} has "
        + $"{answer.Show(By.Color, nodes[1])}, which neighbours may not have.";

    public override void Compile(ShapeBuilder shapes)
    {
        shapes.UseEdgeWeights();
        if (Cost is null)
        {
            Func<int, int, double> function = AmountOf;
            shapes.AddPairs(shapes.Graph.Edges.Where(edge => shapes.Graph.EdgeWeight(edge.First, edge.Second) > 0)
                .Select(edge => new PairRow(edge.First, edge.Second, Rate) { Function = function }));
        }
        else if (Amounts is not [])
        {
            shapes.AddPairCosts((low, high) => Cost.Value * amountOf(low, high));
        }
    }

    private double AmountOf(int first, int second) => amountOf(Math.Min(first, second), Math.Max(first, second));
}
