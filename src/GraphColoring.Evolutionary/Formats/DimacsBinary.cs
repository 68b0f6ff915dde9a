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
        : LengthLine().IsMatch(Encoding.Latin1.GetString(head[..Math.Min(head.Length, 16)]))
            && (FirstRow(head) >= 0 || head.Contains((byte)0));

    public static ParsedGraph Read(InputStream input, ReadContext context)
    {
        int end = FindEndOfPreamble(input, context);
        var preamble = Preamble(input.Head[..end], context);
        input.Skip(end);
        return Dimacs.ReadPreamble(preamble, (nodeCount, stated, edges) =>
        {
            ReadRows(input, nodeCount, edges, context);
            if (stated != edges.Listed && stated != 2 * edges.Listed)
            {
                context.Warn($"The header states {stated} edges, but the file has {edges.Listed}.");
            }
        });
    }

    private static void ReadRows(InputStream input, int nodeCount, EdgeBuffer edges, ReadContext context)
    {
        using var bytes = new BufferedStream(input);
        byte[] buffer = new byte[(nodeCount / 8) + 1];
        for (int node = 0; node < nodeCount; node++)
        {
            var row = buffer.AsSpan(0, (node / 8) + 1);
            if (bytes.ReadAtLeast(row, row.Length, throwOnEndOfStream: false) < row.Length)
            {
                throw context.Error($"The file is cut short: it has {node} of its {nodeCount} rows.");
            }

            // The first row can hold no edge, so whatever its spare bits are, they do no harm.
            row[0] &= (byte)(node == 0 ? 0x80 : 0xFF);
            AddRow(node, row, edges, context);
        }

        if (bytes.ReadByte() >= 0)
        {
            context.Warn("Bytes after the last row were ignored.");
        }
    }

    /// <summary>The preamble's lines, after the end of the line with its length.</summary>
    private static LineReader Preamble(ReadOnlySpan<byte> head, ReadContext context) =>
        new(new MemoryStream(head[Math.Max(head.IndexOf((byte)'\n'), 0)..].ToArray()), context);

    private static int FindEndOfPreamble(InputStream input, ReadContext context)
    {
        var head = input.Head;
        int start = head.IndexOf((byte)'\n') + 1;
        if (!Words.TryParse(head[..start].Trim(Words.Blanks), out long length))
        {
            throw context.Error("Binary DIMACS begins with the length of its preamble.", 1);
        }

        // Real files misstate the length. Where it does not fit, the preamble ends at the first row's byte.
        long stated = start + length;
        int found = FirstRow(head);
        if (found < 0 || (found > stated && IsStartOfRows(input, (int)stated, context)))
        {
            return stated <= head.Length
                ? (int)stated
                : throw context.Error("The file is cut short in its preamble, or that is longer than 64 KiB.");
        }

        if (found != stated)
        {
            context.Warn($"The preamble has {found - start} bytes, not the {length} stated.", 1);
        }

        return found;
    }

    private static bool IsStartOfRows(InputStream input, int start, ReadContext context) =>
        input.Head[start] is 0 or 0x80 || ReadContext.Probe(() =>
        {
            int nodeCount = Dimacs.ReadHeader(Preamble(input.Head[..start], context.ForTrial())).Nodes;
            return input.HeadIsAll
                && input.Head.Length - start == Enumerable.Range(0, nodeCount).Sum(node => (node / 8) + 1L);
        });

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
