namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that raises the bound of a star or acyclic colouring. It counts edges, and then backtracks on the
/// densest patch of the graph in as many colours as the bound says. A small graph is all one patch.
/// </summary>
internal sealed class HessianProof(HessianProblem problem, EvolutionRun run) : ProblemStrategy
{
    // Each step looks at every node of the patch, and a proof seldom needs more of them than this.
    private const int MostNodes = 64;

    // A search of the whole graph ends the run if it ends, and that of a patch only raises the bound.
    private const long PatienceWithWhole = 300 * Work.Millisecond;
    private const long PatienceWithPatch = 40 * Work.Millisecond;

    private int[]? _nodes;
    private long _spent;
    private int _colorCount;
    private int[] _position = [];

    public override string Id => "hessian-proof";

    public override double Share => run.SeeksProofs && problem.IsOpen && !HasColoredPatch
        ? ShareAfter(_spent, IsPatchWhole ? PatienceWithWhole : PatienceWithPatch)
        : 0;

    private Graph Graph => problem.Graph;

    private bool IsPatchWhole => Graph.NodeCount <= MostNodes;

    private bool HasColoredPatch =>
        _colorCount == problem.Fewest && _position.Length == Math.Min(MostNodes, Graph.NodeCount);

    private int[] Nodes => _nodes ??= PatchOf(CoreDecomposition.Of(Graph).SmallestLast);

    private Graph Patch => field ??= Graph.FromEdges(
        Nodes.Length,
        from one in Nodes.Index()
        from other in Nodes.Take(one.Index).Index()
        where Graph.HasEdge(one.Item, other.Item)
        select (one.Index, other.Index));

    /// <summary>Raises the bound to the <see cref="ForestBound"/> of the graph's cores.</summary>
    public override void CountBound()
    {
        if (CoreDecomposition.TryCompute(Graph, run.Stop) is not { SmallestLast: var order })
        {
            return;
        }

        _nodes = PatchOf(order);
        var (colors, nodeCount, edgeCount) = ForestBound.Of(Graph, order);
        problem.Raise(Bound.Naming(
            colors,
            $"Any two colours may hold only a forest, so these {Plural.Of(nodeCount, "node")} with "
                + $"{Plural.Of((int)edgeCount, "edge")} need {Plural.Of(colors, "colour")}",
            [.. order[..nodeCount].Order()]));
    }

    public override long? Advance(long work, RandomStream random)
    {
        int colorCount = problem.Fewest;
        var effort = new Effort(long.MaxValue, work, run.Stop);
        var search = new HessianBacktracking(Patch, problem.Rule, Math.Min(colorCount, Patch.NodeCount));
        bool? exists = search.Run(colorCount == _colorCount ? _position : [], effort);
        if (run.Stop.IsRequested)
        {
            return null;
        }

        (_colorCount, _position, _spent) = (colorCount, search.Position, _spent + effort.Work);
        if (exists == false)
        {
            string why = $"An exhaustive search shows that {(IsPatchWhole ? "the graph needs" : "these nodes need")} "
                + $"more than {Plural.Of(colorCount, "colour")} for {problem.Adjective} colouring";
            problem.Raise(Bound.Naming(colorCount + 1, why, IsPatchWhole ? [] : [.. Nodes.Order()]));
        }
        else if (exists == true && IsPatchWhole)
        {
            problem.Offer([.. Nodes.Index().OrderBy(node => node.Item).Select(node => search.Colors[node.Index])]);
        }

        return effort.Work + 1;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_spent);
        writer.Write(_colorCount);
        writer.WriteNumbers(_position);
    }

    public override void Load(CheckpointReader reader) =>
        (_spent, _colorCount, _position) = (Math.Max(0, reader.ReadInt64()), reader.ReadInt32(), reader.ReadNumbers());

    private int[] PatchOf(int[] smallestLast) =>
        IncidenceOrder.Of(Graph, smallestLast, Math.Min(MostNodes, Graph.NodeCount), WorkMeter.Unstoppable());
}
