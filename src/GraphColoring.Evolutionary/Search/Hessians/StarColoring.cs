using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A partial star colouring. Its table holds each node's neighbours of each colour, so a colour is priced with a
/// look-up or two for each neighbour, however many neighbours those have.
/// </summary>
internal class StarColoring(Graph graph) : HessianColoring(graph)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override void FindVictims(int color, long limit)
    {
        foreach (int neighbor in Around.Repeated)
        {
            if (Table[neighbor, color] is { Count: > 0 } beyond && !IsVictim(neighbor))
            {
                BreakPathsThrough(neighbor, beyond);
            }

            Count(WorkPerLookUp);
            if (Toll > limit)
            {
                return;
            }
        }

        foreach (int neighbor in Around.Lone)
        {
            // A neighbour with several of that colour is the centre of a star, which may take another leaf.
            if (Table[neighbor, color] is { Count: 1 } beyond)
            {
                BreakPathsFrom(neighbor, beyond.Members);
            }

            Count(WorkPerLookUp);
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
            Table.Add(neighbor, color, node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override void Leave(int node, int color)
    {
        foreach (int neighbor in Graph.Neighbors(node))
        {
            Table.Remove(neighbor, color, node);
        }
    }

    /// <summary>Breaks the paths twin, node, neighbour, beyond, where the twin has the neighbour's colour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BreakPathsThrough(int neighbor, NeighborTable.Entry beyond)
    {
        if (beyond.Count == 1 && IsVictim(beyond.Members))
        {
            return;
        }

        int victim = beyond.Count == 1 ? Lighter(neighbor, beyond.Members) : neighbor;
        if (Around[Colors[neighbor]] is [var one, var other]
            && (beyond.Count > 1 || Table[beyond.Members, Colors[neighbor]].Count == 1))
        {
            int twin = one ^ other ^ neighbor;
            victim = IsVictim(twin) ? twin : Lighter(victim, twin);
        }

        if (!IsVictim(victim))
        {
            Eject(victim);
        }
    }

    /// <summary>Breaks the paths node, neighbour, centre, leaf, where the leaf has the neighbour's colour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BreakPathsFrom(int neighbor, int center)
    {
        var leaves = Table[center, Colors[neighbor]];
        Count(WorkPerLookUp);
        if (leaves.Count > 1 && !IsVictim(center))
        {
            int victim = Lighter(neighbor, center);
            Eject(leaves.Count == 2 ? Lighter(victim, leaves.Members ^ neighbor) : victim);
        }
    }
}
