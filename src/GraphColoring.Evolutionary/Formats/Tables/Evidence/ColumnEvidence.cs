namespace GraphColoring.Evolutionary;

/// <summary>What the names in a table's columns say of each other.</summary>
internal sealed class ColumnEvidence
{
    // Pairs of columns are compared, so the widest exports are judged by their first ones.
    public const int MostColumns = 32;

    private readonly List<SampleRow> _rows;
    private readonly HashSet<string>[] _names;

    public ColumnEvidence(List<SampleRow> rows, int firstColumn)
    {
        Rows = rows;
        FillsDown = LeavesRepeatsBlank(rows, firstColumn);
        _rows = FillsDown ? Filled(rows) : rows;
        Width = Math.Min(rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max(), MostColumns);
        _names = [.. Enumerable.Range(0, Width).Select(
            column => _rows.Select(row => row[column]).Where(cell => cell != "").ToHashSet())];
    }

    /// <summary>The rows as the table has them, with no blank filled in.</summary>
    public List<SampleRow> Rows { get; }

    public int Width { get; }

    /// <summary>Whether blank cells at the start of a row repeat the row above, as in a pivot table.</summary>
    public bool FillsDown { get; }

    public IReadOnlySet<string> Names(int column) => column < Width ? _names[column] : [];

    public bool AreNumbers(int column) => Names(column).All(CellValues.IsNumber);

    public bool IsUnique(int column) => Names(column).Count == _rows.Count;

    public bool AreDisjoint(int first, int second) => !Names(first).Overlaps(Names(second));

    /// <summary>Whether at least half the names of the column that has fewer are in the other.</summary>
    public bool Share(int first, int second) =>
        Math.Min(Names(first).Count, Names(second).Count) is > 1 and var fewer
        && 2 * Names(first).Count(Names(second).Contains) >= fewer;

    /// <summary>
    /// Whether a column only describes another, as a student's name does their number, but for slips.
    /// </summary>
    public bool Describes(int detail, int key)
    {
        var keyed = _rows.FindAll(row => row[key] != "");
        int repeats = keyed.Count - Names(key).Count;
        int slips = keyed.DistinctBy(row => (row[key], row[detail])).Count() - Names(key).Count;
        return repeats > 0 && 4 * slips <= repeats;
    }

    /// <summary>
    /// The two columns that name the same things. Of several pairs, such as codes and names, that with the most names
    /// is safest, as two places may have one name.
    /// </summary>
    public (int First, int Second)? FindEnds()
    {
        var pairs = Enumerable.Range(0, Width)
            .SelectMany(second => Enumerable.Range(0, second).Select(first => (First: first, Second: second)))
            .Where(pair => Share(pair.First, pair.Second) && _rows.Exists(row => row[pair.First] != row[pair.Second]))
            .ToList();
        bool areAlternatives = pairs.TrueForAll(pair => pair == pairs[0]
            || (AreTwins(pair.First, pairs[0].First) && AreTwins(pair.Second, pairs[0].Second)));
        return pairs.Count > 0 && areAlternatives
            ? pairs.MaxBy(pair => Names(pair.First).Union(Names(pair.Second)).Count())
            : null;
    }

    private static bool LeavesRepeatsBlank(List<SampleRow> rows, int column)
    {
        string[] names = [.. rows.Select(row => row[column]).Where(cell => cell != "")];
        int blanks = rows.Count - names.Length;
        return blanks >= 2 && 5 * blanks >= rows.Count && rows[0][column] != ""
            && 10 * names.Distinct().Count() >= 9 * names.Length;
    }

    private static List<SampleRow> Filled(List<SampleRow> rows)
    {
        List<SampleRow> filled = [rows[0]];
        foreach (var row in rows.Skip(1))
        {
            int blanks = row.Cells.TakeWhile(cell => cell == "").Count();
            var above = filled[^1];
            var cells = row.Cells.Select((cell, column) => column < blanks ? above[column] : cell);
            filled.Add(row with { Cells = [.. cells] });
        }

        return filled;
    }

    private bool AreTwins(int one, int other) => one != other && (Describes(one, other) || Describes(other, one));
}
