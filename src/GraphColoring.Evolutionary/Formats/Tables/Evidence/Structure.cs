using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>Finds signs that a text is not one table of names, so that no reading of it as one can be right.</summary>
internal static class Structure
{
    public static (SampleRow Row, string Cause)? FindFault(TableSample sample, GraphFormat? hint)
    {
        var rows = sample.Data;
        if (rows.FindAll(row => row.Cells.Any(IsCutInBrackets)) is [var cut, ..] all && all.Count >= Many * rows.Count)
        {
            return (cut, $"The cells of {cut} part inside brackets, so the rows seem to hold tuples or lists.");
        }

        if (sample.Separator == ' ' && rows.Find(HasMisplacedAttributes) is { } odd)
        {
            return (odd, $"The braces in {odd} do not follow two names: a name holds spaces, or a list spans rows.");
        }

        if (sample.Separator == ' ' && SpacedNames.Find(rows) is var (spaced, name))
        {
            return (spaced, $"Spaces part the cells, but {ReadContext.Quote(name)} seems to be one name.");
        }

        if (sample.Separator == ' ' && FindNameInComment(sample.Rows) is { } below)
        {
            return (below, "The line above begins with a name that other rows have, but its # makes it a comment.");
        }

        if (sample.Rows.FindAll(row => row.Cells is [['[', .., ']']]) is [_, var section, ..]
            && rows.Exists(row => row.Cells.Length > 1))
        {
            return (section, $"{section} begins another section, so the file is not one table.");
        }

        if (sample.Rows.Find(row => row.Cells is [[>= '─' and <= '╿', ..], ..]) is { } drawn)
        {
            return (drawn, $"{drawn} is part of a drawing.");
        }

        if (hint == GraphFormat.EdgeList && sample.Separator == ' ' && sample.Columns.IsRagged
            && rows.Find(row => row[2] is [not ('{' or '#'), ..] && !CellValues.IsNumber(row[2])) is { } wordy)
        {
            return (wordy, "The rows have more words than two names and a weight, so a name seems to hold spaces.");
        }

        if (hint is null && NeighborReadings.IsByLine(sample))
        {
            return (rows[0], "Each row seems to list the neighbours of the node that its line's number names.");
        }

        if (AreNodesInComments(sample.Rows))
        {
            return (sample.Rows[0], "Each comment seems to name a node, and the rows below it its neighbours.");
        }

        return EdgesAfterNodes(rows) is { } edges
            ? (edges, "The rows above seem to list nodes with their details, and those from here on edges.")
            : null;
    }

    private static bool IsCutInBrackets(string cell) =>
        cell is ['(' or '[' or '{', ..] && !cell.AsSpan().ContainsAny(")]}");

    /// <summary>NetworkX ends an edge with its attributes in braces.</summary>
    private static bool HasMisplacedAttributes(SampleRow row) =>
        row.Cells.Length != 3 && row.Cells[^1] is "{}" or ['{', '\'', .., '}'];

    private static SampleRow? FindNameInComment(List<SampleRow> rows)
    {
        var marked = rows.Select(row => row[1]).Where(name => name is ['#', _, ..]).ToHashSet();
        return rows.Find(row => marked.Contains($"#{row.Comment?.Split(' ')[0]}"));
    }

    /// <summary>Whether comments of one word head the rows, and are names too, as in LGL.</summary>
    private static bool AreNodesInComments(List<SampleRow> rows)
    {
        var headed = rows.FindAll(row => row.Comment is not null);
        var names = rows.Select(row => row[0]).ToHashSet();
        return rows is [{ Comment: not null }, ..] && headed.Count > 1
            && headed.TrueForAll(row => row.Cells.Length <= 2 && row[0] != row.Comment)
            && headed.ShareThat(row => names.Contains(row.Comment!)) >= Many;
    }

    /// <summary>The first row after a break, if all that follow join what the rows before it introduce.</summary>
    private static SampleRow? EdgesAfterNodes(List<SampleRow> rows)
    {
        int start = rows.Count < RowsForPattern
            ? -1
            : rows.FindIndex(2, row => row.FollowsEmptyRow || row.Comment is not null);
        if (start < 0)
        {
            return null;
        }

        var nodes = rows[..start].Select(row => row[0]).ToHashSet();
        bool areIntroduced = nodes.Count == start
            && rows[..start].TrueForAll(row => row[1] != "" && !nodes.Contains(row[1]));
        return areIntroduced && rows[start..].TrueForAll(row => nodes.Contains(row[0]) && nodes.Contains(row[1]))
            ? rows[start]
            : null;
    }
}
