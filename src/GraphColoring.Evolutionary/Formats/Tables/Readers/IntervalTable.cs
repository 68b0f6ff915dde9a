namespace GraphColoring.Evolutionary;

/// <summary>
/// A table of things with a start and an end, which conflict where they overlap. One that ends as another starts does
/// not. Rows with one name are one node.
/// </summary>
internal sealed class IntervalTable(RowReader rows, Layout layout)
{
    private readonly ReadContext _context = rows.Lines.Context;
    private readonly NodeNames _names = new(rows.Lines);
    private readonly List<Row> _rows = [];

    public ParsedGraph Read()
    {
        for (int number = 1; rows.Read(); number++)
        {
            var row = SampleRow.Of(rows);
            int node = layout.Label is { } label ? _names.Add(rows[label]) : _names.Add(number);
            var (start, end) = Moments.Ends(row[layout.First.Start], row[layout.Second.Start]);
            var days = (layout.Day?.NamesIn(row) ?? []).DefaultIfEmpty("");
            _rows.AddRange(days.Select(day => new Row(node, day.ToUpperInvariant(), start, end, row.Line)));
            _context.CheckNodes(_rows.Count, rows.Line);
        }

        bool isDayFirst = IsDayFirst();
        var edges = new EdgeBuffer(_context);
        foreach (var day in _rows.GroupBy(row => Moments.HasDate(row.Day) ? "" : row.Day).Select(day => day.ToList()))
        {
            int most = _context.Options.MaxEdges;
            var overlaps = IntervalSweep.TryBuild(day.ConvertAll(row => IntervalOf(row, isDayFirst)), most)
                ?? throw _context.OverLimit("More pairs overlap", most, nameof(GraphReadOptions.MaxEdges));
            foreach (var (first, second) in overlaps.Edges.Where(edge => day[edge.First].Node != day[edge.Second].Node))
            {
                edges.Add(day[first].Node, day[second].Node, day[second].Line);
            }
        }

        var nameOf = _names.Close(edges);
        return new ParsedGraph(GraphFormat.Intervals, edges.Build(_names.Count), nameOf);
    }

    /// <summary>Whether 3/4/2031 is in April. The order that fits more rows wins, then the shorter intervals.</summary>
    private bool IsDayFirst()
    {
        var (byMonth, byDay) = (Lengths(isDayFirst: false), Lengths(isDayFirst: true));
        int lead = byDay.Count(length => length >= 0) - byMonth.Count(length => length >= 0);

        // With a column of dates, the order only decides which day an interval past midnight runs into.
        bool mayRunOn = _rows.Any(row => ByMonth(row.End) < ByMonth(row.Start))
            && _rows.Any(row => Moments.HasDate(row.Day) && ByMonth(row.Day) != Moments.ValueOf(row.Day, true));
        if (lead == 0 && (mayRunOn || !byMonth.SequenceEqual(byDay)))
        {
            string first = byDay.Sum() < byMonth.Sum() ? "day" : "month";
            _context.Doubt($"The dates fit both orders. The {first} was taken to come first.");
        }

        return lead > 0 || (lead == 0 && byDay.Sum() < byMonth.Sum());

        static double ByMonth(string cell) => Moments.ValueOf(cell, isDayFirst: false);

        // A date of its own adds nothing to a length, unless it is no date in that order.
        List<double> Lengths(bool isDayFirst) => _rows.ConvertAll(row =>
            Moments.HasDate(row.Day) && double.IsNaN(Moments.ValueOf(row.Day, isDayFirst))
                ? double.NaN
                : Moments.ValueOf(row.End, isDayFirst) - Moments.ValueOf(row.Start, isDayFirst));
    }

    private (double Start, double End) IntervalOf(Row row, bool isDayFirst)
    {
        var (start, end) = (Moments.ValueOf(row.Start, isDayFirst), Moments.ValueOf(row.End, isDayFirst));
        double date = Moments.HasDate(row.Day) ? Moments.ValueOf(row.Day, isDayFirst) : 0;
        if (end < start && Moments.IsOne(row.End) && !Moments.HasDate(row.Start))
        {
            _context.Doubt("An end before its start was taken to be after midnight.", row.Line);
            end += Moments.SecondsPerDay;
        }

        bool areAlike = Moments.IsOne(row.Start) == Moments.IsOne(row.End)
            && Moments.HasDate(row.Start) == Moments.HasDate(row.End);
        return areAlike && date + start <= date + end ? (date + start, date + end) : throw _context.Error(
            $"Expected a start and a later end, but found {ReadContext.Quote($"{row.Start}, {row.End}")}.", row.Line);
    }

    private sealed record Row(int Node, string Day, string Start, string End, long Line);
}
