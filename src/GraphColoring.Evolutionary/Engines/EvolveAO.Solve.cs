namespace GraphColoring.Evolutionary;

// Colouring under constraints. It is not an overload of Run, where `new() { ... }` could then mean either record.
public static partial class EvolveAO
{
    /// <summary>Colours a graph within constraints, in few colours, or proves that it cannot be done.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="constraints">What the colouring must keep to.</param>
    /// <param name="options">The limits and the seed. Without limits, the run ends when it stops improving.</param>
    /// <param name="progress">
    /// Told of each better colouring within the fixed and allowed colours, even one that still has too many colours.
    /// </param>
    /// <param name="cancellationToken">Ends the run early. It then returns its best so far, and does not throw.</param>
    /// <exception cref="ArgumentException">
    /// An option is out of range; or a constraint names an unknown node or a negative colour, leaves a node no colour,
    /// or ties two neighbours to the same one. The exception names them.
    /// </exception>
    /// <exception cref="InvalidDataException">The checkpoint is damaged, or belongs to another run.</exception>
    /// <exception cref="InvalidOperationException">An operator returned null, or a child of another graph.</exception>
    public static SolveResult<TNode> Solve<TNode>(
        Graph<TNode> graph,
        ColoringConstraints<TNode> constraints,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull =>
            Call(graph, ProblemOf(constraints), options, progress, cancellationToken).Solve().Run();

    /// <inheritdoc cref="Solve{TNode}"/>
    public static SolveResult<int> Solve(
        Graph graph,
        ColoringConstraints<int> constraints,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Call(graph, ProblemOf(constraints), options, progress, cancellationToken).Solve().Run();

    /// <summary>Colours a graph within constraints in the background, and returns at once.</summary>
    /// <remarks>
    /// A large problem's constraints are read in the background too. So leave their collections unchanged until the
    /// task ends, and expect an error in them from the task as well as from the call.
    /// </remarks>
    /// <inheritdoc cref="Solve{TNode}"/>
    public static Task<SolveResult<TNode>> SolveAsync<TNode>(
        Graph<TNode> graph,
        ColoringConstraints<TNode> constraints,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull =>
            Call(graph, ProblemOf(constraints), options, progress, cancellationToken).Solve().RunAsync();

    /// <inheritdoc cref="SolveAsync{TNode}"/>
    public static Task<SolveResult<int>> SolveAsync(
        Graph graph,
        ColoringConstraints<int> constraints,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Call(graph, ProblemOf(constraints), options, progress, cancellationToken).Solve().RunAsync();

    private static ColoringProblem<TNode> ProblemOf<TNode>(ColoringConstraints<TNode> constraints)
        where TNode : notnull => constraints?.AsProblem() ?? throw new ArgumentNullException(nameof(constraints));
}
