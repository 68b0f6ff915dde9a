namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts, for each set and window, how far the number or the weight of its placements there is from a range.
/// </summary>
internal sealed class CountTerm(string kind, double? cost, SetRow[] sets, CountForm form) : NumberedTerm(kind, cost)
{
    public override bool StaysBroken => Array.TrueForAll(sets, set => set.Min <= 0);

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
        int[][] windows = form.Windows
            ?? [.. (answer.Ground.Values(form.By) ?? answer.Classes.Keys).Select(value => new[] { value })];
        var windowsOf = windows.SelectMany((window, index) => window.Select(value => (value, index)))
            .ToLookup(entry => entry.value, entry => entry.index);
        double[] loads = new double[windows.Length];
        HashSet<int> touched = [];
        foreach (var set in sets)
        {
            foreach (int slot in set.Slots)
            {
                foreach (int window in answer.ValueOf(form.By, slot) is { } value ? windowsOf[value] : [])
                {
                    loads[window] += form.IsWeighted ? answer.Graph.NodeWeight(slot) : 1;
                    touched.Add(window);
                }
            }

            foreach (int window in form.SkipsEmpty || set.Min <= 0 ? touched : Enumerable.Range(0, windows.Length))
            {
                if (set.Outside(loads[window]) is > 0 and var amount)
                {
                    tally.Add(
                        set.Weight * amount, loads[window] < set.Min ? set.Slots : In(answer, set, windows[window]));
                }

                loads[window] = 0;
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

    private int[] In(Placements answer, SetRow set, int[] window) =>
        Array.FindAll(set.Slots, slot => answer.ValueOf(form.By, slot) is { } value && window.Contains(value));
}
