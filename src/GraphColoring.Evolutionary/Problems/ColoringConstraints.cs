using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>What a colouring must keep to, besides being proper. By default there is nothing.</summary>
/// <remarks>
/// Colours are any numbers from 0 up, and the answer keeps yours. Where it needs others, it takes the lowest unused.
/// </remarks>
/// <typeparam name="TNode">The type of the nodes; <see cref="int"/> for a plain <see cref="Graph"/>.</typeparam>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed record ColoringConstraints<TNode>
    where TNode : notnull
{
    /// <summary>The most different colours that the answer may use, whatever their numbers.</summary>
    /// <remarks>
    /// The run ends as soon as it has such an answer. To go on for fewer colours, also set a lower
    /// <see cref="EvolveAOOptions.TargetColors"/>, such as 0.
    /// </remarks>
    public int? MaxColors { get; init; }

    /// <summary>The colours that some nodes must have.</summary>
    public IReadOnlyDictionary<TNode, int>? FixedColors { get; init; }

    /// <summary>The colours that some nodes must choose from. A node without a list may have any colour.</summary>
    /// <remarks>
    /// For a dictionary of arrays, lists or sets, call <see cref="AllowedColorsExtensions.ToAllowedColors"/>.
    /// </remarks>
    public IReadOnlyDictionary<TNode, IReadOnlyList<int>>? AllowedColors { get; init; }

    /// <summary>
    /// Whether to even out the sizes of the classes at the end, as far as a quick search can without adding a colour
    /// or breaking a constraint.
    /// </summary>
    public bool Balanced { get; init; }

    /// <summary>
    /// An earlier colouring to start from. It is repaired where it no longer fits; it may lack nodes, or have some
    /// that the graph has lost. If it still fits, the answer never has more colours.
    /// </summary>
    /// <remarks>
    /// Nodes keep their colours where they can, but fewer colours come first. To change as little as possible, also
    /// set <see cref="MaxColors"/>.
    /// </remarks>
    public IReadOnlyDictionary<TNode, int>? WarmStart { get; init; }

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();

    internal ColoringProblem<TNode> AsProblem() => new()
    {
        MaxColors = MaxColors,
        FixedColors = FixedColors,
        AllowedColors = AllowedColors,
        WarmStart = WarmStart,
        Balanced = Balanced,
    };
}
