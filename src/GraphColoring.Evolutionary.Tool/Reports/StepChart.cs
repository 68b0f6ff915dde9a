using System.Xml.Linq;
using ScottPlot;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A value that changes in steps, as SVG.</summary>
/// <remarks>
/// ScottPlot draws the grid and the curves. The labels are SVG text for the browser to set, because the machine that
/// writes the report may have no fonts.
/// </remarks>
/// <param name="x">The horizontal axis.</param>
/// <param name="y">The vertical axis.</param>
/// <param name="steps">Where each value begins, and then where the last one ends.</param>
internal sealed class StepChart(PlotAxis x, PlotAxis y, double[] steps)
{
    private const int Width = 470;
    private const int Height = 300;

    // Room for the name of the vertical axis, and for each digit of its labels.
    private const int NameWidth = 29;
    private const int DigitWidth = 7;

    // More would merge into a band.
    private const int MostMarkers = 200;

    private static readonly Color CurveColor = Color.FromHex("#2563c9");
    private static readonly Color ReferenceColor = Color.FromHex("#c2570c");
    private static readonly Color GridColor = Color.FromHex("#e7eaef");

    public Html Draw(string xName, string yName, double[] values, double[]? reference = null)
    {
        Html curves;
        try
        {
            curves = Curves(values, reference);
        }
        catch (Exception exception) when (exception.GetBaseException() is DllNotFoundException)
        {
            return $"<p>The plot cannot be drawn on this platform. The steps below give its figures.</p>";
        }

        int left = NameWidth + (DigitWidth * y.Ticks.Select(tick => Wording.Amount(tick).Length).Append(3).Max());
        var xLabels = x.Ticks.Select(tick =>
            Html.Of($"""<text x="{Width * x.Share(tick):0.#}" y="{Height + 13}">{Wording.Amount(tick)}</text>"""));
        var yLabels = y.Ticks.Select(tick => Html.Of($"""
            <text class="end" x="-7" y="{Height * (1 - y.Share(tick)):0.#}">{Wording.Amount(tick)}</text>
            """));
        return $"""
            <svg viewBox="{-left} -8 {Width + left + 20} {Height + 50}" role="img"
            aria-label="{yName} by {xName.ToLowerInvariant()}">
            {curves}
            <rect width="{Width}" height="{Height}" fill="none" stroke="#c3c9d3"/>
            {xLabels}{yLabels}
            <text x="{Width / 2}" y="{Height + 33}">{xName}</text>
            <text transform="translate({8 - left} {Height / 2}) rotate(-90)">{yName}</text>
            </svg>
            """;
    }

    private Html Curves(double[] values, double[]? reference)
    {
        using var plot = new Plot();
        plot.Layout.Frameless();
        plot.HideGrid();
        Array.ForEach(x.Ticks, tick => plot.Add.VerticalLine(x.Place(tick), 1, GridColor));
        Array.ForEach(y.Ticks, tick => plot.Add.HorizontalLine(tick, 1, GridColor));

        double[] places = [.. steps.Select(x.Place)];
        if (reference is not null)
        {
            AddCurve(reference, ReferenceColor, 2).LinePattern = LinePattern.DenselyDashed;
        }

        AddCurve(values, CurveColor, 2.5f);
        var gains = places.Zip(values, (place, value) => (Place: place, Value: value)).DistinctBy(step => step.Value);
        foreach (var (place, value) in gains.TakeLast(MostMarkers))
        {
            plot.Add.Marker(place, value, size: 7, color: CurveColor);
        }

        plot.Axes.SetLimits(x.Min, x.Max, y.Min, y.Max);

        // Parsing drops the XML declaration, which has no place inside a page.
        return Html.Trusted(XElement.Parse(plot.GetSvgXml(Width, Height)).ToString(SaveOptions.DisableFormatting));

        ScottPlot.Plottables.Scatter AddCurve(double[] levels, Color color, float width)
        {
            // The last step holds until the end.
            var curve = plot.Add.ScatterLine(places, (double[])[.. levels, levels[^1]], color);
            curve.ConnectStyle = ConnectStyle.StepHorizontal;
            curve.LineWidth = width;
            return curve;
        }
    }
}
