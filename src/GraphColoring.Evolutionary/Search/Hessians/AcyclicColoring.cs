using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A partial acyclic colouring. Each two colours have a forest of rooted trees, and the table holds each node's parent
/// in its forest with each other colour. A colour closes a cycle if two neighbours have the same root.
/// </summary>
internal class AcyclicColoring(Graph graph) : HessianColoring(graph)
{
    // For each root, the latest group of neighbours that reached it, and which of them keeps its colour.
    private readonly (long Group, int Holder)[] _claims = new (long, int)[graph.NodeCount];
    private long _group;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override void FindVictims(int color, long limit)
    {
        int shared = FirstFit.Uncolored;
        foreach (int neighbor in Around.Repeated)
        {
            _group += Colors[neighbor] == shared ? 0 : 1;
            shared = Colors[neighbor];
            if (shared == color)
            {
                continue;
            }

            ref var claim = ref _claims[RootOf(neighbor, shared, color)];
            if (claim.Group != _group)
            {
                claim = (_group, neighbor);
                continue;
            }

            int victim = Lighter(neighbor, claim.Holder);
            claim.Holder ^= neighbor ^ victim;
            Eject(victim);
            if (Toll > limit)
            {
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override void Join(int node, int color)
    {
        foreach (int neighbor in Graph.Neighbors(node))
        {
            if (Colors[neighbor] >= 0)
            {
                Link(node, neighbor);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Leave(int node, int color)
    {
        foreach (int neighbor in Graph.Neighbors(node))
        {
            if (Colors[neighbor] is >= 0 and var other)
            {
                bool isChild = Table[neighbor, color] is { Count: 1 } parent && parent.Members == node;
                Table.Remove(isChild ? neighbor : node, isChild ? color : other, isChild ? node : neighbor);
            }
        }
    }

    /// <summary>The root of a node's tree in the forest of its own colour and another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected virtual int RootOf(int node, int own, int other)
    {
        Count(WorkPerLookUp);
        while (Table[node, other] is { Count: 1 } parent)
        {
            (node, own, other) = (parent.Members, other, own);
            Count(WorkPerLookUp);
        }

        return node;
    }

    /// <summary>Joins two trees by an edge. The end that is nearer to its root becomes the child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected virtual void Link(int one, int other)
    {
        int pair = Colors[one] ^ Colors[other];
        for (var (above, aboveOther) = (one, other); ; (one, other) = (other, one))
        {
            Count(WorkPerLookUp);
            if (Table[above, pair ^ Colors[above]] is not { Count: 1 } parent)
            {
                Hang(one, other, pair);
                return;
            }

            (above, aboveOther) = (aboveOther, parent.Members);
        }
    }

    /// <summary>Gives a node a new parent, and turns round the path to its old root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Hang(int node, int parent, int pair)
    {
        while (Table[node, pair ^ Colors[node]].Count == 1)
        {
            ref int above = ref Table[node, pair ^ Colors[node]].Members;
            (above, parent, node) = (parent, node, above);
        }

        Table.Add(node, pair ^ Colors[node], parent);
    }
}
