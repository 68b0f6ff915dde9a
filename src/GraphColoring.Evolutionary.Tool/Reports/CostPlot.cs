namespace GraphColoring.Evolutionary.Tool;

/// <summary>The least cost so far against the time.</summary>
/// <param name="history">At least one step, each with a cost.</param>
/// <param name="run">The run that took them.</param>
internal sealed class CostPlot(IReadOnlyList<EvolutionProgress> history, EvolutionResult run)
{
    // A long run gains thousands of times. The table takes steps at even intervals, down to the last.
    private const int MostRows = 100;

    // The plot reaches this many times as far above the best cost as the run was half-way to its last gain.
    private const double Headroom = 4;

    // And it goes on for this many times as long as the gains did.
    private const double Tail = 1.5;

    private readonly double[] _costs = [.. history.Select(step => step.Cost.GetValueOrDefault())];

    public Html Section()
    {
        double[] seconds = [.. history.Select(step => step.Elapsed.TotalSeconds)];
        double whole = run.Elapsed.TotalSeconds;
        var (first, end) = PartThatMatters(_costs, seconds, whole);
        double[] shown = [.. seconds[first..].Select(time => Math.Min(time, end)), end];
        var chart = new StepChart(PlotAxis.OfSeconds(end), PlotAxis.OfCosts(_costs[first..]), shown);
        string above = first == 0 ? "" : $" It began at {Wording.Amount(_costs[0])}, above the plot.";
        string after = end < whole ? " It fell no further after the end of the plot." : "";
        return Page.Section("Cost over time", $"""
            {chart.Draw("Seconds", "Cost", _costs[first..])}
            <p class="note"><span class="key"></span>Least cost so far.{above}{after}</p>
            <p class="note">{Wording.Ending(run)}</p>
            {Steps()}
            """);
    }

    /// <summary>
    /// The first step to draw, and the time to end at. A first answer may cost many times the last, and would press all
    /// later gains into a flat line.
    /// </summary>
    internal static (int First, double End) PartThatMatters(double[] costs, double[] seconds, double whole)
    {
        int lastGain = Array.IndexOf(costs, costs[^1]);
        if (lastGain == 0)
        {
            return (0, whole);
        }

        // By time alone, a first answer that stood for long would set the scale. By steps alone, a burst of early ones.
        int byTime = Array.FindLastIndex(seconds, lastGain - 1, time => time <= (seconds[0] + seconds[lastGain]) / 2);
        double reach = Headroom * (costs[Math.Max(byTime, lastGain / 2)] - costs[^1]);
        return (Array.FindIndex(costs, cost => cost - costs[^1] <= reach), Math.Min(whole, Tail * seconds[lastGain]));
    }

    private Html Steps()
    {
        int interval = (history.Count + MostRows - 1) / MostRows;
        var rows = history.Index().Where(step => (history.Count - 1 - step.Index) % interval == 0)
            .Select(step => Html.Of($"""
                <tr><td>{step.Item.Generation:N0}</td><td>{Wording.Time(step.Item.Elapsed)}</td>
                <td>{Wording.Amount(_costs[step.Index])}</td></tr>
                """));
        return $"""
            <details><summary class="note">{(interval > 1 ? $"One step in {interval}" : "Steps")}</summary>
            <table><tr><th>Generation</th><th>Time</th><th>Cost</th></tr>{rows}</table>
            </details>
            """;
    }
}
