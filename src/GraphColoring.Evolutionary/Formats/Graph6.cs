using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// McKay's graph6 and sparse6: a graph a line, in characters that each hold six bits plus 63. After the node count,
/// graph6 has the upper triangle column by column; sparse6, which begins with a colon, has a list of edges.
/// </summary>
internal static class Graph6
{
    /// <summary>Whether a line has a header, or else the right characters and, for graph6, the right length.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> line, bool isWhole)
    {
        var bits = new Bits(line is [(byte)':', ..] ? line[1..] : line);
        return line.StartsWith(">>graph6<<"u8) || line.StartsWith(">>sparse6<<"u8)
            || (bits.IndexOfInvalid < 0 && bits.TryReadNodeCount(out long nodes)
                && (line[0] == ':' || !isWhole || bits.Left == PaddedTriangle(nodes)));
    }

    /// <summary>Whether a line is incremental sparse6, which gives a later graph by how it differs.</summary>
    public static bool IsIncrement(ReadOnlySpan<byte> line) =>
        line is [(byte)';', .. var rest] && new Bits(rest).IndexOfInvalid < 0;

    public static ParsedGraph Read(Stream text, ReadContext context)
    {
        var lines = new LineReader(text, context);
        lines.TryReadContent(commentMark: 0, out var line);
        if (line.StartsWith(">>"u8) && line.IndexOf("<<"u8) is >= 0 and var end)
        {
            line = line[(end + 2)..];
            if (line.IsEmpty)
            {
                lines.TryReadContent(commentMark: 0, out line);
            }
        }

        bool isSparse = line is [(byte)':', ..];
        var bits = new Bits(line = isSparse ? line[1..] : line);
        if (bits.IndexOfInvalid is >= 0 and var index)
        {
            throw lines.Error(line[0] is (byte)'&' or (byte)';'
                ? "This is digraph6 or incremental sparse6, which cannot be read."
                : $"{ReadContext.Quote(line.Slice(index, 1))} is no character of graph6 or sparse6.");
        }

        int nodeCount = bits.TryReadNodeCount(out long stated)
            ? context.CheckNodes(stated, lines.Number)
            : throw lines.Error("The line is cut short in its node count.");
        var graph = isSparse ? ReadEdges(bits, nodeCount, lines) : ReadTriangle(bits, nodeCount, lines);
        while (lines.TryReadContent(commentMark: 0, out _))
        {
            lines.Warn("Only the file's first graph was read; this line was ignored.");
        }

        return new ParsedGraph(isSparse ? GraphFormat.Sparse6 : GraphFormat.Graph6, graph, firstNumber: 0);
    }

    private static Int128 PaddedTriangle(Int128 nodes) => ((nodes * (nodes - 1) / 2) + 5) / 6 * 6;

    private static Graph ReadTriangle(Bits bits, int nodeCount, LineReader lines)
    {
        if (bits.Left != PaddedTriangle(nodeCount))
        {
            throw lines.Error(
                $"The line is {(bits.Left < PaddedTriangle(nodeCount) ? "cut short" : "too long")}: {nodeCount} nodes "
                + $"take {PaddedTriangle(nodeCount) / 6} characters of graph6, but there are {bits.Left / 6}.");
        }

        var edges = new EdgeBuffer(lines.Context);
        for (int column = 1; column < nodeCount; column++)
        {
            for (int row = 0; row < column; row++)
            {
                if (bits.Read(1) == 1)
                {
                    edges.Add(row, column, lines.Number);
                }
            }
        }

        return edges.Build(nodeCount);
    }

    /// <summary>Each step may advance the current node, then jumps to a later node or joins an earlier.</summary>
    private static Graph ReadEdges(Bits bits, int nodeCount, LineReader lines)
    {
        var edges = new EdgeBuffer(lines.Context);
        int width = nodeCount <= 1 ? 0 : BitOperations.Log2((uint)nodeCount - 1) + 1;
        long unused = bits.Left;
        for (long node = 0; bits.Left > width;)
        {
            node += bits.Read(1);
            long other = bits.Read(width);
            if (Math.Max(node, other) >= nodeCount)
            {
                break;
            }

            if (other <= node)
            {
                edges.Add((int)other, (int)node, lines.Number);
            }

            node = Math.Max(node, other);
            unused = bits.Left;
        }

        // What is left must be padding, of which some writers add whole characters.
        return bits.EndsWithOnes((int)(unused / 6))
            ? edges.Build(nodeCount)
            : throw lines.Error($"The sparse6 line is cut short, or goes beyond its {nodeCount} nodes.");
    }

    private ref struct Bits(ReadOnlySpan<byte> text)
    {
        private readonly ReadOnlySpan<byte> _text = text;
        private long _position;

        public readonly long Left => (6L * _text.Length) - _position;

        public readonly int IndexOfInvalid => _text.IndexOfAnyExceptInRange((byte)63, (byte)126);

        public readonly bool EndsWithOnes(int characters) => !_text[^characters..].ContainsAnyExcept((byte)126);

        public long Read(int count)
        {
            long value = 0;
            for (long end = _position + count; _position < end; _position++)
            {
                value = (value << 1) | (uint)(((_text[(int)(_position / 6)] - 63) >> (5 - (int)(_position % 6))) & 1);
            }

            return value;
        }

        public bool TryReadNodeCount(out long count)
        {
            (_position, int width) = _text switch
            {
                [126, 126, ..] => (12, 36),
                [126, ..] => (6, 18),
                _ => (0, 6),
            };
            count = Left >= width ? Read(width) : -1;
            return count >= 0;
        }
    }
}
