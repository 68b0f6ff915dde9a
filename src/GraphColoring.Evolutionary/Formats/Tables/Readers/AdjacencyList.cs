namespace GraphColoring.Evolutionary;

/// <summary>A table with a node and its neighbours in each row. An edge may stand at one end or at both.</summary>
internal static class AdjacencyList
{
    public static ParsedGraph Read(RowReader rows, Layout layout)
    {
        var names = new NodeNames(rows.Lines);
        var edges = new EdgeBuffer(rows.Lines.Context);
        HashSet<int> listed = [];
        while (rows.Read())
        {
            int node = rows[layout.First.Start].IsEmpty
                ? throw rows.Lines.Error("A list of neighbours has no node before it.")
                : names.Add(rows[layout.First.Start]);
            listed.Add(node);
            foreach (var name in layout.Second.NamesIn(rows))
            {
                edges.Add(node, names.Add(name.Span), rows.Line);
            }
        }

        var nameOf = names.Close(edges);
        var graph = edges.Build(names.Count);
        edges.WarnIfOneSided(graph);
        if (listed.Count < graph.NodeCount && rows.Lines.Context.Options.Format is null)
        {
            int stranger = Enumerable.Range(0, graph.NodeCount).Except(listed.Select(names.NodeOf)).First();
            rows.Lines.Context.Doubt(
                $"Some neighbours, such as {ReadContext.Quote(nameOf(stranger))}, have no list of their own. They "
                + "were read as nodes, but may be misspelt, or words of a longer name.");
        }

        return new ParsedGraph(GraphFormat.AdjacencyList, graph, nameOf) { Listing = edges };
    }
}
