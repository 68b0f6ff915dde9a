namespace GraphColoring.Evolutionary.Tests;

/// <summary>What a checkpoint may and may not lend to the run that resumes it.</summary>
public sealed class ResumedOptimizeTests : IDisposable
{
    private static readonly Graph<string> Path = Graph.FromPairs([("a", "b"), ("b", "c")]);

    private readonly TempFolder _folder = new();

    private EvolveAOOptions Options => new() { Seed = 1, CheckpointPath = _folder.PathOf("run") };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(null)]
    [InlineData(100.0)]
    public void A_list_with_no_colour_left_is_not_taken_for_no_list(double? dropCost)
    {
        var free = new ColoringProblem<string> { MaxColors = 3, Spread = [1], DropCost = dropCost };
        EvolveAO.Optimize(
            Path, free with { AllowedColors = new Dictionary<string, IReadOnlyList<int>> { ["a"] = [5] } }, Options);

        var refusal = Assert.Throws<InvalidDataException>(() => EvolveAO.Optimize(Path, free, Options));

        Assert.EndsWith("it was written with other rules or costs.", refusal.Message);
    }

    [Theory]
    [InlineData(Features.Spread)]
    [InlineData(Features.Capacity)]
    [InlineData(Features.AllowedColors)]
    public void A_better_warm_start_is_taken_though_there_is_a_checkpoint(Features features)
    {
        var given = RandomProblem.Of(
            features, nodeCount: 100, colorCount: features == Features.Capacity ? 8 : 22, 0.4, seed: 1);
        var good = given.Optimize(new() { Seed = 2, MaxGenerations = 25 }).Assignment!;
        double? Value(OptimizeResult<int> result) => Judge.Value(given, given.ColorsOf(result.Assignment!));
        double? before = Value(given.Optimize(Options with { MaxGenerations = 0 }));

        double? after = Value(EvolveAO.Optimize(
            given.Graph, given.Problem with { WarmStart = good.Colors }, Options with { MaxGenerations = 0 }));

        Assert.Equal(Judge.Value(given, given.ColorsOf(good)), after);
        Assert.True(after < before);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1000.0)]
    public void A_run_that_was_impossible_starts_its_searches_once_it_has_more_colours(double? capacity)
    {
        var queens = GraphGenerator.Queens(10);
        var problem = new ColoringProblem<int> { Capacity = capacity, MaxColors = 0 };
        var added = new AddedSearch();
        Assert.Equal(SolveOutcome.Impossible, EvolveAO.Optimize(queens, problem, Options).Outcome);

        var resumed = EvolveAO.Optimize(
            queens, problem with { MaxColors = 10 }, Options with { MaxGenerations = 20, LocalSearches = [added] });

        Assert.Equal((10, true), (resumed.LowerBound, added.HasRun));
    }
}
