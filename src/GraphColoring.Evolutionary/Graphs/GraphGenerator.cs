namespace GraphColoring.Evolutionary;

/// <summary>
/// Makes graphs of the families that colouring benchmarks use. The same arguments always give the same graph.
/// </summary>
/// <remarks>For the complement families, such as DIMACS's r250.1c, call <see cref="Graph.Complement"/>.</remarks>
public static partial class GraphGenerator
{
    // Each keeps its graph within Graph.MaxEdgeCount.
    private const int MaxBoardSize = 800;
    private const int MaxMycielskiColors = 19;

    /// <summary>
    /// The squares of a chessboard, row by row, joined where a queen moves from one to the other.
    /// </summary>
    /// <param name="size">The number of squares along a side, up to 800.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    public static Graph Queens(int size)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, MaxBoardSize);
        (int Rows, int Columns)[] directions = [(0, 1), (1, -1), (1, 0), (1, 1)];
        return Graph.FromEdges(
            size * size,
            from square in Enumerable.Range(0, size * size)
            from direction in directions
            from steps in Enumerable.Range(1, size)
            let row = (square / size) + (steps * direction.Rows)
            let column = (square % size) + (steps * direction.Columns)
            where row < size && column >= 0 && column < size
            select (square, (row * size) + column));
    }

    /// <summary>
    /// Mycielski's graph, which needs many colours although it has no triangle. DIMACS's myciel3 is the one that
    /// needs 4.
    /// </summary>
    /// <param name="colorCount">The number of colours that it needs, from 2 to 19.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public static Graph Mycielski(int colorCount)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(colorCount, 2);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(colorCount, MaxMycielskiColors);
        List<(int, int)> edges = [(0, 1)];
        int nodeCount = 2;
        for (int colors = 2; colors < colorCount; colors++)
        {
            // Each node gets a twin with the same neighbours, and one new node joins all the twins.
            foreach (var (first, second) in edges.ToArray())
            {
                edges.AddRange((first, nodeCount + second), (second, nodeCount + first));
            }

            edges.AddRange(Enumerable.Range(nodeCount, nodeCount).Select(twin => (twin, 2 * nodeCount)));
            nodeCount = (2 * nodeCount) + 1;
        }

        return Graph.FromEdges(nodeCount, edges);
    }

    internal static long PairCount(int nodeCount) => (long)nodeCount * (nodeCount - 1) / 2;

    private static void CheckSize(int nodeCount, double density)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(nodeCount, Array.MaxLength);
        if (density * PairCount(nodeCount) > Graph.MaxEdgeCount)
        {
            throw new ArgumentOutOfRangeException(
                nameof(nodeCount), nodeCount, $"The graph would have more than {Graph.MaxEdgeCount} edges.");
        }
    }
}
