namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts, for each set, how far its number of different colours, blocks or rooms is outside a range.
/// </summary>
internal sealed class DistinctTerm(string kind, double? cost, SetRow[] sets, By by) : NumberedTerm(kind, cost)
{
    private const int MostOnStack = 32;

    public override bool StaysBroken => Array.TrueForAll(sets, set => set.Min <= 0);

    public override Reads Reads => by.Reads();

    public override RowIndex Rows => field ??= RowIndex.Of(sets);

    /// <summary>A cap on the number of colours, where a run does not seek to lower that number.</summary>
    public static DistinctTerm Cap(int most, Slots slots) =>
        new("max-colors", cost: null, [new([.. Enumerable.Range(0, slots.Count)], 0, most, Weight: 1)], By.Color);

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int index in answer.RowsInView(Rows))
        {
            var set = sets[index];
            tally.Add(set.Weight * set.Outside(CountIn(answer, set.Slots)), set.Slots);
        }
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"These have {Plural.Of(CountIn(answer, nodes), Ground.Noun(by))}, which is too "
        + $"{(StaysBroken ? "many" : "many or too few")}: {answer.Names(nodes)}.";

    public override void Compile(ShapeBuilder shapes) =>
        shapes.AddSets(new DistinctForm(by), sets.Where(set => set.Min > 0 || set.Slots.Length > set.Max), Cost);

    private int CountIn(Placements answer, int[] slots)
    {
        Span<int> values = slots.Length <= MostOnStack ? stackalloc int[MostOnStack] : new int[slots.Length];
        int count = 0;
        foreach (int slot in slots)
        {
            if (answer.ValueOf(by, slot) is { } value && !values[..count].Contains(value))
            {
                values[count++] = value;
            }
        }

        return count;
    }
}
