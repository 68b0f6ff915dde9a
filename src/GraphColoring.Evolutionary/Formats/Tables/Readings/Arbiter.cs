namespace GraphColoring.Evolutionary;

/// <summary>
/// Weighs all readings of a table. It takes a sure one, takes a likely one with a doubt, and otherwise refuses. No
/// reading is the fallback, as a wrong graph gets a colouring that looks right.
/// </summary>
/// <param name="sample">The table's first rows.</param>
/// <param name="hint">The format that the extension suggests. It only settles what the content leaves open.</param>
/// <param name="context">The reading of the file.</param>
internal sealed class Arbiter(TableSample sample, GraphFormat? hint, ReadContext context)
{
    /// <summary>The best supported first.</summary>
    public Reading[] Readings => field ??= [.. Gather().Select(Discounted).OrderByDescending(reading => reading.Support)
        .DistinctBy(reading => reading.Layout)];

    /// <summary>The options that choose each reading, and then other separators if this one parts nothing.</summary>
    public IEnumerable<Choice> Choices => Readings.Select(reading => GivenLayout.ChoiceOf(reading.Layout, sample))
        .Concat(sample.Width > 1 ? [] : sample.Data[0][0]
            .Where(mark => mark is >= ' ' and <= '~' and not '"' && !char.IsLetterOrDigit(mark))
            .Select(mark => new Choice { Separator = mark }))
        .Distinct();

    /// <exception cref="GraphFormatException">No reading stands out.</exception>
    public Reading Decide(Advice advice)
    {
        if (Readings is not [{ Support: > Support.Possible, Layout.Shape: not null }, ..]
            && Structure.FindFault(sample, hint) is var (row, cause))
        {
            throw context.Error($"{cause} {Advice.SaveAsCsv}", row.Line);
        }

        if (Readings is not [{ Support: > Support.Possible } best, .. var others]
            || others.FirstOrDefault()?.Support == best.Support)
        {
            var widest = sample.Data.MaxBy(row => row.Cells.Length)!;
            string why = sample.Width > 1 ? $"a row such as {widest} has several readings" : "no row has two cells";
            throw advice.Refuse($"The format cannot be told: {why}.", widest.Line, Choices);
        }

        if (best.Support < Support.Sure)
        {
            string unused = UnusedNames(best.Layout) is { } column
                ? $" Column {column.Index + 1} has such names too, and was not used."
                : "";
            context.Doubt($"{best.Layout.Describe(sample)}, which is a guess.{unused}{advice.Offer(Choices)}");
        }

        return best;
    }

    private List<Reading> Gather()
    {
        var matrices = MatrixShape.Readings(sample, hint).ToList();
        return matrices.Exists(matrix => matrix.Support == Support.Certain) ? matrices :
        [
            .. matrices,
            .. IntervalReadings.Find(sample),
            .. new EnrolmentReadings(sample, hint, context.Options).Find(),
            .. new EdgeReadings(sample, hint, context.Options).Find(),
            .. NeighborReadings.Find(sample, hint),
            .. GroupReadings.Find(sample, hint),
        ];
    }

    // Cells of 0 and 1 are no names, whatever pattern they make.
    private Reading Discounted(Reading reading) => reading switch
    {
        _ when reading.Layout.Shape is not null || reading.Layout.Second == Layout.Header => reading,
        _ when sample.Width > 2 && hint is null && Headings.FindEnds(sample.Headings) is null
            && sample.Columns.Of(reading.Layout.Second).Names.IsSubsetOf(["0", "1"]) =>
            reading.AtMost(Support.Possible),
        { Support: Support.Sure } or { Support: Support.Certain, Layout.Format: GraphFormat.Memberships }
            when UnusedNames(reading.Layout) is not null => reading.AtMost(Support.Likely),
        _ => reading,
    };

    /// <summary>A column that names the nodes of a reading, and that the reading leaves out.</summary>
    private Column? UnusedNames(Layout layout) =>
        layout.Shape is not null || layout.Second == Layout.Header || layout.Format == GraphFormat.Intervals
            ? null
            : Array.Find(sample.Columns.All, column => !layout.Uses(column.Index) && !column.IsNumeric
                && new[] { layout.First, layout.Second }.Select(sample.Columns.Of)
                    .Any(used => column.Shares(used) && !column.IsCopyOf(used)));
}
