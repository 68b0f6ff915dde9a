using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>What a run of <see cref="EvolveAO"/> found.</summary>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class EvolveAOResult : EvolutionResult
{
    internal EvolveAOResult(IOrientationEvolution evolution, RunSummary summary)
        : this(evolution.Best, evolution.Clique, evolution.Proof, summary)
    {
    }

    internal EvolveAOResult(AcyclicOrientation best, IEnumerable<int> clique, Proof proof, RunSummary summary)
        : base(summary)
    {
        Orientation = best;
        Coloring = Orientation.ToColoring();
        LowerBound = proof.Colors;
        Clique = [.. clique.Order()];
        Proof = new LowerBoundProof<int>(proof, node => node);
    }

    /// <summary>The best colouring found, checked against the graph.</summary>
    public Coloring Coloring { get; }

    /// <summary>The best individual, from which <see cref="Coloring"/> derives.</summary>
    public AcyclicOrientation Orientation { get; }

    /// <summary>A number of colours that is proven necessary.</summary>
    public int LowerBound { get; }

    /// <summary>Why <see cref="LowerBound"/> holds.</summary>
    public LowerBoundProof<int> Proof { get; }

    /// <summary>
    /// The largest set found of nodes that are all neighbours of each other, so that each needs its own colour.
    /// <see cref="LowerBound"/> is its size, or more where there is another <see cref="Proof"/>.
    /// </summary>
    public IReadOnlyList<int> Clique { get; }

    /// <summary>Whether it is proven that no colouring has fewer colours.</summary>
    public bool IsOptimal => Coloring.ColorCount == LowerBound;

    internal override Gist Gist => new(SolveOutcome.Found, Coloring.ColorCount);

    /// <inheritdoc/>
    public override string ToString() => Describe(Coloring.ColorCount, LowerBound);

    internal static string Describe(int colors, int lowerBound) =>
        $"{Count(colors)}, {(colors == lowerBound ? "proven optimal" : $"at least {lowerBound} needed")}";

    internal static string Count(int colors) => Plural.Of(colors, "colour");
}
