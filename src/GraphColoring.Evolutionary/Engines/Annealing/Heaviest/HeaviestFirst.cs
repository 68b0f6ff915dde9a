using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>First-fit from the heaviest node down. A class then costs as much as the node that opens it.</summary>
internal static class HeaviestFirst
{
    /// <summary>The nodes by falling weight, and among equals by falling degree.</summary>
    public static int[] Order(Graph graph, double[] weights) =>
        [.. FirstFit.ByFallingDegree(graph).OrderByDescending(node => weights[node])];

    /// <summary>A colouring within the limits; null if some node is beyond them by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[]? Color(Graph graph, double[] weights, ClassLimits limits, int[] order)
    {
        if (limits == ClassLimits.None || order is [])
        {
            return FirstFit.Color(graph, order);
        }

        if (limits.Size < 1 || weights[order[0]] > limits.Load)
        {
            return null;
        }

        int[] colors = FirstFit.Blank(order.Length);
        int[] barredFor = FirstFit.Blank(order.Length + 1);
        var classes = new (int Size, double Load)[order.Length];
        var rooms = new RoomTree(order.Length, _ => limits.Load);
        foreach (int node in order)
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                barredFor[colors[neighbor] + 1] = node;
            }

            int color = rooms.FirstWith(weights[node], from: 0);
            while (barredFor[color + 1] == node)
            {
                color = rooms.FirstWith(weights[node], color + 1);
            }

            colors[node] = color;
            var (size, load) = classes[color] = (classes[color].Size + 1, classes[color].Load + weights[node]);
            rooms.Set(color, size < limits.Size ? limits.Load - load : -1);
        }

        return colors;
    }

    /// <summary>Each class's ceiling, which is the weight of its heaviest node, from the highest down.</summary>
    public static double[] CeilingsOf(int[] colors, double[] weights, IEnumerable<int> order) =>
        [.. order.DistinctBy(node => colors[node]).Select(node => weights[node])];
}
