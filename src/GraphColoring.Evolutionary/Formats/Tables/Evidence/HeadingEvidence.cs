namespace GraphColoring.Evolutionary;

/// <summary>Finds the reading that a table's headings name.</summary>
internal sealed class HeadingEvidence(TableSample sample, ColumnEvidence columns, Advice advice, ReadContext context)
{
    private readonly string[] _headings = sample.Headings;
    private readonly int _first = sample.FirstColumn;

    /// <summary>Whether the rows run on beyond the last heading, which then heads a list.</summary>
    private bool RunsOn => columns.Width > _headings.Length;

    private bool ColorsEdges => context.Options.RepeatedEdges != RepeatedEdges.Merge;

    public Layout? Find()
    {
        if (Headings.FindSeries(_headings) is { } series)
        {
            return OfList(series.End == _headings.Length - 1 ? ColumnRange.From(series.Start) : series);
        }

        return (Headings.FindEnds(_headings), Headings.FindMembership(_headings, columns.Describes)) switch
        {
            ({ } ends, null) => sample.Lists is null ? Layout.Pairs(GraphFormat.EdgeList, ends) : null,
            (null, var (group, member)) when RunsOn && Math.Max(group, member) == _headings.Length - 1 =>
                OfList(ColumnRange.From(_headings.Length - 1)),
            (null, { } membership) => Layout.Pairs(GraphFormat.Memberships, membership),
            (null, null) when RunsOn && _headings is [_, .., var last] && Headings.IsOfNeighbors(last) =>
                OfList(ColumnRange.From(_headings.Length - 1)),
            (null, null) => ByOneHeading() ?? ByClass(),
            _ => throw advice.Refuse(
                $"The format cannot be told: the header {sample.Header} names both the ends of an edge, and a group "
                + "and its member.",
                sample.Header!.Line,
                new Choice { Format = GraphFormat.EdgeList },
                new Choice { Format = GraphFormat.Memberships }),
        };
    }

    /// <summary>Columns of one kind list a node's neighbours, an exam's students, or else a group's members.</summary>
    private Layout OfList(ColumnRange list)
    {
        string item = Headings.Stem(_headings[list.Start]);
        int owner = Array.FindIndex(_headings, 0, list.Start, heading => Headings.MemberNoun(heading) is not null);
        if (list.Start > _first && Headings.IsOfNeighbors(item))
        {
            return new Layout(GraphFormat.AdjacencyList, ColumnRange.Only(_first), list);
        }

        return owner >= 0 && Headings.GroupNoun(item) is not null
            ? new Layout(GraphFormat.Memberships, list, ColumnRange.Only(owner))
            : Layout.Groups(list);
    }

    /// <summary>Of two columns that share no name, one known heading such as "Exam" tells what both are.</summary>
    private Layout? ByOneHeading()
    {
        int second = _first + 1;
        if (ColorsEdges || _headings.Length != second + 1 || RunsOn || !columns.AreDisjoint(_first, second))
        {
            return null;
        }

        int Leaning(string heading) =>
            (Headings.MemberNoun(heading) is null ? 0 : 1) - (Headings.GroupNoun(heading) is null ? 0 : 1);

        int leaning = Leaning(_headings[second]) - Leaning(_headings[_first]);
        var (group, member) = leaning > 0 ? (_first, second) : (second, _first);
        return leaning == 0 || columns.IsUnique(group) ? null : AssumeMemberships(group, member);
    }

    /// <summary>A "class" column beside one of subjects or exams holds the groups that take them.</summary>
    private Layout? ByClass()
    {
        int group = Array.FindIndex(_headings, heading => Headings.MemberNoun(heading) is "class");
        int member = Array.FindIndex(_headings, heading => Headings.MemberNoun(heading) is not (null or "class"));
        bool fits = !ColorsEdges && Math.Min(group, member) >= 0 && columns.AreDisjoint(group, member)
            && !columns.IsUnique(group);
        return fits ? AssumeMemberships(group, member) : null;
    }

    private Layout AssumeMemberships(int group, int member)
    {
        context.Doubt(
            $"Those under {ReadContext.Quote(_headings[member])} were taken to clash where they share a "
            + $"{ReadContext.Quote(_headings[group])}. If each row is an edge, set "
            + $"{ReadOption.Format.To(GraphFormat.EdgeList)}.");
        return Layout.Pairs(GraphFormat.Memberships, (group, member));
    }
}
