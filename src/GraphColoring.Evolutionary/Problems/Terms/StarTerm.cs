using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Counts the edges that are the middle of a path of four nodes in two colours.</summary>
internal sealed class StarTerm(double? cost) : TwoColorTerm("star", TwoColorRule.Star, cost)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Count(Placements answer, Tally tally)
    {
        var graph = answer.Graph;
        var offsets = graph.Offsets;
        var arcs = graph.Arcs;
        var fans = new Fans(graph, answer.Colors);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            for (int arc = offsets[node]; arc < offsets[node + 1]; arc++)
            {
                if (arcs[arc] > node
                    && fans.Beside(arc) is not Fans.None and var before
                    && fans.Beside(graph.ArcOf(arcs[arc], node)) is not Fans.None and var after)
                {
                    tally.Add(1, arcs[before], node, arcs[arc], arcs[after]);
                }
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"The path {answer.Names(nodes)} has only {ColorsOf(answer, nodes)}.";
}
