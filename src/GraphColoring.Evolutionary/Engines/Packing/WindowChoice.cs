namespace GraphColoring.Evolutionary;

/// <summary>
/// Draws the window of a <see cref="Squeeze"/>: long steps down at first, and short ones once those fail.
/// </summary>
/// <param name="spacing">The problem.</param>
/// <param name="best">The incumbent.</param>
/// <param name="failures">How many squeezes have failed.</param>
internal readonly struct WindowChoice(Spacing spacing, Incumbent best, int failures)
{
    // Of what lies above the bound. It halves each time that the tasks have failed.
    private const double FirstStep = 0.25;

    // Of the span. Shorter steps are hardly easier, so from here on their length is drawn.
    private const double ShortStep = 0.002;

    // Where lists hold some nodes in place, the start's own floor may be the wrong one.
    private const double ChanceOfNewFloor = 0.5;

    public Window For(Packing start, RandomStream random)
    {
        int span = best.Answer is { } answer ? Below(answer.Size, ref random) : Ample(start, ref random);
        var (lowest, highest) = spacing.Starts.FloorsFor(span);
        int floor = !spacing.Starts.HasLists || highest <= lowest ? lowest
            : failures > 0 && random.Chance(ChanceOfNewFloor) ? lowest + random.Next(highest - lowest + 1)
            : Math.Clamp(start.Floor, lowest, highest);
        return new(floor, span);
    }

    /// <summary>Any answer will do for a beginning, so the span grows with the failures.</summary>
    private int Ample(Packing start, ref RandomStream random)
    {
        double growth = 1 + (random.NextDouble() * int.Log2(failures + 2));
        return (int)Math.Min(growth * Math.Max(best.Bound.Size, spacing.SpanOf(start.Offsets)), spacing.Horizon);
    }

    private int Below(int span, ref RandomStream random)
    {
        double step = Math.ScaleB(FirstStep * (span - best.Bound.Size), -failures / EvolutionRun.TaskCount);
        step = step > ShortStep * span ? step : 2 * ShortStep * span * random.NextDouble();
        return Math.Max(best.Bound.Size, span - Math.Max(spacing.Unit, (int)step));
    }
}
