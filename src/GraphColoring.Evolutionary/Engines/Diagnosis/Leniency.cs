namespace GraphColoring.Evolutionary;

/// <summary>
/// A problem as a <see cref="RepairSearch"/> needs it to break as few rules as it can. That search never leaves a list,
/// a capacity that one node alone exceeds, or an exact tie. Here those are rules like any other.
/// </summary>
internal static class Leniency
{
    // More than the repair takes.
    private const int MostColors = 100_000;

    public static ShapeModel Of(ShapeModel model, int[] colors)
    {
        var lists = model.Lists.Index().Where(list => list.Item is { } own && colors.Except(own).Any())
            .Select(list => ListOf(list.Index, Array.ConvertAll(list.Item!, model.NumberOf)));
        var seats = Trackers.RulesOf(model with { General = [] }).OfType<SeatsShape>();
        return model.WithLists(new int[model.NodeCount][]) with
        {
            Capacities = null,
            General = [.. model.General.Select(Untied), .. seats, .. lists],
            Recounter = null,
        };
    }

    /// <summary>The colours to search in: all that there are, or as many as a cap allows, or else ample.</summary>
    /// <param name="model">The problem.</param>
    /// <param name="start">An answer whose colours are preferred.</param>
    public static int[] ColorsFor(ShapeModel model, int[] start)
    {
        int[] used = [.. start.Take(model.NodeCount).Where(color => color >= 0)];
        if (model.PaletteSize is { } size)
        {
            return [.. Enumerable.Range(0, size)];
        }

        int ample = (int)Math.Clamp(ColorSets.AmpleSize(model, used.Distinct().Count(), failures: 0), 1, MostColors);
        int count = Math.Min(model.MaxColors ?? ample, MostColors);
        int[]? existing = model.Ground.Palette?.Numbers
            ?? (model.Capacities is { Common: null } ? [.. model.Capacities.NamedColors] : null);
        if (model.Objective == Objective.Span)
        {
            int lowest = existing?.FirstOrDefault() ?? (model.MaxColors is null ? 0 : ColorSets.FloorOfSpan(model));
            var window = Enumerable.Range(lowest, count);
            return model.MaxColors is null ? existing ?? [.. window.Union(model.NamedColors).Order()]
                : [.. existing is null ? window : window.Intersect(existing)];
        }

        // A colour that few lists leave a choice about comes first, and then one that holds much of the start.
        var worth = model.Lists.OfType<int[]>().Where(list => list.Length < (existing?.Length ?? int.MaxValue))
            .SelectMany(list => list, (list, color) => (color, Worth: (double)model.NodeCount / list.Length))
            .Concat(used.Select(color => (color, Worth: 1.0))).ToLookup(entry => entry.color, entry => entry.Worth);
        var all = existing ?? model.NamedColors.Union(Enumerable.Range(0, count + model.NamedColors.Length));
        return [.. all.OrderByDescending(color => worth[color].Sum()).Take(model.MaxColors ?? MostColors).Order()];
    }

    private static SetFunction ListOf(int slot, int[] numbers) => new(
        [slot], (colors, _) => colors[0] >= 0 && numbers.BinarySearch(colors[0]) < 0 ? 1 : 0, double.PositiveInfinity)
    {
        Promise = 0,
    };

    private static GeneralShape Untied(GeneralShape shape) =>
        shape is PairShape pairs ? pairs with { Rows = Array.ConvertAll(pairs.Rows, Untied) } : shape;

    private static PairRow Untied(PairRow row) => row.IsExact ? row with { Function = row.AmountOf } : row;
}
