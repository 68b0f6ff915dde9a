namespace GraphColoring.Evolutionary;

/// <summary>Learns a <see cref="ColoringProgram"/> once, to colour many graphs of one size at greedy speed.</summary>
/// <remarks>
/// It pays off for a recurring problem: the same nodes, with edges that change a little each time. On unrelated random
/// graphs there is little to learn, and the default usually returns largest-first.
/// </remarks>
public static class EvolveP
{
    /// <summary>Learns a program from your own graphs.</summary>
    /// <param name="graphs">At least one graph, all of one size. The last ones are held back.</param>
    /// <param name="options">The limits and the seed. Without limits, the run ends when it stops improving.</param>
    /// <param name="progress">Told of the start and of each improvement.</param>
    /// <param name="cancellationToken">Ends the run early. It then returns its best so far, and does not throw.</param>
    /// <exception cref="ArgumentException">There is no graph, nodes differ, or an option is out of range.</exception>
    /// <exception cref="InvalidDataException">The checkpoint is damaged, or belongs to another run.</exception>
    /// <exception cref="InvalidOperationException">An operator returned null or an unsuitable child.</exception>
    public static EvolvePResult Run(
        IEnumerable<Graph> graphs,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Prepare(Given(graphs), options, progress, cancellationToken)();

    /// <summary>Learns a program from graphs of your own nodes, which all list the same nodes in one order.</summary>
    /// <inheritdoc cref="Run(IEnumerable{Graph}, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static EvolvePResult Run<TNode>(
        IEnumerable<Graph<TNode>> graphs,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull => Run(Numbered(graphs), options, progress, cancellationToken);

    /// <summary>Learns a program for a class of graphs.</summary>
    /// <remarks>
    /// A run that is stopped while it draws is scored on the members drawn so far, with none held back; if there is
    /// none yet, on one random graph of the class's size and density.
    /// </remarks>
    /// <param name="graphClass">The class. The seed draws <see cref="EvolvePOptions.SampleSize"/> members.</param>
    /// <param name="options">The limits and the seed. Without limits, the run ends when it stops improving.</param>
    /// <param name="progress">Told of the start and of each improvement.</param>
    /// <param name="cancellationToken">Ends the run early. It then returns its best so far, and does not throw.</param>
    /// <exception cref="ArgumentException">An option is out of range; the exception names it.</exception>
    /// <exception cref="InvalidDataException">The checkpoint is damaged, or belongs to another run.</exception>
    /// <exception cref="InvalidOperationException">
    /// No member of the class was found, or an operator returned null or a child unlike its parents.
    /// </exception>
    public static EvolvePResult Run(
        GraphClass graphClass,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Prepare(Drawn(graphClass), options, progress, cancellationToken)();

    /// <summary>Learns a program from your own graphs on threads of its own, so that the caller's stays free.</summary>
    /// <inheritdoc cref="Run(IEnumerable{Graph}, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolvePResult> RunAsync(
        IEnumerable<Graph> graphs,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        EvolutionRun.InBackground(Prepare(Given(graphs), options, progress, cancellationToken));

    /// <summary>Learns a program from graphs of your own nodes, on threads of its own.</summary>
    /// <inheritdoc cref="Run(IEnumerable{Graph}, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolvePResult> RunAsync<TNode>(
        IEnumerable<Graph<TNode>> graphs,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull => RunAsync(Numbered(graphs), options, progress, cancellationToken);

    /// <summary>Learns a program for a class on threads of its own, so that the caller's stays free.</summary>
    /// <inheritdoc cref="Run(GraphClass, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolvePResult> RunAsync(
        GraphClass graphClass,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        EvolutionRun.InBackground(Prepare(Drawn(graphClass), options, progress, cancellationToken));

    /// <summary>Checks the options at once, and returns the work.</summary>
    private static Func<EvolvePResult> Prepare(
        Func<EvolvePOptions, EvolutionRun, Sample> source,
        EvolvePOptions? options,
        IProgress<EvolutionProgress>? progress,
        CancellationToken cancellationToken)
    {
        options ??= new EvolvePOptions();
        options.Validate();
        return () =>
        {
            using var run = new EvolutionRun(options, progress, cancellationToken);
            var sample = source(options, run);

            // The end of a sample that was cut short may be graphs that a resumed winner was trained on.
            var contest = new ProgramContest(
                sample.Graphs, sample.IsWhole ? options : options with { HeldBackFraction = 0 }, run.Workers);
            var starts = new StartingPrograms(contest, options, run, cancellationToken);
            var summary = run.Evolve(new ProgramEvolution(contest, starts, options, run), sample.Identify);
            return new EvolvePResult(contest, summary);
        };
    }

    private static Func<EvolvePOptions, EvolutionRun, Sample> Given(IEnumerable<Graph> graphs)
    {
        ArgumentNullException.ThrowIfNull(graphs);
        Graph[] all = [.. graphs];
        foreach (var (index, graph) in all.Index())
        {
            ArgumentNullException.ThrowIfNull(graph, nameof(graphs));
            if (graph.NodeCount != all[0].NodeCount)
            {
                throw new ArgumentException(
                    $"A program is for one size, but graph 0 has {all[0].NodeCount} nodes and graph {index} has "
                    + $"{graph.NodeCount}.",
                    nameof(graphs));
            }
        }

        return all.Length > 0
            ? (options, _) => new Sample(all, IsWhole: true, () => new(
                nameof(EvolveP), all.Aggregate(0UL, (hash, graph) => Fingerprint.Of(graph, hash)), options.Settings))
            : throw new ArgumentException("There is no graph.", nameof(graphs));
    }

    // Nodes are numbered as they first appear. Graphs that disagree on that would train, but teach nothing.
    private static Graph[] Numbered<TNode>(IEnumerable<Graph<TNode>> graphs)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graphs);
        Graph<TNode>[] all = [.. graphs];
        foreach (var (index, graph) in all.Index())
        {
            ArgumentNullException.ThrowIfNull(graph, nameof(graphs));
            if (!graph.Nodes.Select(all[0].IndexOf).SequenceEqual(Enumerable.Range(0, all[0].NodeCount)))
            {
                throw new ArgumentException(
                    $"Graph {index} does not list the same nodes in the same order as graph 0. A program knows a node "
                    + "by its place, so build every graph with one list as the 'nodes' argument.",
                    nameof(graphs));
            }
        }

        return [.. all.Select(graph => graph.Indexed)];
    }

    private static Func<EvolvePOptions, EvolutionRun, Sample> Drawn(GraphClass graphClass)
    {
        ArgumentNullException.ThrowIfNull(graphClass);
        return (options, run) =>
        {
            var drawn = new Graph?[options.SampleSize];
            run.Workers.For(drawn.Length, (index, _) =>
                drawn[index] = run.Stop.IsRequested ? null : graphClass.TryDraw(index, run.Seed, run.Stop));

            // A score needs a graph. One without bounds on its variance takes only linear time.
            Graph[] graphs = drawn.Any(graph => graph is not null)
                ? [.. drawn.OfType<Graph>()]
                : [.. new GraphClass(graphClass.NodeCount, graphClass.MinDensity, graphClass.MaxDensity)
                    .Sample(1, run.Seed)];

            // The seed and these settings decide the graphs, so even a run that drew few knows its checkpoint.
            return new Sample(graphs, IsWhole: graphs.Length == drawn.Length, () => new(nameof(EvolveP), 0, [
                RunIdentity.Setting(nameof(GraphClass), graphClass.ToString()),
                RunIdentity.Setting(nameof(options.SampleSize), options.SampleSize),
                .. options.Settings,
            ]));
        };
    }

    /// <summary>A run's graphs, whether it drew them all before any stop, and what its checkpoint belongs to.</summary>
    private sealed record Sample(Graph[] Graphs, bool IsWhole, Func<RunIdentity> Identify);
}
