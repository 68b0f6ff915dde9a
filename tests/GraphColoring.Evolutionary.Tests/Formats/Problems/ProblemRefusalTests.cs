using System.Text;
using static GraphColoring.Evolutionary.Tests.ProblemTexts;

namespace GraphColoring.Evolutionary.Tests;

public class ProblemRefusalTests
{
    private const string Parts = "'nodes': ['art', 'law'], 'groups': {'ada': ['art', 'law']}, 'rooms': ['hall'], "
        + "'colors': [{'name': 'early', 'block': 'mon'}, {'number': 4, 'block': 'mon'}]";

    [Theory]
    [InlineData("'nodes': [], 'term': []", "The property 'term' is not known here. The nearest is 'terms'.")]
    [InlineData("'nodes': [], 'nodes': []", "'nodes' is given twice.")]
    [InlineData("'edges': []", "The property 'nodes' is missing.")]
    [InlineData("'nodes': [1]", "At nodes[0]: Expected a name in quotes, but found '1'.")]
    [InlineData("'nodes': ['a', {'name': 'a'}]", "At nodes[1]: Two nodes are named 'a'.")]
    [InlineData("'nodes': [{'name': 'a', 'wieght': 1}]", "The nearest is 'weight'.")]
    [InlineData("'nodes': [{'name': 'a', 'weight': -1}]", "At nodes[0].weight: Expected a number from 0")]
    [InlineData("'nodes': [{'name': 'a', 'weight': 1e999}]", "At nodes[0].weight: Expected a number")]
    [InlineData("'nodes': [{'name': 'a', 'demand': 0}]", "At nodes[0].demand: Expected a whole number from 1")]
    [InlineData("'nodes': [{'name': 'a', 'width': 0}]", "At nodes[0].width: ")]
    [InlineData("'nodes': [{'name': 'a', 'align': 1.5}]", "At nodes[0].align: ")]
    [InlineData("'nodes': ['a'], 'edges': [['a', 'a']]", "At edges[0]: 'a' is joined to itself.")]
    [InlineData("'nodes': ['a'], 'edges': [['a']]", "At edges[0]: Expected [first, second]")]
    [InlineData("'nodes': ['a'], 'groups': {'x y': ['A']}", "At groups['x y'][0]: There is no node 'A'.")]
    [InlineData("'nodes': [], 'groups': {'x': [], 'x': []}", "At groups: 'x' is given twice.")]
    [InlineData("'nodes': [], 'colors': 2000000000", "At colors: Expected a whole number from 1 to 1000000")]
    [InlineData("'nodes': [], 'colors': []", "At colors: Expected from 1")]
    [InlineData("'nodes': [], 'colors': ['a', 'a']", "At colors[1]: Two colours are named 'a'.")]
    [InlineData("'nodes': [], 'colors': ['a', {'number': 0}]", "At colors[1]: Two colours have the number 0.")]
    [InlineData("'nodes': [], 'rooms': ['a', 'a']", "At rooms[1]: Two rooms are named 'a'.")]
    [InlineData("'nodes': [], 'seek': 'fewest-colours'", "The nearest is 'fewest-colors'.")]
    [InlineData("'nodes': [], 'terms': [{'kind': 'clashes', 'cost': 1}]", "At terms[0]: A cost needs 'colors'")]
    [InlineData("'nodes': [], 'terms': [{'kind': 'gaps'}]", "'gaps' needs 'colors'")]
    [InlineData("'nodes': [], 'terms': [{'kind': 'count', 'by': 'block'}]", "A term by block needs 'colors'")]
    [InlineData("'nodes': [], 'terms': [{'kind': 'count', 'by': 'room'}]", "A term by room needs 'rooms'.")]
    [InlineData("'nodes': [], 'colors': 1, 'seek': 'any', 'terms': [{'kind': 'seats', 'cost': 1}]", "At seek:")]
    [InlineData("'nodes': [", "Line 1: The JSON is malformed or cut short.")]
    public void A_bad_part_is_refused_with_its_place(string properties, string cause) =>
        Assert.Contains(cause, Refusal(Having(properties)));

    [Theory]
    [InlineData("'kind': 'befor'", "At terms[0].kind: There is no kind 'befor'. The nearest is 'before'.")]
    [InlineData("'knd': 'before'", "The nearest is 'kind'.")]
    [InlineData("'kind': 'heaviest'", "'heaviest' needs a 'cost', such as 1.")]
    [InlineData("'kind': 'own'", "There is no kind 'own'.")]
    [InlineData("'kind': 'seats', 'cost': 1, 'cost': 2", "At terms[0]: 'cost' is given twice.")]
    [InlineData("'kind': 'seats', 'cost': null", "At terms[0].cost: Expected a number")]
    [InlineData("'kind': 'gaps', 'by': 'room'", "'gaps' takes no 'by'.")]
    [InlineData("'kind': 'same'", "The property 'pairs' is missing.")]
    [InlineData("'kind': 'same', 'pairs': [['art', 'lw']]", "pairs[0][1]: There is no node 'lw'. The nearest is 'law'")]
    [InlineData("'kind': 'same', 'pairs': [{'first': 'art', 'second': 'law', 'min': 1}]", "'min' is not known")]
    [InlineData("'kind': 'same', 'pairs': [{'first': 'art', 'second': 'law', 'weight': 0}]", "a weight of 0")]
    [InlineData("'kind': 'before', 'pairs': [['art', 'art']]", "'art' cannot be before itself.")]
    [InlineData("'kind': 'distance', 'min': 3, 'max': 2, 'pairs': []", "Its 'min' is above its 'max'.")]
    [InlineData("'kind': 'count', 'max': -1", "Its 'max' is below 0.")]
    [InlineData("'kind': 'allowed', 'lists': {'art': ['erly']}", "no colour named 'erly'. The nearest is 'early'.")]
    [InlineData("'kind': 'allowed', 'lists': {'art': [3]}", "lists.art[0]: There is no colour 3. The nearest is 4.")]
    [InlineData("'kind': 'allowed', 'by': 'room', 'lists': {'art': ['hal']}", "no room 'hal'. The nearest is 'hall'")]
    [InlineData("'kind': 'allowed', 'by': 'block', 'lists': {'art': ['Mon']}", "no block 'Mon'. The nearest is 'mon'")]
    [InlineData("'kind': 'allowed', 'lists': {'art': [], 'art': []}", "At terms[0].lists: 'art' is given twice.")]
    [InlineData("'kind': 'preferences', 'rows': [[null, 0, -1]]", "In a rule, an amount must be above 0.")]
    [InlineData("'kind': 'pair-costs', 'rows': [[0, 4, 1], [4, 'early', 2]]", "rows[1]: This pair of colours is")]
    [InlineData("'kind': 'moves', 'from': {'art': [0, 'early']}", "This colour is given twice.")]
    [InlineData("'kind': 'moves', 'cost': 1, 'from': {'art': [9, 9]}", "art[1]: This colour is given twice.")]
    [InlineData("'kind': 'gaps', 'groups': ['adda']", "There is no group 'adda'. The nearest is 'ada'.")]
    [InlineData("'kind': 'gaps', 'groups': [], 'sets': []", "Give 'sets' or 'groups', and not both.")]
    [InlineData("'kind': 'gaps', 'sets': [['art', 'art']]", "At terms[0].sets[0][1]: 'art' is given twice.")]
    [InlineData("'kind': 'in-a-row'", "'in-a-row' needs a 'max'")]
    [InlineData("'kind': 'pattern', 'amounts': {'101': 1}", "this fits no block")]
    public void A_bad_term_is_refused_with_its_place(string term, string cause) =>
        Assert.Contains(cause, Refusal(Having($"{Parts}, 'terms': [{{{term}}}]")));

    [Theory]
    [InlineData("[]", "This JSON is not a problem file")]
    [InlineData("""{"format": "graph-coloring", "version": 1}""", "This JSON is not a problem file")]
    [InlineData("""{"format": "graph-coloring-problem", "version": 2, "new": 1}""", "The problem has version 2")]
    public void Another_format_or_version_is_refused(string text, string cause) =>
        Assert.Contains(cause, Refusal(text));

    [Fact]
    public void The_limits_apply()
    {
        string manyTerms = string.Join(", ", Enumerable.Repeat("{'kind': 'gaps'}", 9));

        Assert.Contains("MaxNodes", Refusal(Stored, new() { MaxNodes = 5 }));
        Assert.Contains("MaxEdges", Refusal(Stored, new() { MaxEdges = 5 }));
        Assert.Contains("MaxBytes", Refusal(Stored, new() { MaxBytes = 100 }));
        Assert.Contains(
            "The terms list more nodes",
            Refusal(Having($"{Parts}, 'terms': [{manyTerms}]"), new() { MaxNodes = 2, MaxEdges = 1 }));
    }

    [Fact]
    public void A_groups_repeated_member_counts_once_with_a_warning()
    {
        var document = Load(Having("'nodes': ['a', 'b'], 'groups': {'x': ['a', 'b', 'a']}"));

        Assert.Equal((1, 1), (document.Graph.NodeWeight("a"), document.Graph.EdgeWeight("a", "b")));
        Assert.Contains("lists a member again", Assert.Single(document.Warnings));
    }

    [Fact]
    public void Blocks_whose_names_are_nearly_the_same_get_a_warning() => Assert.Equal(
        ["'Mon' and 'mon ' were taken for two blocks."],
        Load(Having("'nodes': [], 'colors': [{'block': 'Mon'}, {'block': 'mon '}, {'block': 'Tue'}]")).Warnings);

    [Theory]
    [InlineData("graph-coloring-problem", "")]
    [InlineData("graph-coloring-problem", "// Summer\n")]
    [InlineData("graph-colouring-problem", "")]
    [InlineData("problem", "")]
    public void A_problem_is_never_read_as_a_bare_graph(string format, string comment)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(comment + Stored.Replace("graph-coloring-problem", format));

        var refusal = Assert.Throws<GraphFormatException>(() => GraphFile.Load(new MemoryStream(bytes)));

        Assert.Contains("This is a problem file", refusal.Message);
    }

    private static string Refusal(string text, GraphReadOptions? options = null) =>
        Assert.Throws<GraphFormatException>(() => Load(text, options)).Message;
}
