using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>What a run of <see cref="EvolveAO"/> found for a <see cref="ColoringProblem{TNode}"/>.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class OptimizeResult<TNode> : EvolutionResult
    where TNode : notnull
{
    private readonly Objective _objective;
    private readonly Diagnosis<TNode>? _diagnosis;

    /// <summary>The result of a run that was stopped before it had read its problem.</summary>
    internal OptimizeResult(int lowerBound, RunSummary summary)
        : base(summary) => LowerBound = lowerBound;

    internal OptimizeResult(Graph<TNode> graph, Incumbent best, Recount? answer, RunSummary summary)
        : this(best.Bound.Size, summary)
    {
        _objective = best.Model.Objective;
        Sought = best.Seek;
        IsOptimal = best.IsOptimal;
        if (answer is not null)
        {
            Outcome = SolveOutcome.Found;
            Assignment = new Assignment<TNode>(graph, answer);
            return;
        }

        _diagnosis = new(graph, best, summary.Seed);
        if (summary.StopReason == StopReason.Impossible)
        {
            Outcome = SolveOutcome.Impossible;
            var names = best.Model.Ground.Slots.NamesFrom(graph.Nodes);
            Reason = NodeMarks.Fill(best.Bound.Reason, names);
            ReasonNodes = [.. best.Bound.Nodes.DistinctBy(best.Model.Ground.Slots.NodeOf).Select(slot => names[slot])];
        }
    }

    /// <summary>Whether an answer was found, is impossible, or was not found within the limits.</summary>
    public SolveOutcome Outcome { get; }

    /// <summary>What the run sought: the problem's <see cref="ColoringProblem{TNode}.Seek"/>, or its default.</summary>
    public Seek Sought { get; }

    /// <summary>Whether there is an <see cref="Assignment"/>.</summary>
    [MemberNotNullWhen(true, nameof(Assignment))]
    public bool IsFound => Assignment is not null;

    /// <summary>The best answer found, checked against every rule, or null if none was.</summary>
    public Assignment<TNode>? Assignment { get; }

    /// <summary>
    /// A number of colours, or with separations a span, that the rules are proven to need; <see cref="int.MaxValue"/>
    /// if it is proven that none is enough. It says nothing of the cost.
    /// </summary>
    public int LowerBound { get; }

    /// <summary>Whether it is proven that no answer is better: in cost, or without one in colours or span.</summary>
    public bool IsOptimal { get; }

    /// <summary>Why an answer is impossible, as a sentence in your nodes' names; null for another outcome.</summary>
    public string? Reason { get; }

    /// <summary>The nodes that <see cref="Reason"/> speaks of, if any.</summary>
    public IReadOnlyList<TNode> ReasonNodes { get; } = [];

    internal override Gist Gist => new(
        Outcome,
        _objective == Objective.Span ? Assignment?.Span : Assignment?.ColorCount,
        _objective == Objective.Cost ? Assignment?.Cost.Total : null);

    /// <summary>Narrows an impossible problem down to a few rules that cannot hold together.</summary>
    /// <remarks>It reads the problem again, so leave that as it is until then.</remarks>
    /// <param name="timeLimit">
    /// How long it may go on, until none of the rules can go. By default it gives up after a few seconds' work.
    /// </param>
    /// <param name="cancellationToken">Ends it early. It then returns what it has, and does not throw.</param>
    /// <returns>Null unless the problem is proven impossible, or if more than 10,000 rules are left.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The time limit is negative.</exception>
    public Conflict<TNode>? FindConflict(TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        var limit = new DiagnosisLimit(timeLimit, cancellationToken);
        return Outcome == SolveOutcome.Impossible ? _diagnosis!.FindConflict(limit) : null;
    }

    /// <summary>
    /// Seeks the answer that breaks the fewest rules, and of those costs the least. The problem's colours and
    /// caps come before all other rules. Its <see cref="Assignment{TNode}.Broken"/> lists what it breaks.
    /// </summary>
    /// <remarks>It reads the problem again, so leave that as it is until then.</remarks>
    /// <param name="timeLimit">The longest that it may take. It ends sooner when it stops improving.</param>
    /// <param name="cancellationToken">Ends it early. It then returns what it has, and does not throw.</param>
    /// <returns>
    /// The run's own <see cref="Assignment"/> if there is one. Null only if the run was stopped before it had read its
    /// problem. Where the run found nothing and proved nothing, this search may yet find an answer that breaks no rule.
    /// </returns>
    /// <exception cref="ArgumentOutOfRangeException">The time limit is negative.</exception>
    public Assignment<TNode>? FindNearest(TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        var limit = new DiagnosisLimit(timeLimit, cancellationToken);
        return Assignment ?? _diagnosis?.FindNearest(limit);
    }

    /// <inheritdoc/>
    public override string ToString() => Outcome switch
    {
        SolveOutcome.Impossible => $"Impossible. {Reason}",
        SolveOutcome.NotFound => "Not found",
        _ when IsOptimal => $"{Assignment}, proven optimal",
        _ => _objective == Objective.Cost ? $"{Assignment}" : $"{Assignment}, at least {LowerBound} needed",
    };

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();
}
