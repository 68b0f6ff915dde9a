namespace GraphColoring.Evolutionary;

// Colouring under rules and costs. It is not an overload of Solve, where `new() { ... }` could mean either record.
public static partial class EvolveAO
{
    /// <summary>
    /// Finds the best answer to a problem with lists, capacities, separations, equal classes or costs.
    /// </summary>
    /// <param name="graph">The graph, with the weights that the problem asks for.</param>
    /// <param name="problem">The rules and costs.</param>
    /// <param name="options">The limits and the seed. Without limits, the run ends when it stops improving.</param>
    /// <param name="progress">Told of the start and of each improvement.</param>
    /// <param name="cancellationToken">Ends the run early. It then returns its best so far, and does not throw.</param>
    /// <exception cref="ArgumentException">
    /// An option, a part of the problem or a weight that it uses is not valid; the exception names it.
    /// </exception>
    /// <exception cref="InvalidDataException">The checkpoint is damaged, or belongs to another run.</exception>
    public static OptimizeResult<TNode> Optimize<TNode>(
        Graph<TNode> graph,
        ColoringProblem<TNode> problem,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull => Call(graph, problem, options, progress, cancellationToken).Optimize().Run();

    /// <inheritdoc cref="Optimize{TNode}"/>
    public static OptimizeResult<int> Optimize(
        Graph graph,
        ColoringProblem<int> problem,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Call(graph, problem, options, progress, cancellationToken).Optimize().Run();

    /// <summary>
    /// Optimises in the background. It returns at once, and reads the problem there: leave that as it is meanwhile.
    /// </summary>
    /// <inheritdoc cref="Optimize{TNode}"/>
    public static Task<OptimizeResult<TNode>> OptimizeAsync<TNode>(
        Graph<TNode> graph,
        ColoringProblem<TNode> problem,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull => Call(graph, problem, options, progress, cancellationToken).Optimize().RunAsync();

    /// <inheritdoc cref="OptimizeAsync{TNode}"/>
    public static Task<OptimizeResult<int>> OptimizeAsync(
        Graph graph,
        ColoringProblem<int> problem,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Call(graph, problem, options, progress, cancellationToken).Optimize().RunAsync();

    /// <summary>
    /// Runs a problem as the oldest method that takes it would. That keeps the refusals, the checkpoints and the
    /// cluster runs of a caller who states all problems alike, as the tool does.
    /// </summary>
    /// <returns>
    /// An <see cref="EvolveAOResult{TNode}"/> for a bare graph, or else an <see cref="OptimizeResult{TNode}"/>.
    /// </returns>
    internal static EvolutionResult Color<TNode>(
        Graph<TNode> graph,
        ColoringProblem<TNode> problem,
        EvolveAOOptions options,
        IProgress<EvolutionProgress> progress,
        CancellationToken cancellationToken)
        where TNode : notnull => problem == new ColoringProblem<TNode>()
            ? Run(graph, options, progress, cancellationToken)
            : Call(graph, problem, options, progress, cancellationToken)
                .Optimize(problem.HasOnlyConstraints ? Method.Solve : Method.Optimize).Run();

    private static ProblemCall<TNode> Call<TNode>(
        Graph<TNode> graph,
        ColoringProblem<TNode> problem,
        EvolveAOOptions? options,
        IProgress<EvolutionProgress>? progress,
        CancellationToken cancellationToken)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new((graph.Indexed, new(graph)), problem, Checked(options), progress, cancellationToken);
    }

    private static ProblemCall<int> Call(
        Graph graph,
        ColoringProblem<int> problem,
        EvolveAOOptions? options,
        IProgress<EvolutionProgress>? progress,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Lazy<Graph<int>> named = new(() => graph.WithNames(Enumerable.Range(0, graph.NodeCount)));
        return new((graph, named), problem, Checked(options), progress, cancellationToken);
    }
}
