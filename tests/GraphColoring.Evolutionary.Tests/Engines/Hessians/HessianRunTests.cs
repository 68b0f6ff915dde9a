using static GraphColoring.Evolutionary.Tests.TwoColors;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>What every run promises holds for star and acyclic colourings.</summary>
public class HessianRunTests
{
    // It is dense enough for every strategy to take part.
    private static readonly Graph Pattern = GraphGenerator.Random(90, 0.2, seed: 1);
    private static readonly EvolveAOOptions Short = new() { Seed = 1, MaxGenerations = 24 };

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void It_beats_the_greedy_pass_alike_on_any_threads_and_across_checkpoints(string kind)
    {
        using var folder = new TempFolder();
        var straight = EvolveAO.Optimize(
            Pattern, ProblemOf(kind), Short with { MaxDegreeOfParallelism = 1, CheckpointPath = folder.PathOf("one") });

        var resumed = Array.ConvertAll([1, 9, 17, 24], stop => EvolveAO.Optimize(
            Pattern, ProblemOf(kind), Short with { MaxGenerations = stop, CheckpointPath = folder.PathOf("two") }))[^1];

        int[] colors = ColorsOf(straight.Assignment!);
        var greedy = kind == "star" ? GreedyColoring.Star(Pattern) : GreedyColoring.Acyclic(Pattern);
        Assert.True(Keeps(kind, Pattern, colors));
        Assert.InRange(colors.Max() + 1, straight.LowerBound, greedy.ColorCount - 1);
        Assert.Equal(colors, ColorsOf(resumed.Assignment!));
        Assert.Equal(straight.LowerBound, resumed.LowerBound);
    }

    [Fact]
    public void A_checkpoint_of_the_other_rule_is_refused()
    {
        using var folder = new TempFolder();
        var options = Short with { MaxGenerations = 1, CheckpointPath = folder.PathOf("run") };
        EvolveAO.Optimize(Pattern, ProblemOf("acyclic"), options);

        Assert.Throws<InvalidDataException>(() => EvolveAO.Optimize(Pattern, ProblemOf("star"), options));
    }

    [Fact]
    public void Other_rules_are_refused_on_a_large_graph()
    {
        var problem = ProblemOf("star") with { Equitable = true };

        var refusal = Assert.Throws<ArgumentException>(() => EvolveAO.Optimize(TestGraphs.Path(1001), problem));

        Assert.Contains("'star' takes at most 2000 nodes and edges", refusal.Message);
    }

    [Fact]
    public void Islands_keep_the_rule()
    {
        var result = EvolveAO.Optimize(Pattern, ProblemOf("star"), Short with { Islands = 2, MaxGenerations = 2 });

        Assert.True(Keeps("star", Pattern, ColorsOf(result.Assignment!)));
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void A_run_that_is_stopped_at_once_still_has_an_answer(string kind)
    {
        var result = EvolveAO.Optimize(Pattern, ProblemOf(kind), Short, cancellationToken: new(canceled: true));

        Assert.True(Keeps(kind, Pattern, ColorsOf(result.Assignment!)));
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void A_warm_start_is_mended_and_keeps_its_numbers(string kind)
    {
        var earlier = GreedyColoring.Star(Pattern).Index().ToDictionary(node => node.Index, node => 500 * node.Item);
        earlier.Remove(7);
        earlier[0] = earlier[Pattern.Neighbors(0)[0]];

        var result = EvolveAO.Optimize(Pattern, ProblemOf(kind) with { MaxColors = 60, WarmStart = earlier }, Short);

        int[] colors = ColorsOf(result.Assignment!);
        Assert.True(Keeps(kind, Pattern, colors));
        Assert.InRange(earlier.Count(node => colors[node.Key] != node.Value), 1, 6);
    }
}
