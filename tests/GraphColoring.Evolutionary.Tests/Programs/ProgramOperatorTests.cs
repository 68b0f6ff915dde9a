namespace GraphColoring.Evolutionary.Tests;

public class ProgramOperatorTests
{
    [GraphProperty]
    public void The_crossover_keeps_a_prefix_and_takes_the_rest_in_the_other_order(byte nodes, int seed)
    {
        var (first, second) = (Programs.Random(nodes + 2, seed), Programs.Random(nodes + 2, ~seed));
        int[] child = Apply(ProgramOperators.PrefixCrossover, seed, first, second);
        int[] sibling = Apply(ProgramOperators.PrefixCrossover, seed, second, first);

        Assert.Contains(
            Enumerable.Range(1, nodes + 1),
            cut =>
                child.SequenceEqual(Crossed(first, second, cut)) && sibling.SequenceEqual(Crossed(second, first, cut)));
    }

    [Fact]
    public void The_cut_falls_anywhere_but_at_the_ends()
    {
        var (first, second) = (ColoringProgram.FromSequence([0, 1, 2, 3]), ColoringProgram.FromSequence([3, 2, 1, 0]));
        var children = Enumerable.Range(0, 900)
            .CountBy(seed => string.Concat(Apply(ProgramOperators.PrefixCrossover, seed, first, second))).ToList();

        Assert.Equal(["0123", "0132", "0321"], children.Select(child => child.Key).Order());
        Assert.All(children, child => Assert.InRange(child.Value, 250, 350));
    }

    [GraphProperty]
    public void The_swap_changes_exactly_two_steps(byte nodes, int seed)
    {
        var parent = Programs.Random(nodes + 2, seed);
        int[] child = Apply(ProgramOperators.SwapMutation, seed, parent);
        Assert.Equal(2, child.Zip(parent.Sequence.ToArray()).Count(pair => pair.First != pair.Second));
    }

    [Fact]
    public void The_swap_picks_each_pair_as_often_as_another()
    {
        var parent = ColoringProgram.FromSequence([0, 1, 2, 3]);
        var children = Enumerable.Range(0, 1800)
            .CountBy(seed => string.Concat(Apply(ProgramOperators.SwapMutation, seed, parent))).ToList();

        Assert.Equal(6, children.Count);
        Assert.All(children, child => Assert.InRange(child.Value, 240, 360));
    }

    [GraphProperty]
    public void The_inversion_reverses_all_steps(byte nodes, int seed, ReferenceSequence reference)
    {
        var parent = Programs.Random(nodes, seed, reference);
        Assert.Equal(Enumerable.Reverse(parent.Sequence.ToArray()), Apply(ProgramOperators.Inversion, seed, parent));
    }

    [GraphProperty]
    public void The_block_mutation_exchanges_two_adjacent_runs(byte nodes, int seed)
    {
        var parent = ColoringProgram.FromSequence([.. Enumerable.Range(0, nodes)]);
        int[] moved = [.. Apply(ProgramOperators.BlockMutation, seed, parent).Where((step, place) => step != place)];
        Assert.All(moved.Zip(moved.Skip(1)), pair =>
            Assert.Equal(pair.First == moved.Max() ? moved.Min() : pair.First + 1, pair.Second));
    }

    // Of two runs that change places, the shorter is at most the block.
    [Fact]
    public void The_block_has_any_length_up_to_a_quarter_of_the_steps()
    {
        var parent = ColoringProgram.FromSequence([.. Enumerable.Range(0, 32)]);
        var lengths =
            from seed in Enumerable.Range(0, 500)
            let moved = Apply(ProgramOperators.BlockMutation, seed, parent).Where((step, place) => step != place)
            where moved.Any()
            select Math.Min(moved.First() - moved.Min(), moved.Max() + 1 - moved.First());

        Assert.Equal(Enumerable.Range(1, 8), lengths.Distinct().Order());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_smallest_programs_stay_as_they_are(int nodes)
    {
        var parent = Programs.Random(nodes, 1, ReferenceSequence.NodeNumber);
        Assert.Equal(nodes, Apply(ProgramOperators.PrefixCrossover, 1, parent, parent).Length);
        Assert.Equal(nodes, Apply(ProgramOperators.SwapMutation, 1, parent).Length);
        Assert.Equal(nodes, Apply(ProgramOperators.BlockMutation, 1, parent).Length);
    }

    [Fact]
    public void Unsuitable_parents_are_refused()
    {
        var (crossover, parent) = (ProgramOperators.PrefixCrossover, Programs.Random(5, 1));
        Assert.Throws<ArgumentException>("parents", () => Apply(crossover, 1, parent));
        Assert.Throws<ArgumentException>("parents", () => Apply(crossover, 1, parent, Programs.Random(6, 1)));
        Assert.Throws<ArgumentException>(
            "parents", () => Apply(crossover, 1, parent, Programs.Random(5, 1, ReferenceSequence.NodeNumber)));
    }

    /// <summary>Applies an operator, and checks the contract that all of them keep.</summary>
    private static int[] Apply(IOperator<ColoringProgram> source, int seed, params ColoringProgram[] parents)
    {
        int[][] before = [.. parents.Select(parent => parent.Sequence.ToArray())];
        var child = source.Apply(parents, new OperatorContext(seed));

        Check.Permutation(parents[0].NodeCount, child.Sequence);
        Assert.Equal(parents[0].Reference, child.Reference);
        Assert.Equal(before, parents.Select(parent => parent.Sequence.ToArray()));
        return child.Sequence.ToArray();
    }

    private static IEnumerable<int> Crossed(ColoringProgram first, ColoringProgram second, int cut) =>
        first.Sequence[..cut].ToArray().Union(second.Sequence.ToArray());
}
