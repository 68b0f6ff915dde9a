namespace GraphColoring.Evolutionary;

/// <summary>One cooling of the annealing: from hot to cold, and slowest where the answer takes shape.</summary>
/// <param name="Hot">The first temperature.</param>
/// <param name="Cold">The last.</param>
/// <param name="Length">The <see cref="Work"/> that it takes on each thread.</param>
/// <param name="Expected">Where the cooling before it froze.</param>
/// <param name="Seen">Where it froze itself, as far as it has come.</param>
/// <param name="Progress">The share of its time that has passed.</param>
internal sealed record Cooling(double Hot, double Cold, long Length, Freezing Expected, Freezing Seen, double Progress)
{
    // The nodes with the heaviest edges settle first, far above the mean change, and they decide the most.
    private const double HotOverMean = 4;

    // Where all costs are alike, as with clashes of weight 1, the answer settles only far below the least of them.
    private const double ColdOverLeast = 0.12;

    // A change that is smaller still is rounding, or too small to matter.
    private const double WidestRange = 1e9;

    /// <summary>A cooling from where a typical move is made freely, to where the smallest is hardly made.</summary>
    public static Cooling For(List<double> changes, long length, Freezing expected)
    {
        double mean = changes.Count == 0 ? 1 : changes.Aggregate((sum, change) => sum + change) / changes.Count;
        double least = changes.Where(change => change > mean / WidestRange).DefaultIfEmpty(mean).Min();
        return new(HotOverMean * mean, ColdOverLeast * least, length, expected, Freezing.Unknown, Progress: 0);
    }

    public static Cooling Load(BinaryReader reader) => new(
        Hot: reader.ReadDouble(),
        Cold: reader.ReadDouble(),
        Length: reader.ReadInt64(),
        Expected: new(reader.ReadDouble(), reader.ReadDouble()),
        Seen: new(reader.ReadDouble(), reader.ReadDouble()),
        Progress: reader.ReadDouble());

    public double TemperatureAt(double progress) =>
        Hot * PortableMath.Exp(Expected.DepthAt(progress) * PortableMath.Log(Cold / Hot));

    /// <summary>The cooling after a slice.</summary>
    public Cooling After(double progress, double mobility)
    {
        double from = Expected.DepthAt(Progress);
        double to = Expected.DepthAt(progress);
        return this with
        {
            Expected = Expected.Corrected(from, to, mobility),
            Seen = Seen.After(from, to, mobility),
            Progress = progress,
        };
    }

    public void Save(BinaryWriter writer)
    {
        Array.ForEach([Hot, Cold], writer.Write);
        writer.Write(Length);
        Array.ForEach([Expected.StartDepth, Expected.EndDepth, Seen.StartDepth, Seen.EndDepth, Progress], writer.Write);
    }
}
