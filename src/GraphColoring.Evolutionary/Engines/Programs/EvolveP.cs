namespace GraphColoring.Evolutionary;

/// <summary>Learns a <see cref="ColoringProgram"/> once, to colour many graphs of one size at greedy speed.</summary>
/// <remarks>
/// It pays off for a recurring problem: the same nodes, with edges that change a little each time. On unrelated random
/// graphs there is little to learn, and the default usually returns largest-first.
/// </remarks>
public static class EvolveP
{
    /// <summary>Learns a program from your own graphs.</summary>
    /// <param name="graphs">At least one graph; numbered ones are of one size. The last are held back.</param>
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
        Prepare(TrainingSample.Given(graphs), options, progress, cancellationToken).Run();

    /// <summary>Learns a program from graphs of your own nodes. It keeps their names, and saves them.</summary>
    /// <remarks>
    /// The program is for the nodes of all the graphs together, so a graph may list them in any order, and lack some.
    /// That needs <see cref="ColoringProgram.NodeNames"/>: without them, all graphs must list the same nodes alike.
    /// </remarks>
    /// <inheritdoc cref="Run(IEnumerable{Graph}, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static EvolvePResult Run<TNode>(
        IEnumerable<Graph<TNode>> graphs,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull => Prepare(TrainingSample.Given(graphs), options, progress, cancellationToken).Run();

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
        Prepare(TrainingSample.Drawn(graphClass), options, progress, cancellationToken).Run();

    /// <summary>Learns a program from your own graphs, in the background. It returns at once.</summary>
    /// <inheritdoc cref="Run(IEnumerable{Graph}, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolvePResult> RunAsync(
        IEnumerable<Graph> graphs,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Prepare(TrainingSample.Given(graphs), options, progress, cancellationToken).RunAsync();

    /// <summary>Learns a program from graphs of your own nodes, in the background.</summary>
    /// <inheritdoc cref="Run(IEnumerable{Graph}, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolvePResult> RunAsync<TNode>(
        IEnumerable<Graph<TNode>> graphs,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TNode : notnull =>
        Prepare(TrainingSample.Given(graphs), options, progress, cancellationToken).RunAsync();

    /// <summary>Learns a program for a class, in the background. It returns at once.</summary>
    /// <inheritdoc cref="Run(GraphClass, EvolvePOptions?, IProgress{EvolutionProgress}?, CancellationToken)"/>
    public static Task<EvolvePResult> RunAsync(
        GraphClass graphClass,
        EvolvePOptions? options = null,
        IProgress<EvolutionProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Prepare(TrainingSample.Drawn(graphClass), options, progress, cancellationToken).RunAsync();

    /// <summary>Checks the options at once, and returns the work.</summary>
    private static PreparedRun<EvolvePResult> Prepare(
        TrainingSample.Source source,
        EvolvePOptions? options,
        IProgress<EvolutionProgress>? progress,
        CancellationToken cancellationToken)
    {
        options ??= new EvolvePOptions();
        options.Validate();
        return new(options, progress, new StopSignal(options.TimeAllowed, cancellationToken), run =>
        {
            var sample = source(options, run);

            // The end of a sample that was cut short may be graphs that a resumed winner was trained on.
            var validation = new HoldoutValidation(
                sample.Graphs, sample.IsCutShort ? options with { HeldBackFraction = 0 } : options, run.Workers);
            var starts = new StartingPrograms(validation, options, run, cancellationToken);
            var evolution = new ProgramEvolution(validation, starts, options, run);
            return new RunPlan<EvolvePResult>(
                evolution, sample.Identify, summary => new(validation, sample.NodeNames, summary));
        })
        { Subject = new("train", Graph: null) };
    }
}
