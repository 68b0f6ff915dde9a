namespace GraphColoring.Evolutionary.Tool;

/// <summary>The least cost so far against the time.</summary>
/// <param name="history">At least one step, each with a cost.</param>
/// <param name="run">The run that took them.</param>
internal sealed class CostPlot(IReadOnlyList<EvolutionProgress> history, EvolutionResult run)
{
    // A long run gains thousands of times. The table takes steps at even intervals, down to the last.
    private const int MostRows = 100;

    private readonly double[] _costs = [.. history.Select(step => step.Cost.GetValueOrDefault())];

    public Html Section()
    {
        double[] seconds = [.. history.Select(step => step.Elapsed.TotalSeconds), run.Elapsed.TotalSeconds];
        var chart = new StepChart(PlotAxis.OfSeconds(seconds[^1]), PlotAxis.OfCosts(_costs), seconds);
        return Page.Section("Cost over time", $"""
            {chart.Draw("Seconds", "Cost", _costs)}
            <p class="note"><span class="key"></span>Least cost so far</p>
            <p class="note">{Wording.Ending(run)}</p>
            {Steps()}
            """);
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
