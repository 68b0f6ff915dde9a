using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Words and writes broken rules, each with the students or other groups that it hits.</summary>
internal sealed class BrokenRules(Problem problem)
{
    // More would push the verdict off the screen. The JSON has them all.
    private const int MostLines = 10;

    private ILookup<string, string> GroupsOfNodes => field ??= problem.Groups
        .SelectMany(group => group.Value, (group, node) => (node, group.Key))
        .ToLookup(entry => entry.node, entry => entry.Key);

    public IEnumerable<string> Lines(IReadOnlyList<Fault<string>> broken, string indent) =>
        Wording.Lines(broken, Sentence, MostLines, indent);

    public string Sentence(Fault<string> rule) => GroupsOf(rule) is [_, ..] groups
        ? $"{rule} That hits {Wording.Count(groups.Length, problem.GroupNoun)}: {Wording.Some(groups)}."
        : $"{rule}";

    public void Write(Utf8JsonWriter json, IEnumerable<Fault<string>> broken) =>
        json.WriteArray("broken", broken, rule =>
    {
        json.WriteStartObject();
        json.WriteString("name", rule.Name);
        json.WriteString("kind", rule.Kind);
        json.WriteStrings("nodes", rule.Nodes);
        json.WriteNumber("count", rule.Count);
        json.WriteStrings("groups", GroupsOf(rule));
        json.WriteString("text", $"{rule}");
        json.WriteEndObject();
    });

    /// <summary>The groups that hold all the nodes of a clash, or of a rule about a group's day.</summary>
    private string[] GroupsOf(Fault<string> rule) =>
        rule is { Kind: "clashes" or "count" or "in-a-row" or "gaps" or "pattern", Nodes.Count: > 1 }
            ? [.. rule.Nodes.Select(node => GroupsOfNodes[node]).Aggregate(Enumerable.Intersect)]
            : [];
}
