namespace GraphColoring.Evolutionary;

/// <summary>
/// Colours one graph, by evolving its acyclic orientations. Which method to call:
/// <list type="bullet">
/// <item><see cref="Run{TNode}">Run</see> for the fewest colours, and nothing else.</item>
/// <item><see cref="Solve{TNode}">Solve</see> with a cap, fixed or allowed colours, or an earlier colouring.</item>
/// <item><see cref="Optimize{TNode}">Optimize</see> with costs, capacities, rooms or any other rule.</item>
/// <item><see cref="GreedyColoring"/> for one quick pass, when there is no time to search.</item>
/// <item><see cref="BatchColorer"/> to split items that share resources into batches, with no graph.</item>
/// </list>
/// The first three block until they end, and each has an <c>Async</c> form that returns at once.
/// </summary>
public static partial class EvolveAO
{
    /// <summary>Colours a graph with as few colours as it can find.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="options">The limits and the seed. Without limits, the run ends when it stops improving.</param>
    /// <param name="progress">Told of the start and of each improvement.</param>
    /// <param name="cancellationToken">Ends the run early. It then returns its best so far, and does not throw.</param>
    /// <exception cref="ArgumentException">An option is out of range; the exception names it.</exception>
    /// <exception cref="InvalidDataException">The checkpoint is damaged, or belongs to another run.</exception>
    /// <exception cref="InvalidOperationException">An operator returned null, or a child of another graph.</exception>
    public static EvolveAOResult Run(
        Graph graph,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Prepare(graph, options, progress, result => result, cancellationToken).Run();

    /// <summary>Colours a graph of your own nodes with as few colours as it can find.</summary>
    /// <inheritdoc cref="Run(Graph, EvolveAOOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static EvolveAOResult<TNode> Run<TNode>(
        Graph<TNode> graph,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        return Prepare(graph.Indexed, options, progress, Named, cancellationToken).Run();

        EvolveAOResult<TNode> Named(EvolveAOResult result) => new(graph, result);
    }

    /// <summary>Colours a graph in the background, on threads that all runs share. It returns at once.</summary>
    /// <inheritdoc cref="Run(Graph, EvolveAOOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolveAOResult> RunAsync(
        Graph graph,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Prepare(graph, options, progress, result => result, cancellationToken).RunAsync();

    /// <inheritdoc cref="RunAsync(Graph, EvolveAOOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolveAOResult<TNode>> RunAsync<TNode>(
        Graph<TNode> graph,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        return Prepare(graph.Indexed, options, progress, Named, cancellationToken).RunAsync();

        EvolveAOResult<TNode> Named(EvolveAOResult result) => new(graph, result);
    }

    private static PreparedRun<TResult> Prepare<TResult>(
        Graph graph,
        EvolveAOOptions? options,
        IProgress<EvolutionProgress>? progress,
        Func<EvolveAOResult, TResult> present,
        CancellationToken cancellationToken)
        where TResult : EvolutionResult
    {
        ArgumentNullException.ThrowIfNull(graph);
        options = Checked(options);
        var stop = new StopSignal(options.TimeAllowed, cancellationToken);
        return new(options, progress, stop, Plan) { Subject = new("run", graph) };

        RunPlan<TResult> Plan(EvolutionRun run) => IslandPlan.For(new PlainProblem(graph), options, run, PlanSearch)
            .WithAnswers(options, run, (findings, summary) => present(InterimResult.Of(graph, findings, summary)));

        RunPlan<TResult> PlanSearch(EvolutionRun run)
        {
            var evolution = PlainProblem.Search(graph, options, run);
            return new RunPlan<TResult>(
                evolution,
                Identify: () => new(nameof(EvolveAO), Fingerprint.Of(graph), [.. options.Settings]),
                ToResult: summary => present(new EvolveAOResult(evolution, summary)));
        }
    }

    private static EvolveAOOptions Checked(EvolveAOOptions? options)
    {
        options ??= new EvolveAOOptions();
        options.Validate();
        return options;
    }
}
