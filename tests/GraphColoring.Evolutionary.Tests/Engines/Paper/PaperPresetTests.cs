namespace GraphColoring.Evolutionary.Tests;

public class PaperPresetTests
{
    private static readonly PaperAOOptions Paper = EvolveAOOptions.Paper with { Seed = 1 };

    [Fact]
    public void Its_settings_are_the_published_ones()
    {
        Assert.Equal((100, 5000), (Paper.PopulationSize, Paper.MaxGenerations));
        Assert.Equal((0.7, 0.6, 0.02), (Paper.EliteFraction, Paper.CrossoverProbability, Paper.MutationProbability));
        Assert.Same(OrientationOperators.PrefixCrossover, Paper.Crossover);
        Assert.Same(OrientationOperators.SourceMutation, Paper.Mutation);
        Assert.Empty(Paper.LocalSearches);
    }

    [Theory]
    [InlineData(100, 0.7, 30)]
    [InlineData(100, 0.29, 71)]
    [InlineData(7, 0, 7)]
    [InlineData(2, 0.999, 1)]
    public void Each_generation_fills_up_what_the_elite_leaves(int size, double elite, int children)
    {
        var calls = CountCalls(Paper with
        {
            PopulationSize = size,
            EliteFraction = elite,
            CrossoverProbability = 1,
            MutationProbability = 1,
            MaxGenerations = 10,
        });

        Assert.Equal((10 * children, 10 * children), calls);
    }

    [Fact]
    public void Crossover_and_mutation_happen_as_often_as_their_probabilities_say()
    {
        var (crossovers, mutations) = CountCalls(Paper with { MaxGenerations = 500 });

        // Of 15,000 children, 9,000 and 300 are expected; the ranges are four standard deviations.
        Assert.InRange(crossovers, 8660, 9340);
        Assert.InRange(mutations, 230, 370);
    }

    [Fact]
    public void Two_children_share_their_parents_and_their_crossover_point()
    {
        List<(AcyclicOrientation First, AcyclicOrientation Second, int Cut)> calls = [];
        var crossover = new LambdaOperator((parents, context) =>
        {
            calls.Add((parents[0], parents[1], context.Random.Next()));
            return parents[0];
        });

        EvolveAO.Run(
            TestGraphs.Ring(9), Paper with { Crossover = crossover, MaxGenerations = 3, MaxDegreeOfParallelism = 1 });

        Assert.Equal(calls.Count / 2, calls.DistinctBy(call => call.Cut).Count());
        Assert.All(calls.Chunk(2), pair => Assert.Equal((pair[0].Second, pair[0].First, pair[0].Cut), pair[1]));
        Assert.InRange(calls.Count, 30, 90);
    }

    [Fact]
    public void Rank_k_is_selected_with_weight_2k()
    {
        var selection = Selection.ByRank(4);
        var random = new RandomStream(1);
        var draws = Enumerable.Range(0, 100_000).Select(_ => selection.Draw(ref random)).CountBy(rank => rank);

        Assert.Equal([10, 20, 30, 40], draws.OrderBy(draw => draw.Key).Select(draw => Math.Round(draw.Value / 1000.0)));
    }

    // Weights by rank shift a normal mean by 0.56 standard deviations.
    [Fact]
    public void Parents_are_selected_by_rank()
    {
        var graph = TestGraphs.Random(40, 0.5, seed: 1);
        List<int> parents = [];
        var crossover = new LambdaOperator((pair, _) =>
        {
            parents.Add(pair[0].LongestPathLength);
            return pair[0];
        });
        var options = Paper with { PopulationSize = 2000, EliteFraction = 0, MaxGenerations = 1 };
        int[] all = [.. Enumerable.Range(0, 2000)
            .Select(seed => Arcs.RandomOrientation(graph, seed).LongestPathLength)];
        double mean = all.Average();
        double deviation = Math.Sqrt(all.Average(length => (length - mean) * (length - mean)));

        EvolveAO.Run(graph, options with { Crossover = crossover, MaxDegreeOfParallelism = 1 });

        Assert.Equal(0.56, (mean - parents.Average()) / deviation, tolerance: 0.15);
    }

    [Fact]
    public void Its_progress_is_the_longest_path_and_its_coloring_is_that_of_the_best_individual()
    {
        var log = new ProgressLog();
        var result = EvolveAO.Run(Presets.HardGraph, Paper with { MaxGenerations = 100 }, log);

        Assert.Equal(result.Orientation.LongestPathLength, log.Reports[^1].Colors);
        Assert.InRange(log.Reports[^1].Colors, result.Coloring.ColorCount, log.Reports[0].Colors - 3);
        Assert.Equal(result.Orientation.ToColoring(), result.Coloring);
    }

    [Fact]
    public void It_ends_when_no_path_can_be_shorter()
    {
        var result = EvolveAO.Run(TestGraphs.Figure1, Paper);

        Assert.Equal((2, StopReason.Optimal), (result.Orientation.LongestPathLength, result.StopReason));
        Assert.True(result.IsOptimal);
    }

    [Fact]
    public void Local_searches_are_honored_if_given()
    {
        var recolor = new LambdaOperator(
            (parents, _) => AcyclicOrientation.FromLayers(parents[0].Graph, parents[0].ToColoring()));
        var options = Paper with { MaxGenerations = 5 };

        Assert.InRange(
            EvolveAO.Run(Presets.HardGraph, options with { LocalSearches = [recolor] }).Orientation.LongestPathLength,
            1,
            EvolveAO.Run(Presets.HardGraph, options).Orientation.LongestPathLength - 10);
    }

    [DataFact]
    [Trait("Speed", "Slow")]
    public void It_lands_near_an_independent_trial_of_the_same_text()
    {
        string[] trial = SharedData.Rows("paper/table3.csv").Single(row => row[0] == "DSJC125.5");
        var (path, colors) = (int.Parse(trial[3], provider: null), int.Parse(trial[4], provider: null));
        var graph = TestGraphs.Read("graphs/paper/DSJC125.5.col");
        var result = EvolveAO.Run(graph, Paper);

        Check.Proper(graph, result.Coloring);
        Assert.Equal(5000, result.Generations);
        Assert.InRange(result.Orientation.LongestPathLength, path - 4, path + 4);
        Assert.InRange(result.Coloring.ColorCount, colors - 2, colors + 2);
    }

    private static (int Crossovers, int Mutations) CountCalls(PaperAOOptions options)
    {
        var (crossovers, mutations) = (0, 0);
        EvolveAO.Run(TestGraphs.Ring(9), options with
        {
            Crossover = LambdaOperator.Watching(options.Crossover, () => Interlocked.Increment(ref crossovers)),
            Mutation = LambdaOperator.Watching(options.Mutation!, () => Interlocked.Increment(ref mutations)),
        });
        return (crossovers, mutations);
    }
}
