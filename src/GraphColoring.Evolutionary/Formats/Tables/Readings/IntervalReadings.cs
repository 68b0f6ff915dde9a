using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>The evidence that two columns are a start and an end: they are times, and one is the later.</summary>
internal static class IntervalReadings
{
    public static IEnumerable<Reading> Find(TableSample sample) =>
        from start in sample.Columns.All
        from end in sample.Columns.All
        let isHeaded = AreHeaded(start, end)
        let isBeside = end.Index - start.Index is 0 or 1 && (!start.IsNumeric || end.Index + 1 == sample.Width)
        where (isHeaded || isBeside) && AreIntervals(sample, start, end)
        let layout = LayoutOf(sample, start.Index, end.Index)
        let label = layout.Label is { } index ? sample.Columns[index] : null
        select new Reading(layout, start.IsNumeric && (!isHeaded || label?.IsNumeric != false)
            ? isHeaded && !AreNodeNumbers(start, end) ? Support.Likely : Support.Possible
            : label?.IsUnique == false ? (isHeaded ? Support.Likely : Support.Weak)
            : isHeaded || (start == end && layout.Day is not null) ? Support.Sure
            : Support.Likely);

    /// <summary>"From" and "to" head times, but over anything else they head an edge.</summary>
    public static bool AreHeaded(Column start, Column end) => Headings.AreStartAndEnd(start.Heading, end.Heading)
        || (start.Kind == ColumnKind.Times && start.Heading.EndsWith("from", StringComparison.OrdinalIgnoreCase)
            && end.Heading.EndsWith("to", StringComparison.OrdinalIgnoreCase));

    /// <summary>A time after midnight seems to end first. One column may hold both times, with a dash.</summary>
    public static bool AreIntervals(TableSample sample, Column start, Column end) =>
        (start == end ? start.Names.ShareThat(cell => Moments.Ends(cell, cell).Start != cell) >= Most
            : start.IsNumeric ? end.IsNumeric
            : start.Kind == ColumnKind.Times && end.Kind == ColumnKind.Times
                && start.Names.Any(Moments.HasDate) == end.Names.Any(Moments.HasDate))
        && Math.Min(start.FilledShare, end.FilledShare) >= Most
        && Math.Max(ShareInOrder(sample, start, end, isDayFirst: false), ShareInOrder(sample, start, end, true))
            >= (start.IsNumeric ? NearlyAll : Majority);

    /// <summary>The nodes go by the column that tells most rows apart, and times of day by a column of days.</summary>
    public static Layout LayoutOf(TableSample sample, int start, int end)
    {
        var others = Array.FindAll(sample.Columns.All, column => column.Index != start && column.Index != end);
        bool haveDates = sample.Columns[start].Names.Any(Moments.HasDate);
        var day = Array.Find(others, column => !haveDates && (Headings.IsOfDays(column.Heading)
            || column.Names.ShareThat(Headings.IsWeekday) >= Most
            || (column.Kind == ColumnKind.Times && column.Names.All(cell => !cell.Contains(':')))));
        var label = others
            .Where(column => column != day && column.FilledShare == 1)
            .Where(column => column.Kind is ColumnKind.Names or ColumnKind.RowNumbers)
            .OrderByDescending(column => column.Index < start || !column.IsNumeric)
            .ThenByDescending(column => column.Names.Count).ThenBy(column => column.IsNumeric)
            .FirstOrDefault();
        return Layout.Pairs(GraphFormat.Intervals, (start, end)) with { Label = label?.Index, Day = day?.Range };
    }

    /// <summary>
    /// Columns that are headed as a start and an end, and mostly hold such, where no headed ones are sound. Reading
    /// them names the faulty cell, and reading any others would give a wrong graph.
    /// </summary>
    public static Layout? WithFaultyCells(TableSample sample)
    {
        var headed = (
            from start in sample.Columns.All
            from end in sample.Columns.All
            where start != end && AreHeaded(start, end) && ShareInOrder(sample, start, end, false) >= Majority
            select (Start: start, End: end)).ToList();
        return headed is [var first, ..] && !headed.Exists(pair => AreIntervals(sample, pair.Start, pair.End))
            ? LayoutOf(sample, first.Start.Index, first.End.Index)
            : null;
    }

    private static double ShareInOrder(TableSample sample, Column start, Column end, bool isDayFirst) =>
        sample.Start.ShareThat(row => Moments.Ends(row[start.Index], row[end.Index]) is var (from, to)
            && Moments.ValueOf(from, isDayFirst) <= Moments.ValueOf(to, isDayFirst));

    // The start and the end of an edge leave hardly a number out.
    private static bool AreNodeNumbers(Column start, Column end) =>
        start.Names.Union(end.Names).Select(CellValues.Count).ToList() is var numbers && !numbers.Contains(null)
        && numbers.Count >= NearlyAll * (numbers.Max() - numbers.Min() + 1);
}
