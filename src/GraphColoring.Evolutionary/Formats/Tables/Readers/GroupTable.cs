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
        TypingSlips.Question(_groupNames.Nodes, "groups", _context);
        var nameOf = _names.Close();
        _names.Renumber(_groups.Members);
        var graph = _groups.Build(_names.Count);

        return new ParsedGraph(layout.Format, graph, nameOf) { Summary = Summary(graph, groupCount) };
    }

    private int ReadGroups()
    {
        WarnOfOtherColumns();
        int group = 0;
        for (; rows.Read(); group++)
        {
            foreach (var name in layout.Second.NamesIn(rows))
            {
                _groups.Add(group, _names.Add(name.Span), rows.Line);
            }
        }

        return group;
    }

    private void WarnOfOtherColumns()
    {
        var (first, last) = layout.Second;
        if (first > 0 || last < int.MaxValue)
        {
            string end = last < int.MaxValue && last > first ? $"to {Column(last)}" : "on";
            _context.Warn($"Only the columns from {Column(first)} {end} were read as members.", sample.Header?.Line);
        }

        string Column(int column) =>
            sample.Header?[column] is [_, ..] heading ? ReadContext.Quote(heading) : $"{column + 1}";
    }

    private int ReadMemberships()
    {
        var headings = layout.Second == Layout.Header && rows.Read()
            ? Enumerable.Range(0, rows.Count).Where(column => layout.First.Contains(column) && !rows[column].IsEmpty)
                .Select(column => (Column: column, Member: _names.Add(rows[column]))).ToList()
            : null;
        while (rows.Read())
        {
            headings?.ForEach(heading => AddToGroups(heading.Member, ColumnRange.Only(heading.Column)));
            if (headings is null)
            {
                ReadMembership();
            }
        }

        return _groupNames.Count;
    }

    private void ReadMembership()
    {
        if (layout.First.HasOneName && layout.Second.HasOneName)
        {
            Table.WarnOfFurtherCells(rows, (layout.First.Start, layout.Second.Start));
        }

        if (!layout.Second.NamesIn(rows).Any())
        {
            rows.Lines.Warn("A row with no member was ignored.");
        }

        foreach (var name in layout.Second.NamesIn(rows))
        {
            if (!AddToGroups(_names.Add(name.Span), layout.First))
            {
                rows.Lines.Warn("A member with no group was read as a node with no conflict from this row.");
            }
        }
    }

    /// <summary>Returns whether those cells of the row name a group.</summary>
    private bool AddToGroups(int member, ColumnRange groups)
    {
        bool hasGroup = false;
        foreach (var name in groups.NamesIn(rows))
        {
            if (TextDecoding.DecodeName(name.Span, rows.Lines).Trim() is [_, ..] group)
            {
                CellValues.QuestionName(group, rows.Lines);
                _groups.Add(_groupNames.Add(Spelling.Of(group)), member, rows.Line);
                hasGroup = true;
            }
        }

        return hasGroup;
    }

    /// <summary>Says what was read in the words of the headings, or in those of a file of students.</summary>
    private string Summary(Graph graph, int groupCount)
    {
        bool isOfStudents = _context.Extension == ".stu";
        string? member = Headings.MemberNoun(StemAt(layout.Second.Start));
        int groupColumn = layout.Label ?? (layout.Format == GraphFormat.Groups ? 0 : layout.First.Start);
        string? group = Headings.GroupNoun(StemAt(groupColumn));
        return isOfStudents
            ? Summaries.OfGroups(graph, member ?? "exam", groupCount, group ?? "student")
            : Summaries.OfGroups(graph, member ?? "node", groupCount, group ?? "group");

        string StemAt(int column) => Headings.Stem(sample.Headings.ElementAtOrDefault(column) ?? "");
    }
}
