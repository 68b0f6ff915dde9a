using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>The size that an edge list states for itself, by which one that is cut short can be told.</summary>
internal sealed partial record StatedSize(long Nodes, long Edges, long Line)
{
    /// <summary>Finds SNAP's comment <c># Nodes: 7115 Edges: 103689</c>, or a header of just the two counts.</summary>
    public static StatedSize? Find(InputStream text, TableSample sample)
    {
        if (sample.Header is { Cells: [var first, var second] } header
            && Parse(first) is { } nodes && Parse(second) is { } edges)
        {
            return new StatedSize(nodes, edges, header.Line);
        }

        var lines = text.PeekLines();
        while (lines.TryReadContent(commentMark: 0, out var line) && line[0] == '#')
        {
            if (SnapComment().Match(Encoding.Latin1.GetString(line)) is { Success: true, Groups: var counts })
            {
                return new StatedSize(Parse(counts[1].Value)!.Value, Parse(counts[2].Value)!.Value, lines.Number);
            }
        }

        return null;
    }

    /// <summary>The number of nodes in a header of two counts, or in a title such as <c>VERTICES = 218</c>.</summary>
    public static long? NodesAbove(TableSample sample) =>
        sample.Headings is [var nodes, var edges] && Parse(edges) is not null
            ? Parse(nodes)
            : sample.Titles.Select(title => Parse(NodesTitle().Match(string.Join(' ', title.Cells)).Groups[1].Value))
                .FirstOrDefault(count => count is not null);

    /// <summary>Whether KONECT's first line says that the two columns number their nodes apart.</summary>
    public static bool IsBipartite(InputStream text) => text.Head.StartsWith("% bip"u8);

    private static long? Parse(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long count) ? count : null;

    [GeneratedRegex(@"^(?:vertices|nodes)[ =:]+([0-9]{1,9})$", RegexOptions.IgnoreCase)]
    private static partial Regex NodesTitle();

    [GeneratedRegex(@"^#\s*Nodes:\s*([0-9]{1,18}),?\s+Edges:\s*([0-9]{1,18})\b", RegexOptions.IgnoreCase)]
    private static partial Regex SnapComment();
}
