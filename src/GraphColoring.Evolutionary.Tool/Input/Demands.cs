namespace GraphColoring.Evolutionary.Tool;

/// <summary>What <c>--demands</c> makes of a graph's node weights and self-loops.</summary>
internal static class Demands
{
    /// <summary>Gives each node as many colours as it weighs. Each of those placements then weighs 1.</summary>
    public static Problem AddTo(Problem problem)
    {
        var graph = problem.Graph;
        var demands = graph.Nodes.Select(node => (node, Demand: Whole(graph.NodeWeight(node), 1, $"'{node}' weighs")))
            .Where(entry => entry.Demand > 1).ToDictionary();
        TermRow[] distances = [.. problem.Document.Loops.Select(loop => new TermRow(loop.Node, loop.Node)
        {
            Min = Whole(loop.Weight, 0, $"the loop at '{loop.Node}' weighs"),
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

    /// <summary>
    /// In a DIMACS file of separations, the n lines are demands. A span that leaves them out is another problem's.
    /// </summary>
    public static bool SeemUnused(Problem problem) =>
        problem is { OfEdges: false, Document.Format: GraphFormat.Dimacs or GraphFormat.DimacsBinary }
        && problem.Stated
            is { Separations: true, Capacity: null, ColorCapacities: null, DropCost: null, UnevenLoadCost: null }
        && problem.Graph.Nodes.Any(node => problem.Graph.NodeWeight(node) > 1);

    private static int Whole(double weight, int least, string subject) =>
        double.IsInteger(weight) && weight >= least && weight <= int.MaxValue
            ? (int)weight
            : throw new BadInputException(
                $"--demands needs whole numbers from {least}, but {subject} {Wording.Amount(weight)}.");
}
