using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>A <see cref="ProblemDocument"/> as the problem file.</summary>
internal static class DocumentJson
{
    public static void Write(JsonTarget output, ProblemDocument document)
    {
        using var file = new MemoryStream();
        ProblemFile.Write(document.Graph, document.Problem, file);
        output.Copy(Encoding.UTF8.GetString(file.GetBuffer(), 0, (int)file.Length));
    }

    public static ProblemDocument Read(JsonSource input)
    {
        var parsed = ProblemJsonReader.Read(input.Root.Element, input.Context);
        var document = new ProblemDocument(new GraphDocument(parsed, input.Context));
        if (document.Problem.Demands is { } demands)
        {
            // A search has a node for each of a node's colours, and joins all those that must differ.
            double[] copies = [.. document.Graph.Nodes.Select(node => demands.GetValueOrDefault(node, 1))];
            input.Context.CheckNodes((long)copies.Sum());
            input.Context.CheckEdges((long)Math.Min(
                copies.Sum(count => count * (count - 1) / 2)
                    + parsed.Graph.Edges.Sum(edge => copies[edge.First] * copies[edge.Second]),
                long.MaxValue / 2));
        }

        return document;
    }
}
