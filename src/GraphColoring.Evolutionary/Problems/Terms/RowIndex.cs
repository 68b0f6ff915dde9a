namespace GraphColoring.Evolutionary;

/// <summary>Finds the rows of a term, such as its pairs or its sets, that hold a slot.</summary>
/// <param name="count">The number of rows.</param>
/// <param name="slotsOf">Gives a row's slots.</param>
internal sealed class RowIndex(int count, Func<int, int[]> slotsOf)
{
    public int[] All { get; } = [.. Enumerable.Range(0, count)];

    private Dictionary<int, int[]> RowsOfSlots => field ??= All
        .SelectMany(slotsOf, (row, slot) => (row, slot))
        .GroupBy(entry => entry.slot, entry => entry.row)
        .ToDictionary(rows => rows.Key, rows => rows.ToArray());

    public static RowIndex Of(SetRow[] sets) => new(sets.Length, row => sets[row].Slots);

    public int[] SlotsOf(int row) => slotsOf(row);

    public int[] Holding(int slot) => RowsOfSlots.TryGetValue(slot, out int[]? rows) ? rows : [];
}
