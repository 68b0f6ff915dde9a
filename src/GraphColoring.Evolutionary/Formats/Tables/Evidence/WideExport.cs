namespace GraphColoring.Evolutionary;

/// <summary>Finds the two columns that matter among many whose headings are unknown.</summary>
internal sealed class WideExport(TableSample sample, ColumnEvidence columns, Advice advice, ReadContext context)
{
    // In fewer rows, repeated edges may look like a key and its detail.
    private const int RowsBeyondChance = 10;

    private readonly List<SampleRow> _rows = columns.Rows;
    private readonly int _first = sample.FirstColumn;

    /// <summary>Looks further where the first two columns cannot be the ends of edges.</summary>
    public Layout? FindLayout()
    {
        int second = _first + 1;
        if (_rows.Count < 3 || !columns.AreDisjoint(_first, second))
        {
            return null;
        }

        bool isDetail = columns.Describes(second, _first)
            && (_rows.Count >= RowsBeyondChance || !columns.AreNumbers(second));
        bool areNoEnds = isDetail || IsTag(_first) || IsTag(second);
        if (columns.FindEnds() is var (from, to) && (areNoEnds || !columns.AreNumbers(to)))
        {
            context.Warn($"The edges were read from columns {from + 1} and {to + 1}, which name the same things.");
            return Layout.Pairs(GraphFormat.EdgeList, (from, to));
        }

        var varying = Enumerable.Range(second + 1, Math.Max(columns.Width - second - 1, 0))
            .Where(column => !columns.Describes(column, _first) && !columns.IsUnique(column)).ToList();
        if (!isDetail || varying is [])
        {
            return null;
        }

        int member = varying.Find(column => Headings.MemberNoun(sample.Header?[column] ?? "") is not null);
        if (member > 0)
        {
            context.Warn($"Columns '{NameOf(_first)}' and '{NameOf(member)}' were read as groups and members.");
            return Layout.Pairs(GraphFormat.Memberships, (_first, member));
        }

        throw advice.Refuse(
            "The format cannot be told: the second column only describes the first, so the two are no edges.",
            _rows[0].Line,
            varying.SelectMany(column => (Choice[])
            [
                Choice.Memberships(NameOf(_first), NameOf(column)),
                Choice.Memberships(NameOf(column), NameOf(_first)),
            ]));
    }

    /// <summary>Whether a column holds one word or sign throughout, such as an arrow.</summary>
    private bool IsTag(int column) =>
        _rows.Count > 1 && columns.Names(column).Count == 1 && !columns.AreNumbers(column);

    private string NameOf(int column) =>
        sample.Header is { } header && header[column] is [_, ..] heading && header.IndexOf(heading) == column
        && heading.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or ' ' or '.')
            ? heading
            : $"{column + 1}";
}
