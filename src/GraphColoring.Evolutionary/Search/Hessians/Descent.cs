namespace GraphColoring.Evolutionary;

/// <summary>Where a <see cref="DescentSearch"/> stands between two slices. Its arrays never change.</summary>
/// <param name="ColorCount">The colours that it tries to fit the graph into.</param>
/// <param name="Colors">A partial colouring in those.</param>
/// <param name="Ages">The weight that each node has gained by being placed.</param>
/// <param name="Spent">The work on this count.</param>
internal sealed record Descent(int ColorCount, int[] Colors, int[] Ages, long Spent)
{
    /// <summary>Begins at a whole colouring without gaps, from which the search will take a class.</summary>
    public static Descent From(int[] colors) => new(FirstFit.CountColors(colors), colors, new int[colors.Length], 0);

    /// <exception cref="InvalidDataException">It is not of a graph with so many nodes.</exception>
    public static Descent Read(BinaryReader reader, int nodeCount)
    {
        Descent read = new(reader.ReadInt32(), reader.ReadNumbers(), reader.ReadNumbers(), reader.ReadInt64());
        return read.ColorCount > 0 && read.ColorCount <= nodeCount
            && read.Colors.Length == nodeCount && read.Ages.Length == nodeCount
            && !read.Colors.AsSpan().ContainsAnyExceptInRange(FirstFit.Uncolored, read.ColorCount - 1)
            && !read.Ages.AsSpan().ContainsAnyExceptInRange(0, DescentSearch.OldestAge)
                ? read
                : throw new InvalidDataException("it is damaged");
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(ColorCount);
        writer.WriteNumbers(Colors);
        writer.WriteNumbers(Ages);
        writer.Write(Spent);
    }
}
