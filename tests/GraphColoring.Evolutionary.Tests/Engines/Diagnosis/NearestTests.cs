namespace GraphColoring.Evolutionary.Tests;

public class NearestTests
{
    private static readonly EvolveAOOptions Quick = new() { Seed = 1, MaxDegreeOfParallelism = 1 };

    [Fact]
    public void It_breaks_the_fewest_rules_and_then_costs_the_least() =>
        Assert.All(Enumerable.Range(0, Mixture.CountOr(80)), seed =>
    {
        var mixture = new Mixture(seed);
        var result = EvolveAO.Optimize(mixture.Graph, mixture.Problem, Quick);
        if (result.IsFound)
        {
            Assert.Same(result.Assignment, result.FindNearest());
            return;
        }

        var nearest = result.FindNearest()!;

        var whole = mixture.Answers().Select(answer => mixture.Problem.EvaluatePlacements(mixture.Graph, answer))
            .Where(answer => !answer.Broken.Any(rule => rule.Kind is "whole" or "max-colors" or "max-span"));
        Assert.Null(mixture.ValueOf([.. nearest.Placements]));
        Assert.NotEmpty(nearest.Broken);
        if (whole.Select(answer => (answer.Broken.Count, answer.Cost.Total)).Order().ToArray() is [var least, ..])
        {
            Assert.True(
                least.Count == nearest.Broken.Count && Math.Abs(least.Total - nearest.Cost.Total) < 1e-9,
                $"{seed}, {mixture}: {least} against {nearest.Cost} with {string.Join(' ', nearest.Violations)}");
        }
    });

    [Fact]
    public void Within_a_cap_it_has_the_fewest_clashes()
    {
        var graph = Graph.FromGroups<int>([Enumerable.Range(0, 12)]);

        var result = EvolveAO.Optimize(graph, new() { MaxColors = 4 }, Quick);
        var nearest = result.FindNearest()!;

        // Four classes of three.
        Assert.Equal((12, 4), (nearest.Clashes.Count, nearest.ColorCount));
        Assert.Equal((false, null), (result.IsFound, nearest.Coloring));
    }

    [Fact]
    public void It_breaks_one_rule_of_a_cycle_and_pays_for_nothing_else_that_can_be_avoided()
    {
        var problem = new ColoringProblem<int>
        {
            MaxColors = 6,
            Spread = [1],
            Terms = [Term.Before([(1, 3), (3, 5), (5, 1)])],
        };
        var ring = Graph.FromEdges(200, Enumerable.Range(0, 200).Select(node => (node, (node + 1) % 200)));

        var nearest = EvolveAO.Optimize(ring, problem, Quick).FindNearest()!;

        Assert.Equal(("before", 0), (Assert.Single(nearest.Broken).Kind, nearest.Cost.Total));
    }

    [Fact]
    public void Under_a_cap_it_takes_colours_that_no_rule_forbids()
    {
        var graph = Graph.FromGroups<string>([["a", "b", "c"]]);
        Term[] terms = [.. graph.Nodes.Select(node => Term.Forbidden(node, [0, 1]))];

        var nearest = EvolveAO.Optimize(graph, new() { MaxColors = 2, Terms = terms }, Quick).FindNearest()!;

        Assert.Equal("clashes", nearest.Broken.Single().Kind);
    }

    [Fact]
    public void A_cap_within_a_palette_comes_before_the_other_rules()
    {
        var problem = new ColoringProblem<int>
        {
            Palette = [.. Enumerable.Repeat(new PaletteColor(), 9)],
            MaxColors = 3,
            Spread = [1]
        };

        var nearest = EvolveAO.Optimize(Graph.FromGroups<int>([Enumerable.Range(0, 6)]), problem, Quick)
            .FindNearest(TimeSpan.Zero)!;

        Assert.Equal(3, nearest.ColorCount);
    }

    [Fact]
    public void Even_with_no_time_every_node_is_placed()
    {
        var result = EvolveAO.Optimize(GraphGenerator.Random(80, 0.5, seed: 1), new() { MaxColors = 4 }, Quick);

        var nearest = result.FindNearest(TimeSpan.Zero)!;

        Assert.Empty(nearest.Dropped);
        Assert.InRange(nearest.ColorCount, 1, 4);
    }
}
