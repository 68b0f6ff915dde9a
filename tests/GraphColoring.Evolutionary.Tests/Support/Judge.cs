namespace GraphColoring.Evolutionary.Tests;

/// <summary>The tests' own reading of the rules and costs, as plain as it can be.</summary>
internal static class Judge
{
    /// <summary>What the problem asks to have least of; null if the answer breaks a rule.</summary>
    public static double? Value(RandomProblem given, int?[] colors) =>
        !KeepsRules(given, colors) ? null : given.HasCosts ? Parts(given, colors).Sum() : Size(given, colors);

    /// <summary>The least value of all answers in colours below a limit; null if none keeps the rules.</summary>
    public static double? Least(RandomProblem given, int colorLimit)
    {
        int?[] colors = new int?[given.NodeCount];
        return From(0);

        double? From(int node) => node == colors.Length
            ? Value(given, colors)
            : Enumerable.Range(-1, colorLimit + 1).Min(color =>
            {
                colors[node] = color < 0 ? null : color;
                bool fits = MayHave(given.Problem, node, colors[node])
                    && given.EdgeWeights.All(edge => edge.Key.Second != node || IsKept(given.Problem, edge, colors));
                return fits ? From(node + 1) : null;
            });
    }

    /// <summary>Every way to give the nodes colours below a limit, or none.</summary>
    public static IEnumerable<int?[]> Answers(RandomProblem given, int colorLimit) => given.NodeWeights.Aggregate(
        (IEnumerable<int?[]>)[[]],
        (answers, _) =>
            from answer in answers
            from color in Enumerable.Range(-1, colorLimit + 1)
            select (int?[])[.. answer, color < 0 ? null : color]);

    /// <summary>Spread, pairs, clashes, drops, preferences, moves and uneven load.</summary>
    public static double[] Parts(RandomProblem given, int?[] colors)
    {
        var problem = given.Problem;
        var edges = given.EdgeWeights
            .Select(edge => (Ends: new[] { colors[edge.Key.First], colors[edge.Key.Second] }, Weight: edge.Value))
            .Where(edge => !edge.Ends.Contains(null))
            .Select(edge => (Low: edge.Ends.Min()!.Value, High: edge.Ends.Max()!.Value, edge.Weight)).ToList();
        double[] loads = [.. Enumerable.Range(0, problem.MaxColors ?? 0).Select(color => Load(given, colors, color))];
        return
        [
            edges.Sum(edge => edge.Weight * (problem.Spread ?? []).ElementAtOrDefault(edge.High - edge.Low - 1)),
            edges.Sum(edge => edge.Weight * problem.PairCost?.Invoke(edge.Low, edge.High)) ?? 0,
            edges.Where(edge => edge.Low == edge.High).Sum(edge => edge.Weight) * problem.ClashCost ?? 0,
            Load(given, colors, null) * problem.DropCost ?? 0,
            colors.Select((color, node) => color is null ? 0 : problem.PreferenceCost?.Invoke(node, color.Value))
                .Sum() ?? 0,
            problem.WarmStart?.Count(before => colors[before.Key] != before.Value) * problem.MoveCost ?? 0,
            loads.Sum(load => Math.Pow(load - loads.Average(), 2)) * problem.UnevenLoadCost ?? 0,
        ];
    }

    public static bool KeepsRules(RandomProblem given, int?[] colors)
    {
        var problem = given.Problem;
        var classes = colors.OfType<int>().CountBy(color => color).ToList();
        return colors.Index().All(node => MayHave(problem, node.Index, node.Item))
            && given.EdgeWeights.All(edge => IsKept(problem, edge, colors))
            && classes.All(members => Load(given, colors, members.Key) <= CapacityOf(problem, members.Key) + 1e-6)
            && !(problem.Equitable && classes.Any(one => classes.Any(other => one.Value > other.Value + 1)))
            && !(given.HasCosts ? colors.Max() >= problem.MaxColors : Size(given, colors) > problem.MaxColors);
    }

    private static int Size(RandomProblem given, int?[] colors) =>
        given.Problem.Separations ? colors.Max() - colors.Min() + 1 ?? 0 : colors.Distinct().Count();

    private static double Load(RandomProblem given, int?[] colors, int? color) =>
        given.NodeWeights.Where((_, node) => colors[node] == color).Sum();

    private static double CapacityOf(ColoringProblem<int> problem, int color) =>
        problem.ColorCapacities?.ContainsKey(color) == true ? problem.ColorCapacities[color]
        : problem.Capacity ?? (problem.ColorCapacities is null ? double.PositiveInfinity : -1);

    private static bool MayHave(ColoringProblem<int> problem, int node, int? color) =>
        problem.FixedColors?.ContainsKey(node) == true ? color == problem.FixedColors[node]
        : color is null ? problem.DropCost is not null
        : problem.AllowedColors?.GetValueOrDefault(node)?.Contains(color.Value) ?? true;

    private static bool IsKept(
        ColoringProblem<int> problem, KeyValuePair<(int First, int Second), double> edge, int?[] colors) =>
        colors[edge.Key.First] - colors[edge.Key.Second] is not { } difference
        || ((difference != 0 || problem.ClashCost is not null)
            && !(problem.Separations && Math.Abs(difference) < edge.Value));
}
