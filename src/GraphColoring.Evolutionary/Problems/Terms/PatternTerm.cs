namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts, for each set and block, an amount for which of the block's colours the set has. A pattern is written as in
/// the problem file: "0110" has the second and third of four colours.
/// </summary>
/// <param name="rows">The user's term.</param>
/// <param name="amountOf">Takes a pattern and the set's greatest value.</param>
/// <param name="fault">What a violation is, as the words before a set's names.</param>
internal sealed class PatternTerm(BoundRows rows, Func<string, double, double> amountOf, string fault)
    : NumberedTerm(rows.Term.Kind, rows.Term.Cost)
{
    private readonly NumberedPalette _palette = rows.RequirePalette();
    private readonly SetRow[] _sets = rows.Sets();

    public override bool StaysBroken => Kind == "in-a-row";

    public static PatternTerm InARow(BoundRows rows) => rows.Term.Rows.All(row => row.Max >= 0)
        ? new(
            rows,
            (pattern, most) => pattern.Split('0').Sum(run => Math.Max(0, run.Length - most)),
            "Too many of these follow each other")
        : throw new ArgumentException("Each of its sets needs a greatest length, from 0 up.");

    public static PatternTerm Isolated(BoundRows rows) =>
        new(rows, (pattern, _) => pattern.Split('0').Count(run => run == "1"), "One of these has no other beside it");

    public static PatternTerm Gaps(BoundRows rows) =>
        new(rows, (pattern, _) => pattern.Trim('0').Count(bit => bit == '0'), "These leave a gap");

    public static PatternTerm Listed(BoundRows rows)
    {
        var amounts = rows.Term.Patterns!;
        foreach (var (pattern, amount) in amounts)
        {
            ProblemChecks.Check(amount, $"The amount for '{pattern}'", nameof(ColoringProblem<>.Terms));
            _ = pattern.All(bit => bit is '0' or '1') && rows.RequirePalette().BlockSizes.Contains(pattern.Length)
                ? 0
                : throw new ArgumentException(
                    $"The pattern '{pattern}' must have a 0 or a 1 for each colour of some block.");
        }

        return new(
            rows, (pattern, _) => amounts.GetValueOrDefault(pattern), "These make a pattern that is not allowed");
    }

    public override void Count(Placements answer, Tally tally)
    {
        char[][] patterns = Array.ConvertAll(_palette.BlockSizes, size => new char[size]);
        foreach (var set in _sets)
        {
            Array.ForEach(patterns, pattern => Array.Fill(pattern, '0'));
            foreach (var (block, place) in set.Slots.Select(slot => _palette.SeatOf(answer.Colors[slot])).Where(
                seat => seat.Block >= 0))
            {
                patterns[block][place] = '1';
            }

            foreach (var (block, pattern) in patterns.Index())
            {
                if (amountOf(new(pattern), set.Max) is > 0 and var amount)
                {
                    int[] there = Array.FindAll(set.Slots, slot => answer.ValueOf(By.Block, slot) == block);
                    tally.Add(set.Weight * amount, there is [] ? set.Slots : there);
                }
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes) => $"{fault}: {answer.Names(nodes)}.";

    public override void Compile(ShapeBuilder shapes)
    {
        foreach (var sets in _sets.GroupBy(set => set.Max))
        {
            shapes.AddSets(new PatternForm(pattern => amountOf(pattern, sets.Key), StaysBroken), sets, Cost);
        }
    }
}
