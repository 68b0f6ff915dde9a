using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// What <see cref="EvolveAO"/> is to optimise: rules that an answer must keep, and costs that it should keep low. They
/// all combine. Weights come from the graph, and count only where a rule or a cost here asks for them.
/// </summary>
/// <remarks>
/// Without a cost, the run seeks the fewest colours, or with <see cref="Separations"/> the least span. With any cost,
/// the colours are those of the <see cref="Palette"/> or else 0 to <see cref="MaxColors"/> - 1, and it seeks the least
/// total cost. Only the cost <see cref="Term.Heaviest"/> needs neither, and <see cref="MaxColors"/> then stays a cap.
/// </remarks>
/// <typeparam name="TNode">The type of the nodes; <see cref="int"/> for a plain <see cref="Graph"/>.</typeparam>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed record ColoringProblem<TNode>
    where TNode : notnull
{
    /// <summary>
    /// The most colours, or with <see cref="Separations"/> the widest span. A cost needs this or a
    /// <see cref="Palette"/>, unless it is <see cref="Term.Heaviest"/>.
    /// </summary>
    /// <remarks>
    /// Without a cost, the run ends as soon as it has such an answer. To go on for fewer colours, also set a lower
    /// <see cref="EvolveAOOptions.TargetColors"/>, such as 0.
    /// </remarks>
    public int? MaxColors { get; init; }

    /// <summary>The colours that some nodes must have. Those nodes are never dropped.</summary>
    public IReadOnlyDictionary<TNode, int>? FixedColors { get; init; }

    /// <inheritdoc cref="ColoringConstraints{TNode}.AllowedColors"/>
    public IReadOnlyDictionary<TNode, IReadOnlyList<int>>? AllowedColors { get; init; }

    /// <summary>
    /// An earlier colouring to start from. It may lack nodes, or have some that the graph has lost. If it keeps the
    /// rules, the answer is no worse. To change it little, set <see cref="MaxColors"/>, within which it comes back as
    /// it is; or with costs, set <see cref="MoveCost"/>.
    /// </summary>
    public IReadOnlyDictionary<TNode, int>? WarmStart { get; init; }

    /// <summary>
    /// Whether to even out the sizes of the classes at the end, as far as a quick search can without adding a colour.
    /// It goes only with the properties above. With others, use <see cref="Equitable"/> or
    /// <see cref="UnevenLoadCost"/>.
    /// </summary>
    public bool Balanced { get; init; }

    /// <summary>Rule: the most that the node weights of one class may sum to, such as the seats in a period.</summary>
    public double? Capacity { get; init; }

    /// <summary>
    /// Rule: some colours' own capacities. Any other colour has <see cref="Capacity"/>. Without that it is not used,
    /// and a problem with a cost must list all its colours here.
    /// </summary>
    public IReadOnlyDictionary<int, double>? ColorCapacities { get; init; }

    /// <summary>Rule: the sizes of the classes in use differ by at most one.</summary>
    public bool Equitable { get; init; }

    /// <summary>
    /// Rule: the colours of an edge's ends differ by at least its weight, a whole number. The span is the highest
    /// colour less the lowest, plus one.
    /// </summary>
    public bool Separations { get; init; }

    /// <summary>
    /// Cost: an edge's weight times the first of these if its colours are 1 apart, the second if 2 apart, and so on.
    /// Exam timetables are measured by 16, 8, 4, 2, 1.
    /// </summary>
    public IReadOnlyList<double>? Spread { get; init; }

    /// <summary>
    /// Cost: an edge's weight times this for its two colours, which is never negative. It is asked once for each pair,
    /// the lower colour first, and for equal colours too. Infinity means that no neighbours may have those colours.
    /// </summary>
    public Func<int, int, double>? PairCost { get; init; }

    /// <summary>
    /// Cost: neighbours may share a colour, at this times their edge's weight. <see cref="Separations"/> still hold.
    /// </summary>
    public double? ClashCost { get; init; }

    /// <summary>Cost: a node may go uncoloured, at this times its weight.</summary>
    public double? DropCost { get; init; }

    /// <summary>
    /// Cost: what it costs to give a node a colour; negative for a reward. It is asked once for each node and colour.
    /// Positive infinity means that the node may not have that colour.
    /// </summary>
    public Func<TNode, int, double>? PreferenceCost { get; init; }

    /// <summary>Cost: this for each node that does not keep its colour in <see cref="WarmStart"/>.</summary>
    public double? MoveCost { get; init; }

    /// <summary>
    /// Cost: this times the sum, over all colours, of the squared difference between the colour's load and the mean
    /// load. A load is the sum of a class's node weights. Set it to 1 for loads that are as even as possible.
    /// </summary>
    public double? UnevenLoadCost { get; init; }

    /// <summary>
    /// The colours that exist, with their names, blocks and numbers. No answer has any other. With a palette,
    /// <see cref="MaxColors"/> only caps how many of them are used.
    /// </summary>
    public IReadOnlyList<PaletteColor>? Palette { get; init; }

    /// <summary>
    /// The rooms. If there are any, each placement gets one, which the search chooses with its colour.
    /// </summary>
    public IReadOnlyList<Room>? Rooms { get; init; }

    /// <summary>
    /// How many different colours some nodes need, such as a course's lessons. Any other node needs one.
    /// </summary>
    public IReadOnlyDictionary<TNode, int>? Demands { get; init; }

    /// <summary>
    /// How many consecutive colours some nodes cover, such as a buffer's bytes or a task's minutes. Any other node
    /// covers one. A node's colour is the first of them, neighbours do not overlap, and the least span is sought.
    /// </summary>
    /// <remarks>
    /// Widths combine with lists and fixed colours, <c>Term.Before</c>, a <see cref="Palette"/>, a warm start and
    /// <see cref="MaxSpan"/>. Anything else is refused.
    /// </remarks>
    public IReadOnlyDictionary<TNode, int>? Widths { get; init; }

    /// <summary>What the colours of some nodes must be multiples of. It combines as <see cref="Widths"/> do.</summary>
    public IReadOnlyDictionary<TNode, int>? Alignments { get; init; }

    /// <summary>Rules and costs of any kind. They add to those of the other properties.</summary>
    public IReadOnlyList<Term>? Terms { get; init; }

    /// <summary>Rule: the widest span, which is the highest colour less the lowest, plus one.</summary>
    public int? MaxSpan { get; init; }

    /// <summary>
    /// What to look for where there is no cost. With a palette or a cap, the default is any answer. Otherwise it is the
    /// least span if there are widths or a rule speaks of distances, and else the fewest colours.
    /// </summary>
    public Seek? Seek { get; init; }

    /// <summary>
    /// An earlier answer with its rooms and all its colours, in place of <see cref="WarmStart"/>. What no longer fits
    /// the problem is passed over.
    /// </summary>
    public IReadOnlyList<Placement<TNode>>? WarmPlacements { get; init; }

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();

    internal bool HasCosts => Terms?.Any(term => term.Cost is not null) == true || HasCostProperties;

    /// <summary>
    /// Whether it has costs, and keeps to its <see cref="Palette"/> or to the colours below its cap. The cost of the
    /// heaviest nodes needs neither: see <see cref="OpenPalette"/>.
    /// </summary>
    internal bool HasCostsInPalette => HasCostProperties
        || Terms?.Any(term => term.Cost is not null && (Palette is not null || term.NeedsPalette)) == true;

    private bool HasCostProperties => this is not
    {
        Spread: null, PairCost: null, ClashCost: null, DropCost: null, PreferenceCost: null, MoveCost: null,
        UnevenLoadCost: null,
    };

    /// <summary>Whether it sets any property that release 1.1 lacked, and that changes what an answer is.</summary>
    internal bool IsExtended => this is not
    {
        Palette: null, Rooms: null, Demands: null, Terms: null, MaxSpan: null, Seek: null, WarmPlacements: null,
        Widths: null, Alignments: null,
    };

    /// <summary>Whether any width or alignment is above 1.</summary>
    internal bool HasExtents => (Widths?.Values ?? []).Concat(Alignments?.Values ?? []).Any(size => size > 1);

    /// <summary>Whether it has nothing that <see cref="ColoringConstraints{TNode}"/> lacks.</summary>
    internal bool HasOnlyConstraints => new ColoringProblem<TNode>()
        == this with { MaxColors = null, FixedColors = null, AllowedColors = null, WarmStart = null, Balanced = false };

    /// <summary>Recounts anyone's answer: its costs, and each rule that it breaks.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="colors">The colours. A node without one counts as dropped, and unknown nodes are ignored.</param>
    /// <exception cref="ArgumentException">The problem or a weight is not valid, or a colour is negative.</exception>
    public Assignment<TNode> Evaluate(Graph<TNode> graph, IReadOnlyDictionary<TNode, int> colors)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(colors);
        return Evaluate(graph, colors, Method.Optimize);
    }

    /// <summary>Recounts anyone's answer with its rooms, and with several colours for a node.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="placements">
    /// The placements. A node without any counts as dropped, and unknown nodes are ignored.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The problem or a weight is not valid, a colour is negative, a room is unknown, or a node has too many
    /// placements.
    /// </exception>
    public Assignment<TNode> EvaluatePlacements(Graph<TNode> graph, IEnumerable<Placement<TNode>> placements)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(placements);
        var problem = new ProblemReader<TNode>(graph, this).Read();
        int[] answer = new ColorReader<TNode>(graph, Method.Optimize, WorkMeter.Unstoppable())
            .ReadPlacements(placements, problem.Model.Ground, nameof(placements), isEarlier: false);
        return new Assignment<TNode>(graph, Recount.OfNumbers(problem, answer));
    }

    internal Assignment<TNode> Evaluate(Graph<TNode> graph, IReadOnlyDictionary<TNode, int> colors, Method method)
    {
        var problem = new ProblemReader<TNode>(graph, this, method).Read();
        var reader = new ColorReader<TNode>(graph, method, WorkMeter.Unstoppable());
        return new Assignment<TNode>(
            graph, Recount.OfNumbers(problem, reader.ReadPlacements(colors, problem.Model.Ground, nameof(colors))));
    }
}
