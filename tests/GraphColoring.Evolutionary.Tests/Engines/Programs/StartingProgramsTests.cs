namespace GraphColoring.Evolutionary.Tests;

public class StartingProgramsTests
{
    private const int Identities = 3;
    private const int OrdersPerColoring = 12;

    // Its only best colouring has five classes of different sizes.
    private static readonly int[] PartOf = [0, 1, 1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4];

    private static readonly Graph Parts =
        TestGraphs.FromEdges(15, TestGraphs.Pairs(15).Where(pair => PartOf[pair.First] != PartOf[pair.Second]));

    // It has one more edge, within a class.
    private static readonly Graph Clashing = TestGraphs.FromEdges(15, Parts.Edges.Append((1, 2)));

    [Fact]
    public void The_classes_come_by_falling_degree_then_in_reverse_and_then_shuffled()
    {
        string[] orders = [.. Starts(Enumerable.Repeat(Parts, 4)).Skip(Identities)
            .Select(program => string.Concat(program.Sequence.ToArray().Select(node => PartOf[node])))];

        Assert.Equal(["444443333222110", "011222333344444"], orders[..2]);
        Assert.InRange(orders.Distinct().Count(), OrdersPerColoring - 2, OrdersPerColoring);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(5, 1)]
    public void A_rarer_edge_brings_another_coloring_if_it_clashes_and_occurs_twice(int timesInTen, int colorings)
    {
        var graphs = Enumerable.Range(0, 10).Select(index => index < timesInTen ? Clashing : Parts);
        Assert.Equal(Identities + (colorings * OrdersPerColoring), Starts(graphs).Length);
    }

    [Fact]
    public void Unrelated_graphs_give_only_the_identities() => Assert.Equal(
        Enum.GetValues<ReferenceSequence>(), Starts(Programs.Unrelated()).Select(start => start.Reference));

    private static ColoringProgram[] Starts(IEnumerable<Graph> graphs)
    {
        var options = new EvolvePOptions { Seed = 1, HeldBackFraction = 0, StartGenerations = 2 };
        using var run = new EvolutionRun(options, progress: null, StopSignal.Never);
        var validation = new HoldoutValidation([.. graphs], options, run.Workers);
        var starts = new StartingPrograms(validation, options, run, CancellationToken.None);
        return [.. starts.Find(new RandomStream(1)).Select(start => start.Program)];
    }
}
