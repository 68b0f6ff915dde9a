namespace GraphColoring.Evolutionary;

/// <summary>Makes any colouring equitable by splitting its classes, at worst into ones and twos.</summary>
internal static class EquitableSplit
{
    public static int[] Of(int[] colors)
    {
        int[][] classes =
            [.. Enumerable.Range(0, colors.Length).GroupBy(node => colors[node], (_, nodes) => nodes.ToArray())];
        int size = classes.Select(nodes => nodes.Length).DefaultIfEmpty(1).Min();
        while (!classes.All(nodes => PartCount(nodes, size) * size <= nodes.Length))
        {
            size--;
        }

        int[] split = new int[colors.Length];
        int first = 0;
        foreach (int[] nodes in classes)
        {
            foreach (var (place, node) in nodes.Index())
            {
                split[node] = first + (place % PartCount(nodes, size));
            }

            first += PartCount(nodes, size);
        }

        return split;
    }

    /// <summary>The fewest parts of at most size + 1 nodes.</summary>
    private static int PartCount(int[] nodes, int size) => (nodes.Length + size) / (size + 1);
}
