using System.Xml.Linq;
using ScottPlot;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The best so far against the generation, as in the paper's Figures 2 and 3.</summary>
/// <remarks>
/// ScottPlot draws the grid and the curves. The labels are SVG text for the browser to set, because the machine that
/// writes the report may have no fonts.
/// </remarks>
/// <param name="history">At least one step.</param>
/// <param name="run">The run that took them.</param>
/// <param name="reference">A second curve to compare with, such as the lower bound.</param>
internal sealed class ConvergencePlot(
    IReadOnlyList<EvolutionProgress> history, EvolutionResult run, Func<EvolutionProgress, double> reference)
{
    private const int Width = 470;
    private const int Height = 300;
    private const int Left = 50;
    private const int MostRows = 200;

    public Html Section(string curveName, string referenceName)
    {
        // A far-off bound would flatten the curve.
        double best = history[^1].Colors;
        double compared = reference(history[^1]);
        bool showsReference = best - compared <= 2 * (history[0].Colors - best + 2);
        var x = PlotAxis.OfGenerations(history[0].Generation, run.Generations);
        var y = PlotAxis.OfColors(
            [.. history.Select(step => step.Colors), .. showsReference ? history.Select(reference) : []]);

        var key = showsReference
            ? Html.Of($"""<span class="key floor"></span>{referenceName}""")
            : Html.Of($"({referenceName.ToLowerInvariant()} {compared:0.##}, below the plot)");
        return Page.Section("Convergence", $"""
            {Chart(x, y, showsReference)}
            <p class="note"><span class="key"></span>{curveName} {key}</p>
            <p class="note">{Wording.Ending(run)}</p>
            {Steps(referenceName)}
            """);
    }

    private Html Chart(PlotAxis x, PlotAxis y, bool showsReference)
    {
        Html curves;
        try
        {
            curves = Curves(x, y, showsReference);
        }
        catch (Exception exception) when (exception.GetBaseException() is DllNotFoundException)
        {
            return $"<p>The plot cannot be drawn on this platform. The steps below give its figures.</p>";
        }

        var xLabels = x.Ticks.Select(tick =>
            Html.Of($"""<text x="{Width * x.Share(tick):0.#}" y="{Height + 13}">{tick:N0}</text>"""));
        var yLabels = y.Ticks.Select(tick =>
            Html.Of($"""<text class="end" x="-7" y="{Height * (1 - y.Share(tick)):0.#}">{tick:0.##}</text>"""));
        return $"""
            <svg viewBox="{-Left} -8 {Width + Left + 20} {Height + 50}" role="img" aria-label="Colours by generation">
            {curves}
            <rect width="{Width}" height="{Height}" fill="none" stroke="#c3c9d3"/>
            {xLabels}{yLabels}
            <text x="{Width / 2}" y="{Height + 33}">Generation</text>
            <text transform="translate({8 - Left} {Height / 2}) rotate(-90)">Colours</text>
            </svg>
            """;
    }

    private Html Curves(PlotAxis x, PlotAxis y, bool showsReference)
    {
        using var plot = new Plot();
        plot.Layout.Frameless();
        plot.HideGrid();
        var gridColor = Color.FromHex("#e7eaef");
        Array.ForEach(x.Ticks, tick => plot.Add.VerticalLine(x.Place(tick), 1, gridColor));
        Array.ForEach(y.Ticks, tick => plot.Add.HorizontalLine(tick, 1, gridColor));

        // The last step holds until the run ends.
        EvolutionProgress[] steps = [.. history, history[^1] with { Generation = run.Generations }];
        double[] places = [.. steps.Select(step => x.Place(step.Generation))];
        if (showsReference)
        {
            AddCurve(reference, "#c2570c", 2).LinePattern = LinePattern.DenselyDashed;
        }

        AddCurve(step => step.Colors, "#2563c9", 2.5f);
        foreach (var gain in history.DistinctBy(step => step.Colors).TakeLast(MostRows))
        {
            plot.Add.Marker(x.Place(gain.Generation), gain.Colors, size: 7, color: Color.FromHex("#2563c9"));
        }

        plot.Axes.SetLimits(x.Min, x.Max, y.Min, y.Max);

        // Parsing drops the XML declaration, which has no place inside a page.
        return Html.Trusted(XElement.Parse(plot.GetSvgXml(Width, Height)).ToString(SaveOptions.DisableFormatting));

        ScottPlot.Plottables.Scatter AddCurve(Func<EvolutionProgress, double> value, string color, float width)
        {
            var curve = plot.Add.ScatterLine(places, steps.Select(value).ToArray(), Color.FromHex(color));
            curve.ConnectStyle = ConnectStyle.StepHorizontal;
            curve.LineWidth = width;
            return curve;
        }
    }

    private Html Steps(string referenceName)
    {
        var rows = history.TakeLast(MostRows).Select(step => Html.Of($"""
            <tr><td>{step.Generation:N0}</td><td>{Wording.Time(step.Elapsed)}</td>
            <td>{step.Colors:0.##}</td><td>{reference(step):0.##}</td></tr>
            """));
        string title = history.Count > MostRows ? $"The last {MostRows} steps" : "Steps";
        return $"""
            <details><summary class="note">{title}</summary>
            <table><tr><th>Generation</th><th>Time</th><th>Colours</th><th>{referenceName}</th></tr>{rows}</table>
            </details>
            """;
    }
}
