using System.Collections.Concurrent;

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
    // A table of all patterns of so long a block takes 32 KB.
    private const int LongestTabledBlock = 12;

    private readonly ConcurrentDictionary<double, double[]?[]> _tables = [];
    private readonly NumberedPalette _palette = rows.RequirePalette();
    private readonly SetRow[] _sets = rows.Sets();

    public override bool StaysBroken => Kind == "in-a-row";

    public override Reads Reads => Reads.Colors;

    public override RowIndex Rows => field ??= RowIndex.Of(_sets);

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
        int[] masks = new int[_palette.BlockSizes.Length];
        (double Max, double[]?[] Tables) known = (double.NaN, []);
        foreach (int index in answer.RowsInView(Rows))
        {
            var set = _sets[index];
            known = known.Max == set.Max ? known : (set.Max, _tables.GetOrAdd(set.Max, TablesFor));
            foreach (int slot in set.Slots)
            {
                if (_palette.SeatOf(answer.Colors[slot]) is ( >= 0 and var block, var place))
                {
                    masks[block] |= 1 << place;
                }
            }

            for (int block = 0; block < masks.Length; block++)
            {
                double amount = known.Tables[block]?[masks[block]] ?? amountOf(PatternOf(answer, set, block), set.Max);
                masks[block] = 0;
                if (amount > 0)
                {
                    tally.Add(set.Weight * amount, In(answer, set, block) is [_, ..] there ? there : set.Slots);
                }
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes) => $"{fault}: {answer.Names(nodes)}.";

    public override void Compile(ShapeBuilder shapes)
    {
        foreach (var sets in _sets.GroupBy(set => set.Max))
        {
            shapes.AddSets(FormFor(sets.Key), sets, Cost);
        }
    }

    private static int[] In(Placements answer, SetRow set, int block) =>
        Array.FindAll(set.Slots, slot => answer.ValueOf(By.Block, slot) == block);

    private PatternForm FormFor(double max) => new(pattern => amountOf(pattern, max), StaysBroken);

    /// <summary>For each block, the amount for each bit mask; null if the block is too long.</summary>
    private double[]?[] TablesFor(double max)
    {
        var form = FormFor(max);
        var ofSize = _palette.BlockSizes.Where(size => size <= LongestTabledBlock).Distinct().ToDictionary(
            size => size, size => Enumerable.Range(0, 1 << size).Select(mask => form.AmountOf(mask, size)).ToArray());
        return Array.ConvertAll(_palette.BlockSizes, size => ofSize.GetValueOrDefault(size));
    }

    private string PatternOf(Placements answer, SetRow set, int block)
    {
        char[] pattern = [.. Enumerable.Repeat('0', _palette.BlockSizes[block])];
        Array.ForEach(In(answer, set, block), slot => pattern[_palette.SeatOf(answer.Colors[slot]).Place] = '1');
        return new(pattern);
    }
}
