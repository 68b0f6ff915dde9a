using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>A <see cref="ProblemDocument"/> as the problem file.</summary>
internal static class DocumentJson
{
    public static void Write(JsonTarget output, ProblemDocument document)
    {
        using var file = new MemoryStream();
        ProblemFile.Write(document.Graph, document.Problem, file, document.Groups);
        output.Copy(Encoding.UTF8.GetString(file.GetBuffer(), 0, (int)file.Length));
    }

    public static ProblemDocument Read(JsonSource input)
    {
        var parsed = ProblemJsonReader.Read(input.Root.Element, input.Context);
        var document = new ProblemDocument(new GraphDocument(parsed, input.Context));
        if (document.Problem.Demands is { } demands)
        {
            int[] copies = [.. document.Graph.Nodes.Select(node => demands.GetValueOrDefault(node, 1))];
            CheckDemands(
                input, copies, parsed.Graph.Edges.Sum(edge => (double)copies[edge.First] * copies[edge.Second]));
        }

        return document;
    }

    /// <summary>A search has a node for each of a node's colours, and joins all those that must differ.</summary>
    public static void CheckDemands(JsonSource input, IReadOnlyCollection<int> demands, double edgesBetweenNodes = 0)
    {
        input.Context.CheckNodes(demands.Sum(demand => (long)demand));
        input.Context.CheckEdges(
            long.CreateSaturating(edgesBetweenNodes + demands.Sum(demand => demand * (demand - 1.0) / 2)));
    }
}
