namespace GraphColoring.Evolutionary;

/// <summary>Colourings and assignments, without their graph.</summary>
internal static class AnswerJson
{
    /// <summary>The object from nodes to colours that any dictionary gives, and for any type of nodes.</summary>
    public static void Write<TNode>(JsonTarget output, Coloring<TNode> coloring)
        where TNode : notnull
    {
        var policy = typeof(TNode) == typeof(string) ? output.Options.DictionaryKeyPolicy : null;
        string[] names = new JsonNodes<TNode>(output.Options).NamesOf(coloring.Graph.Nodes);
        output.Map(
            names.Zip(coloring.Indexed, KeyValuePair.Create),
            name => policy?.ConvertName(name) ?? name,
            output.Json.WriteNumberValue);
    }

    /// <summary>A colouring's file, with what the assignment costs and breaks, and with its classes.</summary>
    public static void Write<TNode>(JsonTarget output, Assignment<TNode> assignment)
        where TNode : notnull => output.Format(ColoringJson.FormatName, ColoringJson.Version, () =>
        {
            var json = output.Json;
            var nodes = new JsonNodes<TNode>(output.Options);
            json.WriteNumber("colorCount", assignment.ColorCount);
            WriteRecount(output, nodes, assignment);
            json.WriteStrings("violations", assignment.Violations);
            json.WritePropertyName("classes");
            output.Map(
                assignment.Classes.Select(members => KeyValuePair.Create(members.Key, members)),
                JsonText.Of,
                members => output.List(members, node => nodes.Write(json, node)));
        });

    /// <summary>Writes an assignment's costs, faults, colours and rooms into an open object.</summary>
    public static void WriteRecount<TNode>(JsonTarget output, JsonNodes<TNode> nodes, Assignment<TNode> assignment)
        where TNode : notnull
    {
        var (json, cost) = (output.Json, assignment.Cost);
        Amount("cost", cost.Total);
        json.WriteStartObject("costParts");
        Amount("spread", cost.Spread);
        Amount("pairs", cost.Pairs);
        Amount("clashes", cost.Clashes);
        Amount("drops", cost.Drops);
        Amount("preferences", cost.Preferences);
        Amount("moves", cost.Moves);
        Amount("unevenLoad", cost.UnevenLoad);
        Amount("other", cost.Other);
        json.WriteEndObject();
        json.WriteArray("terms", assignment.Terms, term => output.Object(() =>
        {
            json.WriteString("name", term.Name);
            json.WriteString("kind", term.Kind);
            json.WriteBoolean("isRule", term.IsRule);
            Amount("count", term.Count);
            Amount("cost", term.Cost);
        }));
        json.WriteNumber("span", assignment.Span);
        json.WriteArray("clashes", assignment.Clashes, clash => output.List([clash.First, clash.Second], Node));
        json.WriteArray("dropped", assignment.Dropped, Node);
        ColoringJson.WritePlaces(json, NamedColors.Of(assignment, nodes.NamesOf(assignment.Graph.Nodes)));

        void Node(TNode node) => nodes.Write(json, node);

        void Amount(string name, double amount)
        {
            json.WritePropertyName(name);
            output.Number(amount);
        }
    }
}
