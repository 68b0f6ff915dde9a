namespace GraphColoring.Evolutionary.Tool;

/// <summary>Finds whom a rule is about: nodes, a group such as a teacher, "every exam" or "every student".</summary>
internal sealed class Subjects(Problem problem, NameMatcher names)
{
    private NameFinder Nodes => field ??= new(problem.Graph.Nodes);

    private NameFinder Groups => field ??= new(problem.Groups.Keys);

    public bool IsKnown(string text) => (NodeOf(text) ?? GroupOf(text)) is not null || EveryWhat(text) is not null;

    /// <summary>
    /// For each item of a cell, its name and its nodes. A group stands for its members, but a node's name wins.
    /// </summary>
    public IEnumerable<(string Name, IReadOnlyList<string> Nodes)> NodesIn(string cell, SideRow row) =>
        Items(cell, row, problem.NodeNoun).Select(item =>
            NodeOf(item) is { } node ? (node, [node])
            : GroupOf(item) is { } group ? (group, problem.Groups[group])
            : EveryWhat(item) is { } noun && (IsOfNodes(noun) || IsOfGroups(noun)) ? (item, problem.Graph.Nodes)
            : throw row.Error(
                $"{problem.Name} has no {problem.NodeNoun} '{item}'."
                + NearestName.Hint(item, [$"every {problem.NodeNoun}", .. Nodes.All, .. Groups.All])));

    /// <summary>The sets that a cell names: all groups, some by name, or one that it lists as nodes.</summary>
    public IEnumerable<IReadOnlyList<string>> SetsIn(string cell, SideRow row)
    {
        if (IsEveryGroup(cell))
        {
            return problem.Groups.Count > 0 ? problem.Groups.Values : throw row.Error(
                $"The rule is about groups, and {problem.Name} has none. It needs enrolments, such as student,exam.");
        }

        string[] items = Items(cell, row, problem.GroupNoun);
        if (items is [_, _, ..] && !items.All(item => GroupOf(item) is not null) && NodeOf(items[0]) is not null)
        {
            return [[.. NodesIn(cell, row).SelectMany(item => item.Nodes).Distinct()]];
        }

        // A node that needs several colours, such as a course's lessons, is a set by itself.
        return items.Select(item => GroupOf(item) is { } group ? problem.Groups[group]
            : NodeOf(item) is { } node && problem.Stated.Demands?.ContainsKey(node) == true ? [node]
            : throw row.Error(
                $"{problem.Name} has no {problem.GroupNoun} '{item}'."
                + NearestName.Hint(item, [$"every {problem.GroupNoun}", .. Groups.All])));
    }

    public bool IsEveryGroup(string cell) =>
        cell == "" || (GroupOf(cell) is null && EveryWhat(cell) is { } noun && IsOfGroups(noun));

    /// <summary>The noun of "every exam" or "all students"; empty for "all", and null for other text.</summary>
    private static string? EveryWhat(string text) =>
        text.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries) switch
        {
            ["*" or "all" or "everyone" or "everybody"] => "",
            ["every" or "each" or "all", var noun] => noun,
            _ => null,
        };

    private static bool IsOneOf(string noun, params string[] known) =>
        noun == "" || known.Any(word => noun == word || noun == $"{word}s" || noun == $"{word}es");

    private bool IsOfNodes(string noun) => IsOneOf(noun, problem.NodeNoun, "node", "exam");

    // "Every teacher" would reach the students too, so it is refused where the groups are known to be those.
    private bool IsOfGroups(string noun) => IsOneOf(noun, problem.GroupNoun, "group", "student")
        || (problem.GroupNoun is "group" && IsOneOf(noun, "teacher", "pupil", "person"));

    private string[] Items(string cell, SideRow row, string noun) =>
        IsKnown(cell) ? [cell]
        : NameFinder.Items(cell, IsKnown).ToArray() is [_, ..] items ? items
        : throw row.Error($"The rule lacks the name of {(noun is ['e' or 'a', ..] ? "an" : "a")} {noun}.");

    private string? NodeOf(string text) =>
        names.Resolve(text, problem) is var node && problem.Graph.IndexOf(node) >= 0 ? node : Nodes.Find(text);

    private string? GroupOf(string text) => names.Find(text, Groups);
}
