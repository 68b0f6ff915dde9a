namespace GraphColoring.Evolutionary;

/// <summary>An offset for each node.</summary>
/// <param name="Offsets">The offsets, which nothing changes.</param>
/// <param name="Span">Their span, or <see cref="Broken"/> if they break a rule.</param>
internal sealed record Packing(int[] Offsets, int Span)
{
    public const int Broken = int.MaxValue;

    /// <summary>The offsets, if they keep the rules.</summary>
    public int[]? Answer => Span == Broken ? null : Offsets;

    public int Floor => Offsets.DefaultIfEmpty().Min();

    public static int[] ReadOffsets(BinaryReader reader, int count) =>
        reader.ReadNumbers() is var offsets && offsets.Length == count
        && !offsets.AsSpan().ContainsAnyExceptInRange(0, ShapeModel.HighestColor)
            ? offsets
            : throw new InvalidDataException("its offsets are damaged");
}
