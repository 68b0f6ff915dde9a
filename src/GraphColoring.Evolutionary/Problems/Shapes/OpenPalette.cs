namespace GraphColoring.Evolutionary;

/// <summary>
/// The colours of a problem that has a cost but no palette. Its terms accept any colour, as they do without costs.
/// Searches and proofs need a number of colours, so the model gets one that is sure to hold a cheapest answer.
/// </summary>
/// <param name="MaxColors">The cap on the number of different colours.</param>
/// <param name="MaxSpan">The cap on the span.</param>
internal sealed record OpenPalette(int? MaxColors, int? MaxSpan)
{
    // Where a rule may tell any colour from any other, a small problem still gets this many to choose from.
    private const int FewestGuessed = 64;

    /// <summary>The model with a number of colours.</summary>
    /// <exception cref="ArgumentException">A rule names a colour that is too high for a search's tables.</exception>
    public ShapeModel Close(ShapeModel model)
    {
        bool areAllAlike = model.NamedColors is [] && model.IsAnonymous(0);
        model = areAllAlike && MaxColors is { } most ? WithoutCap(model, most) : model;

        // The search for such a problem has no table of all colours.
        int limit = ClassLimits.Of(model) is null
            ? (int)Math.Min(ShapeModel.MostColorsWithCosts, ShapeModel.MostChoices / Math.Max(1, model.NodeCount))
            : int.MaxValue;
        if (model.NamedColors is [.., var highest] && highest >= limit)
        {
            throw new ArgumentException(
                $"A rule names colour {highest}, but with a cost and no palette the colours must be below {limit}.");
        }

        long? enough = Enough(model);
        long wanted = enough ?? Math.Max(FewestGuessed, SpanOf(model, model.NodeCount));

        // A warm start that keeps the rules must not be lost.
        int[]? start = model.WarmStart is { } given ? Renumbered(given, model, wanted) : null;
        wanted = Math.Max(wanted, start?.Take(model.NodeCount).Append(-1).Max() + 1L ?? 0);
        int size = (int)Math.Min(wanted, areAllAlike ? Math.Min(limit, MaxColors ?? limit) : limit);
        return model with
        {
            PaletteSize = size,
            MaxColors = size,
            MayLackColors = enough is null || size < enough,
            WarmStart = start,
        };
    }

    /// <summary>Takes out the cap's rule, which a palette of that size keeps by itself.</summary>
    private static ShapeModel WithoutCap(ShapeModel model, int most) => model with
    {
        General = [.. model.General
            .Select(shape => shape is SetShape { Form: DistinctForm { By: By.Color } } sets
                ? sets.Where(row => row.Min > 0 || row.Max < most)
                : shape)
            .OfType<GeneralShape>()],
    };

    /// <summary>Above the named colours, a gap that is wider than any rule reaches can be narrowed.</summary>
    private static long SpanOf(ShapeModel model, int classCount) => FirstUnnamed(model)
        + ((long)classCount * Math.Max(model.General.Max(shape => shape.Reach) ?? 0, model.WidestSeparation));

    private static int FirstUnnamed(ShapeModel model) => model.NamedColors is [.., var highest] ? highest + 1 : 0;

    /// <summary>If a warm start goes beyond a size, its colours that have no meaning get the lowest numbers.</summary>
    private static int[] Renumbered(int[] start, ShapeModel model, long size)
    {
        var colors = start.Take(model.NodeCount);
        if (colors.All(color => color < size) || !model.IsAnonymous(int.MaxValue))
        {
            return start;
        }

        var numberOf = colors.Distinct().Where(color => color >= 0 && model.IsAnonymous(color)).Order()
            .Zip(Enumerable.Range(0, int.MaxValue).Where(model.IsAnonymous)).ToDictionary();
        return [.. colors.Select(color => numberOf.GetValueOrDefault(color, color)), .. start.Skip(model.NodeCount)];
    }

    /// <summary>A number of colours that holds a cheapest answer, if there is any; null if none is known.</summary>
    private long? Enough(ShapeModel model)
    {
        if (model.HasOnlyNamedColors)
        {
            return FirstUnnamed(model);
        }

        // Under edges and lists alone, a slot finds a place among that many of the dearest classes, at no cost.
        bool hasOnlyEdges =
            model.HasOnly(Shape.Lists | Shape.Cells) && model.General.All(shape => shape is HeaviestShape);
        int classCount =
            Math.Min(hasOnlyEdges ? model.Graph.MaxDegree + 1 : model.NodeCount, MaxColors ?? int.MaxValue);
        return model.GeneralReach is null
            ? null
            : Math.Min(SpanOf(model, classCount), FirstUnnamed(model) + (long)(MaxSpan ?? int.MaxValue));
    }
}
