using System.Numerics;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Places a small graph's nodes so that their distances follow those in the graph, by stress majorization (Gansner,
/// Koren and North), and then moves apart those that overlap. It is deterministic, and takes quadratic time.
/// </summary>
internal static class GraphLayout
{
    private const int Rounds = 200;
    private const float GoldenAngle = 2.39996f;

    /// <summary>A point for each node within a box from the origin, about a gap or more from the others.</summary>
    public static Vector2[] Of(Graph graph, Vector2 box, float gap)
    {
        float[][] distances = Distances(graph);
        Vector2[] points = [.. Enumerable.Range(0, graph.NodeCount).Select(OnSpiral)];
        for (int round = 0; round < Rounds && points.Length > 1; round++)
        {
            Relax(points, distances);
        }

        Fit(points, box);
        for (int round = 0; round < Rounds; round++)
        {
            Separate(points, box, gap);
        }

        return points;
    }

    private static Vector2 OnSpiral(int index) =>
        MathF.Sqrt(index + 0.5f) * new Vector2(MathF.Cos(index * GoldenAngle), MathF.Sin(index * GoldenAngle));

    // Nodes that no path joins count as a little farther apart than any that one does.
    private static float[][] Distances(Graph graph)
    {
        int[][] steps = [.. Enumerable.Range(0, graph.NodeCount).Select(node => StepsFrom(graph, node))];
        float apart = steps.Max(row => row.Max()) + 1;
        return Array.ConvertAll(steps, row => Array.ConvertAll(row, count => count < 0 ? apart : count));
    }

    private static int[] StepsFrom(Graph graph, int start)
    {
        int[] steps = [.. Enumerable.Repeat(-1, graph.NodeCount)];
        steps[start] = 0;
        Queue<int> queue = new([start]);
        while (queue.TryDequeue(out int node))
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                if (steps[neighbor] < 0)
                {
                    steps[neighbor] = steps[node] + 1;
                    queue.Enqueue(neighbor);
                }
            }
        }

        return steps;
    }

    // Each node moves to the weighted mean of where the others would have it.
    private static void Relax(Vector2[] points, float[][] distances)
    {
        for (int node = 0; node < points.Length; node++)
        {
            var sum = Vector2.Zero;
            var total = 0f;
            for (int other = 0; other < points.Length; other++)
            {
                if (distances[node][other] is > 0 and var wanted)
                {
                    float weight = 1 / (wanted * wanted);
                    sum += weight * (points[other] + (wanted * Direction(points, other, node)));
                    total += weight;
                }
            }

            points[node] = sum / total;
        }
    }

    private static void Fit(Vector2[] points, Vector2 box)
    {
        var min = points.Aggregate(Vector2.Min);
        var max = points.Aggregate(Vector2.Max);
        var scales = box / Vector2.Max(max - min, Vector2.One);

        // Some stretch fills the box, and more would distort the graph.
        var scale = Vector2.Min(scales, new Vector2(1.4f * Math.Min(scales.X, scales.Y)));
        for (int node = 0; node < points.Length; node++)
        {
            points[node] = ((points[node] - ((min + max) / 2)) * scale) + (box / 2);
        }
    }

    private static void Separate(Vector2[] points, Vector2 box, float gap)
    {
        for (int node = 0; node < points.Length; node++)
        {
            for (int other = 0; other < node; other++)
            {
                if (gap - Vector2.Distance(points[node], points[other]) is > 0 and var overlap)
                {
                    var push = overlap / 2 * Direction(points, other, node);
                    points[node] = Vector2.Clamp(points[node] + push, Vector2.Zero, box);
                    points[other] = Vector2.Clamp(points[other] - push, Vector2.Zero, box);
                }
            }
        }
    }

    private static Vector2 Direction(Vector2[] points, int from, int to) =>
        Vector2.Normalize(Vector2.DistanceSquared(points[from], points[to]) > 1e-8f
            ? points[to] - points[from]
            : OnSpiral(to) - OnSpiral(from));
}
