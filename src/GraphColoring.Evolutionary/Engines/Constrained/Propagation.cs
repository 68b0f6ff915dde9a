namespace GraphColoring.Evolutionary;

/// <summary>Takes each fixed node's colour off its neighbours' lists, which may fix those in turn.</summary>
internal static class Propagation
{
    /// <summary>Narrows the lists in place. If one would be left empty, it stops and returns that proof.</summary>
    public static Obstacle? Narrow(Graph graph, int[]?[] lists)
    {
        int[]?[] given = [.. lists];
        var pending = new Queue<int>(Enumerable.Range(0, lists.Length).Where(node => lists[node] is [_]));
        while (pending.TryDequeue(out int node))
        {
            int color = lists[node]![0];
            foreach (int neighbor in graph.Neighbors(node))
            {
                if (lists[neighbor] is not { } list || list.AsSpan().BinarySearch(color) is not (>= 0 and var place))
                {
                    continue;
                }

                if (list.Length == 1)
                {
                    var takers = graph.Neighbors(neighbor).ToArray()
                        .Where(other => lists[other] is [var only] && given[neighbor]!.Contains(only));
                    return Obstacle.Cornered(neighbor, takers.DistinctBy(other => lists[other]![0]));
                }

                lists[neighbor] = [.. list.AsSpan(..place), .. list.AsSpan((place + 1)..)];
                if (list.Length == 2)
                {
                    pending.Enqueue(neighbor);
                }
            }
        }

        return null;
    }
}
