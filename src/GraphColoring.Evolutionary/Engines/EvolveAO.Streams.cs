namespace GraphColoring.Evolutionary;

// The runs as streams of ever better answers.
public static partial class EvolveAO
{
    /// <summary>Colours a graph in the background, and gives each better colouring and then the result.</summary>
    /// <remarks>
    /// The last item is the run's result, also if there is no answer. Each item before it is a checked answer that is
    /// better than the one before, and has <see cref="StopReason.Running"/>. A slow reader skips answers, and does not
    /// hold up the search. Each enumeration is a run of its own: leaving the loop stops it, and its errors are thrown
    /// in the loop.
    /// </remarks>
    /// <param name="graph">The graph.</param>
    /// <param name="options">The limits and the seed. Without limits, the run ends when it stops improving.</param>
    /// <param name="cancellationToken">Ends the run early. The stream ends with its result, and does not throw.</param>
    /// <exception cref="ArgumentException">An option is out of range; the exception names it.</exception>
    public static IAsyncEnumerable<EvolveAOResult> RunStreamAsync(
        Graph graph, EvolveAOOptions? options = null, CancellationToken cancellationToken = default)
    {
        options = Streaming(graph, options);
        return AnswerStream.Of((progress, token) => RunAsync(graph, options, progress, token), cancellationToken);
    }

    /// <inheritdoc cref="RunStreamAsync(Graph, EvolveAOOptions?, CancellationToken)"/>
    public static IAsyncEnumerable<EvolveAOResult<TNode>> RunStreamAsync<TNode>(
        Graph<TNode> graph, EvolveAOOptions? options = null, CancellationToken cancellationToken = default)
        where TNode : notnull
    {
        options = Streaming(graph, options);
        return AnswerStream.Of((progress, token) => RunAsync(graph, options, progress, token), cancellationToken);
    }

    /// <summary>Colours a graph within constraints, and gives each better colouring and then the result.</summary>
    /// <inheritdoc cref="RunStreamAsync(Graph, EvolveAOOptions?, CancellationToken)"/>
    public static IAsyncEnumerable<SolveResult<TNode>> SolveStreamAsync<TNode>(
        Graph<TNode> graph,
        ColoringConstraints<TNode> constraints,
        EvolveAOOptions? options = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(constraints);
        options = Streaming(graph, options);
        return AnswerStream.Of(
            (progress, token) => SolveAsync(graph, constraints, options, progress, token), cancellationToken);
    }

    /// <inheritdoc cref="SolveStreamAsync{TNode}"/>
    public static IAsyncEnumerable<SolveResult<int>> SolveStreamAsync(
        Graph graph,
        ColoringConstraints<int> constraints,
        EvolveAOOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(constraints);
        options = Streaming(graph, options);
        return AnswerStream.Of(
            (progress, token) => SolveAsync(graph, constraints, options, progress, token), cancellationToken);
    }

    /// <summary>Optimises in the background, and gives each better answer and then the result.</summary>
    /// <inheritdoc cref="RunStreamAsync(Graph, EvolveAOOptions?, CancellationToken)"/>
    public static IAsyncEnumerable<OptimizeResult<TNode>> OptimizeStreamAsync<TNode>(
        Graph<TNode> graph,
        ColoringProblem<TNode> problem,
        EvolveAOOptions? options = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(problem);
        options = Streaming(graph, options);
        return AnswerStream.Of(
            (progress, token) => OptimizeAsync(graph, problem, options, progress, token), cancellationToken);
    }

    /// <inheritdoc cref="OptimizeStreamAsync{TNode}"/>
    public static IAsyncEnumerable<OptimizeResult<int>> OptimizeStreamAsync(
        Graph graph,
        ColoringProblem<int> problem,
        EvolveAOOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options = Streaming(graph, options);
        return AnswerStream.Of(
            (progress, token) => OptimizeAsync(graph, problem, options, progress, token), cancellationToken);
    }

    /// <summary>Checks the arguments at the call, though the run begins only with the loop.</summary>
    private static EvolveAOOptions Streaming(object graph, EvolveAOOptions? options)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return Checked(options) with { ReportAnswers = true };
    }
}
