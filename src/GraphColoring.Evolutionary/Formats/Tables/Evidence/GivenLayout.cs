using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>Turns the options that give a format or columns into a reading, and a reading into such options.</summary>
internal static class GivenLayout
{
    private const string HeaderWord = "header";

    public static Layout Of(GraphFormat? format, TableSample sample, ReadContext context)
    {
        if (format is GraphFormat.AdjacencyMatrix or GraphFormat.MatrixRows)
        {
            var shape = format == GraphFormat.AdjacencyMatrix
                ? MatrixShape.FindSquare(sample) ?? throw context.Error("The table is no square of numbers.")
                : MatrixShape.FindBits(sample) ?? throw context.Error("The table is no matrix of 0 and 1.");
            return shape.LayoutAs(format.Value);
        }

        if (context.Options.Columns is not var (first, second) || format == GraphFormat.Groups)
        {
            return ByDefault(format ?? GraphFormat.EdgeList, sample);
        }

        var (one, other) = (Find(first, sample, context), Find(second, sample, context));
        bool areMemberships = Headings.FindMembership([first, second]) is (0, 1) || other == Layout.Header;
        format ??= areMemberships ? GraphFormat.Memberships
            : other.HasOneName ? GraphFormat.EdgeList
            : GraphFormat.AdjacencyList;
        return one == Layout.Header || (other == Layout.Header && format != GraphFormat.Memberships)
            ? throw context.Error(NoSuchColumn(HeaderWord))
            : format == GraphFormat.Intervals ? IntervalReadings.LayoutOf(sample, one.Start, other.Start)
            : format == GraphFormat.EdgeList ? Layout.Pairs(format.Value, (one.Start, other.Start))
            : new Layout(format.Value, one, other);
    }

    public static Choice ChoiceOf(Layout layout, TableSample sample)
    {
        string Name(ColumnRange range) => range == Layout.Header ? HeaderWord
            : range.End == int.MaxValue ? $"{range.Start + 1}-"
            : range.End > range.Start ? $"{range.Start + 1}-{range.End + 1}"
            : sample.Header?[range.Start] is [_, ..] heading && sample.Header.IndexOf(heading) == range.Start
                && heading.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or ' ' or '.') ? heading
            : $"{range.Start + 1}";

        return layout.Shape is not null || (layout.Format == GraphFormat.Intervals && layout.First == layout.Second)
            || ByDefault(layout.Format, sample) with { Label = layout.Label } == layout
            ? new() { Format = layout.Format }
            : layout.Format == GraphFormat.Groups
                ? Choice.Memberships(Name(ColumnRange.Only(layout.Label ?? 0)), Name(layout.Second))
            : new() { Format = layout.Format, Columns = (Name(layout.First), Name(layout.Second)) };
    }

    public static Message NoSuchColumn(string column) =>
        $"{ReadOption.Columns} names {ReadContext.Quote(column)}, but the table has no such column.";

    private static Layout ByDefault(GraphFormat format, TableSample sample)
    {
        int first = sample.FirstColumn;
        var list = format == GraphFormat.EdgeList ? null : sample.Columns.All.Skip(1).LastOrDefault(
            column => column.Range.List is not null && column.Index == sample.Width - 1)?.Range;
        var (group, member) = Headings.FindMembership(sample.Headings) ?? (first, list?.Start ?? first + 1);
        return format switch
        {
            // A header may set a group's members apart from its own name and from other cells.
            GraphFormat.Groups => Layout.Groups(Headings.FindSeries(sample.Headings) ?? list ?? ColumnRange.From(
                sample.Headings is [var label, _, ..] && Headings.GroupNoun(label) is not null ? 1 : 0)),
            GraphFormat.AdjacencyList => NeighborReadings.FindAgreed(sample)
                ?? Layout.Neighbors(first, list ?? ColumnRange.From(first + 1))
                    with
                { SkippedRows = NeighborReadings.CountRows(sample) },
            GraphFormat.Memberships => new(format, sample.Columns[group].Range, sample.Columns[member].Range),
            GraphFormat.Intervals => IntervalReadings.WithFaultyCells(sample)
                ?? IntervalReadings.Find(sample).MaxBy(reading => reading.Support)?.Layout
                ?? IntervalReadings.LayoutOf(sample, Math.Max(0, sample.Width - 2), Math.Max(1, sample.Width - 1)),
            _ => Layout.Pairs(format, Headings.FindEnds(sample.Headings) ?? (first, first + 1)),
        };
    }

    /// <summary>A column by heading or by number, or a range such as 2-4 or 2-.</summary>
    private static ColumnRange Find(string column, TableSample sample, ReadContext context) =>
        IndexOf(column, sample) is { } only ? sample.Columns[only].Range
        : column == HeaderWord ? Layout.Header
        : column is [.. var start, '-'] && IndexOf(start, sample) is { } first
            ? ColumnRange.From(first) with { List = first + 1 < sample.Width ? null : sample.Columns[first].Range.List }
        : column.Split('-') is [var from, var to] && (IndexOf(from, sample), IndexOf(to, sample)) is ({ } low, { } high)
            && low < high ? new(low, high)
        : throw context.Error(NoSuchColumn(column), (sample.Header ?? sample.Data.FirstOrDefault())?.Line);

    private static int? IndexOf(string column, TableSample sample) =>
        sample.Header?.IndexOf(column) is >= 0 and int index ? index
        : int.TryParse(column, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= sample.Width
            ? number - 1
        : null;
}
