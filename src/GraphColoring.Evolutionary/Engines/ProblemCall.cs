namespace GraphColoring.Evolutionary;

/// <summary>
/// One call of <c>Solve</c> or <c>Optimize</c>: the set-up, the run and the answer. Its clock starts when it is made.
/// </summary>
internal sealed class ProblemCall<TNode>
    where TNode : notnull
{
    // So many nodes, edges and colours are read in a millisecond or two.
    private const int SmallSize = 50_000;

    private readonly Graph _graph;
    private readonly Lazy<Graph<TNode>> _named;
    private readonly ColoringProblem<TNode> _problem;
    private readonly EvolveAOOptions _options;
    private readonly IProgress<EvolutionProgress>? _progress;
    private readonly StopSignal _stop;

    public ProblemCall(
        (Graph Indexed, Lazy<Graph<TNode>> Named) graph,
        ColoringProblem<TNode> problem,
        EvolveAOOptions options,
        IProgress<EvolutionProgress>? progress,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(problem);
        (_graph, _named) = graph;
        _problem = problem;
        _options = options;
        _progress = progress;
        _stop = new StopSignal(options.TimeAllowed, cancellationToken);
    }

    /// <summary>Whether an earlier answer would be lost if the reading were cut short.</summary>
    private bool HasEarlierAnswer => _problem.WarmStart is not null
        || (_options.CheckpointPath is { } path && new FileInfo(path) is { Exists: true, Length: > 0 });

    public PreparedRun<OptimizeResult<TNode>> Optimize(Method method = Method.Optimize) =>
        Prepare(method, read: null, result => result);

    /// <summary>A small problem is read before this returns, so that an error in it is thrown at the call.</summary>
    public PreparedRun<SolveResult<TNode>> Solve()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(_problem.MaxColors ?? 0, nameof(_problem.MaxColors));
        if (QuickSolve.Suits(_graph, _problem, _options) && QuickSolve.Try(_named.Value, _problem) is { } quick)
        {
            Coloring<TNode> coloring = new(_named.Value, new Coloring(_graph, quick.Answer));
            return new(_options, _progress, _stop, _ =>
                new(quick, () => Identify(Method.Solve, []), summary => new(coloring, summary)))
            { Subject = new("solve", _graph) };
        }

        var read = IsSmall() ? Read(Method.Solve, WorkMeter.Unstoppable()) : null;
        return Prepare(Method.Solve, read, result => new SolveResult<TNode>(result));
    }

    private bool IsSmall()
    {
        long size = (long)_graph.NodeCount + _graph.EdgeCount + (_problem.WarmStart?.Count ?? 0);
        return size <= SmallSize && (_problem.AllowedColors?.Values ?? []).All(list =>
        {
            size += list?.Count ?? 0;
            return size <= SmallSize;
        });
    }

    private NumberedProblem Read(Method method, WorkMeter meter) =>
        new ProblemReader<TNode>(_named.Value, _problem, method, meter).Read();

    private PreparedRun<TResult> Prepare<TResult>(
        Method method, NumberedProblem? read, Func<OptimizeResult<TNode>, TResult> present)
        where TResult : EvolutionResult =>
        new(_options, _progress, _stop, run =>
        {
            var meter = HasEarlierAnswer ? WorkMeter.Unstoppable() : GreedyAssignment.MeterFor(_graph, _stop);
            if ((read ?? WorkMeter.UnlessStopped(() => Read(method, meter))) is not { } problem)
            {
                var nothing = new UnstartedEvolution(_problem.DropCost is null ? Math.Min(_graph.NodeCount, 1) : 0);
                return new(
                    nothing,
                    () => Identify(method, []),
                    summary => present(new(nothing.LowerBound, summary)));
            }

            var stated = new StatedProblem(problem);
            return IslandPlan.For(stated, _options, run, own =>
            {
                var evolution = new ProblemEvolution(problem, _options, own);
                return new RunPlan<TResult>(
                    evolution,
                    () => Identify(method, stated.Settings),
                    summary =>
                        present(new(_named.Value, evolution.Best, evolution.Finish(_problem.Balanced), summary)));
            }).WithAnswers(_options, run, (findings, summary) =>
                InterimResult.Of(_named.Value, problem, findings, summary) is { } best ? present(best) : null);
        })
        { Subject = new(method == Method.Solve ? "solve" : "optimize", _graph) };

    private RunIdentity Identify(Method method, IEnumerable<(string, string)> settings) =>
        new($"{nameof(EvolveAO)}.{method}", Fingerprint.Of(_graph), [.. _options.Settings, .. settings]);
}
