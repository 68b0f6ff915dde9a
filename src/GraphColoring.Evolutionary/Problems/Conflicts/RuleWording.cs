namespace GraphColoring.Evolutionary;

/// <summary>A single rule in words. Its subjects stand apart, so that like rules can share one clause.</summary>
/// <param name="Subjects">The names that the clause begins with, if any.</param>
/// <param name="Predicate">The rest.</param>
internal sealed record RuleWording(string[] Subjects, string Predicate)
{
    private const string MustDiffer = "must differ";
    private const string MustNotOverlap = "may not overlap";

    // More would no longer be read as a sentence.
    private const int MostListed = 20;

    /// <param name="rule">The rule.</param>
    /// <param name="names">The names of its nodes.</param>
    /// <param name="ground">The palette and the rooms.</param>
    public static RuleWording Of(RuleRow rule, string[] names, Ground ground)
    {
        var (term, row) = (rule.Term, rule.Row);
        string noun = Ground.Noun(term.By);
        string values = NamesOf(row.Values, term.By, ground, "or");
        string named = term.Name is { } name ? $"the rule '{name}'" : $"a rule of the kind '{term.Kind}'";
        string[] subjects = names is [var one, var other] && one == other ? [$"the placements of {one}"] : names;
        return term.Kind switch
        {
            "before" when row.Max is null && row.Min == ground.WidthOf(rule.Nodes[0]) =>
                new([], $"{names[0]} is before {names[1]}"),
            "before" => new([], $"{names[1]} is {Range(row.Min ?? 1, row.Max)} later than {names[0]}"),
            "same" => new(subjects, $"must have the same {noun}"),
            "clashes" when ground.Extents is not null => new(subjects, MustNotOverlap),
            "clashes" or "different" =>
                new(subjects, term.By == By.Color ? MustDiffer : $"must have different {noun}s"),
            "distance" or "separations" => new(subjects, $"must be {Range(row.Min, row.Max)} apart"),
            "edge" => new(names, "are neighbours"),
            "fixed" => new(names, $"must have {values}"),
            "allowed" => new(names, values == "" ? $"may have no {noun}" : $"may only have {values}"),
            "preferences" => names is [] ? new([], $"no node may have {values}") : new(names, $"may not have {values}"),
            "moves" => new(names, $"must keep {NamesOf(row.Values, By.Color, ground, "and")}"),
            "alone" => new(names, $"may not share a {(ground.HasRooms ? "room" : "colour")}"),
            "drops" => new(names, "may not be dropped"),
            "mixed" => new(names, $"may only be with nodes tagged {row.Values[0]}"),
            "count" => new([], $"{(term.Windows is null ? $"each {noun}" : $"each window of {named}")} holds "
                + $"{(term.IsWeighted ? "a weight of " : "")}{Range(row.Min, row.Max)} of {List(names)}"
                + (term is { Windows: null, Name: not null } ? $" by {named}" : "")),
            "distinct" => new([], $"the number of {noun}s of {List(names)} is {Range(row.Min, row.Max)}"),
            "in-a-row" => new([], $"{Range(null, row.Max)} of {List(names)} may follow each other"),
            "isolated" => new([], $"none of {List(names)} may be isolated"),
            "gaps" => new(names, "may leave no gap"),
            "load" => new([], $"each colour's load is {Range(row.Min, row.Max)}"),
            "seats" => new(
                [], $"{List(names)} must fit the capacities of the {(ground.HasRooms ? "rooms" : "colours")}"),
            "equitable" => new([], "the sizes of the classes differ by one at most"),
            "star" => new([], "every path of four nodes has three colours"),
            "acyclic" => new([], "every cycle has three colours"),
            "uneven-load" => new([], "all loads are equal"),
            "max-colors" =>
                new([], $"there {(row.Max == 1 ? "is" : "are")} at most {Plural.Of((int)row.Max!, "colour")}"),
            "max-span" => new([], $"the span is {Range(null, row.Max)}"),
            "spread" or "pair-costs" => new([], $"neighbours must keep {named}"),
            _ => new(names, $"must keep {named}"),
        };
    }

    /// <summary>
    /// What is no rule, but may decide a conflict: demands, extents, and the times of the rooms that rules list.
    /// </summary>
    public static RuleWording[] Givens(IEnumerable<(int Node, string Name)> nodes, RuleRow[] rules, Ground ground)
    {
        var listed =
            rules.Where(rule => rule.Term is { Kind: "allowed", By: By.Room }).SelectMany(rule => rule.Row.Values);
        return
        [
            .. nodes.Where(node => ground.Slots.DemandOf(node.Node) > 1)
                .Select(node => new RuleWording([node.Name], $"must have {ground.Slots.DemandOf(node.Node)} colours")),
            .. nodes.Where(node => ground.WidthOf(node.Node) > 1)
                .Select(node => new RuleWording([node.Name], $"must cover {ground.WidthOf(node.Node)} colours")),
            .. nodes.Where(node => ground.Extents?.Alignments[node.Node] > 1).Select(node =>
                new RuleWording([node.Name], $"must begin at a multiple of {ground.Extents!.Alignments[node.Node]}")),
            .. ground.Rooms.Where(room => room.Colors is not null && listed.Contains(room.Name)).Select(room =>
                new RuleWording([], $"{room.Name} is open only in {NamesOf(room.Colors!, By.Color, ground, "and")}")),
        ];
    }

    /// <summary>
    /// Several rules as one list. A clique takes one clause, and so do nodes that have the same list.
    /// </summary>
    public static string Join(RuleWording[] rules)
    {
        string[] clauses =
        [
            .. rules.GroupBy(rule => (rule.Predicate, Math.Min(rule.Subjects.Length, 3)))
                .SelectMany(like => Merge([.. like])).Select(clause => clause.ToString()),
        ];
        string comma = clauses.Any(clause => clause.Contains(',', StringComparison.Ordinal)) ? "; " : ", ";
        return clauses.Length == 1 ? clauses[0]
            : clauses.Length <= MostListed ? $"{string.Join(comma, clauses[..^1])}{comma}and {clauses[^1]}"
            : $"{string.Join(comma, clauses[..MostListed])}{comma}and {clauses.Length - MostListed} more";
    }

    public override string ToString() => Subjects is [] ? Predicate : $"{List(Subjects)} {Predicate}";

    private static RuleWording[] Merge(RuleWording[] like)
    {
        string[] names = [.. like.SelectMany(rule => rule.Subjects).Distinct()];
        int pairs = like.DistinctBy(rule => string.Join('\0', rule.Subjects.Order(StringComparer.Ordinal))).Count();
        bool isClique = names.Length > 2 && pairs == names.Length * (names.Length - 1L) / 2;
        return like[0] switch
        {
            { Subjects: [_] } => [new(names, like[0].Predicate)],
            { Subjects: [_, _], Predicate: MustDiffer } when isClique => [new(names, "must all differ")],
            { Subjects: [_, _], Predicate: MustNotOverlap } when isClique => [new(names, MustNotOverlap)],
            _ => like,
        };
    }

    private static string List(string[] items, string last = "and") => items.Length < 2 ? string.Concat(items)
        : items.Length <= MostListed ? $"{string.Join(", ", items[..^1])} {last} {items[^1]}"
        : $"{string.Join(", ", items[..MostListed])} {last} {items.Length - MostListed} more";

    private static string NamesOf(IEnumerable<Label> values, By by, Ground ground, string last) => List(
        [.. values.Select(value => value.Name
            ?? (by == By.Color ? ground.PlacementOf(0, value.Number, room: -1).ColorName : null) ?? $"colour {value}")],
        last);

    private static string Range(double? min, double? max) => (min, max) switch
    {
        (_, null or double.PositiveInfinity) => $"at least {CostBreakdown.Show(min ?? 0)}",
        _ when min == max => $"exactly {CostBreakdown.Show(max.Value)}",
        (null or 0, _) => $"at most {CostBreakdown.Show(max.Value)}",
        _ => $"{CostBreakdown.Show(min.Value)} to {CostBreakdown.Show(max.Value)}",
    };
}
