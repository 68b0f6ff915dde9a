namespace GraphColoring.Evolutionary.Tests;

public class IndependentPartsTests
{
    private static readonly Graph<string> TwoPairs = Graph.FromPairs([("a", "b"), ("c", "d")]);
    private static readonly ColoringProblem<string> Spread = new() { MaxColors = 3, Spread = [5] };

    [Fact]
    public void Each_component_is_taken_from_the_answer_where_it_is_cheaper()
    {
        var best = new Incumbent(new ProblemReader<string>(TwoPairs, Spread).Read());
        best.Offer([0, 2, 0, 1]);

        best.Combine(best.Count([1, 2, 2, 0]));

        Assert.Equal([0, 2, 2, 0], best.Answer!.Colors);
    }

    [Fact]
    public void A_rule_joins_components()
    {
        Assert.Null(PartsOf(Spread with { Terms = [Term.Before("a", "d")] }));
        Assert.Null(PartsOf(Spread with { Capacity = 2 }));
        Assert.NotNull(PartsOf(Spread with { Terms = [Term.Before("a", "b")] }));

        static IndependentParts? PartsOf(ColoringProblem<string> problem) =>
            IndependentParts.Of(new ProblemReader<string>(TwoPairs, problem).Read().Model);
    }

    [Fact]
    public void Nodes_that_always_find_a_colour_do_not_join_the_crowded_places()
    {
        // Two cliques of four, which a path joins.
        var graph =
            Graph.FromGroups<int>([[0, 1, 2, 3], [3, 4], [4, 5], [5, 6, 7, 8]]).WithNodeWeights(node => node + 1);
        var best = new Incumbent(new ProblemReader<int>(graph, new() { MaxColors = 3, DropCost = 1 }).Read());
        best.Offer([-1, 0, 1, 2, 1, 0, 1, 2, -1]);

        best.Combine(best.Count([0, 1, 2, -1, 2, -1, 0, 1, 2]));

        Assert.Equal([-1, 0, 1, 2, 0, -1, 0, 1, 2], best.Answer!.Colors);
    }
}
