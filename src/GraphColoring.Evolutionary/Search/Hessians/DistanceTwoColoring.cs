using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A star colouring in which no node has two neighbours of one colour. That asks for more than is needed, but on a
/// stencil it leads first-fit into a regular pattern, which the looser rules miss. It serves only first-fit.
/// </summary>
internal sealed class DistanceTwoColoring(Graph graph) : StarColoring(graph)
{
    private int _node;

    public override void Consider(int node) => base.Consider(_node = node);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Fits(int color)
    {
        foreach (int neighbor in Graph.Neighbors(_node))
        {
            Count(WorkPerLookUp);
            if (Colors[neighbor] == color || Table[neighbor, color].Count > 0)
            {
                return false;
            }
        }

        return true;
    }
}
