using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

// The family of points in the plane.
public static partial class GraphGenerator
{
    /// <summary>
    /// Scatters the nodes over the unit square and joins those that lie close, as in DIMACS's R and DSJR graphs. It
    /// takes time linear in the nodes and edges.
    /// </summary>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="radius">The greatest distance between neighbours. The mean degree is near n π radius².</param>
    /// <param name="seed">The seed of all random choices.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range.</exception>
    public static Graph Geometric(int nodeCount, double radius, int seed)
    {
        if (radius is not >= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(radius), radius, "The radius must be at least 0.");
        }

        CheckSize(nodeCount, Math.Min(1, Math.PI * radius * radius));
        var random = new RandomStream((ulong)seed);
        var points = new (double X, double Y)[nodeCount];
        foreach (ref var point in points.AsSpan())
        {
            point = (random.NextDouble(), random.NextDouble());
        }

        return AdjacencyBuilder.FromEdges(nodeCount, CollectionsMarshal.AsSpan(ClosePairs(points, radius)));
    }

    // The cells of a grid are at least a radius wide, so close points share a cell or lie in touching ones.
    private static List<(int, int)> ClosePairs((double X, double Y)[] points, double radius)
    {
        int side = (int)Math.Max(1, Math.Min(1 / Math.Abs(radius), Math.Sqrt(points.Length)));
        int[] cellOf = [.. points.Select(point => ((int)(point.Y * side) * side) + (int)(point.X * side))];
        var cells = new Buckets(cellOf, side * side);
        List<(int, int)> pairs = [];
        foreach (int node in cells.Items)
        {
            var (row, column) = Math.DivRem(cellOf[node], side);
            for (int y = Math.Max(row - 1, 0); y <= Math.Min(row + 1, side - 1); y++)
            {
                for (int x = Math.Max(column - 1, 0); x <= Math.Min(column + 1, side - 1); x++)
                {
                    JoinClose(node, cells[(y * side) + x]);
                }
            }
        }

        return pairs;

        void JoinClose(int node, ReadOnlySpan<int> others)
        {
            foreach (int other in others)
            {
                double dx = points[node].X - points[other].X;
                double dy = points[node].Y - points[other].Y;
                if (other < node && (dx * dx) + (dy * dy) <= radius * radius)
                {
                    pairs.Add((other, node));
                }
            }
        }
    }
}
