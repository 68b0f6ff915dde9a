using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An acyclic colouring whose nodes keep their colours. Its trees can then be disjoint sets with short cuts to their
/// roots, so a greedy pass takes near linear time even on a band, whose trees are as deep as it is long.
/// </summary>
internal sealed class GrowingAcyclicColoring(Graph graph) : AcyclicColoring(graph)
{
    protected override void Leave(int node, int color) => throw new UnreachableException("Sets cannot be split.");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override int RootOf(int node, int own, int other)
    {
        int pair = own ^ other;
        Count(WorkPerLookUp);
        for (ref var link = ref Table[node, other]; link.Count == 1;)
        {
            node = link.Members;
            ref var next = ref Table[node, pair ^ Colors[node]];
            link.Members = next.Count == 1 ? next.Members : node;
            link = ref next;
            Count(WorkPerLookUp);
        }

        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Link(int one, int other)
    {
        var (own, theirs) = (Colors[one], Colors[other]);
        int root = RootOf(one, own, theirs);
        Table.Add(root, own ^ theirs ^ Colors[root], RootOf(other, theirs, own));
    }
}
