namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts, for each set and window, how far the number or the weight of its placements there is from a range.
/// </summary>
internal sealed class CountTerm(string kind, double? cost, SetRow[] sets, CountForm form) : NumberedTerm(kind, cost)
{
    // Null where they are the colours in use, which differ from answer to answer.
    private Windows? _windows;

    public override bool StaysBroken { get; } = Array.TrueForAll(sets, set => set.Min <= 0);

    public override Reads Reads => form.By.Reads();

    public override RowIndex Rows => field ??= RowIndex.Of(sets);

    public static CountTerm Of(BoundRows rows)
    {
        var term = rows.Term;
        int[][]? windows = term.Windows?.Select(window =>
            rows.ValuesOf(new() { Values = window }) is var values && values.Distinct().Count() == values.Length
                ? values
                : throw new ArgumentException("A window has a value twice.")).ToArray();
        return new("count", term.Cost, rows.Sets(), new(term.By, windows, term.IsWeighted, term.SkipsEmpty));
    }

    /// <summary>The count of all nodes' weights in each colour in use.</summary>
    public static CountTerm Load(BoundRows rows) => new(
        "load",
        rows.Term.Cost,
        [rows.Sets()[0] with { Slots = [.. Enumerable.Range(0, rows.Ground.Slots.Count)] }],
        new(By.Color, Windows: null, IsWeighted: true, SkipsEmpty: true));

    public override void Count(Placements answer, Tally tally)
    {
        var windows = WindowsOf(answer);
        double[] loads = new double[windows.All.Length];
        bool[] isTouched = new bool[loads.Length];
        List<int> touched = [];

        // Without a palette, a colour that comes into use is a window for every set.
        foreach (int index in _windows is null && !StaysBroken ? Rows.All : answer.RowsInView(Rows))
        {
            var set = sets[index];
            foreach (int slot in set.Slots)
            {
                foreach (int window in answer.ValueOf(form.By, slot) is { } value ? windows.Holding(value) : [])
                {
                    loads[window] += form.IsWeighted ? answer.Graph.NodeWeight(slot) : 1;
                    if (!isTouched[window])
                    {
                        isTouched[window] = true;
                        touched.Add(window);
                    }
                }
            }

            bool countsEmpty = !form.SkipsEmpty && set.Min > 0;
            for (int place = 0; place < (countsEmpty ? loads.Length : touched.Count); place++)
            {
                int window = countsEmpty ? place : touched[place];
                if (set.Outside(loads[window]) is > 0 and var amount)
                {
                    tally.Add(
                        set.Weight * amount,
                        loads[window] < set.Min ? set.Slots : In(answer, set, windows.All[window]));
                }

                (loads[window], isTouched[window]) = (0, false);
            }

            touched.Clear();
        }
    }

    public override string Describe(Placements answer, int[] nodes)
    {
        var values = nodes.Select(slot => answer.ValueOf(form.By, slot)).Distinct();
        return values.ToArray() is [{ } only] && StaysBroken
            ? $"There is too much in {answer.Ground.Show(form.By, only)}: {answer.Names(nodes)}."
            : $"Too many or too few of these are together in a {Ground.Noun(form.By)}: {answer.Names(nodes)}.";
    }

    public override void Compile(ShapeBuilder shapes)
    {
        _ = form.IsWeighted ? shapes.UseNodeWeights() : null;
        bool countsColorsInUse =
            form is { By: By.Color, Windows: null, SkipsEmpty: false } && shapes.Ground.Palette is null;
        if (countsColorsInUse && !StaysBroken)
        {
            // Without a palette the windows come and go with the colours, which a table cannot follow.
            CompileAsFunction(shapes, least: 0, reach: 0);
            return;
        }

        // A set that is too small to pass its limit needs no counter.
        shapes.AddSets(form, sets.Where(set => set.Min > 0 || form.IsWeighted || set.Slots.Length > set.Max), Cost);
    }

    private Windows WindowsOf(Placements answer) => _windows
        ?? (form.Windows is { } given ? _windows = new(given)
            : answer.Ground.Values(form.By) is { } values ? _windows = Windows.OfEach(values)
            : Windows.OfEach(answer.Classes.Keys));

    private int[] In(Placements answer, SetRow set, int[] window) =>
        Array.FindAll(set.Slots, slot => answer.ValueOf(form.By, slot) is { } value && window.Contains(value));

    private sealed class Windows(int[][] all)
    {
        private readonly Dictionary<int, int[]> _holding = all
            .SelectMany((window, index) => window.Select(value => (value, index)))
            .GroupBy(entry => entry.value, entry => entry.index)
            .ToDictionary(indices => indices.Key, indices => indices.ToArray());

        public int[][] All => all;

        public static Windows OfEach(IEnumerable<int> values) => new([.. values.Select(value => new[] { value })]);

        public int[] Holding(int value) => _holding.TryGetValue(value, out int[]? indices) ? indices : [];
    }
}
