using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The options that replace the weights that a graph's file gives.</summary>
internal sealed class WeightOptions
{
    private readonly Option<string?> _nodeWeights =
        Values.Path("--node-weights", "The weights of nodes, such as an exam's seats: rows of node,weight.");

    private readonly Option<bool> _unweighted =
        Values.Flag("--unweighted", "Ignore the weights in the graph's file: every node and edge weighs 1.");

    public IEnumerable<Option> All => [_nodeWeights, _unweighted];

    public string? Path(ParseResult line) => line.GetValue(_nodeWeights);

    /// <summary>Whether the nodes weigh what the graph's file says.</summary>
    public bool KeepsNodeWeights(ParseResult line) => line.FirstGiven(All) is null;

    /// <summary>Whether a rule or a cost goes by the weights that the graph's file gives its edges.</summary>
    public bool UsesEdgeWeights(Problem problem, ParseResult line) => !problem.OfEdges && !line.GetValue(_unweighted)
        && (problem.Stated is { Separations: true } or { Spread: not null } or { PairCost: not null }
            or { ClashCost: not null } || problem.Stated.Terms?.Any(term => term.Kind == "spread") == true);

    /// <summary>Weighs what gets the colours. A node that has no row keeps its weight.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="line">The command line.</param>
    /// <param name="files">The files.</param>
    /// <param name="ownTable">The table to take the weights from, if the options do not speak of weights.</param>
    public Problem Apply(Problem problem, ParseResult line, InputFiles files, string? ownTable)
    {
        var graph = line.GetValue(_unweighted) ? problem.Graph.WithoutWeights() : problem.Graph;
        if ((KeepsNodeWeights(line) ? ownTable : Path(line)) is not { } path)
        {
            return problem with { Graph = graph };
        }

        var weights = Read(path, problem, files);
        if (graph.Nodes.Where(node => !weights.ContainsKey(node)).ToArray() is [_, ..] unlisted)
        {
            files.Warn(path, $"Not listed, and weighing as before: {Wording.Some(unlisted)}.");
        }

        return problem with
        {
            Graph = graph.WithNodeWeights(node => weights.GetValueOrDefault(node, graph.NodeWeight(node))),
        };
    }

    /// <summary>
    /// Gives the file's edges their weights back at distance 2, where a separation or a cost would miss them. The
    /// pairs that are two steps apart weigh 1.
    /// </summary>
    public Problem KeepEdgeWeights(Problem problem, ParseResult line)
    {
        if (!UsesEdgeWeights(problem, line) || !problem.AtDistance2)
        {
            return problem;
        }

        var source = problem.Source;
        return problem with { Graph = problem.Graph.WithEdgeWeights(WeightOf) };

        double WeightOf(string first, string second) =>
            source.Indexed.HasEdge(source.IndexOf(first), source.IndexOf(second))
                ? source.EdgeWeight(first, second)
                : 1;
    }

    private static Dictionary<string, double> Read(string path, Problem problem, InputFiles files)
    {
        Dictionary<string, double> weights = [];
        foreach (var row in files.Table(path, problem, SideColumn.Node, SideColumn.Weight))
        {
            string node = row.Node(0, problem);
            double weight = row.Amount(1, $"weight of '{node}'");
            row.AddTo(weights, node, weight, $"'{node}' has two weights");
        }

        return weights;
    }
}
