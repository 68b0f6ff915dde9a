using static GraphColoring.Evolutionary.CellValues;
using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>Tells a table's titles and header from its data.</summary>
/// <param name="rows">The table's first rows.</param>
/// <param name="separator">What parts their cells.</param>
/// <param name="isRagged">Whether rows of data may have any length.</param>
internal sealed class Preamble(List<SampleRow> rows, byte separator, bool isRagged)
{
    /// <summary>A letterhead, a title and a date take a few rows. Below this many, the data have begun.</summary>
    public const int MostTitles = 10;

    /// <summary>The place of the header among the rows, or -1.</summary>
    public int FindHeader(GraphReadOptions options)
    {
        if (options.Columns is var (first, second)
            && rows.FindIndex(row => row.IndexOf(first) >= 0 && row.IndexOf(second) >= 0) is >= 0 and var named
            && !IsNumber(first) && options.HasHeader != false)
        {
            return named;
        }

        if (options.HasHeader == false)
        {
            return -1;
        }

        if (rows is [var top, .. var rest]
            && (IsDefaultOfDataFrame(top.Cells, rest) || IsHeaderOverItsOwnWord(top)))
        {
            return 0;
        }

        // Of several rows that look like a header, the last is it, unless only an earlier one has known headings.
        // No row of data may stand above it.
        int found = -1;
        for (int index = 0; index < Math.Min(rows.Count, MostTitles) && !Recurs(index); index++)
        {
            var row = rows[index];
            bool followsTitle = index == found + 1 || row.FollowsEmptyRow || rows[index - 1].Cells.Length == 1;
            bool mayBeHeader = row.HasHeadings || (followsTitle && (found < 0 || !rows[found].HasHeadings));
            found = mayBeHeader && LooksLikeHeader(index) ? index : found;
        }

        int titles = CountTitles();
        return found < 0 && options.HasHeader == true && titles < rows.Count ? titles : found;
    }

    /// <summary>"source,target" heads a table even where a node is called "source". So do words over times.</summary>
    private bool IsHeaderOverItsOwnWord(SampleRow top) => (Headings.AreBeyondDoubt(top.Cells)
        || (!top.Cells.Any(Moments.IsOne) && rows is [_, var next, ..] && next.Cells.Count(Moments.IsOne) > 1))
        && Recurs(0);

    private bool LooksLikeHeader(int index)
    {
        string[] cells = rows[index].Cells;
        var below = rows[(index + 1)..];
        if (cells.Length < 2 || cells.Any(IsNumber))
        {
            return false;
        }

        if (rows[index].HasHeadings)
        {
            return true;
        }

        // "Room 1, Room 2" is a header only if the rows below do not name more rooms.
        if (Headings.FindEnds(cells) is var (first, _) && below.Count > 0
            && !below.Exists(row => IsOfKind(row[first], cells[first])))
        {
            return true;
        }

        if (Headings.FindSeries(cells) is { } series && cells[series.Start] is var heading
            && (below.Count > 0 || Headings.MemberNoun(Headings.Stem(heading)) is not null)
            && !below.Exists(row => row.Cells.Any(cell => IsOfKind(cell, heading))))
        {
            return true;
        }

        if (IsAloneAmongRecurringNames(cells, below))
        {
            return true;
        }

        // Or a word stands over a column of numbers or codes.
        return Enumerable.Range(0, Math.Min(cells.Length, Columns.MostColumns)).Any(column => cells[column].Length > 0
            && IsOddOneOut(cells[column], [.. below.Select(row => row[column]).Where(cell => cell != "")]));
    }

    /// <summary>
    /// A data frame with no headings numbers its columns from 0, and its rows under an empty heading.
    /// </summary>
    private static bool IsDefaultOfDataFrame(string[] cells, List<SampleRow> below) =>
        cells is ["", _, _, ..] && CountsUp(cells[1..], from: 0) && CountsUp(below.Select(row => row[0]), from: 0);

    /// <summary>Whether this is the one row of many whose words are nowhere else, and heads every column.</summary>
    private static bool IsAloneAmongRecurringNames(string[] cells, List<SampleRow> below)
    {
        var uses = below.SelectMany(row => row.NamesFrom(0)).CountBy(name => name).ToDictionary();
        return below.Count >= RowsBeyondChance
            && cells.All(cell => cell.Length > 1 && !cell.Any(char.IsAsciiDigit) && !uses.ContainsKey(cell))
            && below.TrueForAll(row => row.Cells.Length <= cells.Length)
            && below.ShareThat(row => row.Cells.Length == cells.Length) >= Most
            && below.TrueForAll(row => row.Cells.Length < cells.Length || row.NamesFrom(0).Any(name => uses[name] > 1));
    }

    private static bool IsOfKind(string cell, string heading) =>
        Headings.Simplify(cell).StartsWith(Headings.Stem(heading), StringComparison.Ordinal);

    private static bool IsOddOneOut(string cell, string[] column) =>
        column.ShareThat(IsNumber) >= Most || (!Moments.IsOne(cell) && column.ShareThat(Moments.IsOne) >= Most)
        || (column.Length >= RowsForPattern && !cell.Any(char.IsAsciiDigit)
            && column.All(code => code.Any(char.IsAsciiDigit)));

    /// <summary>Counts the leading rows that share no name with the rest and have another shape.</summary>
    public int CountTitles()
    {
        int count = 0;
        while (count < Math.Min(rows.Count - 1, MostTitles) && IsTitle(count))
        {
            count++;
        }

        return count;
    }

    private bool IsTitle(int index)
    {
        var (row, below) = (rows[index], rows[(index + 1)..]);
        if (row.Cells.All(IsNumber) || Recurs(index))
        {
            return false;
        }

        bool isTextOverNumbers = below.ShareThat(other => IsNumber(other[0])) >= Most && !IsNumber(row[0]);
        bool standsApart = below[0].FollowsEmptyRow
            && (row.Cells.Length == 1 || (separator == ' ' && !isRagged && row.Cells.Length > 2));
        bool hasOtherShape = !isRagged && (separator == ' '
            ? row.Cells.Length > 2 && below.Count > 1 && below.TrueForAll(other => other.Cells.Length <= 2)
            : (!row.HasSeparator && below.TrueForAll(other => other.HasSeparator))
                || (row.Cells.Length == 1 && below.TrueForAll(other => other[0] == "")));
        bool isSetting = row.Cells is [_, "=", var value] && IsNumber(value) && below[^1][1] != "=";
        return isTextOverNumbers || isSetting || standsApart || hasOtherShape;
    }

    /// <summary>Whether a row's first names come again further down, other than in a copy of the row.</summary>
    private bool Recurs(int index)
    {
        string[] cells = rows[index].Cells;
        bool isProse = separator == ' ' && cells.Length > 2 && !IsNumber(cells[0]);
        var names = cells.Take(isProse ? 1 : 2).Where(cell => cell != "").ToHashSet();
        var below = rows.Skip(index + 1).Where(row => !row.Cells.SequenceEqual(cells)).SelectMany(row => row.Cells);

        // A title may share a word with the data by chance, but not all its words after the first.
        bool areWords = isProse && cells.Skip(1).All(cell => cell.Any(char.IsLetter));
        return below.Any(names.Contains) || (areWords && !cells.Skip(1).Except(below).Any());
    }
}
