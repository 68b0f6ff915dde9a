using System.Globalization;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A coloured graph in Graphviz's DOT. Nodes go by number and names are labels, as only a label can hold any text.
/// </summary>
internal static class DotWriter
{
    // Hues a golden section apart stay distinct, however many there are.
    private const double HueStep = 0.6180339887498949;

    public static void Write(Coloring coloring, string[] names, Stream stream)
    {
        using var writer = Output.Text(stream);
        writer.WriteLine("graph {");
        writer.WriteLine("  node [style=filled];");
        foreach (var (node, name) in names.Index())
        {
            int color = coloring[node];
            string fill = string.Create(CultureInfo.InvariantCulture, $"{color * HueStep % 1:F3} 0.45 0.95");
            writer.WriteLine($"  {node} [label=\"{Escape(name)}\", class=\"color{color}\", fillcolor=\"{fill}\"];");
        }

        foreach (var (first, second) in coloring.Graph.Edges)
        {
            writer.WriteLine($"  {first} -- {second};");
        }

        writer.WriteLine("}");
    }

    /// <summary>In a label, a backslash begins an escape such as <c>\N</c>, and an ampersand an entity.</summary>
    private static string Escape(string name)
    {
        var label = new StringBuilder();
        foreach (char character in name)
        {
            label.Append(character switch
            {
                '"' or '\\' => $"\\{character}",
                '&' => "&amp;",
                '\n' => "\\n",
                < ' ' => $"&#{(int)character};",
                _ => character.ToString(),
            });
        }

        return label.ToString();
    }
}
