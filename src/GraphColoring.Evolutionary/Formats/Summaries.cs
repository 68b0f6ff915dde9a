using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>Says in one phrase what was read, so that a wrong reading shows at a glance.</summary>
internal static class Summaries
{
    public static string Of(Graph graph, GraphFormat format) =>
        $"{Count(graph.NodeCount, "node")} and {Count(graph.EdgeCount, "edge")} from {Source(format)}";

    /// <summary>Such as "800 exams from 7,896 students' enrolments; 10,113 pairs clash".</summary>
    public static string OfGroups(Graph graph, string member, int groupCount, string group)
    {
        string groups = Count(groupCount, group);
        string source = group is "group" or "row" ? groups : $"{groups}{(groupCount == 1 ? "'s" : "'")} enrolments";
        string clashes = graph.EdgeCount == 1 ? "1 pair clashes" : $"{Count(graph.EdgeCount, "pair")} clash";
        return $"{Count(graph.NodeCount, member)} from {source}; {clashes}";
    }

    /// <summary>Such as "4 nodes, 4 edges, 3 colours, 2 rooms and 3 terms from a problem file".</summary>
    public static string OfProblem(Graph graph, ColoringProblem<string> problem) =>
        $"{Count(graph.NodeCount, "node")}, {Count(graph.EdgeCount, "edge")}"
        + (problem.Palette is { } palette ? $", {Count(palette.Count, "colour")}" : "")
        + (problem.Rooms is { } rooms ? $", {Count(rooms.Count, "room")}" : "")
        + $" and {Count(problem.Terms!.Count, "term")} from a problem file";

    public static string Count(long count, string noun) => string.Create(
        CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : noun.EndsWith('s') ? "es" : "s")}");

    private static string Source(GraphFormat format) => format switch
    {
        GraphFormat.EdgeList => "a list of edges",
        GraphFormat.AdjacencyList => "lists of neighbours",
        GraphFormat.Intervals => "intervals that overlap",
        GraphFormat.AdjacencyMatrix => "an adjacency matrix",
        GraphFormat.MatrixMarket => "a Matrix Market file",
        GraphFormat.MatrixRows => "the columns of a matrix",
        GraphFormat.DimacsBinary => "a binary DIMACS file",
        GraphFormat.Inla => "an INLA file",
        GraphFormat.NodeLink => "a JSON file",
        GraphFormat.GraphML or GraphFormat.Pajek => $"a {format} file",
        GraphFormat.Graph6 or GraphFormat.Sparse6 => $"a {$"{format}".ToLowerInvariant()} file",
        _ => $"a {$"{format}".ToUpperInvariant()} file",
    };
}
