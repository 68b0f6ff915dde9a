namespace GraphColoring.Evolutionary;

/// <summary>Chooses the colours of an attempt, where there are more than it may use.</summary>
internal static class ColorSets
{
    // On a second try, a class's worth is scaled by chance up to this much, so that other colours get their turn.
    private const double Upset = 3;

    // More would be beyond what any search takes.
    private const int MostDoublings = 20;

    /// <summary>Where a window of that width can begin, so that every list has a colour in it.</summary>
    public static (int Lowest, int Highest) WindowStarts(ShapeModel model, int width)
    {
        // A warm start is mended before it is known that a list is empty.
        int[][] lists = Array.FindAll(model.DistinctLists, list => list is not []);
        if (lists.Length == 0)
        {
            // Beyond the named colours, all windows are alike.
            return (0, model.NamedColors is [.., var last] ? last + 1 : 0);
        }

        return (Math.Max(0, lists.Max(list => list[0]) - width + 1), lists.Min(list => list[^1]));
    }

    /// <summary>
    /// The highest colour at which a narrow span can begin, where nodes that must be high force it up.
    /// </summary>
    public static int FloorOfSpan(ShapeModel model)
    {
        // A node that is too heavy for the common capacity has only the colours with their own.
        int[][] choices =
        [
            .. Enumerable.Range(0, model.NodeCount)
                .Where(node => model.Lists[node] is not null || model.NodeWeights[node] > model.Capacities?.Common)
                .Select(
                    node => Array.FindAll(model.Lists[node] ?? model.NamedColors, color => model.Allows(node, color)))
                .Where(colors => colors is not []),
        ];
        return choices is [] ? 0 : Math.Min(choices.Max(colors => colors[0]), choices.Min(colors => colors[^1]));
    }

    /// <summary>
    /// Enough colours, or span, for a first answer: all that there are, or else a guess that doubles with each failure.
    /// </summary>
    public static long AmpleSize(ShapeModel model, int guess, int failures)
    {
        if (model is { HasOnlyNamedColors: true, NamedColors: [var first, .., var last] named })
        {
            return model.Objective == Objective.Colors ? named.Length : last + 1L - first;
        }

        long doubled = (1L + guess + (model.GeneralReach ?? 0)) << Math.Min(1 + failures, MostDoublings);
        return model.HasOnlyNamedColors ? 1 : Math.Min(doubled, model.SpanForAnyAnswer ?? long.MaxValue);
    }

    /// <summary>A window near an answer, or anywhere; null if the lists leave none.</summary>
    public static ColorSet? Window(ShapeModel model, int width, int[] answer, bool isUpset, ref RandomStream random)
    {
        var (lowest, highest) = WindowStarts(model, width);
        int near = answer.Take(model.NodeCount).Where(color => color >= 0).DefaultIfEmpty().Min() + random.Next(2);
        return lowest > highest ? null : ColorSet.Window(
            model, isUpset ? lowest + random.Next(highest - lowest + 1) : Math.Clamp(near, lowest, highest), width);
    }

    /// <summary>
    /// So many colours: one from each list, and then the roomiest, or those that hold most of an answer. Null if the
    /// lists take more.
    /// </summary>
    public static ColorSet? Best(ShapeModel model, int count, int[] answer, bool isUpset, RandomStream random)
    {
        var worth = Worth(model, count, answer);
        double mean = worth.Values.Aggregate(0.0, (sum, value) => sum + value) / worth.Count;
        foreach (int color in isUpset ? worth.Keys.ToArray() : [])
        {
            worth[color] = (worth[color] + mean) * (1 + (Upset * random.Fork(color).NextDouble()));
        }

        HashSet<int> chosen = [];
        foreach (int[] list in model.DistinctLists.OrderBy(list => list.Length))
        {
            if (list.Length > 0 && !Array.Exists(list, chosen.Contains))
            {
                chosen.Add(list.MaxBy(color => worth[color]));
            }
        }

        var rest = worth.Keys.Except(chosen).OrderByDescending(color => worth[color]).ThenBy(color => color);
        return chosen.Count > count ? null : new(model, [.. chosen.Concat(rest.Take(count - chosen.Count)).Order()]);
    }

    private static bool Exists(ShapeModel model, int color) =>
        color >= 0 && color <= (model.PaletteSize - 1 ?? int.MaxValue) && model.CapacityOf(color) >= 0;

    private static Dictionary<int, double> Worth(ShapeModel model, int count, int[] answer)
    {
        var spare = model.PaletteSize is { } size ? Enumerable.Range(0, size)
            : model.HasOnlyNamedColors ? []
            : Enumerable.Range(0, int.MaxValue).Except(model.NamedColors).Take(count);
        var worth = spare.Union(model.NamedColors).Where(color => Exists(model, color))
            .ToDictionary(color => color, _ => 0.0);
        foreach (var (node, color) in answer.Take(model.NodeCount).Index().Where(pair => Exists(model, pair.Item)))
        {
            worth[color] = worth.GetValueOrDefault(color) + model.NodeWeights[node];
        }

        // Room comes first where it differs, and the load that the answer has there breaks ties.
        foreach (int color in model.Capacities?.NamedColors.Count > 0 ? worth.Keys.ToArray() : [])
        {
            worth[color] = model.CapacityOf(color) + (worth[color] / (model.NodeCount + 1));
        }

        return worth;
    }
}
