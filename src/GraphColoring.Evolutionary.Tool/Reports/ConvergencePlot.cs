namespace GraphColoring.Evolutionary.Tool;

/// <summary>The best so far against the generation, as in the paper's Figures 2 and 3.</summary>
/// <param name="history">At least one step.</param>
/// <param name="run">The run that took them.</param>
/// <param name="reference">A second curve to compare with, such as the lower bound.</param>
internal sealed class ConvergencePlot(
    IReadOnlyList<EvolutionProgress> history, EvolutionResult run, Func<EvolutionProgress, double> reference)
{
    private const int MostRows = 200;

    public Html Section(string curveName, string referenceName, string measure = "Colours")
    {
        // A far-off bound would flatten the curve.
        double best = history[^1].Colors;
        double compared = reference(history[^1]);
        bool showsReference = best - compared <= 2 * (history[0].Colors - best + 2);
        var x = PlotAxis.OfGenerations(history[0].Generation, run.Generations);
        double[] colors = [.. history.Select(step => step.Colors)];
        double[]? references = showsReference ? [.. history.Select(reference)] : null;
        var y = PlotAxis.OfColors([.. colors, .. references ?? []]);
        var chart = new StepChart(x, y, [.. history.Select(step => (double)step.Generation), run.Generations]);

        var key = showsReference
            ? Html.Of($"""<span class="key floor"></span>{referenceName}""")
            : Html.Of($"({referenceName.ToLowerInvariant()} {compared:0.##}, below the plot)");
        return Page.Section("Convergence", $"""
            {chart.Draw("Generation", measure, colors, references)}
            <p class="note"><span class="key"></span>{curveName} {key}</p>
            <p class="note">{Wording.Ending(run)}</p>
            {Steps(measure, referenceName)}
            """);
    }

    private Html Steps(string measure, string referenceName)
    {
        var rows = history.TakeLast(MostRows).Select(step => Html.Of($"""
            <tr><td>{step.Generation:N0}</td><td>{Wording.Time(step.Elapsed)}</td>
            <td>{step.Colors:0.##}</td><td>{reference(step):0.##}</td></tr>
            """));
        string title = history.Count > MostRows ? $"The last {MostRows} steps" : "Steps";
        return $"""
            <details><summary class="note">{title}</summary>
            <table><tr><th>Generation</th><th>Time</th><th>{measure}</th><th>{referenceName}</th></tr>{rows}</table>
            </details>
            """;
    }
}
