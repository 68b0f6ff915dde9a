namespace GraphColoring.Evolutionary.Tests;

/// <summary>Star and acyclic colourings by their definitions, without the library's checks.</summary>
internal static class TwoColors
{
    public static TheoryData<string> Kinds => ["star", "acyclic"];

    public static Term TermOf(string kind) => kind == "star" ? Term.Star() : Term.Acyclic();

    public static ColoringProblem<int> ProblemOf(string kind) => new() { Terms = [TermOf(kind)] };

    public static int[] ColorsOf(Assignment<int> answer) => [.. answer.Graph.Nodes.Select(node => answer[node] ?? -1)];

    /// <summary>A mesh in rows, in which each node is joined to those at some steps from it.</summary>
    public static Graph Mesh(int side, params (int Down, int Right)[] steps) => Graph.FromEdges(
        side * side,
        from node in Enumerable.Range(0, side * side)
        from step in steps
        where (node / side) + step.Down < side && (uint)((node % side) + step.Right) < side
        select (node, node + (step.Down * side) + step.Right));

    /// <summary>Whether the coloured nodes keep the rule, and no neighbours share a colour.</summary>
    public static bool Keeps(string kind, Graph graph, int[] colors) =>
        graph.Edges.All(edge => colors[edge.First] < 0 || colors[edge.First] != colors[edge.Second])
        && Count(kind, graph, colors) == 0;

    /// <summary>The middle edges of two-coloured paths, or the edges that close two-coloured cycles.</summary>
    public static int Count(string kind, Graph graph, int[] colors)
    {
        var edges = graph.Edges.Where(edge => colors[edge.First] != colors[edge.Second]
            && colors[edge.First] >= 0 && colors[edge.Second] >= 0);
        Dictionary<(int Node, int Other), (int, int)> above = [];
        return kind == "star"
            ? edges.Count(edge => GoesOn(edge.First, edge.Second) && GoesOn(edge.Second, edge.First))
            : edges.Count(edge => (Top(edge.First, edge.Second), Top(edge.Second, edge.First)) is var (one, other)
                && (one == other || !above.TryAdd(one, other)));

        bool GoesOn(int from, int to) =>
            graph.Neighbors(to).ToArray().Any(next => next != from && colors[next] == colors[from]);

        (int, int) Top(int node, int neighbor)
        {
            var top = (node, colors[neighbor]);
            while (above.TryGetValue(top, out var next))
            {
                top = next;
            }

            return top;
        }
    }

    /// <summary>The fewest colours, by trying every partition that agrees with some fixed colours from 0.</summary>
    public static int Fewest(string kind, Graph graph, params int[] first)
    {
        int[] colors = [.. Enumerable.Repeat(-1, graph.NodeCount)];
        return Enumerable.Range(0, graph.NodeCount + 1).First(most => Fits(0, 0, most));

        bool Fits(int node, int used, int most)
        {
            for (int color = 0; node < colors.Length && color <= used && color < most; color++)
            {
                colors[node] = color;
                bool fits = (node >= first.Length || first[node] == color) && Keeps(kind, graph, colors)
                    && Fits(node + 1, Math.Max(used, color + 1), most);
                colors[node] = -1;
                if (fits)
                {
                    return true;
                }
            }

            return node == colors.Length;
        }
    }
}
