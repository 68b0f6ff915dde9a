namespace GraphColoring.Evolutionary.Tests;

public class ColoringProgramTests
{
    [GraphProperty]
    public void Every_program_colors_every_graph_of_its_size(Graph graph, int seed, ReferenceSequence reference) =>
        Check.Proper(graph, Programs.Random(graph.NodeCount, seed, reference).Color(graph));

    [GraphProperty]
    public void A_program_does_what_section_3_says(Graph graph, int seed)
    {
        var program = Programs.Random(graph.NodeCount, seed);
        Assert.Equal(Programs.RunByDegree(program, graph), program.Color(graph));
    }

    [Theory]
    [InlineData(64, 1.0)]
    [InlineData(65, 1.0)]
    [InlineData(300, 0.95)]
    public void Colors_beyond_one_word_are_first_fit_too(int nodes, double density)
    {
        var (graph, program) = (TestGraphs.Random(nodes, density, 1), Programs.Random(nodes, 2));
        Assert.Equal(Programs.RunByDegree(program, graph), program.Color(graph));
    }

    [GraphProperty]
    public void The_identity_programs_are_the_classic_heuristics(Graph graph)
    {
        int[] steps = [.. Enumerable.Range(0, graph.NodeCount)];
        Assert.Equal(GreedyColoring.LargestFirst(graph), ColoringProgram.FromSequence(steps).Color(graph));
        Assert.Equal(
            GreedyColoring.FirstFit(graph),
            ColoringProgram.FromSequence(steps, ReferenceSequence.NodeNumber).Color(graph));
    }

    [Fact]
    public void Smallest_last_colors_a_tree_of_a_million_nodes_in_two()
    {
        var tree = TestGraphs.FromEdges(1_000_000, Enumerable.Range(1, 999_999).Select(node => (node, node / 3)));
        var program = ColoringProgram.FromSequence([.. Enumerable.Range(0, 1_000_000)], ReferenceSequence.SmallestLast);
        Assert.Equal(2, program.Color(tree).ColorCount);
    }

    [Theory]
    [InlineData(new[] { 2, 3, 4, 5, 0, 1 }, 4)]
    [InlineData(new[] { 0, 1, 2, 3, 4, 5 }, 2)]
    public void Figure_1s_programs_need_4_and_2_colors(int[] steps, int colors) =>
        Assert.Equal(colors, ColoringProgram.FromSequence(steps).Color(TestGraphs.Figure1).ColorCount);

    [Fact]
    public void A_graph_of_another_size_is_refused_with_both_sizes() => Assert.Contains(
        "graphs of 5 nodes, but this graph has 7",
        Assert.Throws<ArgumentException>(() => Programs.Random(5, 1).Color(TestGraphs.Ring(7))).Message);

    [Fact]
    public void A_named_graph_is_colored_in_its_own_names()
    {
        var graph = Graph.FromPairs([("a", "b"), ("b", "c")]);
        var coloring = ColoringProgram.FromSequence([0, 1, 2]).Color(graph);
        Assert.Equal((1, 0, 1), (coloring["a"], coloring["b"], coloring["c"]));
    }

    [Fact]
    public void Only_a_permutation_and_a_known_reference_make_a_program()
    {
        Assert.Contains(
            "1 is repeated", Assert.Throws<ArgumentException>(() => ColoringProgram.FromSequence([1, 1])).Message);
        Assert.Throws<ArgumentOutOfRangeException>(
            "reference", () => ColoringProgram.FromSequence([0], (ReferenceSequence)9));
    }

    [Fact]
    public void Programs_are_immutable_values()
    {
        int[] steps = [1, 0];
        var program = ColoringProgram.FromSequence(steps);
        Array.Reverse(steps);

        Assert.Single(new HashSet<object> { program, ColoringProgram.FromSequence([1, 0]) });
        Assert.NotEqual(program, ColoringProgram.FromSequence(steps));
        Assert.NotEqual(program, ColoringProgram.FromSequence([1, 0], ReferenceSequence.NodeNumber));
    }

    [Fact]
    public void Threads_can_share_a_program()
    {
        var (graphs, program) = (Programs.Unrelated(200), Programs.Random(30, 1));
        Assert.Equal(
            graphs.Select(graph => Programs.RunByDegree(program, graph)),
            graphs.AsParallel().AsOrdered().Select(graph => program.Color(graph).ToArray()).ToArray());
    }
}
