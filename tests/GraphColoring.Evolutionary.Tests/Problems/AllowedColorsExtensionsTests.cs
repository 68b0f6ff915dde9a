namespace GraphColoring.Evolutionary.Tests;

public class AllowedColorsExtensionsTests
{
    [Fact]
    public void Arrays_lists_and_sets_are_one_call_from_allowed_colors()
    {
        var graph = Graph.FromPairs([("a", "b")]);
        IReadOnlyDictionary<string, IReadOnlyList<int>>[] forms =
        [
            new Dictionary<string, int[]> { ["a"] = [7], ["b"] = [7, 4] }.ToAllowedColors(),
            new Dictionary<string, List<int>> { ["a"] = [7], ["b"] = [7, 4] }.ToAllowedColors(),
            new SortedDictionary<string, HashSet<int>> { ["a"] = [7], ["b"] = [7, 4] }.ToAllowedColors(),
        ];

        foreach (var lists in forms)
        {
            var coloring = EvolveAO.Solve(graph, new() { AllowedColors = lists }).Coloring!;

            Assert.Equal((7, 4), (coloring["a"], coloring["b"]));
        }
    }

    [Fact]
    public void The_copy_keeps_the_comparer_and_ignores_later_changes()
    {
        var lists = new Dictionary<string, List<int>>(StringComparer.OrdinalIgnoreCase) { ["a"] = [1] };

        var allowed = lists.ToAllowedColors();
        lists["a"].Add(2);

        Assert.Equal([1], allowed["A"]);
    }

    [Fact]
    public void A_null_list_and_a_second_list_are_refused_with_the_node()
    {
        var missing = new Dictionary<string, int[]> { ["a"] = null! };
        KeyValuePair<string, int[]>[] twice = [new("b", [1]), new("b", [2])];

        Assert.StartsWith("'a' has null", Refusal(missing), StringComparison.Ordinal);
        Assert.StartsWith("'b' has two lists", Refusal(twice), StringComparison.Ordinal);

        static string Refusal(IEnumerable<KeyValuePair<string, int[]>> lists) =>
            Assert.Throws<ArgumentException>(nameof(lists), () => lists.ToAllowedColors()).Message;
    }
}
