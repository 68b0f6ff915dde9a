using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A coloured graph in Graphviz's DOT. A node's id is its number and its label is its name, because only a label can
/// hold any text.
/// </summary>
internal static class DotWriter
{
    // Hues a golden section apart stay distinct, however many there are.
    private const double HueStep = 0.6180339887498949;

    public static void Write(NamedColors colors, Stream stream)
    {
        using var writer = Output.Text(stream);
        writer.WriteLine("graph {");
        writer.WriteLine("  node [style=filled];");
        foreach (var (node, name) in colors.Names.Index())
        {
            string look = colors.ColorOf(node) is { } color
                ? $"class=\"color{color}\", fillcolor=\"{Fill(color)}\""
                : "class=\"dropped\", style=dashed";
            writer.WriteLine($"  {node} [label=\"{string.Concat(name.Select(InLabel))}\", {look}];");
        }

        foreach (var (first, second) in colors.Graph.Edges)
        {
            writer.WriteLine($"  {first} -- {second};");
        }

        writer.WriteLine("}");
    }

    private static string Fill(int color) =>
        string.Create(CultureInfo.InvariantCulture, $"{color * HueStep % 1:F3} 0.45 0.95");

    /// <summary>In a label, a backslash begins an escape such as <c>\N</c>, and an ampersand an entity.</summary>
    private static string InLabel(char character) => character switch
    {
        '"' or '\\' => $"\\{character}",
        '&' => "&amp;",
        '\n' => "\\n",
        < ' ' => $"&#{(int)character};",
        _ => character.ToString(),
    };
}
