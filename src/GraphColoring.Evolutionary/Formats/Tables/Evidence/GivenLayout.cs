using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>Completes a reading of which the options give the format, the columns or both.</summary>
internal static class GivenLayout
{
    public static Layout Of(GraphFormat? format, TableSample sample, ReadContext context)
    {
        if (context.Options.Columns is not var (first, second) || format == GraphFormat.Groups)
        {
            return ByDefault(format ?? GraphFormat.EdgeList, sample);
        }

        var (one, other) = (Find(first, sample, context), Find(second, sample, context));
        format ??= Headings.FindMembership([first, second]) is (0, 1) ? GraphFormat.Memberships
            : other.IsSingle ? GraphFormat.EdgeList
            : GraphFormat.AdjacencyList;
        return new Layout(format.Value, one, other);
    }

    public static Message NoSuchColumn(string column) =>
        $"{ReadOption.Columns} names {ReadContext.Quote(column)}, but the table has no such column.";

    private static Layout ByDefault(GraphFormat format, TableSample sample)
    {
        int first = sample.FirstColumn;
        return format switch
        {
            GraphFormat.Groups => Layout.Groups(Members(sample)),
            GraphFormat.AdjacencyList => AdjacencyEvidence.Find(sample)
                ?? Layout.Neighbors(first, first + 1) with { SkippedRows = AdjacencyEvidence.CountRows(sample) },
            GraphFormat.Memberships when sample.Lists is { } lists =>
                new Layout(format, ColumnRange.Only(first), ColumnRange.From(lists.Column)),
            GraphFormat.Memberships =>
                Layout.Pairs(format, Headings.FindMembership(sample.Headings) ?? (first, first + 1)),
            _ => Layout.Pairs(format, Headings.FindEnds(sample.Headings) ?? (first, first + 1)),
        };
    }

    /// <summary>A header may set a group's members apart from its own name and from other cells.</summary>
    private static ColumnRange Members(TableSample sample)
    {
        if (Headings.FindSeries(sample.Headings) is { } series)
        {
            return series.End == sample.Headings.Length - 1 ? ColumnRange.From(series.Start) : series;
        }

        bool isLabeled = sample.Headings is [var label, _, ..] && Headings.GroupNoun(label) is not null;
        return ColumnRange.From(sample.Lists?.Column ?? (isLabeled ? 1 : 0));
    }

    /// <summary>A column by heading or by number. With a dash after it, all later columns count too.</summary>
    private static ColumnRange Find(string column, TableSample sample, ReadContext context) =>
        IndexOf(column, sample) is { } only ? ColumnRange.Only(only)
        : column is [.. var start, '-'] && IndexOf(start, sample) is { } first ? ColumnRange.From(first)
        : throw context.Error(NoSuchColumn(column), (sample.Header ?? sample.Data.FirstOrDefault())?.Line);

    private static int? IndexOf(string column, TableSample sample) =>
        sample.Header?.IndexOf(column) is >= 0 and int index ? index
        : int.TryParse(column, CultureInfo.InvariantCulture, out int number) && number >= 1
            && sample.Data.Exists(row => row.Cells.Length >= number) ? number - 1
        : null;
}
