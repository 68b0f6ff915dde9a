namespace GraphColoring.Evolutionary;

/// <summary>A table of groups whose members must all differ: a whole group in each row, or memberships.</summary>
internal sealed class GroupTable(RowReader rows, TableSample sample, Layout layout)
{
    private readonly ReadContext _context = rows.Lines.Context;
    private readonly NodeNames _names = new(rows.Lines);
    private readonly GroupBuffer _groups = new(rows.Lines.Context);
    private readonly NodeIndex<string> _groupNames = new(StringComparer.Ordinal);
    private readonly RowLabels _labels = new();

    // The groups whose names the file spells otherwise than they are compared.
    private readonly Dictionary<int, string> _spellings = [];

    public ParsedGraph Read()
    {
        int groupCount = layout.Format == GraphFormat.Groups ? ReadGroups() : ReadMemberships();
        TypingSlips.Question(_groupNames.Nodes, "groups", _context);
        var nameOf = _names.Close();
        _names.Renumber(_groups.Members);
        var graph = _groups.Build(_names.Count);

        var (member, group) = Nouns();
        var labelOf = LabelsOf(layout.Format, _labels, _groupNames.Nodes, _spellings);
        return new ParsedGraph(layout.Format, graph, nameOf)
        {
            Summary = Summaries.OfGroups(graph, member, groupCount, group),
            Groups = _groups.Named(labelOf) with { MemberNoun = member, GroupNoun = group },
        };
    }

    // It is static, so that a document does not keep the reader's buffers alive.
    private static Func<int, string> LabelsOf(
        GraphFormat format, RowLabels labels, IReadOnlyList<string> names, Dictionary<int, string> spellings) =>
        format == GraphFormat.Groups ? row => labels[row] : group => spellings.GetValueOrDefault(group, names[group]);

    /// <summary>The column that names each row's group: one that is headed so, or else the first.</summary>
    private int? LabelColumn()
    {
        string[] before = [.. sample.Headings.Take(layout.Second.Start)];
        int headed = Array.FindIndex(before, heading => Headings.GroupNoun(heading) is not null);
        return layout.Label ?? (headed >= 0 ? headed : layout.Second.Start > 0 ? 0 : null);
    }

    private int ReadGroups()
    {
        WarnOfOtherColumns();
        int? label = LabelColumn();
        int group = 0;
        for (; rows.Read(); group++)
        {
            if (label is { } column)
            {
                _labels.Add(rows[column]);
            }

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
                string compared = Spelling.Of(group);
                int number = _groupNames.Add(compared);
                _ = compared != group && _spellings.TryAdd(number, group);
                _groups.Add(number, member, rows.Line);
                hasGroup = true;
            }
        }

        return hasGroup;
    }

    /// <summary>What the headings call members and groups, or what a file of students does.</summary>
    private (string Member, string Group) Nouns()
    {
        bool isOfStudents = _context.Extension == ".stu";
        string? member = Headings.MemberNoun(StemAt(layout.Second.Start));
        int groupColumn = layout.Label ?? (layout.Format == GraphFormat.Groups ? 0 : layout.First.Start);
        string? group = Headings.GroupNoun(StemAt(groupColumn));
        return isOfStudents ? (member ?? "exam", group ?? "student") : (member ?? "node", group ?? "group");

        string StemAt(int column) => Headings.Stem(sample.Headings.ElementAtOrDefault(column) ?? "");
    }
}
