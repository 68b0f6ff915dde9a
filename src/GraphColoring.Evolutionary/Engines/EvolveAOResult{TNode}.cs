using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>What a run of <see cref="EvolveAO"/> found, in your own nodes.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class EvolveAOResult<TNode> : EvolutionResult
    where TNode : notnull
{
    internal EvolveAOResult(Graph<TNode> graph, EvolveAOResult indexed)
        : base(indexed.Summary)
    {
        Indexed = indexed;
        Coloring = new Coloring<TNode>(graph, indexed.Coloring);
        Clique = [.. graph.NamesOf([.. indexed.Clique])];
        Proof = new LowerBoundProof<TNode>(indexed.Proof.Indexed, node => graph.Nodes[node]);
    }

    /// <inheritdoc cref="EvolveAOResult.Coloring"/>
    public Coloring<TNode> Coloring { get; }

    /// <summary>The same result by node number, as in <see cref="Graph{TNode}.Indexed"/>.</summary>
    public EvolveAOResult Indexed { get; }

    /// <inheritdoc cref="EvolveAOResult.LowerBound"/>
    public int LowerBound => Indexed.LowerBound;

    /// <inheritdoc cref="EvolveAOResult.Proof"/>
    public LowerBoundProof<TNode> Proof { get; }

    /// <inheritdoc cref="EvolveAOResult.Clique"/>
    public IReadOnlyList<TNode> Clique { get; }

    /// <inheritdoc cref="EvolveAOResult.IsOptimal"/>
    public bool IsOptimal => Indexed.IsOptimal;

    internal override Gist Gist => Indexed.Gist;

    /// <inheritdoc/>
    public override string ToString() => Indexed.ToString();

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();
}
