using System.Diagnostics.CodeAnalysis;

namespace GraphColoring.Evolutionary;

/// <summary>Looks up text that is not a string yet. Only .NET 8 must make one.</summary>
internal static class SpanKeys
{
    public static bool TryGetValue<T>(
        this Dictionary<string, T> table, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out T value) =>
#if NET9_0_OR_GREATER
        table.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out value);
#else
        table.TryGetValue(key.ToString(), out value);
#endif
}
