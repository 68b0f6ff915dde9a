using System.Text.Json;
using static GraphColoring.Evolutionary.Tests.Serializing;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Bad input gives a JsonException that names its cause, which a web app answers with HTTP 400.</summary>
public class RefusedJsonTests
{
    private const string File = "'format': 'graph-coloring-problem', 'version': 1";

    [Theory]
    [InlineData(typeof(Graph), "[]", "Expected an object")]
    [InlineData(typeof(Graph), "{'nodes': [1, 2], 'edges': []}", "nodes[1]: Expected a whole number from 0 to 1")]
    [InlineData(typeof(Graph), "{'nodes': [], 'edges': [[0, 0]]}", "one of the 'nodes'")]
    [InlineData(typeof(Graph), "{'nodes': [0], 'edges': [[0, 0]]}", "joined to itself")]
    [InlineData(typeof(Graph), "{'nodes': [0], 'edgs': []}", "'edges' is missing")]
    [InlineData(typeof(Graph), "{'nodes': [], 'edges': [], 'links': []}", "not both")]
    [InlineData(typeof(Graph), "{'format': 'node-link', 'version': 2}", "version 2")]
    [InlineData(typeof(Graph<string>), "{'nodes': ['a', 'a'], 'edges': []}", "listed twice")]
    [InlineData(typeof(Graph<string>), "{'nodes': ['a'], 'edges': [['a', 'b']]}", "edges[0][1]")]
    [InlineData(typeof(Graph<string>), "{'nodes': [null], 'edges': []}", "no node of the type String")]
    [InlineData(typeof(Graph<string>), "{'nodes': ['\\ud800'], 'edges': []}", "damaged")]
    [InlineData(typeof(Graph<string>), $"{{{File}, 'nodes': []}}", "ProblemDocument")]
    [InlineData(typeof(Graph<Guid>), "{'nodes': ['a'], 'edges': []}", "no node of the type Guid")]
    [InlineData(typeof(Graph<(int, int)>), "{'nodes': [[1]], 'edges': []}", "'[1]' is no node")]
    [InlineData(typeof(ColoringConstraints<int>), "{'maxColours': 3}", "The nearest is 'maxColors'")]
    [InlineData(typeof(ColoringConstraints<int>), "{'maxColors': 3, 'MaxColors': 4}", "given twice")]
    [InlineData(typeof(ColoringConstraints<int>), "{'fixedColors': {'a': 1}}", "'a' is no node")]
    [InlineData(typeof(ColoringConstraints<int>), "{'fixedColors': {'1': -1}}", "from 0")]
    [InlineData(typeof(ColoringConstraints<int>), "{'fixedColors': {'1': 1, '01': 2}}", "given twice")]
    [InlineData(typeof(ColoringConstraints<int>), "{'version': 2}", "version 2")]
    [InlineData(typeof(ColoringProblem<int>), "{'pairCost': {}}", "function")]
    [InlineData(typeof(ColoringProblem<int>), "{'capacity': '1,5'}", "Expected a number")]
    [InlineData(typeof(ColoringProblem<int>), "{'demands': {'0': 9000}}", "MaxEdges")]
    [InlineData(typeof(ColoringProblem<int>), "{'seek': 9}", "no choice '9'")]
    [InlineData(typeof(ColoringProblem<int>), "{'terms': [{'kind': 'count', 'max': 1}]}", "needs 'sets'")]
    [InlineData(typeof(ColoringProblem<int>), "{'terms': [{'kind': 'drops', 'cost': 1}]}", "'maxColors'")]
    [InlineData(typeof(ProblemDocument), $"{{{File}, 'nodes': [], 'term': []}}", "The nearest is 'terms'")]
    [InlineData(typeof(ProblemDocument), $"{{{File}, 'nodes': [{{'name': 'a', 'demand': 9000}}]}}", "MaxEdges")]
    [InlineData(typeof(ColoringProgram), "{'format': 'other'}", "not a colouring program")]
    [InlineData(typeof(EvolveAOOptions), "{'timeLimit': '30'}", "00:00:30")]
    [InlineData(typeof(EvolveAOOptions), "{'islands': 0}", "Islands")]
    [InlineData(typeof(EvolveAOOptions), "{'mutation': {}}", "which operator")]
    [InlineData(typeof(EvolveAOOptions), "{'localSearches': [{}]}", "which operator")]
    [InlineData(typeof(EvolveAOOptions), "{'crossover': 'Layer'}", "no operator 'Layer'")]
    [InlineData(typeof(EvolvePOptions), "{'populationSize': 2000000000}", "at most 100000")]
    public void Bad_input_is_refused(Type type, string json, string cause) => Assert.Contains(
        cause,
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json.Replace('\'', '"'), type, Web)).Message);

    [Fact]
    public void A_small_text_cannot_ask_for_a_huge_graph()
    {
        string nodes = string.Join(", ", Enumerable.Range(0, 5000).Select(node => $"'{node}'"));

        var error = Assert.Throws<JsonException>(() =>
            Read<ProblemDocument>($"{{{File}, 'nodes': [{nodes}], 'groups': {{'all': [{nodes}]}}}}"));

        Assert.Contains("MaxEdges", error.Message);
    }

    [Theory]
    [InlineData(3, 6, "MaxNodes")]
    [InlineData(4, 5, "MaxEdges")]
    public void An_app_sets_its_own_limits(int nodes, int edges, string limit)
    {
        JsonSerializerOptions options =
            new() { Converters = { new ColoringJsonConverter { MaxNodes = nodes, MaxEdges = edges } } };

        Assert.Contains(limit, Assert.Throws<JsonException>(() => Again(TestGraphs.Complete(4), options)).Message);
        Assert.Equal(3, Again(TestGraphs.Complete(3), options).EdgeCount);
    }
}
