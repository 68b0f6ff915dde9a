namespace GraphColoring.Evolutionary.Tool;

/// <summary>Says where a map's regions nearly meet or overlap, and what a tolerance would make of them.</summary>
internal sealed class BorderDoubts(Borders borders, string[] names, MapSettings settings)
{
    // The advice must exceed the gap, also where that is a round number with an error in its last digits.
    private const double Headroom = 1.01;

    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    /// <param name="context">Takes the doubt or the warning.</param>
    /// <param name="tryOut">Finds the borders under other settings, so that advice is tried before it is given.</param>
    public void Report(ReadContext context, Func<MapSettings, Borders> tryOut)
    {
        string[] findings =
        [
            .. Sentence(borders.NearMisses, "nearly meet", "but were not taken for neighbours"),
            .. Sentence(borders.Overlaps, "overlap", "and were taken for neighbours"),
        ];
        if (findings is [])
        {
            return;
        }

        if (settings.Tolerance is null)
        {
            context.Doubt($"{string.Join(' ', findings)} {Advice(tryOut)}");
        }
        else
        {
            context.Warn(string.Join(' ', findings));
        }
    }

    /// <summary>The next of 1, 2 and 5 times a power of ten, as it would be typed.</summary>
    private static double RoundUp(double width)
    {
        int exponent = (int)Math.Floor(Math.Log10(width));
        return RoundSteps.Select(step => Values.Number($"{step}e{exponent}")).First(round => round >= width);
    }

    private string Advice(Func<MapSettings, Borders> tryOut)
    {
        const string Option = MapSettings.ToleranceOption;
        string asItIs = $"{Option} 0 accepts the map as it is.";
        if (borders.NearMisses.Concat(borders.Overlaps).Max(flaw => flaw.Width) is not (> 0 and var widest))
        {
            return asItIs;
        }

        double tolerance = RoundUp(Headroom * widest);
        var others = tryOut(settings with { Tolerance = tolerance }).Neighbors;
        string outcome = others.SetEquals(borders.Neighbors)
            ? "the same neighbours"
            : $"{Wording.Count(others.Count, "pair")} of neighbours";
        return $"{Option} {tolerance} gives {outcome}, and {asItIs}";
    }

    private string[] Sentence(List<Borders.Flaw> flaws, string verb, string outcome)
    {
        if (flaws is not [{ Pair: var (first, second) }, ..])
        {
            return [];
        }

        int more = flaws.DistinctBy(flaw => flaw.Pair).Count() - 1;
        string others = more switch { 0 => "", 1 => ", as does 1 more pair", _ => $", as do {more:N0} more pairs" };
        return [$"{ReadContext.Quote(names[first])} and {ReadContext.Quote(names[second])} {verb}{others}, {outcome}."];
    }
}
