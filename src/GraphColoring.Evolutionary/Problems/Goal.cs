namespace GraphColoring.Evolutionary;

/// <summary>What a problem seeks, and how its caps are kept.</summary>
/// <param name="Seek">What is sought.</param>
/// <param name="MeasuresSpan">Whether the search measures answers by their span, and not by their colours.</param>
/// <param name="Cap">The cap on that measure.</param>
/// <param name="Target">A measure that ends the run, if any does.</param>
/// <param name="OtherCaps">The caps that are left, as rules.</param>
internal sealed record Goal(Seek Seek, bool MeasuresSpan, int? Cap, int? Target, NumberedTerm[] OtherCaps)
{
    /// <summary>The colours, where there is a cost that needs no palette and has none.</summary>
    public OpenPalette? Open { get; private init; }

    public static Goal Of<TNode>(ColoringProblem<TNode> problem, Ground ground, bool hasCosts)
        where TNode : notnull
    {
        ArgumentOutOfRangeException.ThrowIfNegative(problem.MaxSpan ?? 0, nameof(problem.MaxSpan));
        if (problem.Seek is { } given && (!Enum.IsDefined(given) || given == Seek.LeastCost != hasCosts))
        {
            throw ProblemChecks.Refusal(
                hasCosts
                    ? $"A problem with costs seeks the least cost, and not {given}."
                    : $"A problem without costs cannot seek {given}.",
                nameof(problem.Seek));
        }

        // With the property for separations, MaxColors has always meant the span. Without a palette, a cost makes it
        // one.
        var terms = problem.Terms ?? [];
        int? stated = problem is { HasCostsInPalette: true, Palette: null } ? null : problem.MaxColors;
        int? maxColors = problem.Separations ? null : stated;
        int? maxSpan = new[] { problem.MaxSpan, problem.Separations ? stated : null }.Min();
        bool hasSeparations = problem.Separations || terms.Any(term => term is { Kind: "separations", Cost: null });
        if (hasCosts && ground.Palette is null)
        {
            return new(Seek.LeastCost, hasSeparations, null, null, Caps(maxColors, maxSpan))
            {
                Open = new(maxColors, maxSpan),
            };
        }

        if (hasCosts)
        {
            var palette = ground.Palette!;
            return new(
                Seek.LeastCost,
                hasSeparations && palette.IsCounting,
                palette.Numbers.Length,
                null,
                Caps(maxColors, maxSpan));
        }

        bool hasDistances =
            hasSeparations || ground.Extents is not null || terms.Any(term => term.Kind is "before" or "distance");
        bool isLimited = problem.Palette is not null || maxColors is not null || maxSpan is not null;
        var seek = problem.Seek ?? (isLimited ? Seek.Any : hasDistances ? Seek.LeastSpan : Seek.FewestColors);
        bool measuresSpan = seek == Seek.LeastSpan || (seek == Seek.Any && (hasDistances || maxSpan is not null));
        int? cap = measuresSpan ? maxSpan : maxColors;
        int? target = seek == Seek.Any ? int.MaxValue : null;

        // Other rules may tell a palette's colours apart. The search then takes them all, and keeps the cap as a rule.
        return seek == Seek.Any && !measuresSpan && problem.Palette is not null && (terms.Count > 0 || ground.HasRooms)
            ? new(seek, measuresSpan, Cap: null, target, Caps(maxColors, maxSpan))
            : new(seek, measuresSpan, cap, target, measuresSpan ? Caps(maxColors, null) : Caps(null, maxSpan));

        NumberedTerm[] Caps(int? colors, int? span) =>
            [
            .. colors is null ? [] : new[] { DistinctTerm.Cap(colors.Value, ground.Slots) },
            .. span is null ? [] : new[] { new SpanTerm(span.Value) },
        ];
    }
}
