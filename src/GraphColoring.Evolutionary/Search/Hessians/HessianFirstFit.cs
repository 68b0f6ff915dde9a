using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Gives each node in turn the lowest colour that keeps a <see cref="TwoColorRule"/>.</summary>
internal sealed class HessianFirstFit(HessianColoring coloring, WorkMeter meter)
{
    public HessianFirstFit(Graph graph, TwoColorRule rule, WorkMeter meter)
        : this(ColoringFor(graph, rule), meter)
    {
    }

    /// <summary>The fastest colouring for a pass in which no node loses its colour.</summary>
    public static HessianColoring ColoringFor(Graph graph, TwoColorRule rule) =>
        rule == TwoColorRule.Star ? new StarColoring(graph) : new GrowingAcyclicColoring(graph);

    /// <summary>One pass in the incidence-degree order, which is the best single one on most graphs.</summary>
    public static int[] Color(Graph graph, TwoColorRule rule, WorkMeter meter) =>
        new HessianFirstFit(graph, rule, meter).Color(IncidenceOrder.Of(graph, meter), graph.NodeCount)!;

    /// <summary>One pass; null if it needs more than so many colours.</summary>
    public int[]? Color(int[] order, int mostColors)
    {
        coloring.Clear(mostColors);
        return Extend(order, mostColors);
    }

    /// <summary>Gives each node its earlier colour where that fits, and leaves the others uncoloured.</summary>
    /// <param name="earlier">Colours below the number of nodes, or <see cref="FirstFit.Uncolored"/>.</param>
    public int[] Keep(int[] earlier)
    {
        coloring.Clear(earlier.Length);

        // A hub that came late would lose its colour, and could find no other among those in use.
        foreach (int node in FirstFit.ByFallingDegree(coloring.Graph).Where(node => earlier[node] >= 0))
        {
            coloring.Consider(node);
            if (coloring.Fits(earlier[node]))
            {
                coloring.Place(node, earlier[node]);
            }

            meter.Count(coloring.TakeWork());
        }

        return [.. coloring.Colors];
    }

    /// <summary>The same as <see cref="Keep"/>, and then first-fit for the others.</summary>
    public int[] Mend(int[] earlier)
    {
        int[] kept = Keep(earlier);
        return Extend(Array.FindAll(IncidenceOrder.Of(coloring.Graph, meter), node => kept[node] < 0), kept.Length)!;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[]? Extend(int[] order, int mostColors)
    {
        foreach (int node in order)
        {
            int color = 0;
            coloring.Consider(node);
            while (color < mostColors && !coloring.Fits(color))
            {
                color++;
            }

            if (color == mostColors)
            {
                return null;
            }

            coloring.Place(node, color);
            meter.Count(coloring.TakeWork());
        }

        return [.. coloring.Colors];
    }
}
