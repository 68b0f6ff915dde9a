namespace GraphColoring.Evolutionary;

/// <summary>One cooling of the annealing: geometric, from hot to cold.</summary>
/// <param name="Hot">The first temperature.</param>
/// <param name="Cold">The last.</param>
/// <param name="Length">The <see cref="Work"/> that it takes on each thread.</param>
/// <param name="Progress">How far it has come, from 0 to 1.</param>
internal sealed record Cooling(double Hot, double Cold, long Length, double Progress = 0)
{
    // The nodes with the heaviest edges settle first, far above the mean change, and they decide the most.
    private const double HotOverMean = 4;

    // Below this nearly every move is refused, and the time is better spent above.
    private const double ColdOverLeast = 2;

    // A change that is smaller still is rounding, or too small to matter.
    private const double WidestRange = 1e9;

    /// <summary>A cooling from where a typical move is made freely, to where the smallest is hardly made.</summary>
    public static Cooling For(List<double> changes, long length)
    {
        double mean = changes.Count == 0 ? 1 : changes.Aggregate((sum, change) => sum + change) / changes.Count;
        double least = changes.Where(change => change > mean / WidestRange).DefaultIfEmpty(mean).Min();
        return new(HotOverMean * mean, ColdOverLeast * least, length);
    }

    public double TemperatureAt(double progress) => Hot * PortableMath.Exp(progress * PortableMath.Log(Cold / Hot));
}
