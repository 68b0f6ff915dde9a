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
    /// <param name="problem">The problem.</param>
    /// <param name="start">An answer whose colours are preferred.</param>
    /// <param name="avoided">Colours to take last.</param>
    public static int[] ColorsFor(NumberedProblem problem, int[] start, int[] avoided)
    {
        var (model, stated) = (problem.Model, problem.InNumbers!.Value.Problem);
        int[] used = [.. start.Take(model.NodeCount).Where(color => color >= 0)];
        int? mostColors = stated.Separations ? null : stated.MaxColors;
        int? widest = new[] { stated.MaxSpan, stated.Separations ? stated.MaxColors : null }.Min();
        int[] all = AllColors(model, used, widest);
        int[] inSpan = Array.FindAll(all, color => !(model.NumberOf(color) - model.NumberOf(all[0]) >= widest));

        // A colour that few lists leave a choice about comes first, and then one that holds much of the start.
        var worth = model.Lists.OfType<int[]>().Where(list => list.Length < all.Length)
            .SelectMany(list => list, (list, color) => (color, Worth: (double)model.NodeCount / list.Length))
            .Concat(used.Select(color => (color, Worth: 1.0))).ToLookup(entry => entry.color, entry => entry.Worth);
        var preferred = inSpan.OrderBy(avoided.Contains).ThenByDescending(color => worth[color].Sum());
        return [.. preferred.Take(mostColors ?? MostColors).Order()];
    }

    private static int[] AllColors(ShapeModel model, int[] used, int? widest)
    {
        if (model.Ground.Palette is { } palette)
        {
            return Array.ConvertAll(palette.Numbers, model.ColorOf);
        }

        long ample = ColorSets.AmpleSize(model, used.Distinct().Count(), failures: 0) + model.NamedColors.Length;
        return model.Capacities is { Common: null } ? [.. model.Capacities.NamedColors]
            : widest is { } span ? [.. Enumerable.Range(ColorSets.FloorOfSpan(model), Math.Min(span, MostColors))]
            : [.. model.NamedColors.Union(Enumerable.Range(0, (int)Math.Clamp(ample, 1, MostColors))).Order()];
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
