using System.Text;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>The stored program is one that the tool of version 1.0.0 wrote. Its order is a, d, b, c.</summary>
public class NodeNameTests
{
    private static readonly string Stored =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", "named-program-v1.json"));

    [Fact]
    public void A_version_1_file_keeps_its_names_and_saves_as_it_was()
    {
        var program = Load(Stored);
        var saved = new MemoryStream();
        program.Save(saved);

        Assert.Equal(["a", "b", "c", "d"], program.NodeNames);
        Assert.Equal(Stored, Encoding.UTF8.GetString(saved.ToArray()));
    }

    [Fact]
    public void A_file_with_a_comment_and_a_trailing_comma_keeps_its_names() =>
        Assert.Equal(["a", "b", "c", "d"], Load($"// Edited\n{Stored.TrimEnd('}')},}}").NodeNames);

    // In a clique, a node's colour is its turn.
    [Theory]
    [InlineData("abcd", "0231")]
    [InlineData("dcba", "1320")]
    [InlineData("cd", "10")]
    [InlineData("cbxa", "3210")]
    [InlineData("wxyz", "0231")]
    public void Nodes_take_the_places_of_their_names_or_else_the_free_ones(string nodes, string colors)
    {
        var program = Load(Stored);
        Assert.Equal(colors, string.Concat(program.Color(Graph.FromGroups([nodes])).Indexed));
        Assert.Equal(colors, string.Concat(program.Color(Graph.FromGroups([nodes.Select(char.ToString)])).Indexed));
    }

    [Fact]
    public void A_graph_of_strings_is_matched_by_its_own_comparer()
    {
        var graph = Graph.FromGroups([["C", "B", "A"]], comparer: StringComparer.OrdinalIgnoreCase);
        Assert.Equal([2, 1, 0], Load(Stored).Color(graph).Indexed);
    }

    [Fact]
    public void A_node_that_matches_two_names_takes_the_first_and_frees_the_other()
    {
        var graph = Graph.FromGroups([["x", "c", "b", "a"]], comparer: StringComparer.OrdinalIgnoreCase);
        Assert.Equal([1, 3, 2, 0], Load(Stored.Replace("\"d\"", "\"A\"")).Color(graph).Indexed);
    }

    [Fact]
    public void A_graph_with_too_many_nodes_is_refused() => Assert.Contains(
        "4 nodes, but this graph has 5",
        Assert.Throws<ArgumentException>("graph", () => Load(Stored).Color(Graph.FromGroups(["abcde"]))).Message);

    [Theory]
    [InlineData("""["a","b","c"]""")]
    [InlineData("""["a","b","c","c"]""")]
    [InlineData("""["a","b","c","d","d"]""")]
    [InlineData("""["a","b","c",4]""")]
    [InlineData("4")]
    public void Names_that_do_not_fit_are_refused(string nodes) => Assert.Contains(
        "must be 4 different names",
        Assert.Throws<InvalidDataException>(() => Load(Stored.Replace("""["a","b","c","d"]""", nodes))).Message);

    private static ColoringProgram Load(string text) =>
        ColoringProgram.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
