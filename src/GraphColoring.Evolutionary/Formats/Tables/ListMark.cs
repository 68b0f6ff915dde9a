using System.Text;
using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>What parts the names in a cell, as in <c>Ash: Birch, Elm</c> or <c>Ada,"['Art', 'Law']"</c>.</summary>
/// <param name="Mark">The mark. A space also stands for a tab.</param>
/// <param name="EndsWithStop">Whether each list ends as a sentence does, with a sign that is no part of a name.</param>
internal sealed record ListMark(byte Mark, bool EndsWithStop)
{
    public const string Marks = ",;|/\n";

    // Of a long table the sample shows few of the rows, and so few of the neighbours' own.
    private const double KnownInPart = 0.05;

    /// <summary>Finds the mark at which a column's cells fall into names that the table has elsewhere.</summary>
    public static ListMark? Find(TableSample sample, int column)
    {
        var cells = sample.Start.Select(row => row[column]).Where(cell => cell != "").ToHashSet();
        bool endsWithStop = cells.All(cell => cell[^1] is '.' or ';');
        return sample.Separator == ' ' || cells.Any(cell => cell[0] == '{' && cell.Contains(':')) ? null
            : $"{Marks} ".Where(mark => cells.Any(cell => cell.Contains(mark) || (mark == ' ' && cell.Contains('\t'))))
                .Select(mark => new ListMark((byte)mark, endsWithStop))
                .FirstOrDefault(list => list.Fits(sample, column, cells));
    }

    public List<ReadOnlyMemory<byte>> Split(ReadOnlyMemory<byte> cell)
    {
        var wrapping = " \t\r\n[]{}'\""u8;
        List<ReadOnlyMemory<byte>> names = [];
        cell = cell.TrimEnd(EndsWithStop ? ".;"u8 : []);
        foreach (var item in cell.Span.SplitAny(Mark == ' ' ? " \t"u8 : [Mark]))
        {
            names.AddRange(cell[item].Trim(wrapping) is { IsEmpty: false } name ? [name] : []);
        }

        return names;
    }

    public string[] Split(string cell) =>
        [.. Split(Encoding.UTF8.GetBytes(cell)).Select(name => Encoding.UTF8.GetString(name.Span))];

    private bool Fits(TableSample sample, int column, HashSet<string> cells)
    {
        var lists = cells.Select(cell => Split(cell).Distinct().ToArray()).ToList();
        var items = lists.Where(list => list.Length > 1).SelectMany(list => list).ToList();
        bool areLikeAmounts =
            lists.TrueForAll(list => list.Length <= 2) && cells.ShareThat(CellValues.IsAmount) >= Most;
        if (items is [] || cells.ShareThat(Moments.IsOne) >= Most || (areLikeAmounts && sample.Width > 2))
        {
            return false;
        }

        // Neighbours are names from another column.
        var others = sample.Start.SelectMany(row => row.Cells.Where((_, other) => other != column)).ToHashSet();
        double known = items.ShareThat(others.Contains);
        double knownWhole = cells.Where(cell => Split(cell).Length > 1).ToList().ShareThat(others.Contains);
        if (known >= (sample.IsWhole ? Majority : KnownInPart) && known > knownWhole)
        {
            return true;
        }

        // Members recur from list to list. So do the words of titles and the parts of people's names, but those do not
        // stand alone, and do not vary so in number.
        var all = lists.SelectMany(list => list).ToList();
        int distinct = all.Distinct().Count();
        bool areCodes = all.TrueForAll(item => item.Any(char.IsAsciiDigit));
        bool isOnlyDetail = sample.Width == 2 && column == 1 && Mark != '/' && distinct < all.Count
            && !cells.Overlaps(others) && !others.Any(name => Mark != ' ' && name.Contains((char)Mark))
            && sample.Data.DistinctBy(row => row[0]).Count() == sample.Data.Count;
        bool vary = lists.ShareThat(list => list.Length > 1) >= Majority && distinct <= Majority * all.Count
            && lists.DistinctBy(list => list.Length).Count() > 1;
        return knownWhole < Many && (Mark != ' ' || areCodes || sample.Separator == ':')
            && (items.ShareThat(cells.Contains) >= Most || vary || isOnlyDetail);
    }
}
