namespace GraphColoring.Evolutionary;

/// <summary>Turns your own lists of colours into <see cref="ColoringConstraints{TNode}.AllowedColors"/>.</summary>
public static class AllowedColorsExtensions
{
    /// <summary>
    /// Copies each node's colours, such as those of a <c>Dictionary&lt;string, int[]&gt;</c>, into the type that
    /// <c>AllowedColors</c> takes. The colours may be in an array, a list, a set or any other sequence.
    /// </summary>
    /// <param name="lists">Each node with its colours. The copy of a dictionary keeps its comparer.</param>
    /// <exception cref="ArgumentException">A node has null for its colours, or comes twice.</exception>
    public static IReadOnlyDictionary<TNode, IReadOnlyList<int>> ToAllowedColors<TNode, TColors>(
        this IEnumerable<KeyValuePair<TNode, TColors>> lists)
        where TNode : notnull
        where TColors : IEnumerable<int>
    {
        ArgumentNullException.ThrowIfNull(lists);
        var copy = new Dictionary<TNode, IReadOnlyList<int>>((lists as Dictionary<TNode, TColors>)?.Comparer);
        foreach (var (node, colors) in lists)
        {
            if (colors is null)
            {
                throw new ArgumentException(
                    $"'{node}' has null for its colours. Leave it out to allow it any colour.", nameof(lists));
            }

            if (!copy.TryAdd(node, [.. colors]))
            {
                throw new ArgumentException($"'{node}' has two lists of colours.", nameof(lists));
            }
        }

        return copy;
    }
}
