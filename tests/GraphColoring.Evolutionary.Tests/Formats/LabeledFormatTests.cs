namespace GraphColoring.Evolutionary.Tests;

/// <summary>DOT, GML, Pajek, JSON, GAL, GWT and INLA, after their grammars and reference readers.</summary>
public class LabeledFormatTests
{
    private static readonly GraphReadOptions Labels = new() { UseLabels = true };

    [Theory]
    [InlineData("/* a -- z */ STRICT DiGraph \"G {\" { a:p:n -> b -> c [k=v, l=w; m][n=o] // x\n# 1\n}", "a-b b-c")]
    [InlineData("graph { rank=same; node [shape=box] edge [] a -- {b c}; d, e -- a }", "a-b a-c a-d a-e")]
    [InlineData("graph { subgraph s { a { b } } c -- subgraph s { } }", "a-c b-c")]
    [InlineData(
        "graph { \"a\" + \"b\" -- \"c\\\nd\"; \"\\\"\" -- <<b>x</b>>; -1.5--é; \"node\" }",
        "ab-cd \"-<b>x</b> -1.5-é node")]
    [InlineData("Creator \"a ]\" # c\ngraph [ edge [ source 2 target 1 ] node [ id 1 g [ id 9 ] ] node[id 2]]", "2-1")]
    [InlineData(
        "% c\n*Network n\n*Vertices 4\n*Arcs :1 \"r\"\n1 2 1 c Red\n*Edgeslist\n3 1 2\n*Partition p\n1",
        "1-2 1-3 2-3 4")]
    [InlineData("*vertices 3\n*matrix\n0 1 0\n0 0 2\n0 0 0\n", "1-2 2-3")]
    [InlineData("*Vertices 3 1\n*Matrix\n0 1\n", "1-3 2")]
    [InlineData("""{"nodes":[{"id":1},{"id":0},{"id":[2,3]}],"edges":[{"source":0,"target":[2,3]}]}""", "0-(2, 3) 1")]
    [InlineData("""{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}""", "a-b")]
    [InlineData("""{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":{"name":"b"}}]}""", "a-b")]
    [InlineData("""{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}""", "a-b")]
    [InlineData(
        """{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}""", "a-b")]
    [InlineData("""{"a":["b"],"b":["a","c"],"graph":[]}""", "a-b b-c graph")]
    [InlineData("""{"adjacency":{"a":{"b":1,"c":0},"b":{"c":{}},"c":{}}}""", "a-b b-c")]
    [InlineData("""[{"id":7,"adjoins":[]},{"id":1,"adjoins":[{"id":2}]},{"id":2,"adjoins":[1]}]""", "1-2 7")]
    [InlineData("0 4 my layer KEY\nd 0\n\na 1\nb\nb 2\na c\nc 1\nb\n", "a-b b-c d")]
    [InlineData("0 4 layer.shp KEY\n1 2 0.5\n2 1 0.5\n2 3 1\n", "1-2 2-3 4")]
    [InlineData("1 3 layer ID\n1 2 1\n", "1-2 3")]
    [InlineData("# map\n4\n0 1 1\n1 2 0 2\n2 1 1\n3 0\n", "0-1 1-2 3")]
    [InlineData("Friends, 1977\n*** draft ***\n*Vertices 3\n*Edgeslist\n-1 -2 3\n", "1-2 1-3")]
    [InlineData("""[{"data":{"source":"a","target":"b"}},{"data":{"id":"b"}},{"data":{"id":"a"}}]""", "b-a")]
    [InlineData("""{"elements":[{"group":"nodes","data":{"id":"a","source":"web","target":"all"}}]}""", "a")]
    [InlineData("""{"elements":{"nodes":[{"data":{"id":"a"}}]}}""", "a")]
    [InlineData("""{"elements":["a"],"a":["elements"]}""", "elements-a")]
    [InlineData("""{"a":{"b":{"weight":0}},"b":{}}""", "a-b")]
    [InlineData("""{"a":[],"b":{}}""", "a b")]
    [InlineData("""{"x":[NaN,-Infinity], /* " */ "links":[["\"NaN","Infinity",Infinity]]}""", "\"NaN-Infinity")]
    public void Each_grammar_is_recognised_and_read(string text, string graph) =>
        Assert.Equal(graph, Files.Load(text).Show());

    [Theory]
    [InlineData("graph { edge [weight=3] { edge [weight=4] } 1 [label=\"R&amp;D \\N\", weight=2] 1 -- 2 }", "R&D 1", 2)]
    [InlineData("graph [ node [ id 1 label \"R&#38;D\" weight 2 ] edge [ source 1 target 2 value 3 ] ]", "R&D", 2)]
    [InlineData("*Vertices 2\n1 \"R \\\"D&#34;\" 0.5 0.5\n*Edges\n1 2 3.0\n", "R \"D\"", 1)]
    [InlineData("""{"nodes":[{"id":1,"label":"R","weight":2}],"links":[{"source":1,"target":2,"value":3}]}""", "R", 2)]
    [InlineData(
        """
        <graphml><key id="w" for="node" attr.name="weight"><default> 2 </default></key>
        <key id="e" for="edge" attr.name="weight"/><key id="l" attr.name="label"/><graph>
        <node id="1"><data key="l">R</data></node><edge source="1" target="2"><data key="e">3</data></edge>
        </graph></graphml>
        """,
        "R",
        2)]
    public void Labels_and_weights_are_kept(string text, string label, double nodeWeight)
    {
        var graph = Files.Load(text, Labels).Graph;

        Assert.Equal([label, "2"], graph.Nodes);
        Assert.Equal((nodeWeight, 3), (graph.NodeWeight(label), graph.EdgeWeight(label, "2")));
    }

    // The weights in this test and the next are those that Graphviz's gvpr prints.
    [Fact]
    public void A_DOT_node_takes_the_defaults_of_where_it_is_first_named()
    {
        var graph = Files.Load(
            """
            graph {
                x; node [weight=5]; x -- y; subgraph s { node [weight=2] z; x } subgraph t { q }
                node [weight=9]; subgraph t { r } subgraph s { u } v [weight=3]; w [weight=""]
            }
            """).Graph;

        Assert.Equal([1, 5, 2, 5, 9, 2, 3, 1], graph.Nodes.Select(graph.NodeWeight));
    }

    [Theory]
    [InlineData("strict graph { a -- b [weight=5]; b -- a [weight=2] }", 2)]
    [InlineData("strict graph { a -- b [weight=5]; edge [weight=8]; a -- b }", 5)]
    [InlineData("strict digraph { a -> b [weight=5]; b -> a [weight=3]; a -> b [weight=2] }", 3)]
    [InlineData("graph { a -- b [key=k, weight=5]; b -- a [key=k, weight=2] }", 2)]
    [InlineData("graph { a -- b [weight=5]; a -- b [weight=2] }", 5)]
    public void A_DOT_edge_that_is_named_again_takes_the_last_weight(string text, double weight) =>
        Assert.Equal(weight, Files.Load(text).Graph.EdgeWeight("a", "b"));

    [Theory]
    [InlineData("graph { charset=latin1; éèêë -- b }")]
    [InlineData("graph { éèêë -- b; graph [charset=\"ISO-8859-1\"] }")]
    public void DOT_may_say_that_it_is_in_Latin_1(string text)
    {
        var document = Files.Load(System.Text.Encoding.Latin1.GetBytes(text));

        Assert.Equal("éèêë-b", document.Show());
        Assert.Empty(document.Warnings);
        Assert.Equal("éèêë-b", Files.Load(text).Show());
    }

    [Theory]
    [InlineData("""{"a":{"b":0},"b":{"c":2},"c":{}}""", "value 0")]
    [InlineData("""{"links":[{"source":1,"target":NaN}]}""", "NaN")]
    [InlineData("""{"nodes":[{"id":1},{"id":2}]}""", "no edge")]
    public void JSON_that_may_mean_other_edges_is_a_doubt(string text, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Files.Load(text).Doubts));

    [Fact]
    public void A_zero_in_a_full_JSON_matrix_is_no_edge()
    {
        var document = Files.Load("""{"a":{"b":0,"c":1},"b":{"a":0,"c":0},"c":{"a":1,"b":0}}""");

        Assert.Equal("a-c b", document.Show());
        Assert.Empty(document.Doubts);
    }

    [Fact]
    public void An_INLA_list_may_span_lines() =>
        Assert.Equal("1-2 1-3", Files.LoadAs("map.graph", Files.Utf8("3\n1\n2\n2 3\n2 1 1 3 1\n1\n")).Show());

    [Theory]
    [InlineData("3\n1 1 2\n2 1 1\n", "states 3 regions, but the file has 2")]
    [InlineData("3\n1 1 2\n2 1 1\n3 2 1\n", "cut short")]
    [InlineData("2\n1 1 2\n2 1 3\n", "line 3: There is no region 3")]
    [InlineData("2\n1 1 2\n1 1 2\n", "line 3: Region 1 has a second list")]
    [InlineData("2\n1 1 2\n2 1 0\n", "cannot both be")]
    public void A_faulty_INLA_file_is_refused(string text, string cause) =>
        Files.AssertRefused(cause, () => Files.LoadAs("map.graph", Files.Utf8(text)));

    [Fact]
    public void Nodes_that_share_a_label_stay_apart() => Assert.Equal(
        "a (1) (1)-a (2) a (1)", Files.Load("graph { 1, 2 [label=a] 1 -- 2; \"a (1)\" }", Labels).Show());

    [Theory]
    [InlineData("graph {\n a --\n}", "Line 3: DOT needs a name")]
    [InlineData("graph { \"a }", "closing \"")]
    [InlineData("graph { room-1 -- b }", "needs quotes")]
    [InlineData("graph [\n node [ label \"a\" ] ]", "Line 2: The node has no 'id'")]
    [InlineData("graph [ node [ id ] ]", "needs a value")]
    [InlineData("*Vertices 2\n*Edges\n1 3\n", "Line 3: There is no node 3")]
    [InlineData("*Vertices 2\n*Matrix\n0 1\n", "cut short")]
    [InlineData("*Vertices 2\n*Events\n", "no section")]
    [InlineData("""{"links":[{"source":1}]}""", "no \"source\" and \"target\"")]
    [InlineData("""{"Al":["a","b"],"Bo":["b"]}""", "no graph")]
    [InlineData("""{"nodes":[{"id":1},{"id":2}],"ties":[[1,2]]}""", "no graph")]
    [InlineData("""{"links":[[1,2,NaN]""", "malformed")]
    [InlineData("*Vertices 2\n*Edges\n1 -2\n", "Line 3: Expected a node")]
    public void A_malformed_file_is_refused(string text, string cause) =>
        Files.AssertRefused(cause, () => Files.Load(text));

    [Fact]
    public void Enrolments_in_JSON_are_read_by_either_option_that_the_refusal_names()
    {
        const string Text = """{"Al":["a","b"],"Bo":["b","c"],"Cy":[]}""";

        Files.AssertRefused("Format = Groups it gives 3 nodes from 3 groups; 2 pairs clash", () => Files.Load(Text));
        Files.AssertRefused("(\"2\", \"1\") it gives 3 nodes from 3 groups; 1 pair clashes", () => Files.Load(Text));
        Assert.Equal("a-b b-c", Files.Load(Text, new() { Format = GraphFormat.Groups }).Show());
        Assert.Equal(
            "Al-Bo Cy", Files.Load(Text, new() { Format = GraphFormat.Memberships, Columns = ("2", "1") }).Show());
    }

    [Fact]
    public void Numbered_students_and_exams_in_JSON_are_a_doubt() =>
        Assert.Contains("'7'", Assert.Single(Files.Load("""{"1":[2,3],"2":[3,7],"3":[1]}""").Doubts));

    [Theory]
    [InlineData("graph {", "{")]
    [InlineData("graph [", " a [")]
    [InlineData("{\"nodes\":", "[")]
    public void Deep_nesting_is_refused(string start, string opener) =>
        Files.AssertRefused("nested", () => Files.Load(start + string.Concat(Enumerable.Repeat(opener, 100_000))));
}
