namespace GraphColoring.Evolutionary.Tool;

/// <summary>An axis of a plot: where values lie along it, and which of them get a label.</summary>
internal sealed record PlotAxis(double Min, double Max, double[] Ticks, Func<double, double> Place)
{
    private const int MostSteps = 6;

    /// <summary>Most gains come early, so a long run from the start gets a logarithmic axis.</summary>
    public static PlotAxis OfGenerations(long first, long last)
    {
        if (first > 0 || last <= 60)
        {
            return Linear(first, Math.Max(last, first + 1), leastStep: 1, margin: 0.02);
        }

        var powers = Enumerable.Range(0, (int)Math.Log10(last) + 1).Select(power => Math.Pow(10, power));
        var ticks = last > 3000 ? powers : powers.SelectMany(power => new[] { power, 3 * power });
        double end = Math.Log10(last + 1.0);
        return new(-0.02 * end, 1.02 * end, [0, .. ticks.Where(tick => tick <= last)], value => Math.Log10(value + 1));
    }

    public static PlotAxis OfColors(IReadOnlyCollection<double> values)
    {
        var least = values.Min();
        var most = values.Max();
        double spare = least == most ? 1 : 0;
        return Linear(Math.Max(0, least - spare), most + spare, values.All(double.IsInteger) ? 1 : 0.01, margin: 0.08);
    }

    public static PlotAxis OfSeconds(double last) => Linear(0, Math.Max(last, 0.01), leastStep: 0.01, margin: 0.02);

    /// <summary>Costs may be of any size, and negative.</summary>
    public static PlotAxis OfCosts(IReadOnlyCollection<double> values)
    {
        var least = values.Min();
        var most = values.Max();
        double spare = least == most ? Math.Max(1, Math.Abs(most) / 10) : 0;
        double lowest = least < 0 ? least - spare : Math.Max(0, least - spare);
        return Linear(lowest, most + spare, values.All(double.IsInteger) ? 1 : 0, margin: 0.08);
    }

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double Share(double value) => (Place(value) - Min) / (Max - Min);

    private static PlotAxis Linear(double least, double most, double leastStep, double margin)
    {
        double rough = Math.Max((most - least) / MostSteps, leastStep);
        double unit = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = unit * (rough / unit) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        var min = least - (margin * (most - least));
        var max = most + (margin * (most - least));
        double start = Math.Ceiling((least < 0 ? min : Math.Max(min, 0)) / step);
        var ticks = Enumerable.Range(0, 2 * MostSteps).Select(index => (start + index) * step);
        return new(min, max, [.. ticks.Where(tick => tick <= max)], value => value);
    }
}
