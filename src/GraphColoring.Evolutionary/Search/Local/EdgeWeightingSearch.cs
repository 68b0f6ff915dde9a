using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Every node is in a class. A move draws a conflicting edge and moves the end that gains most, to the class where its
/// edges weigh least. Each conflict that this makes grows heavier, so the search is driven off the same few edges.
/// </summary>
/// <remarks>The node that moved last may not move again at once. Both arcs of an edge hold its weight.</remarks>
internal sealed class EdgeWeightingSearch(Graph graph) : WeightingSearch(graph, graph.Arcs.Length)
{
    private readonly ClassCosts _firstCosts = new();
    private readonly ClassCosts _secondCosts = new();
    private readonly ConflictSet _conflicts = new(graph);
    private readonly int[] _nodes = new int[graph.NodeCount];

    public override CacheLineGap Gap { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Search(int classCount, int[] memory, RandomStream random, Effort effort)
    {
        Recall(memory, effort);
        _firstCosts.Resize(classCount);
        _secondCosts.Resize(classCount);
        Load(random.Fork(0), effort);
        int last = -1;
        Offer(_conflicts.Count);
        while (_conflicts.Count > 0 && classCount > 1 && !effort.IsSpent)
        {
            int arc = _conflicts.Draw(ref random);
            var first = Graph.Arcs[arc];
            var second = Graph.Arcs[_conflicts.Twin(arc)];
            if (first == last || (second != last && random.Next(2) == 0))
            {
                (first, second) = (second, first);
            }

            var move = BestMove(first, _firstCosts, ref random);
            int work = WorkToMove(Graph.Degree(first), classCount);
            if (second != last)
            {
                var other = BestMove(second, _secondCosts, ref random);
                move = other.Gain > move.Gain ? other : move;
                work *= 2;
            }

            Make(move, move.Node == first ? _firstCosts : _secondCosts);
            last = move.Node;
            effort.CountMove(work);
            Offer(_conflicts.Count);
        }
    }

    protected override void UncolorConflicts(int[] colors, Effort effort)
    {
        foreach (var (first, second) in Graph.FindConflicts(colors))
        {
            if (colors[first] == colors[second])
            {
                colors[second] = FirstFit.Uncolored;
            }
        }

        effort.Count(Graph.EdgeCount);
    }

    private void Load(RandomStream random, Effort effort)
    {
        foreach (int node in ListUncolored(_nodes, ref random))
        {
            _firstCosts.AddUpEdges(Graph.Neighbors(node), Colors, Weights.AsSpan(Graph.Offsets[node]));
            Assign(node, _firstCosts.Cheapest(ref random));
        }

        _conflicts.Clear();
        foreach (var (first, second) in Graph.FindConflicts(Colors))
        {
            _conflicts.Add(Graph.Offsets[first] + Graph.Neighbors(first).BinarySearch(second));
        }

        effort.Count(Graph.EdgeCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Move BestMove(int node, ClassCosts costs, ref RandomStream random)
    {
        costs.AddUpEdges(Graph.Neighbors(node), Colors, Weights.AsSpan(Graph.Offsets[node]));
        ref int own = ref costs[Colors[node]];
        int paid = own;
        own = int.MaxValue;
        int color = costs.Cheapest(ref random);
        own = paid;
        return new Move(node, color, paid - costs[color]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Make(Move move, ClassCosts costs)
    {
        foreach (int arc in ArcsInto(move.Node, Colors[move.Node], costs))
        {
            _conflicts.Remove(arc);
        }

        Assign(move.Node, move.Color);
        foreach (int arc in ArcsInto(move.Node, move.Color, costs))
        {
            _conflicts.Add(arc);
            DecayIfFull(arc);
            Weights[_conflicts.Twin(arc)] = ++Weights[arc];
        }
    }

    /// <summary>
    /// The node's arcs into a class, found backwards from the last until their weights make up its cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> ArcsInto(int node, int color, ClassCosts costs)
    {
        var arcs = Graph.Arcs;
        int count = 0;
        for (int arc = Graph.Offsets[node] + costs.LastIn(color), left = costs[color]; left > 0; arc--)
        {
            if (Colors[arcs[arc]] == color)
            {
                left -= Weights[arc];
                _nodes[count++] = arc;
            }
        }

        return _nodes.AsSpan(0, count);
    }

    private readonly record struct Move(int Node, int Color, int Gain);
}
