namespace GraphColoring.Evolutionary;

/// <summary>Begins each method's rounds from the best answer.</summary>
/// <param name="core">The core.</param>
/// <param name="best">Its colours, by <see cref="HeaviestCore.ByFallingCeiling"/>.</param>
internal sealed class RoundStarts(HeaviestCore core, int[] best)
{
    // A cheaper answer may have more classes than the best.
    private const int SpareClasses = 3;

    // A class that opens earlier than it must can let several later ones wait, which stacking would never try.
    private const double ChanceOfEarlyClass = 0.25;

    // Penalties that grow quickly suit graphs with structure, and slow ones random graphs.
    private static readonly int[] PenaltySteps = [1, 3, 10];

    private readonly double[] _ceilings = core.CeilingsOf(best);

    private int ClassCount => Math.Min(core.MostClasses, _ceilings.Length + SpareClasses);

    /// <summary>A round that takes about so much work.</summary>
    public CeilingRound Of(CeilingMethod method, long work, RandomStream random)
    {
        // Only a ceiling that is above its floor can fall. A stacking may spend a whole fit on each of those.
        int[] unsure = [.. Enumerable.Range(0, _ceilings.Length)
            .Where(color => _ceilings[color] > core.Bound.Floors.ElementAtOrDefault(color))];
        int chosen = unsure is [] ? 0 : unsure[random.Next(unsure.Length)];
        var fit = new CeilingRound(
            method,
            Length: 1 + (work / Math.Max(1, unsure.Length)),
            ClassCount,
            best,
            [.. Enumerable.Repeat(EvictionBoard.UnitPenalty, best.Length)])
        {
            PenaltyStep = PenaltySteps[random.Next(PenaltySteps.Length)],
        };
        return method switch
        {
            CeilingMethod.Anneal => new(method, work, ClassCount, best, CeilingAnnealing.FirstPenalties(core)),
            CeilingMethod.Stack => Keeping(fit, kept: 0, ceilings: []),
            CeilingMethod.Restack when _ceilings.Length > 1 && random.Chance(ChanceOfEarlyClass) =>
                OpeningEarly(fit, 1 + random.Next(_ceilings.Length - 1), random),
            CeilingMethod.Restack => Keeping(fit, OpenerOf(chosen), _ceilings[..chosen]),
            _ => Lowering(fit, chosen),
        };
    }

    /// <summary>A class's heaviest node.</summary>
    private int OpenerOf(int color) => Array.IndexOf(best, color);

    /// <summary>Keeps so many of the heaviest nodes where they are, and opens some classes.</summary>
    private CeilingRound Keeping(CeilingRound round, int kept, double[] ceilings)
    {
        int[] colors = [.. best[..kept], .. Enumerable.Repeat(CeilingClasses.Absent, best.Length - kept)];
        return round with { Colors = colors, Settled = colors, Ceilings = ceilings, Step = kept };
    }

    /// <summary>Opens a class for a node that comes before its present opener, and after that of the last.</summary>
    private CeilingRound OpeningEarly(CeilingRound round, int color, RandomStream random)
    {
        int opener = OpenerOf(color) - random.Next(OpenerOf(color) - OpenerOf(color - 1));
        return Keeping(round, kept: opener, [.. _ceilings[..color], core.Weights[opener]]);
    }

    /// <summary>Lowers a class's ceiling to the next weight below it. A class with a ceiling of 0 is free.</summary>
    private CeilingRound Lowering(CeilingRound round, int lowered)
    {
        double[] ceilings = [.. _ceilings, .. new double[ClassCount - _ceilings.Length]];
        ceilings[lowered] = core.Weights.FirstOrDefault(weight => weight < _ceilings[lowered]);
        int[] colors =
            [.. best.Select((color, node) => core.Weights[node] > ceilings[color] ? CeilingClasses.Waiting : color)];
        return round with { Colors = colors, Settled = colors, Ceilings = ceilings };
    }
}
