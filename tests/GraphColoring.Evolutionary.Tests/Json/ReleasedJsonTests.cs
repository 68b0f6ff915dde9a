using System.Text.Json;
using System.Text.Json.Nodes;
using static GraphColoring.Evolutionary.Tests.Serializing;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>What reflection wrote under release 1.1.0, with the default options and with the web's.</summary>
public class ReleasedJsonTests
{
    private static readonly JsonNode Released = Stored("reflection-1.1.0.json");

    [Theory]
    [InlineData("default")]
    [InlineData("web")]
    public void Inputs_read_back_and_are_written_with_the_same_keys_and_values(string naming)
    {
        var problem = Rewritten<ColoringProblem<string>>(naming, "problem");
        var constraints = Rewritten<ColoringConstraints<string>>(naming, "constraints");
        var days = Rewritten<ColoringConstraints<DayOfWeek>>(naming, "constraintsOfDays");

        Assert.Equal(
            (4, 2.5, 7, 0.5), (problem.MaxColors, problem.Capacity, problem.ColorCapacities![1], problem.MoveCost));
        Assert.Equal([0, 2], constraints.AllowedColors!["Latin"]);
        Assert.Equal(new(), Rewritten<ColoringProblem<int>>(naming, "emptyProblem"));
        Assert.Equal(1, days.FixedColors![DayOfWeek.Friday]);
        Assert.Equal(4, Rewritten<EvolutionProgress>(naming, "progress").Colors);
    }

    [Theory]
    [InlineData("default")]
    [InlineData("web")]
    public void Options_read_back_with_the_default_operators(string naming)
    {
        var options = Rewritten<EvolveAOOptions>(naming, "options");
        var paper = Rewritten<EvolveAOOptions>(naming, "paperOptions");

        Assert.Equal(new EvolveAOOptions().LocalSearches, options.LocalSearches);
        Assert.Equal((5, 1.5, 70), (options.Seed, options.TimeLimit?.TotalSeconds, options.MaxGenerations));
        Assert.Equal(EvolveAOOptions.Paper with { PopulationSize = 30, LocalSearches = paper.LocalSearches }, paper);
        Assert.Equal(
            new EvolvePOptions { Reference = ReferenceSequence.SmallestLast, SampleSize = 12 },
            Rewritten<EvolvePOptions>(naming, "programOptions"));
    }

    [Theory]
    [InlineData("default")]
    [InlineData("web")]
    public void Colourings_and_the_result_of_Solve_are_written_as_they_were(string naming)
    {
        var graph = Graph.FromPairs([("Art", "Latin"), ("Latin", "Maths"), ("Art", "Maths")]);
        var constraints = Rewritten<ColoringConstraints<string>>(naming, "constraints");

        var result = EvolveAO.Solve(graph, constraints, new() { Seed = 1 });

        AssertKept(naming, "solveResult", result, "Elapsed", "LowerBound", "IsOptimal", "StopReason");
        Assert.Equal((int)result.StopReason, (int)Tree(result)["stopReason"]!);
        AssertJson($"{Released[naming]!["coloring"]}", Tree(result.Coloring, OptionsOf(naming)));
        AssertJson($"{Released[naming]!["numberedColoring"]}", Tree(result.Coloring!.Indexed, OptionsOf(naming)));
    }

    [Fact]
    public void Version_1_reads_back()
    {
        var stored = Stored("serialized-v1.json");
        var graph = stored["graph"].Deserialize<Graph<int>>()!;
        var options = stored["options"].Deserialize<EvolveAOOptions>()!;

        var result = EvolveAO.Optimize(graph, stored["problem"].Deserialize<ColoringProblem<int>>()!, options);

        Assert.Equal([OrientationOperators.PartialTabu], options.LocalSearches);
        Assert.Equal(
            [(10, "Mon", "Hall"), (20, "Tue", "Hall")],
            result.Assignment!.Placements.Select(placed => (placed.Node, placed.ColorName, placed.Room)));
        Assert.Equal((6, 5), (result.Assignment.Cost.Total, result.Seed));
    }

    private static JsonNode Stored(string name) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", name)))!;

    private static JsonSerializerOptions OptionsOf(string naming) =>
        naming == "web" ? Web : JsonSerializerOptions.Default;

    private static T Rewritten<T>(string naming, string key)
    {
        var read = Released[naming]![key].Deserialize<T>(OptionsOf(naming))!;
        AssertKept(naming, key, read);
        return read;
    }

    // An operator or a logger was written as {}. The values of some keys depend on the search.
    private static void AssertKept<T>(string naming, string key, T value, params string[] varying)
    {
        var now = Tree(value, OptionsOf(naming)).AsObject();
        Assert.All(Released[naming]![key]!.AsObject(), old => Assert.True(
            now.ContainsKey(old.Key) && (JsonNode.DeepEquals(old.Value, now[old.Key])
                || $"{old.Value}".Contains("{}") || varying.Contains(old.Key, StringComparer.OrdinalIgnoreCase))));
    }
}
