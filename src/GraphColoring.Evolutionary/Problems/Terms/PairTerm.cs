namespace GraphColoring.Evolutionary;

/// <summary>Counts the pairs of placements that are not the same, different, in order or at their distance.</summary>
internal sealed class PairTerm : NumberedTerm
{
    private readonly (PairRow Row, double Weight)[] _pairs;

    public PairTerm(BoundRows rows)
        : base(rows.Term.Kind, rows.Term.Cost)
    {
        var function = rows.Term.Function is Func<int, int, double> count ? Checked(count) : null;
        _pairs = [.. rows.Term.Rows.SelectMany(row =>
        {
            rows.Check(row);
            var (first, second) = (rows.NumberOf(row.Nodes[0]), rows.NumberOf(row.Nodes[1]));
            var (min, max) = Kind switch
            {
                "before" when first == second =>
                    throw new ArgumentException($"'{row.Nodes[0]}' cannot be before itself."),
                "same" => (0, 0),
                "different" => (1, double.PositiveInfinity),
                _ => (row.Min ?? (Kind == "before" ? rows.Ground.WidthOf(first) : 0), row.Max
                    ?? double.PositiveInfinity),
            };
            var form = new PairRow(first, second, BoundRows.RateOf(Cost, row.Weight))
            {
                By = rows.Term.By,
                IsSigned = Kind == "before",
                Min = Saturating.ToInt(Math.Ceiling(min)),
                Max = Saturating.ToInt(Math.Floor(max)),

                // A node's own placements have no order but that of their colours.
                Function = first == second && function is not null
                    ? (one, other) => function(Math.Min(one, other), Math.Max(one, other))
                    : function,
            };
            return rows.Ground.Slots.PairsOf(first, second)
                .Select(pair => (form with { First = pair.First, Second = pair.Second }, row.Weight));
        })];
    }

    public override bool StaysBroken => true;

    public override Reads Reads => _pairs is [var first, ..] ? first.Row.By.Reads() : Reads.Colors;

    public override RowIndex Rows =>
        field ??= new(_pairs.Length, index => [_pairs[index].Row.First, _pairs[index].Row.Second]);

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int index in answer.RowsInView(Rows))
        {
            var (row, weight) = _pairs[index];
            if (answer.ValueOf(row.By, row.First) is { } first && answer.ValueOf(row.By, row.Second) is { } second)
            {
                tally.Add(weight * row.AmountOf(first, second), row.First, row.Second);
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes)
    {
        var row = Array.Find(_pairs, pair => (pair.Row.First, pair.Row.Second) == (nodes[0], nodes[1])
            && pair.Row.AmountOf(
                answer.ValueOf(pair.Row.By, nodes[0])!.Value, answer.ValueOf(pair.Row.By, nodes[1])!.Value) > 0).Row;
        var (first, second) = (NodeMarks.Of(nodes[0]), NodeMarks.Of(nodes[1]));
        string range = row.Max == int.MaxValue
            ? $"at least {row.Min}"
            : row.Min == row.Max ? $"{row.Min}"
            : $"{row.Min} to {row.Max}";
        string must = Kind switch
        {
            "same" => "they must be the same",
            "different" => "they must differ",
            "before" =>
                row is { Min: 1, Max: int.MaxValue } ? $"{first} must come first" : $"{second} must be {range} later",
            "distance" => $"they must be {range} apart",
            _ => "that is not allowed",
        };
        return $"{first} has {answer.Show(row.By, nodes[0])} and {second} has {answer.Show(row.By, nodes[1])}, "
            + $"but {must}.";
    }

    public override void Compile(ShapeBuilder shapes) => shapes.AddPairs(_pairs.Select(pair => pair.Row));

    private Func<int, int, double> Checked(Func<int, int, double> count) => (first, second) =>
        count(first, second) is var amount && Weights.IsValid(amount) ? amount : throw new InvalidOperationException(
            $"The function of the term '{Name ?? Kind}' gives {CostBreakdown.Show(amount)} for colours {first} and "
            + $"{second}, but it must be finite and not negative.");
}
