namespace GraphColoring.Evolutionary.Tests;

/// <summary>Problems with widths alone, and a check of their answers.</summary>
internal static class Buffers
{
    public static ColoringProblem<int> Of(int[] widths) => new() { Widths = widths.Index().ToDictionary() };

    public static int[] RandomWidths(int count, int widest, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => random.Next(2, widest + 1))];
    }

    /// <summary>Cuts a rectangle of time and memory into pieces, which therefore fill its height exactly.</summary>
    public static (Graph Graph, int[] Widths) Planted(int count, int height, int seed)
    {
        var random = new Random(seed);
        List<(int Start, int End, int Width)> pieces = [(0, 100_000, height)];
        while (pieces.Count < count)
        {
            var (start, end, width) =
                pieces.MaxBy(piece => random.NextDouble() * (piece.End - piece.Start) * piece.Width);
            var (time, part) = (random.Next(start + 1, end), random.Next(1, width));
            pieces.Remove((start, end, width));
            pieces.AddRange(random.Next(2) == 0
                ? [(start, time, width), (time, end, width)]
                : [(start, end, part), (start, end, width - part)]);
        }

        var edges =
            from first in Enumerable.Range(0, count)
            from second in Enumerable.Range(0, first)
            where pieces[first].Start < pieces[second].End && pieces[second].Start < pieces[first].End
            select (first, second);
        return (Graph.FromEdges(count, edges), [.. pieces.Select(piece => piece.Width)]);
    }

    public static int[] OffsetsOf(Assignment<int> answer) =>
        [.. answer.Graph.Nodes.Select(node => answer[node]!.Value)];

    /// <summary>Checks that neighbours do not overlap, and returns the span.</summary>
    public static int SpanOf(Graph graph, int[] widths, int[] offsets)
    {
        Assert.DoesNotContain(graph.Edges, edge => offsets[edge.First] < offsets[edge.Second] + widths[edge.Second]
            && offsets[edge.Second] < offsets[edge.First] + widths[edge.First]);
        Assert.DoesNotContain(offsets, offset => offset < 0);
        return offsets is [] ? 0 : offsets.Zip(widths, (offset, width) => offset + width).Max() - offsets.Min();
    }
}
