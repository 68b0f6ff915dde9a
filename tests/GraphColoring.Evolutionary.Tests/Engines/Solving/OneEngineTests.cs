namespace GraphColoring.Evolutionary.Tests;

/// <summary><c>Solve</c> and <c>Optimize</c> share one engine, so neither is the stronger.</summary>
public class OneEngineTests
{
    [Fact]
    public void Optimize_gives_what_Solve_gives_on_all_that_Solve_takes()
    {
        var hard = ListColoringTests.Hard;
        var small = Enumerable.Range(0, 300).Select(Instance.Small).Where(instance =>
            !instance.Constraints.FixedColors!.Values.Contains(int.MaxValue)
            && !instance.Constraints.AllowedColors!.Values.Any(list => list.Contains(int.MaxValue)));
        foreach (var instance in small.Append(hard).Append(
            hard with { Constraints = hard.Constraints with { Balanced = true } }))
        {
            var options = new EvolveAOOptions { Seed = 1, TargetColors = 0, MaxGenerations = 20 };

            var solved = instance.Solve(options);
            var optimized = EvolveAO.Optimize(instance.Graph, instance.Constraints.AsProblem(), options);

            Assert.Equal(solved.Coloring, optimized.Assignment?.Coloring);
            Assert.Equal((solved.LowerBound, solved.Reason), (optimized.LowerBound, optimized.Reason));
        }
    }

    [Fact]
    public void Optimize_balances_but_not_beside_a_rule_that_balancing_would_ignore()
    {
        var graph = TestGraphs.Union(TestGraphs.Complete(3), TestGraphs.FromEdges(9, []));

        var balanced = EvolveAO.Optimize(graph, new() { Balanced = true }).Assignment!;
        var refusal =
            Assert.Throws<ArgumentException>(() => EvolveAO.Optimize(graph, new() { Balanced = true, Capacity = 9 }));

        Assert.Equal([4, 4, 4], balanced.Classes.Select(nodes => nodes.Count()));
        Assert.Equal("Balanced", refusal.ParamName);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1000.0)]
    public void The_Paper_preset_runs_the_papers_search(double? capacity)
    {
        int crossings = 0;
        var paper = EvolveAOOptions.Paper with { Seed = 1, MaxGenerations = 20 };
        paper = paper with
        {
            Crossover = LambdaOperator.Watching(paper.Crossover, () => Interlocked.Increment(ref crossings)),
        };

        var result = EvolveAO.Optimize(Presets.HardGraph, new() { Capacity = capacity }, paper);

        // Only the paper's search stops at the two ends of an edge for its bound.
        Assert.Equal(2, result.LowerBound);
        Assert.InRange(crossings, 10, 20 * paper.PopulationSize);
    }

    [Theory]
    [InlineData(Features.Spread)]
    [InlineData(Features.Separations)]
    [InlineData(Features.Equitable)]
    public void An_island_counts_its_moves(Features features)
    {
        var problem = new StatedProblem(RandomProblem.Of(features, 80, 20, 0.3, seed: 1).Read());
        var options = new EvolveAOOptions { Seed = 1, MaxGenerations = 12 };
        using var island = new Island(
            EvolutionRun.ForIsland(1, options, StopSignal.Never, new()), run => problem.CreateSearch(options, run));

        island.Start();
        while (island.Advance() is not null)
        {
        }

        Assert.InRange(island.Search.Moves, 100, long.MaxValue);
    }

    [Fact]
    public void Islands_are_counted_with_their_tables()
    {
        var graph = TestGraphs.Path(5000).WithNames(Enumerable.Range(0, 5000));
        var problem = new ProblemReader<int>(graph, new() { MaxColors = 1000, UnevenLoadCost = 1 }).Read();

        // Two threads each have eight bytes for every node and colour.
        Assert.InRange(new StatedProblem(problem).BytesPerIsland, 80_000_000, 82_000_000);
    }
}
