using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The evidence that one column holds groups and another their members, such as students and their exams. Both recur,
/// neither tells the other, and a pair of them stands once, which a student and a mark do not.
/// </summary>
internal sealed class EnrolmentReadings(TableSample sample, GraphFormat? hint, GraphReadOptions options)
{
    // Scores are in shares of the rows that have a pair of their own. Within this, two readings are as good.
    private const double Margin = 0.1;

    // A known heading outweighs anything that the content of a small sample can say.
    private const double ForHeading = 1;

    // A column that only describes the other gives no edge, which is worse than half its pairs standing twice.
    private const double AgainstDetail = 0.5;

    // These order readings that are otherwise as good, and so stay within the margin.
    private const double ForCustom = 0.05;
    private const double ForMoreGroups = 0.01;

    // Whole numbers up to a hundred are marks or credits more often than they are codes.
    private const int HighestMark = 100;
    private const double AgainstMarks = 0.3;

    // Students outnumber exams. Where one side is not this much larger, the numbers do not say which is which.
    private const double ClearMajority = 1.5;

    // A number of this many digits has a year and a faculty in it, as a student's has and a course's has not.
    private const int DigitsOfPerson = 8;

    private readonly Columns _columns = sample.Columns;
    private readonly (int Group, int Member)? _headed = Headings.FindMembership(sample.Headings);

    public IEnumerable<Reading> Find()
    {
        var span = GroupReadings.FindSpan(sample);
        Column[] candidates =
        [
            .. _columns.All.Where(column => span?.Range.Contains(column.Index) != true && MayHoldNames(column)),
            .. span is null ? [] : new[] { span },
        ];
        List<Pair> best = [];
        var pairs = candidates.SelectMany(group => candidates.Select(member => new Pair(group, member)))
            .Where(Fits).Select(pair => pair with { Score = ScoreOf(pair) });
        foreach (var pair in pairs.OrderByDescending(pair => pair.Score))
        {
            if (best.Count < Advice.MostChoices && !best.Exists(pair.IsTwinOf))
            {
                best.Add(pair);
            }
        }

        return best.Select((pair, rank) => new Reading(
            LayoutOf(pair), rank > 0 ? Support.Possible : SupportOf(pair, best.ElementAtOrDefault(1))));
    }

    private static Layout LayoutOf(Pair pair) =>
        pair is { Group: { IsUnique: true, Range.HasOneName: true, FilledShare: 1 }, Member.Range.HasOneName: false }
            ? Layout.Groups(pair.Member.Range) with { Label = pair.Group.Index }
            : new(GraphFormat.Memberships, pair.Group.Range, pair.Member.Range);

    private static bool AreLikeMarks(Column column) => column.Range.HasOneName && column.Leaning == 0
        && column.Names.ShareThat(name => CellValues.Count(name) <= HighestMark) >= Most;

    private static bool NumbersPeople(Column column) =>
        column.IsNumeric && column.Names.All(name => name.Length >= DigitsOfPerson);

    // Of two columns, either may be anything.
    private bool MayHoldNames(Column column) =>
        column.Kind is ColumnKind.Names or ColumnKind.Lists or ColumnKind.RowNumbers
        || (column.Count > 0 && (_columns.All.Length == 2 || (column.Kind != ColumnKind.Times && column.Leaning != 0)));

    private bool Fits(Pair pair)
    {
        var (group, member) = pair;
        bool mayOverlap = (group.IsNumeric && member.IsNumeric && sample.Header is not null)
            || KnownHeadings(pair) == 2;
        return group != member && (pair.HasList || KnownHeadings(pair) == 2 || !group.IsUnique)
            && (pair.HasList || member.Kind != ColumnKind.RowNumbers || _columns.All.Length == 2)
            && (mayOverlap || group.IsApartFrom(member));
    }

    // A list beside an exam holds its students, whatever its heading, and numbered columns hold members.
    private int KnownHeadings(Pair pair) =>
        (pair.Group.Leaning < 0 || (!pair.Group.Range.HasOneName && hint is null
            && pair.Member.Leaning > 0 && pair.Group.Leaning == 0) ? 1 : 0)
        + (pair.Member.Leaning > 0 || IsListOfMembers(pair.Member) ? 1 : 0);

    private bool IsListOfMembers(Column column) =>
        column.Range.Start != column.Range.End && column.Leaning == 0
        && (hint == GraphFormat.Groups || Headings.FindSeries(sample.Headings)?.Start == column.Index);

    private double ScoreOf(Pair pair)
    {
        var (group, member) = pair;

        // A "class" is a member beside students, and a group beside subjects.
        double headings = KnownHeadings(pair) - (member.Leaning < 0 ? 1 : 0)
            - (group.Leaning > 0 && Headings.MemberNoun(group.Word) != "class" ? 1 : 0);
        bool isDetail = !pair.HasList && (member.Describes(group) || group.IsUnique || member.IsUnique);

        // Of a code and a title that both have known headings, the first names the nodes. A short list names members.
        bool isFirstHeaded = _headed?.Member == member.Index;
        bool hasFewListedGroups = !group.Range.HasOneName && group.Names.Count < RowsBeyondChance;
        return pair.Novelty + (ForHeading * headings)
            - (isDetail ? AgainstDetail : 0) - (AgainstMarks * new[] { group, member }.Count(AreLikeMarks))
            + (isFirstHeaded ? ForCustom : 0) - (hasFewListedGroups || NumbersPeople(member) ? ForCustom : 0)
            + (ForMoreGroups * group.Names.Count / (group.Names.Count + member.Names.Count));
    }

    private Support SupportOf(Pair pair, Pair? rival)
    {
        var (group, member) = pair;
        bool isReversal = rival?.Group == member && rival.Member == group;

        // A "class" may also be a form or a tutorial, beside a column of the subjects themselves.
        bool standsOut = rival is null || (pair.Score - rival.Score > Margin
            && !(Headings.MemberNoun(member.Word) == "class" && rival.Group == group && rival.Novelty >= Most));
        bool areLikeStudents = (NumbersPeople(group) && !NumbersPeople(member))
            || (group.Names.Count >= ClearMajority * member.Names.Count
                && (group.Range.HasOneName || group.Names.Count >= RowsBeyondChance));
        bool isManyToMany = pair.HasList || !(member.Describes(group) || member.IsUnique || group.IsUnique);
        bool isPlain = isManyToMany && pair.Novelty >= Majority
            && Math.Min(group.FilledShare, member.FilledShare) >= Most;
        bool areUnrelated = group.IsApartFrom(member) && (sample.Header is not null || group.IsUnlike(member)
            || (!group.IsNumeric && group.Stem == "" && group.Count >= RowsBeyondChance));
        return KnownHeadings(pair) switch
        {
            2 when standsOut && (isPlain || pair.HasList || _columns.Rows.Count < RowsBeyondChance) => Support.Certain,
            _ when options.RepeatedEdges != RepeatedEdges.Merge && !pair.HasList => Support.Possible,
            1 when standsOut && isPlain && (areLikeStudents || pair.HasList) && areUnrelated => Support.Sure,
            2 => Support.Likely,
            1 when areUnrelated || (isPlain && (areLikeStudents || group.Leaning < 0)) => Support.Likely,

            // The content alone cannot say for sure which of the two are the nodes.
            0 when isPlain && (areUnrelated || pair.HasList) && (standsOut || isReversal) && pair.Novelty >= Most
                && member.Names.Count >= RowsForPattern
                && (areLikeStudents || (member.Range.List is not null && group.IsUnique)) => Support.Likely,
            _ => Support.Possible,
        };
    }

    private sealed record Pair(Column Group, Column Member)
    {
        public double Score { get; init; }

        public bool HasList => !Group.Range.HasOneName || !Member.Range.HasOneName;

        /// <summary>The share of the pairs in the rows that no other row has.</summary>
        public double Novelty => Group.PairsWith(Member)
            / Math.Max(1.0, Group.Rows.Zip(Member.Rows).Sum(row => Math.Max(1, row.First.Length * row.Second.Length)));

        public bool IsTwinOf(Pair other) => Group.IsTwinOf(other.Group) && Member.IsTwinOf(other.Member);
    }
}
