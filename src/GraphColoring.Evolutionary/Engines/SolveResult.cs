using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>What a run of <see cref="EvolveAO"/> found under <see cref="ColoringConstraints{TNode}"/>.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class SolveResult<TNode> : EvolutionResult
    where TNode : notnull
{
    internal SolveResult(OptimizeResult<TNode> result)
        : base(result.Summary)
    {
        Outcome = result.Outcome;
        Coloring = result.Assignment?.Coloring;
        LowerBound = result.LowerBound;
        Reason = result.Reason;
        ReasonNodes = result.ReasonNodes;
    }

    /// <summary>The result for a colouring that is proven to have the fewest colours.</summary>
    internal SolveResult(Coloring<TNode> optimal, RunSummary summary)
        : base(summary) =>
        (Outcome, Coloring, LowerBound, ReasonNodes) = (SolveOutcome.Found, optimal, optimal.ColorCount, []);

    /// <summary>Whether a colouring was found, is impossible, or was not found within the limits.</summary>
    public SolveOutcome Outcome { get; }

    /// <summary>Whether there is a <see cref="Coloring"/>.</summary>
    [MemberNotNullWhen(true, nameof(Coloring))]
    public bool IsFound => Coloring is not null;

    /// <summary>The best colouring found that keeps to every constraint, or null if none was.</summary>
    public Coloring<TNode>? Coloring { get; }

    /// <summary>
    /// A number of colours that is proven necessary with the fixed and allowed colours; <see cref="int.MaxValue"/> if
    /// it is proven that no number is enough.
    /// </summary>
    public int LowerBound { get; }

    /// <summary>Whether it is proven that no colouring within the constraints has fewer colours.</summary>
    public bool IsOptimal => Coloring?.ColorCount == LowerBound;

    /// <summary>Why a colouring is impossible, as a sentence in your nodes' names; null for another outcome.</summary>
    public string? Reason { get; }

    /// <summary>
    /// The nodes that <see cref="Reason"/> speaks of, such as a clique. There are none if the proof is an exhaustive
    /// search.
    /// </summary>
    public IReadOnlyList<TNode> ReasonNodes { get; }

    internal override Gist Gist => new(Outcome, Coloring?.ColorCount);

    /// <inheritdoc/>
    public override string ToString() =>
        IsFound ? EvolveAOResult.Describe(Coloring.ColorCount, LowerBound)
        : Outcome == SolveOutcome.Impossible ? $"Impossible. {Reason}"
        : $"Not found, at least {EvolveAOResult.Count(LowerBound)} needed";

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();
}
