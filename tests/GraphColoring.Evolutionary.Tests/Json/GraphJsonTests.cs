using System.Text.Json;
using System.Text.Json.Serialization;
using static GraphColoring.Evolutionary.Tests.Serializing;

namespace GraphColoring.Evolutionary.Tests;

public partial class GraphJsonTests
{
    [Fact]
    public void A_graph_is_a_node_link_file_with_its_weights()
    {
        var graph = Graph.FromWeightedPairs([("a", "b", 2.5), ("b", "ç", 1)], ["alone"])
            .WithNodeWeights(node => node == "b" ? 0 : 1);

        AssertJson(
            """
            {'format': 'node-link', 'version': 1,
             'nodes': [{'id': 'alone'}, {'id': 'a'}, {'id': 'b', 'weight': 0}, {'id': 'ç'}],
             'edges': [{'source': 'a', 'target': 'b', 'weight': 2.5}, {'source': 'b', 'target': 'ç'}]}
            """,
            Tree(graph));
        Assert.All([Again(graph), GraphFile.Load(StreamOf(graph)).Graph], read =>
        {
            Assert.Equal(graph.Nodes, read.Nodes);
            Assert.Equal(graph.Edges, read.Edges);
            Assert.Equal((2.5, 0), (read.EdgeWeight("a", "b"), read.NodeWeight("b")));
        });
    }

    [Fact]
    public void A_plain_graph_keeps_its_numbers_in_any_order()
    {
        var graph = TestGraphs.Random(30, 0.2, seed: 1);

        Assert.Equal(TestGraphs.EdgesOf(graph).Order(), Again(graph).Edges);
        Assert.Equal([(0, 2)], Read<Graph>("{'nodes': [2, 0, 1], 'links': [[2, 0], [0, 2]]}").Edges);
        Assert.Equal(0, Again(Graph.FromEdges(0, [])).NodeCount);
    }

    [Fact]
    public void Nodes_of_any_type_read_back_in_graphs_keys_and_terms()
    {
        ReadsBack(7, -1, "7");
        ReadsBack(5_000_000_000, 1, "5000000000");
        ReadsBack(Guid.Empty, new Guid(1, 2, 3, new byte[8]), $"{Guid.Empty}");
        ReadsBack(DayOfWeek.Friday, DayOfWeek.Monday, "Friday");
        ReadsBack((1, "é"), (2, "b"), """[1,"é"]""");
        ReadsBack(new Seat("A", 1), new Seat("A", 2), """{"Row":"A","Number":1}""");
        ReadsBack(new Code("12"), new Code("x"), "12");
        ReadsBack(new Code("\"x\""), new Code("x"), "\"x\"");
        ReadsBack("{\"a\"", "", "{\"a\"");
    }

    [Fact]
    public void A_generated_context_needs_only_the_apps_own_type_of_nodes()
    {
        var options = Generated.Default.Options;

        ReadsBack(Guid.Empty, new Guid(1, 2, 3, new byte[8]), $"{Guid.Empty}", options);
        ReadsBack(new Seat("A", 1), new Seat("A", 2), """{"Row":"A","Number":1}""", options);
        var error = Assert.Throws<NotSupportedException>(() => Tree(Graph.FromPairs([(1m, 2m)]), options));
        Assert.Contains("[JsonSerializable(typeof(Decimal))]", error.Message);
    }

    [Fact]
    public void Nodes_that_have_one_JSON_are_refused()
    {
        var graph = Graph.FromPairs([(new Opaque(), new Opaque())]);

        Assert.Contains("Opaque", Assert.Throws<NotSupportedException>(() => Tree(graph)).Message);
        Assert.Throws<NotSupportedException>(() => Tree(EvolveAO.Run(graph)));
    }

    private static void ReadsBack<T>(T one, T other, string name, JsonSerializerOptions? options = null)
        where T : notnull
    {
        options ??= JsonSerializerOptions.Default;
        var graph = Again(Graph.FromPairs([(one, other)]), options);
        var problem = Again(
            new ColoringProblem<T>
            {
                FixedColors = new Dictionary<T, int> { [one] = 4 },
                Terms = [Term.Before(one, other, 2), Term.Allowed(other, [0, 5, 9])],
            },
            options);

        var result = EvolveAO.Optimize(graph, problem);

        Assert.Equal([(one, other)], graph.Edges);
        Assert.Equal((4, 9), (result.Assignment![one], result.Assignment[other]));
        Assert.Equal(4, (int)Tree(result, options)["colors"]![name]!);
    }

    private sealed record Seat(string Row, int Number);

    private sealed class Opaque;

    [JsonConverter(typeof(CodeConverter))]
    private readonly record struct Code(string Text);

    private sealed class CodeConverter : JsonConverter<Code>
    {
        public override Code Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Code value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Text);
    }

    [JsonSerializable(typeof(Graph<Guid>))]
    [JsonSerializable(typeof(ColoringProblem<Guid>))]
    [JsonSerializable(typeof(OptimizeResult<Guid>))]
    [JsonSerializable(typeof(Seat))]
    [JsonSerializable(typeof(Graph<Seat>))]
    [JsonSerializable(typeof(ColoringProblem<Seat>))]
    [JsonSerializable(typeof(OptimizeResult<Seat>))]
    [JsonSerializable(typeof(Graph<decimal>))]
    private sealed partial class Generated : JsonSerializerContext;
}
