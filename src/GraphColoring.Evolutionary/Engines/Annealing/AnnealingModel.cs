using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>A problem's costs as the tables that the annealing reads. All threads and islands share them.</summary>
internal sealed class AnnealingModel
{
    // A matrix of bits then takes 32 MB. On a larger graph the annealing does without Kempe chains.
    private const int MostNodesForChains = 16_384;

    // Measured. They are the same for all processors, so that no result depends on one.
    private const long CachedBytes = 1 << 20;
    private const long BytesPerWorkOfMiss = 1 << 18;
    private const int MostWorkPerMiss = 24;

    private readonly double[] _pairCosts;
    private readonly double[]? _nodeCosts;
    private readonly double[] _arcWeights;

    public AnnealingModel(ShapeModel model)
    {
        Model = model;
        Dropped = model.PaletteSize!.Value;
        ChoiceCount = Dropped + (model.AllowsDrops ? 1 : 0);
        Stride = CostVectors.Padded(ChoiceCount);
        long bytes = sizeof(double) * (long)model.NodeCount * Stride;
        WorkPerMiss = (int)Math.Clamp((bytes - CachedBytes) / BytesPerWorkOfMiss, 0, MostWorkPerMiss);
        _arcWeights = model.ArcWeights ?? [.. Enumerable.Repeat(1.0, model.Graph.MaxDegree)];
        _pairCosts = new double[ChoiceCount * Stride];
        for (int first = 0; first < Dropped; first++)
        {
            for (int second = 0; second < Dropped; second++)
            {
                _pairCosts[(first * Stride) + second] = model.PairCost(first, second);
            }
        }

        // A node that is too heavy for a colour must not even be tried there, as it could round the other loads away.
        bool areChoicesAlike = model is { NodeCosts: null, DropCosts: null, DistinctLists: [] }
            && model.Capacities is null or { NamedColors: [] };
        _nodeCosts = areChoicesAlike ? null : ListNodeCosts();
        Adjacency = model.NodeCount <= MostNodesForChains && Dropped > 1 ? new BitMatrix(model.Graph) : null;
        HasEdgeCosts = _pairCosts.AsSpan().ContainsAnyExcept(0);
        Units = model.General is [] ? null : new Units(model, [.. Enumerable.Range(0, Dropped)]);
        BlockTables = BlockTables.Of(model);
        UnitTables = Units is null ? null : UnitTables.Of(model, Units.All);
        var ties = model.General.OfType<PairShape>().SelectMany(shape => shape.Rows)
            .Where(row => row is { IsExact: true, Min: 0 })
            .SelectMany(row => new[] { row, row with { First = row.Second, Second = row.First } })
            .ToLookup(row => row.First, row => (row.Second, row.IsRule));
        Ties = ties.Count == 0 ? null : [.. Enumerable.Range(0, model.NodeCount).Select(slot => ties[slot].ToArray())];
    }

    public ShapeModel Model { get; }

    /// <summary>The colour of dropped nodes, which follows the real ones and so is also their number.</summary>
    public int Dropped { get; }

    /// <summary>The number of colours, with that of dropped nodes if there can be any.</summary>
    public int ChoiceCount { get; }

    /// <summary>The length of a row of colours.</summary>
    public int Stride { get; }

    /// <summary>The <see cref="Work"/> that a random row of the table costs extra, as it outgrows the caches.</summary>
    public int WorkPerMiss { get; }

    /// <summary>Null where there are no Kempe chains.</summary>
    public BitMatrix? Adjacency { get; }

    public bool HasEdgeCosts { get; }

    /// <summary>Null where there is no general shape.</summary>
    public Units? Units { get; }

    public BlockTables? BlockTables { get; }

    /// <summary>Null where there is no <see cref="Rebuilder"/>.</summary>
    public UnitTables? UnitTables { get; }

    /// <summary>For each node, those that must or should share its colour; null if there are none.</summary>
    public (int Node, bool IsRule)[][]? Ties { get; }

    /// <summary>What an edge of weight 1 costs between this colour and each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> PairCosts(int color) => _pairCosts.AsSpan(color * Stride, Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int node, int color) =>
        _nodeCosts is not { } costs || costs[(node * ChoiceCount) + color] < double.PositiveInfinity;

    /// <summary>Infinite if the node may not go there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NodeCostChange(int node, int from, int to) =>
        _nodeCosts is { } costs ? costs[(node * ChoiceCount) + to] - costs[(node * ChoiceCount) + from] : 0;

    /// <summary>The weights of a node's arcs, and perhaps more after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> ArcWeightsFrom(int node) =>
        _arcWeights.AsSpan(Model.ArcWeights is null ? 0 : Model.Graph.Offsets[node]);

    private double[] ListNodeCosts()
    {
        double[] costs = new double[Model.NodeCount * ChoiceCount];
        for (int node = 0; node < Model.NodeCount; node++)
        {
            for (int color = 0; color < ChoiceCount; color++)
            {
                int choice = color == Dropped ? FirstFit.Uncolored : color;
                costs[(node * ChoiceCount) + color] = Model.NodeCost(node, choice);
            }
        }

        return costs;
    }
}
