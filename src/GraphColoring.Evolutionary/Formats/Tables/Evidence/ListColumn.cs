using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>A last column whose cells are lists, as in <c>Ash: Birch, Elm</c> or <c>Ada,"['Art', 'Law']"</c>.</summary>
/// <param name="Column">The column, from 0.</param>
/// <param name="Mark">What parts a list's items. A space also stands for a tab.</param>
internal sealed partial record ListColumn(int Column, byte Mark)
{
    private const string Marks = ",;| ";

    /// <summary>
    /// Whether each list ends as a sentence or a statement does, with a sign that is no part of a name.
    /// </summary>
    public bool EndsWithStop { get; private init; }

    /// <summary>What may stand around a list or one of its items.</summary>
    public static ReadOnlySpan<byte> Wrapping => " \t\r\n[]{}'\""u8;

    /// <summary>Finds the mark at which the last cells fall into names that the table has elsewhere.</summary>
    public static ListColumn? Find(TableSample sample)
    {
        var rows = sample.Data.FindAll(row => row.HasSeparator);
        int column = rows.Select(row => row.Cells.Length - 1).DefaultIfEmpty().Max();
        int owner = sample.FirstColumn;
        var evidence = new ColumnEvidence(rows, owner);
        if (sample.Separator == ' ' || column <= owner
            || !Enumerable.Range(owner, column - owner).Any(evidence.IsUnique)
            || (column > owner + 1 && (sample.Header is null || rows.TrueForAll(row => Amount().IsMatch(row[column])))))
        {
            return null;
        }

        bool endsWithStop = rows.TrueForAll(row => row[column] is "" or [.., '.' or ';']);
        return Marks.Select(mark => new ListColumn(column, (byte)mark) { EndsWithStop = endsWithStop })
            .FirstOrDefault(lists => lists.Fits(sample, rows));
    }

    private bool Fits(TableSample sample, List<SampleRow> rows)
    {
        var cells = rows.Select(row => row[Column]).Where(cell => cell != "").ToHashSet();
        var items = cells.SelectMany(Items).ToList();
        if (!cells.Any(cell => Items(cell).Skip(1).Any()))
        {
            return false;
        }

        // Neighbours are names from a column to the left.
        var owners = rows.SelectMany(row => row.Cells.Take(Column)).ToHashSet();
        double known = items.Count(owners.Contains) / (double)items.Count;
        if (known > cells.Count(owners.Contains) / (double)cells.Count && known >= (sample.IsWhole ? 0.5 : 0.05))
        {
            return true;
        }

        // Members recur from list to list. So do the words of names, and a space counts only between codes.
        bool areCodes = items.TrueForAll(item => item.Any(char.IsAsciiDigit));
        return Column == sample.FirstColumn + 1 && !cells.Overlaps(owners) && items.Distinct().Count() < items.Count
            && (Mark != ' ' || areCodes || sample.Separator == ':')
            && !owners.Any(name => Mark != ' ' && name.Contains((char)Mark));
    }

    private IEnumerable<string> Items(string cell) => (EndsWithStop ? cell[..^1] : cell)
        .Split(Mark == ' ' ? [' ', '\t'] : [(char)Mark])
        .Select(item => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(item).AsSpan().Trim(Wrapping)))
        .Where(item => item != "");

    [GeneratedRegex(@"^(-?[0-9.]+(,[0-9]+)?|\{.*\})?$")]
    private static partial Regex Amount();
}
