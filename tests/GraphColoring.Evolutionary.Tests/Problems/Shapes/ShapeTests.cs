using System.Diagnostics;

namespace GraphColoring.Evolutionary.Tests;

public class ShapeTests
{
    private static readonly Shape All = Enum.GetValues<Shape>().Aggregate((all, shape) => all | shape);

    // Their tables go by colour. A problem with widths is refused any shape that the packing searches lack.
    [Fact]
    public void Two_searches_handle_every_shape_but_widths() =>
        Assert.Equal((All ^ Shape.Widths, All ^ Shape.Widths), (RepairSearch.Handles, CostAnnealing.Handles));

    [Fact]
    public void The_checking_mode_is_on_in_the_tests() => Assert.True(MoveCheck.IsOn);

    [Fact]
    public void The_checking_mode_fails_a_search_whose_prices_are_not_the_terms()
    {
        var problem = new ColoringProblem<int> { MaxColors = 9, Terms = [Term.Of(new Misstated(cost: 1))] };

        var failure = Assert.Throws<UnreachableException>(
            () => EvolveAO.Optimize(TestGraphs.Ring(200), problem, new() { Seed = 1, MaxGenerations = 9 }));

        Assert.Matches(@"A search is wrong after move \d+: it counts a cost of", failure.Message);
    }

    [Fact]
    public void An_answer_that_the_terms_reject_is_raised_and_never_dropped()
    {
        var problem = new ColoringProblem<int> { Terms = [Term.Of(new Misstated(cost: null))] };

        var failure = Assert.Throws<UnreachableException>(() => EvolveAO.Optimize(TestGraphs.Path(3), problem));

        Assert.StartsWith("A search has broken a rule. The rule 'misstated' is broken by '", failure.Message);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Negative_pair_costs_get_no_proof_from_bounds_that_assume_none()
    {
        var problem = new ColoringProblem<int> { MaxColors = 4, Terms = [Term.Of(new FarIsGood())] };

        var result = EvolveAO.Optimize(TestGraphs.Path(4), problem, new() { Seed = 1 });

        Assert.Equal((-9, false), (result.Assignment!.Cost.Total, result.IsOptimal));
    }

    /// <summary>It counts each node's colour, but compiles to something else.</summary>
    private sealed class Misstated(double? cost) : NumberedTerm("misstated", cost)
    {
        public override void Count(Placements answer, Tally tally) =>
            answer.Colors.Index().ToList().ForEach(node => tally.Add(node.Item + (Cost is null ? 1 : 0), node.Index));

        public override void Write(BinaryWriter writer) => writer.Write(0);

        public override void Compile(ShapeBuilder shapes)
        {
            if (Cost is not null)
            {
                shapes.AddNodeCosts(slots: null, (_, color) => color / 2.0);
            }
            else
            {
                shapes.RequireEqualSizes();
            }
        }
    }

    private sealed class FarIsGood() : NumberedTerm("far-is-good", cost: 1)
    {
        public override void Count(Placements answer, Tally tally) =>
            answer.ForEachEdge((first, second, _) => tally.Add(-answer.Distance(first, second)));

        public override void Write(BinaryWriter writer) => writer.Write(0);

        public override void Compile(ShapeBuilder shapes) => shapes.AddPairCosts((low, high) => low - high);
    }
}
