namespace GraphColoring.Evolutionary;

/// <summary>
/// All graphs with one number of nodes and a density in an interval: the paper's G(n, p⁻, p⁺). A class may also
/// bound the variance of the degrees.
/// </summary>
public sealed record GraphClass
{
    // A class may be empty, so a draw must give up. A density is checked at once, but a graph must be built.
    private const int DensitiesToTry = 10_000;
    private const int GraphsToTry = 20;

    /// <summary>Defines a class. All bounds are inclusive.</summary>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="minDensity">The least <see cref="Graph.Density"/>, from 0 to 1.</param>
    /// <param name="maxDensity">The greatest density, from <paramref name="minDensity"/> to 1.</param>
    /// <param name="minDegreeVariance">The least mean squared difference of a degree from the mean degree.</param>
    /// <param name="maxDegreeVariance">The greatest such variance. By default there is no bound.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range.</exception>
    public GraphClass(
        int nodeCount,
        double minDensity,
        double maxDensity,
        double minDegreeVariance = 0,
        double maxDegreeVariance = double.PositiveInfinity)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        NodeCount = nodeCount;
        MinDensity = Within(0, 1, minDensity, nameof(minDensity));
        MaxDensity = Within(minDensity, 1, maxDensity, nameof(maxDensity));
        MinDegreeVariance = Within(0, double.PositiveInfinity, minDegreeVariance, nameof(minDegreeVariance));
        MaxDegreeVariance =
            Within(minDegreeVariance, double.PositiveInfinity, maxDegreeVariance, nameof(maxDegreeVariance));
    }

    /// <summary>The number of nodes of every member.</summary>
    public int NodeCount { get; }

    /// <summary>The least density of a member.</summary>
    public double MinDensity { get; }

    /// <summary>The greatest density of a member.</summary>
    public double MaxDensity { get; }

    /// <summary>The least variance of a member's degrees.</summary>
    public double MinDegreeVariance { get; }

    /// <summary>The greatest variance of a member's degrees; infinity if there is no bound.</summary>
    public double MaxDegreeVariance { get; }

    private bool BoundsVariance => MinDegreeVariance > 0 || double.IsFinite(MaxDegreeVariance);

    /// <summary>Whether a graph is a member.</summary>
    public bool Contains(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph.NodeCount == NodeCount
            && AllowsDensity(graph.Density)
            && DegreeVariance.Of(graph) is var variance
            && variance >= MinDegreeVariance
            && variance <= MaxDegreeVariance;
    }

    /// <summary>
    /// Draws random members. Each has a density drawn uniformly from the interval, and likewise a variance if that has
    /// an upper bound. A longer sample of the same seed begins with the shorter one.
    /// </summary>
    /// <param name="count">The number of graphs.</param>
    /// <param name="seed">The seed of all random choices.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    /// <exception cref="InvalidOperationException">No member was found, or members are too large.</exception>
    public IReadOnlyList<Graph> Sample(int count, int seed)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return [.. Enumerable.Range(0, count).Select(index => TryDraw(index, seed, StopSignal.Never)!)];
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Plural.Of(NodeCount, "node")
        + FormattableString.Invariant($", density {MinDensity} to {MaxDensity}")
        + (BoundsVariance
            ? FormattableString.Invariant($", degree variance {MinDegreeVariance} to {MaxDegreeVariance}")
            : "");

    /// <summary>One graph of <see cref="Sample"/>, or null if stopped.</summary>
    internal Graph? TryDraw(int index, int seed, StopSignal stop)
    {
        var random = new RandomStream((ulong)seed).Fork(index);
        var member = EdgeCounts(random.Fork(-1))
            .Take(GraphsToTry)
            .TakeWhile(_ => !stop.IsRequested)
            .Select((edgeCount, attempt) => Build(edgeCount, attempt, random.Fork(attempt), stop))
            .FirstOrDefault(Contains);
        return stop.IsRequested ? null : member ?? throw new InvalidOperationException($"Found no graph with {this}.");
    }

    private static double Within(double least, double greatest, double value, string name) =>
        value >= least && value <= greatest
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"{name} must be from {least} to {greatest}.");

    private bool AllowsDensity(double density) => density >= MinDensity && density <= MaxDensity;

    private IEnumerable<int> EdgeCounts(RandomStream random)
    {
        double pairCount = GraphGenerator.PairCount(NodeCount);
        if (MaxDensity * pairCount > Graph.MaxEdgeCount)
        {
            throw new InvalidOperationException($"Graphs with {this} can have more than {Graph.MaxEdgeCount} edges.");
        }

        for (int draw = 0; draw < DensitiesToTry; draw++)
        {
            double density = PortableMath.Lerp(MinDensity, MaxDensity, random.NextDouble());
            int edgeCount = (int)Math.Round(pairCount * density);
            var (least, greatest) = DegreeVariance.Range(NodeCount, edgeCount);
            if (AllowsDensity(edgeCount / Math.Max(1, pairCount))
                && least <= MaxDegreeVariance
                && greatest >= MinDegreeVariance)
            {
                yield return edgeCount;
            }
        }
    }

    private Graph Build(int edgeCount, int attempt, RandomStream random, StopSignal stop)
    {
        // Steering a random graph upwards falls short of the highest variances, so later attempts come from above.
        if (attempt >= GraphsToTry / 2 && MinDegreeVariance > 0)
        {
            var uneven = DegreeVariance.MostUneven(NodeCount, edgeCount, random.Fork(0));
            double max = Math.Clamp(DegreeVariance.Of(uneven), MinDegreeVariance, MaxDegreeVariance);
            return DegreeVariance.Steer(uneven, MinDegreeVariance, max, random, stop);
        }

        var graph = GraphGenerator.WithEdgeCount(NodeCount, edgeCount, random.Fork(0));
        return BoundsVariance
            ? DegreeVariance.Steer(graph, MinDegreeVariance, MaxDegreeVariance, random, stop)
            : graph;
    }
}
