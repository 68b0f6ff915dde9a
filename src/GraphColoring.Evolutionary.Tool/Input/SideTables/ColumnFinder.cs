namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Finds the wanted columns in a table that has a header: by their headings, then by where the graph's names are, then
/// by what is left. What that does not settle is a doubt or a refusal.
/// </summary>
/// <param name="file">The file's name, for people.</param>
/// <param name="wanted">The columns, in the order that a table without a header has. One may stand twice.</param>
/// <param name="columns">The table's columns.</param>
internal sealed class ColumnFinder(string file, SideColumn[] wanted, ColumnContent[] columns)
{
    // Keeps a refusal to one readable line.
    private const int MostNamed = 5;

    private readonly ColumnContent?[] _found = new ColumnContent?[wanted.Length];
    private readonly List<int> _guessed = [];

    /// <summary>What was guessed, once the columns are found; null if nothing was.</summary>
    public string? Doubt => _guessed is [] ? null
        : "The headings do not settle which column is which. Taken were "
            + string.Join(" and ", _guessed.Order().Select(index => $"{_found[index]} for {wanted[index].Name}"))
            + $". To be sure, head the columns {Layout}.";

    private string Layout => string.Join(',', wanted.Select(column => column.Name));

    private int[] Open => [.. Enumerable.Range(0, wanted.Length).Where(index => _found[index] is null)];

    private IEnumerable<ColumnContent> Free => columns.Where(column => !_found.Contains(column));

    /// <summary>The column for each that is wanted; null for an optional one that the table lacks.</summary>
    public ColumnContent?[] Find()
    {
        TakeEach((want, column) => want.Match(column.Heading) == HeadingMatch.Exact);
        TakeEach((want, column) => want.Match(column.Heading) == HeadingMatch.Synonym && column.Fits(want.Kind));
        TakeEach((want, column) => want.Kind == CellKind.Node && !column.HasOnlyNumbers && column.Fits(want.Kind));

        // Its cells are faulty, and the rows' own refusals say so best.
        TakeEach((want, column) => want.Match(column.Heading) == HeadingMatch.Synonym);
        TakePartialMatches();
        TakeNumberedNodes();
        TakeTheRest();
        return _found;
    }

    private void TakeEach(Func<SideColumn, ColumnContent, bool> isMeant)
    {
        foreach (int index in Open)
        {
            var want = wanted[index];
            ColumnContent[] meant = [.. Free.Where(column => isMeant(want, column))];
            if (want.Kind == CellKind.Node && meant is [_, _, ..])
            {
                // Of a code and a title, the graph has one.
                int most = meant.Max(column => column.Count(CellKind.Node));
                meant = Array.FindAll(meant, column => column.Count(CellKind.Node) == most);
            }

            bool areTooMany = want.Kind != CellKind.Colors && meant.Length > Open.Count(other => wanted[other] == want)
                && !meant.All(meant[0].HasSameCells);
            _found[index] = areTooMany ? throw Undecided(want, meant) : meant.FirstOrDefault();
        }
    }

    /// <summary>"Seats taken" has the word of a capacity, but may be no capacity if another column could be.</summary>
    private void TakePartialMatches()
    {
        int[] open = Open;
        TakeEach((want, column) => Suggests(want, column)
            && !open.Any(other => wanted[other] != want && Suggests(wanted[other], column)));

        // And "Forbidden periods" is the opposite of a list of allowed ones.
        _guessed.AddRange(open.Except(Open).Where(index => wanted[index].Kind == CellKind.Colors
            || Free.Count(column => column.Fits(wanted[index].Kind)) > Open.Length));

        static bool Suggests(SideColumn want, ColumnContent column) =>
            want.Match(column.Heading) == HeadingMatch.Partial && column.Fits(want.Kind);
    }

    /// <summary>Where the nodes are numbers, a column of weights may hold their names by chance.</summary>
    private void TakeNumberedNodes()
    {
        foreach (int index in Open.Where(index => wanted[index].Kind == CellKind.Node))
        {
            if (Free.Where(column => column.Fits(CellKind.Node)).ToArray() is [var only])
            {
                _guessed.AddRange(only == Free.First(column => column.Heading != "" || column == only) ? [] : [index]);
                _found[index] = only;
            }
        }
    }

    private void TakeTheRest()
    {
        int[] open = [.. Open.Where(index => !wanted[index].IsOptional)];

        // A column without a heading is a data frame's index or a note, unless nothing else is left.
        ColumnContent[] free = [.. Free.Where(column => column.Heading != "")];
        free = free.Length >= open.Length ? free : [.. Free.Where(column => column.Heading != "" || !column.IsEmpty)];
        if (free.Length < open.Length)
        {
            throw Undecided(wanted[open[^1]], []);
        }

        bool areInOrder = free.Length == open.Length;
        bool areAlike = open.DistinctBy(index => wanted[index]).Count() == 1;
        foreach (var (position, index) in open.Index())
        {
            var want = wanted[index];
            var column = _found[index] = areInOrder ? free[position] : OnlyFitting(want, free);
            bool mayNumberRows = want.Kind != CellKind.Node && index > 0 && column == columns[0] && column.CountsUp;
            bool isSure = areAlike && !mayNumberRows && (areInOrder || want.Kind == CellKind.Colors);
            _guessed.AddRange(isSure ? [] : [index]);
        }
    }

    private ColumnContent OnlyFitting(SideColumn want, ColumnContent[] free)
    {
        ColumnContent[] fitting = [.. free.Where(column => column.Fits(want.Kind) && !_found.Contains(column))];
        if (want.Kind == CellKind.Colors && free.Except(_found).FirstOrDefault() is { } next)
        {
            // A list's further columns are found beside this one.
            return fitting.OrderBy(column => column.Place < _found[0]?.Place).FirstOrDefault(next);
        }

        bool isSettled = fitting is [_, ..] && fitting.Length == Open.Count(other => wanted[other] == want);
        return isSettled ? fitting[0] : throw Undecided(want, fitting);
    }

    private BadInputException Undecided(SideColumn want, ColumnContent[] candidates) => new(candidates is []
        ? $"{file}: No column holds the {want.Name}. Expected the columns {Layout}."
        : $"{file}: The {want.Name} may be in {string.Join(" or ", candidates.Take(MostNamed))}. "
            + $"Head the columns that are meant {Layout}, and no others so.");
}
