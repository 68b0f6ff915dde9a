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
        where TNode : notnull => PrepareToSolve(graph, constraints, options, progress, cancellationToken).Run();

    /// <inheritdoc cref="Solve{TNode}"/>
    public static SolveResult<int> Solve(
        Graph graph,
        ColoringConstraints<int> constraints,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Solve(NamedByNumber(graph), constraints, options, progress, cancellationToken);

    /// <summary>Colours a graph within constraints, in the background. It returns at once.</summary>
    /// <inheritdoc cref="Solve{TNode}"/>
    public static Task<SolveResult<TNode>> SolveAsync<TNode>(
        Graph<TNode> graph,
        ColoringConstraints<TNode> constraints,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull =>
        PrepareToSolve(graph, constraints, options, progress, cancellationToken).RunAsync();

    /// <inheritdoc cref="SolveAsync{TNode}"/>
    public static Task<SolveResult<int>> SolveAsync(
        Graph graph,
        ColoringConstraints<int> constraints,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        SolveAsync(NamedByNumber(graph), constraints, options, progress, cancellationToken);

    private static Graph<int> NamedByNumber(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph.WithNames(Enumerable.Range(0, graph.NodeCount));
    }

    // Checks and copies the arguments at once, so that a run in the background never reads the user's dictionaries.
    private static PreparedRun<SolveResult<TNode>> PrepareToSolve<TNode>(
        Graph<TNode> graph,
        ColoringConstraints<TNode> constraints,
        EvolveAOOptions? options,
        IProgress<EvolutionProgress>? progress,
        CancellationToken cancellationToken)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(constraints);
        options = Checked(options);

        // Reading long lists takes a while, which counts against the time limit.
        var stop = new StopSignal(options.TimeAllowed, cancellationToken);
        var problem = new ConstraintReader<TNode>(graph, constraints).Read();
        options = options with { TargetColors = new[] { options.TargetColors, constraints.MaxColors }.Min() };
        return new(options, progress, stop, run =>
        {
            var evolution = new ConstrainedEvolution(problem, options, run);
            return new RunPlan<SolveResult<TNode>>(evolution, Identify, summary =>
            {
                int[]? colors =
                    evolution.Answer is { } best ? Finishing.Finish(problem, best, constraints.Balanced) : null;
                return new SolveResult<TNode>(graph, colors, evolution.Obstacle, summary);
            });
        });

        RunIdentity Identify() => new(
            $"{nameof(EvolveAO)}.{nameof(Solve)}",
            Fingerprint.Of(problem.Graph),
            [.. options.Settings, .. problem.Settings]);
    }
}
