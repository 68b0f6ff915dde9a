using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Binary DIMACS: a line with the preamble's length, the preamble as DIMACS text, then the lower triangle of the
/// adjacency matrix. Row i takes i / 8 + 1 bytes, the highest bit first.
/// </summary>
internal static partial class DimacsBinary
{
    public static bool Recognizes(ReadOnlySpan<byte> head, string extension) => extension == ".b"
        ? head is [>= (byte)'0' and <= (byte)'9', ..]
        : LengthLine().IsMatch(Encoding.Latin1.GetString(head[..Math.Min(head.Length, 16)])) && FirstRow(head) >= 0;

    public static ParsedGraph Read(InputStream input, ReadContext context)
    {
        var (nodeCount, stated, _) = ReadPreamble(input, context);
        using var bytes = new BufferedStream(input);
        var edges = new EdgeBuffer(context);
        byte[] buffer = new byte[(nodeCount / 8) + 1];
        for (int node = 0; node < nodeCount; node++)
        {
            var row = buffer.AsSpan(0, (node / 8) + 1);
            if (bytes.ReadAtLeast(row, row.Length, throwOnEndOfStream: false) < row.Length)
            {
                throw context.Error($"The file is cut short: it has {node} of its {nodeCount} rows.");
            }

            AddRow(node, row, edges, context);
        }

        if (bytes.ReadByte() >= 0)
        {
            context.Warn("Bytes after the last row were ignored.");
        }

        var graph = edges.Build(nodeCount);
        if (stated != edges.Listed && stated != 2 * edges.Listed)
        {
            context.Warn($"The header states {stated} edges, but the file has {edges.Listed}.");
        }

        return new ParsedGraph(GraphFormat.DimacsBinary, graph, firstNumber: 1);
    }

    private static (int Nodes, long Edges, bool IsBand) ReadPreamble(InputStream input, ReadContext context)
    {
        var head = input.Head;
        int start = head.IndexOf((byte)'\n') + 1;
        if (!Words.TryParse(head[..start].Trim(Words.Blanks), out long length))
        {
            throw context.Error("Binary DIMACS begins with the length of its preamble.", 1);
        }

        // Real files misstate the length, so the first row's byte has the last word.
        int end = FirstRow(head);
        if (end < 0)
        {
            end = start + length <= head.Length
                ? start + (int)length
                : throw context.Error("The file is cut short in its preamble, or that is longer than 64 KiB.");
        }
        else if (end - start != length)
        {
            context.Warn($"The preamble has {end - start} bytes, not the {length} stated.", 1);
        }

        using var preamble = new MemoryStream(head[(start - 1)..end].ToArray());
        input.Skip(end);
        return Dimacs.ReadHeader(new LineReader(preamble, context));
    }

    /// <summary>Finds the first row: one byte after a line end, which is 0, or 0x80 if node 1 has a loop.</summary>
    private static int FirstRow(ReadOnlySpan<byte> head)
    {
        for (int index = 1; index < head.Length; index++)
        {
            if (head[index - 1] == '\n' && head[index] is 0 or 0x80)
            {
                return index;
            }
        }

        return -1;
    }

    private static void AddRow(int node, ReadOnlySpan<byte> row, EdgeBuffer edges, ReadContext context)
    {
        for (int index = 0; index < row.Length; index++)
        {
            for (int bits = row[index], other = 8 * index; bits != 0; bits = (bits << 1) & 0xFF, other++)
            {
                if (bits >= 0x80)
                {
                    edges.Add(node, other <= node ? other : throw Damaged(node, context), line: null);
                }
            }
        }
    }

    private static GraphFormatException Damaged(int node, ReadContext context) =>
        context.Error($"Row {node + 1} has a bit beyond the diagonal. The file is damaged, or was copied as text.");

    [GeneratedRegex(@"^ *\d+ *\r?\n[cp]")]
    private static partial Regex LengthLine();
}
