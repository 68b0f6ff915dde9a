using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Enrolments in JSON: an object with a list under each key. Nothing shows whether the keys are the students or the
/// exams, so the options must say.
/// </summary>
internal static class JsonGroups
{
    /// <summary>The options by which the keys are the groups, and those by which they are the members.</summary>
    public static Choice[] Choices => [new() { Format = GraphFormat.Groups }, Choice.Memberships("2", "1")];

    public static ParsedGraph Read(JsonElement root, ReadContext context)
    {
        if (root.ValueKind != JsonValueKind.Object || !root.EnumerateObject().All(key => IsListOfNames(key.Value)))
        {
            throw context.Error("Groups in JSON are an object with a list of names under each key.");
        }

        bool keysAreMembers = context.Options.Columns switch
        {
            null or ("1", "2") => false,
            ("2", "1") => true,
            _ => throw context.Error($"In JSON, {ReadOption.Columns} has 1 for the keys and 2 for their lists."),
        };
        NodeIndex<string> groups = new(Spelling.Comparer);
        NodeIndex<string> members = new(Spelling.Comparer);
        var memberships = new GroupBuffer(context);
        foreach (var list in root.EnumerateObject())
        {
            int key = (keysAreMembers ? members : groups).Add(list.Name);
            foreach (var name in list.Value.EnumerateArray())
            {
                int item = (keysAreMembers ? groups : members).Add(JsonValues.Text(name));
                memberships.Add(keysAreMembers ? item : key, keysAreMembers ? key : item, line: null);
            }
        }

        var graph = memberships.Build(context.CheckNodes(members.Count));
        return new ParsedGraph(context.Options.Format!.Value, graph, node => members.Nodes[node])
        {
            Summary = Summaries.OfGroups(graph, "node", groups.Count, "group"),
            Groups = memberships.Named(group => groups.Nodes[group]),
        };
    }

    private static bool IsListOfNames(JsonElement list) => list.ValueKind == JsonValueKind.Array
        && list.EnumerateArray().All(name => name.ValueKind is JsonValueKind.String or JsonValueKind.Number);
}
