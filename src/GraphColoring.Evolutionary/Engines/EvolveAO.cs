namespace GraphColoring.Evolutionary;

/// <summary>Colours one graph by evolving its acyclic orientations.</summary>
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
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        options = Checked(options);

        using var run = new EvolutionRun(options, progress, cancellationToken);
        var evolution = options.CreateEvolution(graph, run);
        var summary = run.Evolve(evolution, () => new(nameof(EvolveAO), Fingerprint.Of(graph), [.. options.Settings]));
        return new EvolveAOResult(evolution, summary);
    }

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
        return new EvolveAOResult<TNode>(graph, Run(graph.Indexed, options, progress, cancellationToken));
    }

    /// <summary>Colours a graph on threads of its own, so that the caller's thread stays free.</summary>
    /// <inheritdoc cref="Run(Graph, EvolveAOOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolveAOResult> RunAsync(
        Graph graph,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        options = Checked(options);
        return EvolutionRun.InBackground(() => Run(graph, options, progress, cancellationToken));
    }

    /// <inheritdoc cref="RunAsync(Graph, EvolveAOOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolveAOResult<TNode>> RunAsync<TNode>(
        Graph<TNode> graph,
        EvolveAOOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        options = Checked(options);
        return EvolutionRun.InBackground(() => Run(graph, options, progress, cancellationToken));
    }

    private static EvolveAOOptions Checked(EvolveAOOptions? options)
    {
        options ??= new EvolveAOOptions();
        options.Validate();
        return options;
    }
}
