namespace GraphColoring.Evolutionary.Tests;

/// <summary>Brute force for a problem whose components are small or bipartite, once its trees are cut off.</summary>
internal static class PaletteOracle
{
    /// <summary>Tries every set of the named colours, with any number of others. Null if none will do.</summary>
    public static int? FewestColors(Instance instance)
    {
        int[] named = Instance.SmallColors;
        var palettes = from subset in Enumerable.Range(0, 1 << named.Length)
                       from others in Enumerable.Range(0, 9)
                       select named.Where((_, bit) => (subset & (1 << bit)) != 0)
                           .Concat(Enumerable.Range(-others, others)).ToArray();
        return IsColorable(instance, [.. named, .. Enumerable.Range(-8, 8)])
            ? palettes.OrderBy(palette => palette.Length).First(palette => IsColorable(instance, palette)).Length
            : null;
    }

    private static bool IsColorable(Instance instance, int[] palette)
    {
        var graph = instance.Graph;
        var left = Enumerable.Range(0, graph.NodeCount)
            .ToDictionary(node => node, node => palette.Where(color => instance.Allows(node, color)).ToList());

        // Trees hang from nodes with lower numbers. A leaf with a choice can always yield to its neighbour.
        for (int node = graph.NodeCount - 1; node >= 0; node--)
        {
            if (left[node].Count == 0)
            {
                return false;
            }

            if (Around(node) is [var parent] && left.Remove(node, out var colors) && colors is [var only])
            {
                left[parent].Remove(only);
            }
        }

        Dictionary<int, int> chosen = [];
        return left.Keys.All(root => chosen.ContainsKey(root) || Extend(Component(root)));

        int[] Around(int node) => [.. graph.Neighbors(node).ToArray().Where(left.ContainsKey)];

        int[] Component(int root)
        {
            List<int> nodes = [root];
            for (int next = 0; next < nodes.Count; next++)
            {
                nodes.AddRange([.. Around(nodes[next]).Where(node => !nodes.Contains(node))]);
            }

            return [.. nodes];
        }

        bool Extend(ArraySegment<int> nodes)
        {
            if (nodes is not [var node, ..])
            {
                return true;
            }

            foreach (int color in left[node].Except(Around(node).Where(chosen.ContainsKey).Select(at => chosen[at])))
            {
                chosen[node] = color;
                if (Extend(nodes[1..]))
                {
                    return true;
                }
            }

            chosen.Remove(node);
            return false;
        }
    }
}
