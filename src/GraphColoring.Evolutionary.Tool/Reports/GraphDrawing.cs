using System.Globalization;
using System.Numerics;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The file's own graph as SVG, with its nodes or its edges in their colours.</summary>
internal sealed class GraphDrawing(Problem problem, IReadOnlyDictionary<string, int> colors, Swatches swatches)
{
    public const string DroppedFill = "#d5d9e0";

    private const int MostNodes = 200;
    private const int MostEdges = 4000;
    private const int MostNodesWithNames = 30;
    private const int LongestName = 16;
    private const int Radius = 8;

    private static readonly Vector2 Size = new(540, 400);

    private readonly Graph<string> _graph = problem.Source;

    private bool ShowsNames => _graph.NodeCount <= MostNodesWithNames;

    public static bool Suits(Graph<string> graph) =>
        graph is { NodeCount: > 0 and <= MostNodes, EdgeCount: <= MostEdges };

    public static string Shortened(string name)
    {
        var letters = new StringInfo(name);
        return letters.LengthInTextElements > LongestName
            ? $"{letters.SubstringByTextElements(0, LongestName - 1)}…"
            : name;
    }

    public Html Draw()
    {
        var margin = ShowsNames ? new Vector2(55, 28) : new Vector2(Radius + 2);
        var points = GraphLayout.Of(_graph.Indexed, Size - (2 * margin), gap: ShowsNames ? 50 : 2.5f * Radius);

        // Many edges are drawn fainter, so that the nodes stay in front.
        double opacity = problem.OfEdges ? 1 : Math.Clamp(10 / Math.Sqrt(_graph.EdgeCount + 1), 0.15, 0.8);
        var edges = _graph.Indexed.Edges.Select(edge => Edge(edge, points));
        string hint = problem.OfEdges ? "Point at an edge for its name and colour."
            : "A node shows its colour's number. Point at it for its name.";
        return $"""
            <svg viewBox="{-margin.X} {-margin.Y} {Size.X} {Size.Y}" role="img" aria-label="The coloured graph">
            <g class="edges" stroke-opacity="{opacity:0.##}">{edges}</g>
            <g class="nodes">{_graph.Nodes.Zip(points, Node)}</g>
            <g class="names">{(ShowsNames ? _graph.Nodes.Zip(points, Name) : [])}</g>
            </svg>
            <p class="note">{hint}</p>
            """;
    }

    private static Html Name(string name, Vector2 point) =>
        $"""<text x="{point.X:0.#}" y="{point.Y + Radius + 9:0.#}">{Shortened(name)}</text>""";

    private Html Edge((int First, int Second) edge, Vector2[] points)
    {
        var from = points[edge.First];
        var to = points[edge.Second];
        Html ends = $"x1=\"{from.X:0.#}\" y1=\"{from.Y:0.#}\" x2=\"{to.X:0.#}\" y2=\"{to.Y:0.#}\"";
        string first = _graph.Nodes[edge.First];
        string second = _graph.Nodes[edge.Second];
        if (!problem.OfEdges)
        {
            bool clashes = ColorOf(first) is { } color && color == ColorOf(second);
            return clashes ? Html.Of($"""<line {ends} class="clash"/>""") : Html.Of($"<line {ends}/>");
        }

        string name = Problem.EdgeName((first, second));
        return $"""<line {ends} stroke="{Fill(name)}" stroke-width="3">{Tip(name)}</line>""";
    }

    private Html Node(string name, Vector2 point)
    {
        Html centre = $"cx=\"{point.X:0.#}\" cy=\"{point.Y:0.#}\"";
        if (problem.OfEdges)
        {
            return $"""<circle {centre} r="5" fill="#596273"><title>{name}</title></circle>""";
        }

        return $"""
            <circle {centre} r="{Radius}" fill="{Fill(name)}">{Tip(name)}</circle>
            <text x="{point.X:0.#}" y="{point.Y:0.#}">{ColorOf(name)}</text>
            """;
    }

    private int? ColorOf(string name) => colors.TryGetValue(name, out int color) ? color : null;

    private string Fill(string name) => ColorOf(name) is { } color ? swatches[color] : DroppedFill;

    private Html Tip(string name) =>
        $"<title>{name}: {(ColorOf(name) is { } color ? $"colour {color}" : "dropped")}</title>";
}
