namespace GraphColoring.Evolutionary;

/// <summary>One lane of a <see cref="Walk"/>.</summary>
/// <param name="Trail">Where it stands.</param>
/// <param name="K">The number of colours that it aims at.</param>
/// <param name="Tries">How many walkers of this lane gave up before it.</param>
/// <param name="Patience">How much <see cref="Work"/> without progress it takes to give up.</param>
/// <param name="Fewest">The fewest uncoloured nodes that it has reached.</param>
/// <param name="Idle">The work since then.</param>
internal sealed record Walker(Trail Trail, int K, int Tries, long Patience, int Fewest, long Idle)
{
    public Walker(AcyclicOrientation start, int k, int tries, long patience)
        : this(new Trail(PartialLayers.ToColors(start, k), []), k, tries, patience, int.MaxValue, 0)
    {
    }

    public bool HasGivenUp => Idle > Patience;

    public static Walker Load(BinaryReader reader, Level level)
    {
        var trail = new Trail(reader.ReadNumbers(), reader.ReadNumbers());
        var walker = new Walker(
            trail, reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt64(), reader.ReadInt32(), reader.ReadInt64());

        // The kernels trust their input.
        bool isValid = walker.K >= 1 && walker.K <= level.K && trail.Colors.Length == level.Graph.NodeCount
            && !trail.Colors.AsSpan().ContainsAnyExceptInRange(FirstFit.Uncolored, walker.K - 1);
        return isValid ? walker : throw new InvalidDataException("it is damaged");
    }

    public Walker After(Trail trail, int uncolored, long work) => uncolored < Fewest
        ? this with { Trail = trail, Fewest = uncolored, Idle = 0 }
        : this with { Trail = trail, Idle = Idle + work };

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(Trail.Colors);
        writer.WriteNumbers(Trail.Memory);
        writer.Write(K);
        writer.Write(Tries);
        writer.Write(Patience);
        writer.Write(Fewest);
        writer.Write(Idle);
    }
}
