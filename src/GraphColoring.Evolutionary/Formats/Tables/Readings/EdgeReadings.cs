using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>The evidence that two columns are the ends of edges: they name the same things.</summary>
internal sealed class EdgeReadings(TableSample sample, GraphFormat? hint, GraphReadOptions options)
{
    /// <summary>Two ends, a weight and a time, as KONECT writes them. Wider rows of numbers are no edges.</summary>
    public const int WidestWithoutHeader = 4;

    private readonly Columns _columns = sample.Columns;

    public IEnumerable<Reading> Find()
    {
        var ends = Headings.FindSeries(sample.Headings) is null ? Headings.FindEnds(sample.Headings) : null;
        var headed = ends is var (from, to)
            ? Of(_columns[from], _columns[to], ByHeadings(_columns[from], _columns[to]))
            : null;
        if (headed?.Support >= Support.Sure || (_columns.All.Length < 2 && sample.Headings.Length < 2 && hint is null))
        {
            return headed is null ? [] : [headed];
        }

        var (first, second) = (_columns[_columns.First], _columns[_columns.First + 1]);
        bool areBareNumbers = sample.Header is null && first.IsNumeric && second.IsNumeric;
        var elsewhere = (first.IsApartFrom(second) && !areBareNumbers) || IsRowNumber(first) ? FindEnds() : null;
        var support = elsewhere?.Support > Support.Possible || headed?.Layout.Uses(first.Index) == false
            ? Support.Possible
            : OfFirstTwo(first, second);
        Reading?[] found = [headed, Of(first, second, support), elsewhere];
        return found.OfType<Reading>().Select(reading => reading.Layout == headed?.Layout ? headed : reading);
    }

    // A list at one end is a list of neighbours, which has its own evidence.
    private static Reading Of(Column from, Column to, Support support) => new(
        Layout.Pairs(GraphFormat.EdgeList, (from.Index, to.Index)),
        from.Range.HasOneName && to.Range.HasOneName ? support : Support.Possible);

    private static bool HaveLoop(Column from, Column to) =>
        from.Rows.Zip(to.Rows).Any(row => row is ([var one], [var other]) && one == other);

    private bool IsRowNumber(Column column) =>
        column.Kind == ColumnKind.RowNumbers && sample.Header is not null && _columns.All.Length > 2
        && _columns[column.Index + 1].Kind != ColumnKind.RowNumbers;

    // Such headings also stand over first and second names, over two marks, and over the start and end of a lesson.
    private Support ByHeadings(Column from, Column to) =>
        IntervalReadings.AreHeaded(from, to) && from.Kind == ColumnKind.Times ? Support.Possible
        : IntervalReadings.AreHeaded(from, to) && IntervalReadings.AreIntervals(sample, from, to) ? Support.Weak
        : Headings.AreBeyondDoubt(sample.Headings) && Headings.FindMembership(sample.Headings) is null ? Support.Certain
        : from.Index <= _columns.First + 1 && (_columns.All.Length <= WidestWithoutHeader || from.Shares(to))
            ? Support.Sure
        : Support.Likely;

    private Support OfFirstTwo(Column first, Column second)
    {
        // Further cells are values such as weights, or else more names, which would make the row a group or a list.
        var further = _columns.Of(ColumnRange.From(second.Index + 1));
        bool areNumbers = first.IsNumeric && second.IsNumeric;
        bool areValues = further.Names.All(cell => cell[0] == '{' || CellValues.IsNumber(cell))
            && (further.Count == 0 || !areNumbers || !further.Names.All(cell => cell.All(char.IsAsciiDigit)));
        bool isCounted = _columns.Rows.Count < sample.Data.Count && CountsLine.Find(sample)?.Second is { } edges
            && (sample.IsWhole ? edges == _columns.Rows.Count : edges > _columns.Rows.Count);
        bool areMoreNames = !(further.IsApartFrom(first) && further.IsApartFrom(second))
            && (!areNumbers || further.Names.Count >= Majority * second.Names.Count)
            && further.Rows.Zip(first.Rows, second.Rows)
                .All(row => !row.First.Intersect([.. row.Second, .. row.Third]).Any());
        bool isNarrow = _columns.Width <= WidestWithoutHeader;
        bool fitsShape = areValues ? isNarrow || sample.Header is not null
            : !areMoreNames && (sample.Header is not null
                || (!_columns.IsRagged && isNarrow && (areNumbers || sample.Separator != ' ')));
        return hint is GraphFormat.Groups || (hint is GraphFormat.AdjacencyList && further.Count > 0) ? Support.Possible
            : hint == GraphFormat.EdgeList || isCounted ? Support.Sure
            : !fitsShape || Headings.FindSeries(sample.Headings)?.Contains(second.Index) == true
                || (_columns.All.Length > 2 && (first.Kind == ColumnKind.Times || second.Kind == ColumnKind.Times))
                ? Support.Possible
            : first.Kind == ColumnKind.Times && second.Kind == ColumnKind.Times ? Support.Weak
            : IsRowNumber(first) && isNarrow && further.IsNumeric && first.Shares(second) ? Support.Weak
            : IsRowNumber(first) ? Support.Possible
            : first.IsApartFrom(second) ? OfStrangers(first, second)
            : AreTwoNumberings(first, second) ? Support.Weak
            : sample.Header is not null && !areValues && !first.Shares(second, Many) ? Support.Weak
            : Support.Sure;
    }

    /// <summary>
    /// Columns that share no name may be a teacher and a class, or the start of a long sorted list. But mostly they are
    /// a student and an exam, or a code and its title.
    /// </summary>
    private Support OfStrangers(Column first, Column second)
    {
        bool hasOthers = _columns.All.Skip(2).Any(column => !column.IsNumeric && column.Names.First()[0] != '{');
        bool isDetail = _columns.All.Length > 2
            && (second.Describes(first) || first.Kind == ColumnKind.Constant || second.Kind == ColumnKind.Constant);
        bool areAlike = sample.Header is null && !first.IsUnlike(second)
            && (first.IsNumeric || first.Stem != "" || first.Count < RowsBeyondChance);
        bool isStar = first.Names.Count == 1 && second.IsUnique && !first.IsUnlike(second);
        return options.RepeatedEdges != RepeatedEdges.Merge || ((areAlike || isStar) && !hasOthers) ? Support.Sure
            : isStar && _columns.All.Length <= WidestWithoutHeader ? Support.Weak
            : (isDetail || hasOthers) && _columns.Rows.Count >= (second.IsNumeric ? RowsBeyondChance : RowsForPattern)
                ? Support.Possible
            : Support.Weak;
    }

    // Students and exams that are each numbered from 1 seem to share names, and now and then to meet themselves.
    private bool AreTwoNumberings(Column from, Column to) => sample.Header is not null && from.IsNumeric
        && (HaveLoop(from, to) || _columns.All.Length > WidestWithoutHeader
            || (from.Leaning < 0) != (to.Leaning < 0));

    /// <summary>
    /// Two further columns that name the same things, in pairs that seldom recur. Of several such, as with codes and
    /// names, that with the most names is safest, as two places may have one name.
    /// </summary>
    private Reading? FindEnds()
    {
        var series = Headings.FindSeries(sample.Headings);
        var named = Array.FindAll(
            _columns.All, column => column.Kind == ColumnKind.Names && series?.Contains(column.Index) != true);
        var pairs = named.SelectMany((to, index) => named.Take(index).Select(from => (From: from, To: to)))
            .Where(pair => pair.From.Shares(pair.To) && pair.From.PairsWith(pair.To) >= Majority * pair.To.Count
                && !pair.From.IsCopyOf(pair.To))
            .OrderByDescending(pair => pair.From.Names.Union(pair.To.Names).Count())
            .ToList();
        if (pairs is not [var (one, other), ..] || (sample.Header is null && _columns.All[^1].FilledShare < Most))
        {
            return null;
        }

        bool areAlternatives = pairs.TrueForAll(pair => pair.From.IsTwinOf(one) && pair.To.IsTwinOf(other));
        bool isLabeled = _columns[_columns.First] is { IsUnique: true } && sample.Header is null;
        return Of(one, other, !areAlternatives ? Support.Possible
            : isLabeled || (one.IsNumeric && (pairs.Count == 1 || AreTwoNumberings(one, other))) ? Support.Weak
            : Support.Sure);
    }
}
