namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads a table of rules, with rows such as <c>Theory,before,Lab,50</c>.</summary>
internal static class RuleTable
{
    // Up to here, the rules of one kind and cost are listed one by one in a result. More would bury the rest, and each
    // term has tables of its own in the search.
    private const int MostNamedAlike = 10;

    private static readonly SideColumn Rule = new("rule", CellKind.Text, "rules kind type relation constraint");

    /// <summary>The terms, and how many rows they came from.</summary>
    public static (Term[] Terms, int RowCount) Read(string path, Problem problem, InputFiles files)
    {
        var subjects = new Subjects(problem, files.Names);
        var places = new Places(problem, files.Names);

        // A rule with a slip in it must not pass for the header.
        var table = files.Words(path, problem, cells => cells.Count(cell => cell != "") > 1
            && (cells.Any(IsRuleHeading) || !cells.Any(cell => subjects.IsKnown(cell) || IsPhrase(cell)))
            && !cells.Any(CellValues.IsNumber));
        var rows = table.Header is not [] ? ByHeader(table, path, files) : table.Rows is [] ? [] : InOrder(table, path);
        var reader = new RuleReader(problem, subjects, places);
        foreach (var row in rows)
        {
            bool mayGoOn = table.Header is [] && RulePhrase.Find(row[1]) is { Kind: "allowed" or "preferences" };
            if (mayGoOn && row[3] != "" && places.IsKnown(row[3]))
            {
                files.Doubt(path, CellValues.IsNumber(row[3])
                    ? $"Line {row.Line}: '{row[3]}' was read as a cost. Several periods belong in one cell."
                    : throw row.Error($"'{row[3]}' stands where the cost belongs. List several places in one cell, "
                        + "with semicolons between them, or on several rows."));
            }

            reader.Add(row, hasHeader: table.Header is not []);
        }

        var alike = reader.Rules.GroupBy(rule => (rule.Phrase, rule.Term.Cost), rule => rule.Term);
        return ([.. alike.SelectMany(terms => Shared(terms.Key.Phrase, [.. terms]))], rows.Length);
    }

    private static bool IsPhrase(string cell) => RulePhrase.Find(cell) is not null;

    private static bool IsRuleHeading(string cell) => Rule.Match(cell) >= HeadingMatch.Synonym;

    private static SideRow[] InOrder(WordTable table, string path)
    {
        // A limit for every group may leave its first cell empty.
        int first = table.Start;
        first -= first > 0 && table.Rows.All(row => IsPhrase(row[first])) ? 1 : 0;
        return table.Rows.FirstOrDefault(row => row.CellCount > first + 4) is { } wide
            ? throw new BadInputException(
                $"{InputFiles.NameOf(path)}, line {wide.LineNumber}: A rule has up to four cells, as in "
                + "Theory,before,Lab,50. List several places in one cell, with semicolons between them.")
            : table.Pick(first, first + 1, first + 2, first + 3);
    }

    /// <summary>The rule and the cost go by their headings. The other columns keep their order.</summary>
    private static SideRow[] ByHeader(WordTable table, string path, InputFiles files)
    {
        string[] header = table.Header;
        List<int> free = [.. Enumerable.Range(0, header.Length)
            .Where(place => header[place] != "" && !table.IsForPeople(place))];
        int rule = free.DefaultIfEmpty(1).MaxBy(place =>
            (table.Rows.Count(row => IsPhrase(row[place])), IsRuleHeading(header.ElementAtOrDefault(place) ?? "")));
        free.Remove(rule);
        if (!header.Any(IsRuleHeading))
        {
            files.Doubt(path, $"{Wording.Some(header)} were taken for headings. To be sure, head a column 'Rule'.");
        }

        int? cost = Take(heading => SideColumn.Cost.Match(heading) != HeadingMatch.None);
        int? second = Take(heading => Headings.Simplify(heading) is "second" or "other" or "value");
        int first = Take(heading => Headings.Simplify(heading) is "first") ?? Take(_ => true) ?? SideLayout.Absent;
        return table.Pick(
            first,
            rule,
            second ?? Take(_ => true) ?? SideLayout.Absent,
            cost ?? (header.Any(IsRuleHeading) ? null : Take(_ => true)) ?? SideLayout.Absent);

        int? Take(Func<string, bool> isMeant) =>
            free.Cast<int?>().FirstOrDefault(place => isMeant(header[place!.Value])) is { } found && free.Remove(found)
                ? found
                : null;
    }

    /// <summary>Many rules of one kind and cost as one term, or as few as keep each node's list by itself.</summary>
    private static IEnumerable<Term> Shared(string phrase, Term[] terms)
    {
        if (terms.Length <= MostNamedAlike || terms[0].Kind == "spread")
        {
            return terms;
        }

        List<(HashSet<object> Nodes, List<Term> Terms)> shares = [];
        foreach (var term in terms)
        {
            object[] nodes = term.Kind is "allowed" or "alone" ? [.. term.Rows.SelectMany(row => row.Nodes)] : [];
            int place = shares.FindIndex(share => !share.Nodes.Overlaps(nodes));
            if (place < 0)
            {
                place = shares.Count;
                shares.Add(([], []));
            }

            shares[place].Nodes.UnionWith(nodes);
            shares[place].Terms.Add(term);
        }

        return shares.Select(share => share.Terms is [var only] ? only : terms[0] with
        {
            Name = $"{phrase} ({Wording.Count(share.Terms.Count, "rule")}"
                + (terms[0].Cost is { } cost ? $" at {Wording.Amount(cost)})" : ")"),
            Rows = terms[0].Kind == "alone" ? [new([.. share.Nodes])] : [.. share.Terms.SelectMany(term => term.Rows)],
        });
    }
}
