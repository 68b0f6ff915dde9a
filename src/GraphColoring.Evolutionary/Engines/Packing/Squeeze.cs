namespace GraphColoring.Evolutionary;

/// <summary>An <see cref="OverlapSearch"/> between two generations.</summary>
/// <param name="Window">What it squeezes the nodes into.</param>
/// <param name="Offsets">Where they are.</param>
/// <param name="Weights">The links' weights.</param>
/// <param name="WorkLeft">The work after which it gives up.</param>
internal sealed record Squeeze(Window Window, int[] Offsets, int[] Weights, long WorkLeft)
{
    /// <summary>Whether all nodes are in the window, and no link is broken.</summary>
    public bool HasSucceeded { get; private init; }

    public bool IsOver => HasSucceeded || WorkLeft <= 0;

    /// <summary>A new one. It is over at once if some node has no start in the window.</summary>
    public static Squeeze Begin(Spacing spacing, Window window, int[] offsets, long patience) => new(
        window,
        offsets,
        [.. Enumerable.Repeat(OverlapSearch.FirstWeight, spacing.LinkCount)],
        OverlapSearch.Holds(spacing, window) ? patience : 0);

    public static Squeeze Load(BinaryReader reader, Spacing spacing)
    {
        var squeeze = new Squeeze(
            new(reader.ReadInt32(), reader.ReadInt32()),
            Packing.ReadOffsets(reader, spacing.NodeCount),
            reader.ReadNumbers(),
            reader.ReadInt64());
        return squeeze.Weights.Length == spacing.LinkCount && OverlapSearch.Holds(spacing, squeeze.Window)
            ? squeeze
            : throw new InvalidDataException("its search for offsets is damaged");
    }

    public Squeeze Continue(OverlapSearch search, RandomStream random, Effort effort)
    {
        int[] offsets = [.. Offsets];
        int[] weights = [.. Weights];
        bool hasSucceeded = !IsOver && search.Run(Window, offsets, weights, random, effort);
        return new(Window, offsets, weights, WorkLeft - effort.Work) { HasSucceeded = hasSucceeded };
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(Window.Floor);
        writer.Write(Window.Span);
        writer.WriteNumbers(Offsets);
        writer.WriteNumbers(Weights);
        writer.Write(WorkLeft);
    }
}
