namespace GraphColoring.Evolutionary;

/// <summary>A user's term beside the problem that it is in, which reads its rows in numbers and checks them.</summary>
/// <param name="Term">The term.</param>
/// <param name="Ground">The problem's slots, palette and rooms.</param>
/// <param name="Capacities">The capacities of its colours, if it has any.</param>
/// <param name="NumberOf">Gives a node's number, or refuses it.</param>
internal sealed record BoundRows(Term Term, Ground Ground, Capacities? Capacities, Func<object, int> NumberOf)
{
    /// <summary>What one unit of a row costs: infinity for a rule.</summary>
    public static double RateOf(double? cost, double weight = 1) => cost * weight ?? double.PositiveInfinity;

    public NumberedPalette RequirePalette() =>
        Ground.Palette
            ?? throw new ArgumentException("It needs a palette, which says what colours and blocks there are.");

    public int[] ValuesOf(TermRow row) => Array.ConvertAll(row.Values, value =>
        Term.MayNameLostColors && value is { Name: null, Number: >= 0 }
            ? value.Number
            : Ground.ValueOf(value, Term.By));

    /// <summary>Whether each slot's node is in the term's one row. Without a row, all are.</summary>
    public bool[] ChosenSlots()
    {
        bool[] isChosen = [.. Enumerable.Repeat(Term.Rows.Count == 0, Ground.Slots.Count)];
        Sets().SelectMany(set => set.Slots).ToList().ForEach(slot => isChosen[slot] = true);
        return isChosen;
    }

    public SetRow[] Sets() => [.. Term.Rows.Select(row =>
    {
        Check(row);
        int[] nodes = Array.ConvertAll(row.Nodes, NumberOf.Invoke);
        HashSet<int> seen = [];
        return Array.FindIndex(nodes, node => !seen.Add(node)) is >= 0 and var twice
            ? throw new ArgumentException($"A set has '{row.Nodes[twice]}' twice.")
            : new SetRow(
                [.. nodes.SelectMany(Ground.Slots.Of)], row.Min ?? 0, row.Max ?? double.PositiveInfinity, row.Weight);
    })];

    /// <summary>Checks a row's weight and range.</summary>
    public void Check(TermRow row)
    {
        string? fault = !Weights.IsValid(row.Weight) ? "a weight that is negative or not finite"
            : row.Weight == 0 && Term.Cost is null ? "a weight of 0, which a rule cannot have"
            : row.Min > row.Max ? $"a least value of {CostBreakdown.Show(row.Min.Value)} above its greatest"
            : !double.IsFinite(row.Min ?? 0) || double.IsNaN(row.Max ?? 0) ? "a limit that is no number"
            : null;
        if (fault is not null)
        {
            string nodes = string.Join(", ", row.Nodes.Take(2).Select(node => $"'{node}'"));
            throw new ArgumentException($"{(nodes == "" ? "It" : $"The row that begins {nodes}")} has {fault}.");
        }
    }
}
