#if !NET9_0_OR_GREATER
namespace GraphColoring.Evolutionary;

/// <summary>Members that the framework's types gained after .NET 8, with the same results in the same order.</summary>
internal static class NewerMembers
{
    public static void AddRange<T>(this List<T> list, params ReadOnlySpan<T> source) =>
        CollectionExtensions.AddRange(list, source);

    // Without it, C# 14 would take the array as a span and reverse it in place.
    public static IEnumerable<T> Reverse<T>(this T[] source) => Enumerable.Reverse(source);

    public static List<Range> SplitAny<T>(this ReadOnlySpan<T> source, params ReadOnlySpan<T> separators)
        where T : IEquatable<T>
    {
        List<Range> parts = [];
        int start = 0;
        while (source[start..].IndexOfAny(separators) is >= 0 and var length)
        {
            parts.Add(start..(start + length));
            start += length + 1;
        }

        parts.Add(start..source.Length);
        return parts;
    }

    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> source) =>
        source.Select((item, index) => (index, item));

    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>(
        this IEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey>? keyComparer = null)
        where TKey : notnull
    {
        var counts = new OrderedDictionary<TKey, int>(keyComparer);
        foreach (var item in source)
        {
            var key = keySelector(item);
            counts[key] = counts.TryGetValue(key, out int count) ? count + 1 : 1;
        }

        foreach (var pair in counts)
        {
            yield return pair;
        }
    }
}
#endif
