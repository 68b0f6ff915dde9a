namespace GraphColoring.Evolutionary.Tool;

/// <summary>What <c>--demands</c> and <c>--widths</c> make of a graph's node weights and self-loops.</summary>
internal static class Demands
{
    /// <summary>Gives each node as many colours as it weighs. Each of those placements then weighs 1.</summary>
    public static Problem AddTo(Problem problem)
    {
        var graph = problem.Graph;
        var demands = WeightsAboveOne(graph, "--demands");
        TermRow[] distances = [.. problem.Document.Loops.Select(loop => new TermRow(loop.Node, loop.Node)
        {
            Min = Whole("--demands", loop.Weight, 0, $"the loop at '{loop.Node}' weighs"),
        })];
        return problem with
        {
            Graph = graph.WithNodeWeights(_ => 1),
            Stated = problem.Stated with
            {
                Demands = demands,
                Terms = distances is [] ? null : [new("distance") { Name = "own distance", Rows = distances }],
            },
        };
    }

    /// <summary>Makes each node as wide as it weighs.</summary>
    public static Problem AddWidthsTo(Problem problem) =>
        WeightsAboveOne(problem.Graph, "--widths") is { Count: > 0 } widths
            ? problem with { Stated = problem.Stated with { Widths = widths } }
            : throw new BadInputException(
                $"--widths takes the nodes' weights, but each weighs 1 in the {problem.Document.Summary}. For a table "
                + "of lifetimes, add --format intervals. Otherwise name a table of sizes with --node-weights.");

    /// <summary>
    /// In a DIMACS file of separations, the n lines are demands. A span that leaves them out is another problem's.
    /// </summary>
    public static bool SeemUnused(Problem problem) =>
        problem is { OfEdges: false, Document.Format: GraphFormat.Dimacs or GraphFormat.DimacsBinary }
        && problem.Stated
            is { Separations: true, Capacity: null, ColorCapacities: null, DropCost: null, UnevenLoadCost: null }
        && problem.Graph.Nodes.Any(node => problem.Graph.NodeWeight(node) > 1);

    private static Dictionary<string, int> WeightsAboveOne(Graph<string> graph, string option) => graph.Nodes
        .Select(node => (node, Count: Whole(option, graph.NodeWeight(node), 1, $"'{node}' weighs")))
        .Where(entry => entry.Count > 1).ToDictionary();

    private static int Whole(string option, double weight, int least, string subject) =>
        double.IsInteger(weight) && weight >= least && weight <= int.MaxValue
            ? (int)weight
            : throw new BadInputException(
$"{option} needs whole numbers from {least}, but {subject} {Wording.Amount(weight)}.");
}
