namespace GraphColoring.Evolutionary;

/// <summary>Arrays that serve one call after another.</summary>
internal static class Reused
{
    // An array that must grow gets a quarter more than is asked, as the next frame may have a few more items again.
    private const int SpareDivisor = 4;

    /// <summary>The start of the array, which is replaced if it is too short. What it holds means nothing.</summary>
    public static Span<T> Span<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            int spare = array.Length == 0 ? 0 : Math.Clamp(Array.MaxLength - length, 0, length / SpareDivisor);
            array = new T[length + spare];
        }

        return array.AsSpan(0, length);
    }

    public static Span<T> Cleared<T>(ref T[] array, int length)
    {
        var span = Span(ref array, length);
        span.Clear();
        return span;
    }
}
