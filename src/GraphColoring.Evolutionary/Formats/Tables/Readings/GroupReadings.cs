using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>The evidence that several columns hold names of one kind, with a group in each row or column.</summary>
internal static class GroupReadings
{
    // Each list is compared with the others. No session has more exams side by side on a sheet.
    private const int MostLists = 1000;

    public static IEnumerable<Reading> Find(TableSample sample, GraphFormat? hint)
    {
        var columns = sample.Columns;
        var span = FindSpan(sample);
        bool isHeaded = span is not null && sample.Header is not null && !Headings.IsOfNeighbors(span.Heading)
            && (Headings.FindSeries(sample.Headings) is not null || Headings.Leaning(span.Heading) > 0);
        if (isHeaded && span!.Index == columns.First)
        {
            yield return new(Layout.Groups(span.Range), Support.Sure);
        }

        if (hint == GraphFormat.Groups && columns is { Width: 2, All: [var student, var exam] } && !student.IsUnique
            && exam.FilledShare == 1 && student.IsApartFrom(exam)
            && (student.IsNumeric != exam.IsNumeric || student.Names.Count >= RowsBeyondChance))
        {
            yield return new(Layout.Pairs(GraphFormat.Memberships, (0, 1)), Support.Certain);
        }

        if (hint == GraphFormat.Groups || columns.Width > 2)
        {
            // A first cell that is never repeated may be a label, or a node before its neighbours.
            var (first, all) = (columns[columns.First], columns.Of(ColumnRange.From(0)));
            bool mayBeLabeled = columns.Rows.Count > RowsForPattern && first.IsUnique;
            bool mayBeWeighted = all.IsNumeric && columns.Width < EdgeReadings.WidestWithoutHeader;
            bool areGroups = columns.IsRagged && !mayBeLabeled && !mayBeWeighted && AreSets(all)
                && !first.IsApartFrom(columns.Of(ColumnRange.From(columns.First + 1)));
            bool hasLabels = span is not null && first.IsUnique && first.IsUnlike(span) && first.IsApartFrom(span);
            yield return new(
                Layout.Groups(all.Range),
                hint == GraphFormat.Groups && !hasLabels ? Support.Sure : areGroups ? Support.Weak : Support.Possible);
        }

        if (OfColumns(sample) is { } support)
        {
            yield return new(Layout.ByColumns(columns.First), support);
        }
    }

    /// <summary>
    /// Columns with one heading, as "Exam 1" and "Exam 2" have; or else the last ones, if their names recur from column
    /// to column after a label that has none of them.
    /// </summary>
    public static Column? FindSpan(TableSample sample)
    {
        var columns = sample.Columns;
        if (Headings.FindSeries(sample.Headings) is { } series)
        {
            return columns.Of(series) is var headed && AreSets(headed) ? headed : null;
        }

        // Two full columns of one kind are the ends of edges, and one of numbers after a name is its weight.
        int last = sample.Headings.Length - 1;
        return columns.All.Skip(1).SkipLast(1)
            .Where(column => column.Range.HasOneName && column.Kind is not (ColumnKind.Times or ColumnKind.Amounts)
                && (!column.IsApartFrom(columns[column.Index + 1])
                    || (column.Index == last && columns[last + 1].FilledShare >= Majority
                        && !column.IsUnlike(columns[last + 1]))))
            .Take(1)
            .Select(column => columns.Of(ColumnRange.From(column.Index)))
            .FirstOrDefault(span => AreSets(span) && columns[span.Index - 1] is var label
                && (label.IsUnique || span.Index == last)
                && (label.IsApartFrom(span) || span.Index == last)
                && (span.Rows.DistinctBy(names => names.Length).Count() > 1 || span.Index == last
                    || (span.Rows[0].Length > 2 ? !span.IsNumeric : Headings.Leaning(label.Word) != 0)));
    }

    // A student may get one mark twice, but does not take one exam twice.
    private static bool AreSets(Column span) => span.Names.ShareThat(CellValues.IsFraction) < Many
        && span.Rows.ShareThat(names => names.Distinct().Count() == names.Length) >= NearlyAll;

    /// <summary>Whether each column is headed by an exam, and lists its students from the top down.</summary>
    private static Support? OfColumns(TableSample sample)
    {
        var rows = sample.Rows[sample.Titles.Count..];
        var lists = Enumerable.Range(0, sample.Width <= MostLists ? sample.Width : 0).Skip(sample.FirstColumn)
            .Select(column => rows.Skip(1).Select(row => row[column]).Reverse().SkipWhile(cell => cell == "").ToList())
            .ToList();
        var names = lists.SelectMany(list => list).ToList();
        bool fits = lists.Count > 2 && rows[0].NamesFrom(0).Distinct().Count() == lists.Count && !names.Contains("")
            && !rows[0].Cells.Intersect(names).Any() && names.Distinct().Count() < names.Count
            && lists.TrueForAll(list => list.Distinct().Count() == list.Count)
            && Headings.FindSeries(sample.Headings) is null;
        bool hasHoles = lists.Zip(lists.Skip(1)).Any(pair => pair.First.Count < pair.Second.Count);
        bool differInLength = hasHoles || (names.Count >= RowsBeyondChance && lists[0].Count > lists[^1].Count);
        return !fits ? null
            : differInLength && names.Distinct().Count() > lists.Count && lists.ShareThat(Overlaps) > Majority
                ? Support.Likely
            : Support.Possible;

        bool Overlaps(List<string> list) => lists.Exists(other => other != list && other.Intersect(list).Any());
    }
}
