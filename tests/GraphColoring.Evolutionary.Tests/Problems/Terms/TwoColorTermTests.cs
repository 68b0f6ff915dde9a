using static GraphColoring.Evolutionary.Tests.TwoColors;

namespace GraphColoring.Evolutionary.Tests;

public class TwoColorTermTests
{
    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void Any_answer_is_counted_and_each_fault_is_a_walk_in_two_colours(string kind) =>
        Assert.All(Enumerable.Range(0, 150), seed =>
    {
        var random = new Random(seed);
        var graph = GraphGenerator.Random(14, 0.35, seed);
        int step = seed % 2 == 0 ? 1 : 1000;
        int[] colors = [.. Enumerable.Range(0, 14).Select(_ => random.Next(10) == 0 ? -1 : step * random.Next(3))];

        var answer = Evaluate(kind, graph, colors);

        Assert.Equal(Count(kind, graph, colors), answer.Terms[0].Count);
        Assert.All(answer.Broken.Where(fault => fault.Kind == kind), fault =>
        {
            int[] walk = kind == "star" ? [.. fault.Nodes] : [.. fault.Nodes, fault.Nodes[0]];
            Assert.InRange(fault.Nodes.Distinct().Count(), 4, kind == "star" ? 4 : 14);
            Assert.All(walk.Zip(walk[1..]), pair => Assert.True(graph.HasEdge(pair.First, pair.Second)));
            Assert.Equal(2, walk.DistinctBy(node => colors[node]).Count());
        });
    });

    [Fact]
    public void A_fault_is_told_in_the_names_of_its_nodes()
    {
        Assert.Equal(
            ["The path '0', '1', '2', '3' has only colour 0 and colour 1."],
            Evaluate("star", TestGraphs.Path(4), [0, 1, 0, 1]).Violations);
        Assert.Equal(
            ["A cycle through '3', '0', '1', '2' has only colour 1 and colour 0."],
            Evaluate("acyclic", TestGraphs.Ring(4), [0, 1, 0, 1]).Violations);
    }

    [Fact]
    public void The_cycles_of_a_chequered_mesh_are_all_counted_but_not_all_spelt_out()
    {
        var mesh = Mesh(40, (0, 1), (1, 0));

        var answer = Evaluate("acyclic", mesh, [.. Enumerable.Range(0, 1600).Select(node => ((node / 40) + node) % 2)]);

        Assert.Equal(39 * 39, answer.Broken.Count);
        Assert.InRange(answer.Broken.Sum(fault => fault.Nodes.Count), 0, 10 * mesh.EdgeCount);
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void Explain_agrees_with_the_definition(string kind)
    {
        var graph = GraphGenerator.Random(15, 0.3, seed: 1);
        int[] colors = [.. GreedyColoring.Star(graph)];
        var answer = Evaluate(kind, graph, colors);

        Assert.All(Enumerable.Range(0, 15), node => Assert.All(answer.Explain(node), other => Assert.Equal(
            Keeps(kind, graph, [.. colors[..node], other.To.Color, .. colors[(node + 1)..]]),
            other.Broken.Count == 0)));
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void It_survives_a_problem_file_and_JSON(string kind)
    {
        using var folder = new TempFolder();
        var problem = new ColoringProblem<string> { Terms = [TermOf(kind) with { Name = "Hessian" }] };
        ProblemFile.Write(Graph.FromPairs([("a", "b")]), problem, folder.PathOf("problem.json"));
        string json = System.Text.Json.JsonSerializer.Serialize(problem);

        Assert.All(
            [
                ProblemFile.Load(folder.PathOf("problem.json")).Problem,
                System.Text.Json.JsonSerializer.Deserialize<ColoringProblem<string>>(json)!,
            ],
            read => Assert.Equal([(kind, "Hessian")], read.Terms!.Select(term => (term.Kind, term.Name!))));
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void Demands_are_refused(string kind)
    {
        var problem = ProblemOf(kind) with { Demands = new Dictionary<int, int> { [0] = 2 } };

        var refusal = Assert.Throws<ArgumentException>(() => EvolveAO.Optimize(TestGraphs.Path(3), problem));

        Assert.Contains($"Term 1 ({kind}): It needs one colour for each node", refusal.Message);
    }

    private static Assignment<int> Evaluate(string kind, Graph graph, int[] colors) => ProblemOf(kind).Evaluate(
        graph.WithNames(Enumerable.Range(0, colors.Length)),
        colors.Index().Where(node => node.Item >= 0).ToDictionary(node => node.Index, node => node.Item));
}
