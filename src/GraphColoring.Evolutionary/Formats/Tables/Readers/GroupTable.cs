namespace GraphColoring.Evolutionary;

/// <summary>A table of groups whose members must all differ: a whole group in each row, or memberships.</summary>
internal sealed class GroupTable(RowReader rows, TableSample sample, Layout layout)
{
    private readonly ReadContext _context = rows.Lines.Context;
    private readonly NodeNames _names = new(rows.Lines);
    private readonly GroupBuffer _groups = new(rows.Lines.Context);
    private readonly NodeIndex<string> _groupNames = new(StringComparer.Ordinal);

    public ParsedGraph Read()
    {
        int groupCount = layout.Format == GraphFormat.Groups ? ReadGroups() : ReadMemberships();
        var nameOf = _names.Close();
        _names.Renumber(_groups.Members);
        var graph = _groups.Build(_names.Count);
        if (graph.EdgeCount == 0)
        {
            _context.Doubt("No group has two members, so nothing conflicts. Each member needs a cell of its own.");
        }

        return new ParsedGraph(layout.Format, graph, nameOf) { Summary = Summary(graph, groupCount) };
    }

    private int ReadGroups()
    {
        WarnOfOtherColumns();
        int group = 0;
        for (; rows.Read(); group++)
        {
            foreach (int column in layout.Second.FilledIn(rows))
            {
                _groups.Add(group, _names.Add(rows[column]), rows.Line);
            }
        }

        return group;
    }

    private void WarnOfOtherColumns()
    {
        var (first, last) = layout.Second;
        if (first > 0 || last < int.MaxValue)
        {
            string end = last < int.MaxValue ? $"to {Column(last)}" : "on";
            _context.Warn($"Only the columns from {Column(first)} {end} were read as members.", sample.Header?.Line);
        }

        string Column(int column) =>
            sample.Header?[column] is [_, ..] heading ? ReadContext.Quote(heading) : $"{column + 1}";
    }

    private int ReadMemberships()
    {
        while (rows.Read())
        {
            if (layout.First.IsSingle && layout.Second.IsSingle)
            {
                Table.WarnOfFurtherCells(rows, (layout.First.Start, layout.Second.Start));
            }

            if (!layout.Second.FilledIn(rows).Any())
            {
                rows.Lines.Warn("A row with no member was ignored.");
            }

            foreach (int column in layout.Second.FilledIn(rows))
            {
                AddToGroups(_names.Add(rows[column]));
            }
        }

        TypingSlips.Question(_groupNames.Nodes, "groups", _context);
        return _groupNames.Count;
    }

    private void AddToGroups(int member)
    {
        bool hasGroup = false;
        foreach (int column in layout.First.FilledIn(rows))
        {
            if (TextDecoding.DecodeName(rows[column], rows.Lines).Trim() is [_, ..] group)
            {
                CellValues.QuestionName(group, rows.Lines);
                _groups.Add(_groupNames.Add(Spelling.Of(group)), member, rows.Line);
                hasGroup = true;
            }
        }

        if (!hasGroup)
        {
            rows.Lines.Warn("A member with no group was read as a node with no conflict from this row.");
        }
    }

    /// <summary>Says what was read in the words of the headings, or in those of a file of students.</summary>
    private string Summary(Graph graph, int groupCount)
    {
        bool isOfStudents = _context.Extension == ".stu";
        string? member = Headings.MemberNoun(Headings.Stem(sample.Header?[layout.Second.Start] ?? ""));
        string? group = Headings.GroupNoun(Headings.Stem(sample.Header?[layout.First.Start] ?? ""));
        return isOfStudents
            ? Summaries.OfGroups(graph, member ?? "exam", groupCount, group ?? "student")
            : Summaries.OfGroups(graph, member ?? "node", groupCount, group ?? "group");
    }
}
