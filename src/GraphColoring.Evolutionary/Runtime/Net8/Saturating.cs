namespace GraphColoring.Evolutionary;

/// <summary>
/// For a number that may not fit. A cast saturates only from .NET 9 on; before, on x64, infinity became the least int.
/// </summary>
internal static class Saturating
{
    /// <summary>The whole part, or the nearest int to it. NaN gives 0.</summary>
    public static int ToInt(double value) =>
        double.IsNaN(value) ? 0 : (int)Math.Clamp(value, int.MinValue, int.MaxValue);
}
