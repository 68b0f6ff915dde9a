using System.Globalization;

namespace GraphColoring.Evolutionary.Tests;

public class NamedTrainingTests
{
    private static readonly EvolvePOptions Options = new() { Seed = 1, MaxGenerations = 3 };

    [Fact]
    public void Nodes_are_matched_by_name_through_training_saving_and_coloring()
    {
        var problem = GraphGenerator.Partite(80, partCount: 5, edgeProbability: 0.5, seed: 1);
        var random = new Random(1);
        (int First, int Second)[] Week() =>
            [.. problem.Edges.Where(_ => random.Next(20) > 0).OrderBy(_ => random.Next())];
        var trained = EvolveP.Run(Enumerable.Range(0, 12).Select(_ => Graph.FromPairs(Week())), Options).Program;
        var pairs = Week();
        var week = Graph.FromPairs(pairs);

        var coloring = SavedAndLoaded(trained).Color(week);

        Assert.DoesNotContain(pairs, pair => coloring[pair.First] == coloring[pair.Second]);
        Assert.InRange(coloring.ColorCount, 5, 6);
        Assert.True(trained.Color(week.Indexed).ColorCount > 8);
    }

    [Fact]
    public async Task The_program_is_for_the_nodes_of_all_graphs_by_the_first_ones_comparer()
    {
        Graph<string>[] graphs =
        [
            Graph.FromPairs([("art", "法律")], comparer: StringComparer.OrdinalIgnoreCase),
            Graph.FromPairs([("maths", "ART")]),
        ];

        var program = (await EvolveP.RunAsync(graphs, Options)).Program;

        Assert.Equal(["art", "法律", "maths"], SavedAndLoaded(program).NodeNames);
    }

    [Fact]
    public void Names_do_not_depend_on_the_culture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        var program = EvolveP.Run([Graph.FromPairs([(88.1, 99.5)])], Options).Program;
        CultureInfo.CurrentCulture = before;

        Assert.Equal(["88.1", "99.5"], program.NodeNames);
    }

    [Fact]
    public void Numbered_graphs_and_nodes_of_one_text_give_no_names()
    {
        Assert.Null(EvolveP.Run([TestGraphs.Ring(5)], Options).Program.NodeNames);
        Assert.Null(EvolveP.Run([Unnamed("abc"), Unnamed("abc")], Options).Program.NodeNames);
        Assert.Null(EvolveP.Run([Graph.FromPairs([('\ud800', '\ud801')])], Options).Program.NodeNames);
    }

    [Theory]
    [InlineData("acb")]
    [InlineData("abd")]
    [InlineData("ab")]
    [InlineData("abcd")]
    public void Without_names_the_graphs_must_list_the_same_nodes_in_one_order(string nodes) => Assert.Contains(
        "Graph 2 does not list the same nodes",
        Assert.Throws<ArgumentException>("graphs", () => EvolveP.Run([Unnamed("abc"), Unnamed("abc"), Unnamed(nodes)]))
            .Message);

    private static Graph<Anonymous> Unnamed(string ids) => Graph.FromGroups([ids.Select(id => new Anonymous(id))]);

    private static ColoringProgram SavedAndLoaded(ColoringProgram program)
    {
        var stream = new MemoryStream();
        program.Save(stream);
        stream.Position = 0;
        return ColoringProgram.Load(stream);
    }

    private sealed record Anonymous(char Id)
    {
        public override string ToString() => "a node";
    }
}
