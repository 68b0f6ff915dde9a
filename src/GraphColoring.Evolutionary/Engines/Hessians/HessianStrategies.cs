namespace GraphColoring.Evolutionary;

/// <summary>All that a run does for a star or acyclic colouring.</summary>
internal sealed class HessianStrategies(HessianProblem problem, EvolutionRun run)
{
    // The general searches count the whole graph for each colour that they try. On a larger one they get nowhere, and
    // a single move outlasts the time that a stop may take.
    private const int MostNodesAndEdges = 2000;

    // A task's table has two or three entries of 12 bytes for each arc, and a greedy pass makes one of its own.
    private const long BytesPerArc = 60;
    private const long BytesPerNode = 150;

    /// <inheritdoc cref="HessianProblem.IsWhole"/>
    public bool IsWhole => problem.IsWhole;

    public ProblemStrategy[] All =>
    [
        new HessianStarts(problem, run), new HessianProof(problem, run), new HessianSearch(problem, run),
        new StarAnnealing(problem, run),
    ];

    /// <summary>About the memory that they take on one island.</summary>
    public static long BytesFor(ShapeModel model) => model.General.Any(shape => shape is TwoColorShape)
        ? EvolutionRun.TaskCount * ((BytesPerArc * model.Graph.Arcs.Length) + (BytesPerNode * model.NodeCount))
        : 0;

    public static bool IsTooLargeForGeneralSearches(Graph graph) =>
        (long)graph.NodeCount + graph.EdgeCount > MostNodesAndEdges;

    /// <summary>Null unless the problem has such a rule.</summary>
    /// <exception cref="ArgumentException">It has other terms too, and is too large for that.</exception>
    public static HessianStrategies? For(Incumbent best, EvolutionRun run)
    {
        var problem = HessianProblem.Of(best);
        var graph = best.Model.Ground.Slots.Graph;
        if (problem is not { IsWhole: true } && IsTooLargeForGeneralSearches(graph)
            && best.Problem.Terms.OfType<TwoColorTerm>().FirstOrDefault() is { Kind: var kind })
        {
            throw ProblemChecks.Refusal(
                $"With other rules, lists or costs, '{kind}' takes at most {MostNodesAndEdges} nodes and edges "
                + $"together, but this graph has {graph}. Either a cap or a palette goes with any size.",
                nameof(ColoringProblem<>.Terms));
        }

        return problem is null ? null : new(problem, run);
    }
}
