using System.Numerics;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>The tests' own writers, each made from its format's specification.</summary>
internal static class Encoders
{
    /// <summary>Those that can hold any graph, as intervals cannot.</summary>
    public static GraphFormat[] Formats { get; } = [.. Enum.GetValues<GraphFormat>().Except([GraphFormat.Intervals])];

    public static byte[] Encode(Graph graph, GraphFormat format) =>
        format == GraphFormat.DimacsBinary ? Binary(graph) : Files.Utf8(Text(graph, format));

    public static string Text(Graph graph, GraphFormat format)
    {
        var (size, edges) = (graph.NodeCount, graph.Edges.ToList());
        var nodes = Enumerable.Range(0, size).ToList();
        IEnumerable<string> lines = format switch
        {
            GraphFormat.Dimacs =>
                ["c made up", $"p edge {size} {edges.Count}", .. Edges((u, v) => $"e {u + 1} {v + 1}")],
            GraphFormat.EdgeList =>
                ["source,target", .. Edges((u, v) => $"{u},{v}"), .. nodes.Select(node => $"{node},")],
            GraphFormat.Groups => [.. Edges((u, v) => $"{u} {v}"), .. nodes.Select(node => $"{node}")],
            GraphFormat.Memberships =>
            [
                "student;exam",
                .. Edges((u, v) => $"s{u}.{v};{u}\ns{u}.{v};{v}"),
                .. nodes.Select(node => $"t{node};{node}"),
            ],
            GraphFormat.MatrixMarket =>
            [
                "%%MatrixMarket matrix coordinate pattern symmetric",
                $"{size} {size} {edges.Count}",
                .. Edges((u, v) => $"{v + 1} {u + 1}"),
            ],
            GraphFormat.MatrixRows =>
            [
                "%%MatrixMarket matrix array integer general",
                $"{edges.Count} {size}",
                .. nodes.SelectMany(node => Edges((u, v) => u == node || v == node ? "7" : "0")),
            ],
            GraphFormat.Metis =>
            [
                $"{size} {edges.Count}",
                .. nodes.Select(node => string.Join(' ', graph.Neighbors(node).ToArray().Select(other => other + 1))),
            ],
            GraphFormat.Graph6 => [Graph6(graph)],
            GraphFormat.Sparse6 => [Sparse6(graph)],
            GraphFormat.AdjacencyList => nodes.Select(node => $"{node}: {Neighbors(node, ", ")}"),
            GraphFormat.AdjacencyMatrix =>
            [
                $",{string.Join(',', nodes)}",
                .. nodes.Select(u =>
                    $"{u},{string.Join(',', nodes.Select(v => u < v && graph.HasEdge(u, v) ? 1 : 0))}"),
            ],
            GraphFormat.Dot => ["graph {", .. nodes.Select(node => $"{node};"), .. Edges((u, v) => $"{u} -- {v}"), "}"],
            GraphFormat.Gml =>
            [
                "graph [",
                .. nodes.Select(node => $"node [ id {node} ]"),
                .. Edges((u, v) => $"edge [ source {u} target {v} ]"),
                "]",
            ],
            GraphFormat.Pajek => [$"*Vertices {size}", "*Edges", .. Edges((u, v) => $"{u + 1} {v + 1}")],
            GraphFormat.NodeLink =>
            [
                $$"""{"nodes": [{{string.Join(',', nodes.Select(node => $$"""{"id": {{node}}}"""))}}], "links": [""",
                string.Join(",\n", Edges((u, v) => $$"""{"source": {{u}}, "target": {{v}}}""")),
                "]}",
            ],
            GraphFormat.Gal =>
                [$"{size}", .. nodes.Select(node => $"{node} {graph.Degree(node)}\n{Neighbors(node, " ")}")],
            GraphFormat.Inla =>
                [$"{size}", .. nodes.Select(node => $"{node} {graph.Degree(node)} {Neighbors(node, " ")}")],
            GraphFormat.Gwt => [$"0 {size} layer ID", .. Edges((u, v) => $"{u + 1} {v + 1} 0.5")],
            _ =>
            [
                """<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="undirected">""",
                .. nodes.Select(node => $"<node id='{node}'/>"),
                .. Edges((u, v) => $"<edge source='{u}' target='{v}'/>"),
                "</graph></graphml>",
            ],
        };
        return string.Join('\n', lines) + "\n";

        string Neighbors(int node, string mark) => string.Join(mark, graph.Neighbors(node).ToArray());

        IEnumerable<string> Edges(Func<int, int, string> line) => edges.Select(edge => line(edge.First, edge.Second));
    }

    private static byte[] Binary(Graph graph)
    {
        string preamble = $"c made up\np edge {graph.NodeCount} {graph.EdgeCount}\n";
        byte[][] rows = [.. Enumerable.Range(0, graph.NodeCount).Select(node => new byte[(node / 8) + 1])];
        foreach (var (low, high) in graph.Edges)
        {
            rows[high][low / 8] |= (byte)(0x80 >> (low % 8));
        }

        return [.. Files.Utf8($"{preamble.Length}\n{preamble}"), .. rows.SelectMany(row => row)];
    }

    private static string Graph6(Graph graph) => Count(graph.NodeCount) + Characters(string.Concat(
        TestGraphs.Pairs(graph.NodeCount).Select(pair => graph.HasEdge(pair.First, pair.Second) ? '1' : '0')));

    private static string Sparse6(Graph graph)
    {
        int size = graph.NodeCount;
        int width = size < 2 ? 0 : BitOperations.Log2((uint)size - 1) + 1;
        var (bits, current) = ("", 0);
        foreach (var (low, high) in graph.Edges.OrderBy(edge => edge.Second))
        {
            bits += high == current ? "0" : high == current + 1 ? "1" : $"1{Bits(high, width)}0";
            bits += Bits(low, width);
            current = high;
        }

        // Padding with ones alone would here spell a loop on the last node.
        int padding = (6 - (bits.Length % 6)) % 6;
        bool needsZero = size == 1 << width && current == size - 2 && padding > width;
        return $":{Count(size)}{Characters((bits + (needsZero ? "0" : "")).PadRight(bits.Length + padding, '1'))}";
    }

    private static string Count(int nodes) =>
        nodes < 63 ? Characters(Bits(nodes, 6)) : "~" + Characters(Bits(nodes, 18));

    private static string Bits(int value, int width) => Convert.ToString(value, 2).PadLeft(width, '0');

    private static string Characters(string bits) =>
        string.Concat(bits.Chunk(6).Select(six => (char)(63 + Convert.ToInt32(new string(six).PadRight(6, '0'), 2))));
}
