namespace GraphColoring.Evolutionary.Tests;

/// <summary>The evidence by which each reading of a table earns its place.</summary>
public class TableReadingTests
{
    private const string Path = "a-b b-c";

    [Theory]
    [InlineData("a,b\nb,a,c\nc,b\n", Path)]
    [InlineData("3\na: b\nb: a, c\nc: b\n", Path)]
    [InlineData("b: ['a', 'c']\na: []\nc: []\n", "b-a b-c")]
    [InlineData("a;b\nb;a|c\nc;b\n", Path)]
    [InlineData("code,name,borders\na,Ash,b\nb,Birch,\"a, c\"\nc,Cedar,b\n", Path)]
    [InlineData("a: b.\nb: a, c.\nc: b.\n", Path)]
    [InlineData("zone,name,code,borders\nN,Ash,a,b\nN,Birch,b,\"a, c\"\nS,Cedar,c,b\n", Path)]
    [InlineData("Land,Nachbarn\na,b\nb,a,c\nc,b\n", Path)]
    [InlineData("a b c\nb\nd c\nc\n", "a-b a-c c-d")]
    [InlineData("a x;y c\nx;y c\nc\n", "a-x;y a-c x;y-c")]
    [InlineData("a b {c} d\nb d\n{c}\nd\n", "a-b a-{c} a-d b-d")]
    [InlineData("a 1 b\nb 2 a c\nc 1 b\n", Path)]
    [InlineData("node,neighbour 1,neighbour 2,neighbour 3\na,b,c,d\n", "a-b a-c a-d")]
    [InlineData("1 2 3\n2 3\n3\n", "1-2 1-3 2-3")]
    [InlineData("1 2 3\n2 1 3\n3 1 2\n", "1-2 1-3 2-3")]
    public void Lists_of_neighbours_are_recognised(string text, string graph) =>
        AssertReads(GraphFormat.AdjacencyList, graph, text);

    [Theory]
    [InlineData("0 1 0\n1 0 1\n0 1 0\n", "1-2 2-3")]
    [InlineData("3\n0 0 0\n4 0 0\n0 5 0\n", "1-2 2-3")]
    [InlineData(",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n", Path)]
    [InlineData("Clashes\nExam,a,b,c\nc,,x,\na,,x,\nb,x,,x\n", Path)]
    [InlineData("a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", Path)]
    [InlineData("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", Path)]
    [InlineData("a,0,1,0\nb,1,0,1\nc,0,1,0\n", Path)]
    [InlineData(",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,0.0\n2,0.0,0.0,0.0\n", "0-1 2")]
    public void Matrices_are_recognised(string text, string graph) =>
        AssertReads(GraphFormat.AdjacencyMatrix, graph, text);

    [Theory]
    [InlineData("5 3\n1 2\n2 3\n3 4\n", "1-2 2-3 3-4 5")]
    [InlineData("3\n2\na b\nb c\n", Path)]
    [InlineData("4 2\n0 1 7\n1 2 9\n", "0-1 1-2 3")]
    [InlineData("3 3 2\n2 1\n3 2\n", "1-2 2-3")]
    [InlineData("VERTICES = 4\nEDGES = 2\n1 2\n2 3\n", "1-2 2-3 4")]
    [InlineData("source,target\nsource,a\n", "source-a")]
    [InlineData("a,b c {}\nc d {}\n", "a,b-c c-d")]
    [InlineData("VERTICES = 3\nEDGES = 2\n1 2\n2 3\n", "1-2 2-3")]
    [InlineData("7 9\n1 2\n", "1-2 7-9")]
    [InlineData(",0,1\n0,a,b\n1,b,c\n", Path)]
    [InlineData("\"V1\" \"V2\"\n\"1\" 7 8\n\"2\" 8 9\n", "7-8 8-9")]
    [InlineData("source,target\n1,2,5\n2,3,7\n", "1-2 2-3")]
    [InlineData("a -> b\nb -> c\nc -> a\n", "a-b a-c b-c")]
    [InlineData("from,to\na,b\n,c\nb,c\n,d\n", "a-b a-c b-c b-d")]
    [InlineData("from,to\na,b\nfro,mto\n", "a-b fro-mto")]
    public void Edge_lists_are_parted_from_counts_and_other_columns(string text, string graph) =>
        AssertReads(GraphFormat.EdgeList, graph, text);

    [Theory]
    [InlineData("student,exams\nAl,\"a, b\"\nBo,\"b, c\"\n", "3 exams from 2 students' enrolments; 2 pairs clash")]
    [InlineData("Pupil,Class 1,Class 2\nAl,a,b\nBo,b,c\n", "3 classes from 2 pupils' enrolments; 2 pairs clash")]
    [InlineData("exam,students\na,Al\nb,Al;Bo\nc,Bo\n", "3 exams from 2 students' enrolments; 2 pairs clash")]
    [InlineData("nr,given,exam\n1,Al,a\n1,Al,b\n2,Bo,b\n2,Bo,c\n", "3 exams from 2 groups; 2 pairs clash")]
    [InlineData("Wer,Course\n1,a\n1,b\n2,b\n2,c\n", "3 courses from 2 groups; 2 pairs clash")]
    [InlineData("student,exam\nAl,a\n,b\nBo,b\n,c\n", "3 exams from 2 students' enrolments; 2 pairs clash")]
    [InlineData("Student 1,a,b\nStudent 2,b,c\nStudent 3,c\n", "3 nodes from 3 groups; 2 pairs clash")]
    [InlineData("student,a,b,c\nAl,1,1,0\nBo,0,1,1\n", "3 columns from 2 rows; 2 pairs clash")]
    [InlineData(
        "student,class,exam\nAl,X,a\nAl,X,b\nBo,Y,b\nBo,Y,c\n", "3 exams from 2 students' enrolments; 2 pairs clash")]
    [InlineData(
        "class,subject,type\nX,a,core\nX,b,core\nY,b,core\nY,c,core\n", "3 subjects from 2 groups; 2 pairs clash")]
    [InlineData("1;a,b\n2;c,b\n", "3 nodes from 2 groups; 2 pairs clash")]
    public void Enrolments_are_read_in_any_layout(string text, string summary)
    {
        var document = Files.LoadAs("exams.csv", Files.Utf8(text));

        Assert.Equal((summary, 2), (document.Summary, document.Graph.Neighbors("b").Count));
    }

    [Theory]
    [InlineData("1 101\n1 102\n2 102\n", "share no name")]
    [InlineData("4 3\n1 2\n2 3\n3 4\n", "taken for a count")]
    [InlineData("0,1\n5,6\n6,7\n", "or a header")]
    [InlineData("0 2 3 4\n2 0 5 6\n3 5 0 7\n4 6 7 0\n", "every pair")]
    [InlineData("a,b\n# of rooms,a\n", "has the shape of the rows")]
    public void A_reading_that_may_be_wrong_is_a_doubt(string text, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Files.Load(text).Doubts));

    [Theory]
    [InlineData("K1,a,b,c\nK2,a,c\nK3,c,d,a\n", "Columns = (\"2-\", \"1\") it gives 3 nodes from 4")]
    [InlineData("# a\nb 2\nc 3\n# b\nc 1\n", "Each comment seems to name a node")]
    [InlineData("╙── a\n    └── b\n", "drawing")]
    [InlineData("LEDA.GRAPH\nvoid\n", "LEDA")]
    [InlineData("Student,Exam 1,Exam 2,Exam 3\n", "no rows of data")]
    [InlineData(",a,b,c\n,0,1,0\n,1,0,1\n,0,1,0\n", "cannot be told")]
    [InlineData("#a #b\n#b c\n", "needs quotes")]
    [InlineData("a b c d {}\nc d e {}\n", "a name holds spaces")]
    [InlineData("Oslo Rome\nRome New York\nNew York Oslo\n", "'New York' seems to be one name")]
    [InlineData("Oslo Rome New York\nRome New York\nNew York\n", "'New York' seems to be one name")]
    [InlineData("a #1\n#1 b\nb a\n", "its # makes it a comment")]
    [InlineData("[Exams]\n1,2,3\n2,4\n[Rooms]\n5,0\n", "Line 4: '[Rooms]' begins another section")]
    [InlineData("1 a\n2 b\n3 c\n\n1 2\n2 3\n", "Line 5: The rows above seem to list nodes")]
    [InlineData("2 3 4\n1 3\n1 2 5\n1 5\n3 4 6\n5\n", "its line's number")]
    public void What_no_reading_fits_is_refused_with_the_cause(string text, string cause) =>
        Files.AssertRefused(cause, () => Files.Load(text));

    [Fact]
    public void Exams_that_are_always_sat_together_are_not_one_name() =>
        Assert.Equal("a-b a-c b-c c-d", Files.LoadAs("exams.stu", Files.Utf8("a b c\na b\nc d\n")).Show());

    [Fact]
    public void Enrolments_in_JSON_have_one_spelling_of_a_name_and_two_columns()
    {
        const string json = """{"Al": ["\u00e9", "a"], "Bo": ["e\u0301", "b"]}""";
        var options = new GraphReadOptions { Format = GraphFormat.Memberships };

        Assert.Equal(3, Files.Load(json, options).Graph.NodeCount);
        Files.AssertRefused("1 for the keys", () => Files.Load(json, options with { Columns = ("Al", "Bo") }));
    }

    [Fact]
    public void An_extension_does_not_make_two_words_of_a_name_an_edge() =>
        Files.AssertRefused("hold spaces", () => Files.LoadAs("g.edgelist", Files.Utf8("Oslo Rome\nRome New York\n")));

    [Fact]
    public void A_long_matrix_that_is_cut_short_is_refused()
    {
        string text = Encoders.Text(TestGraphs.Ring(900), GraphFormat.AdjacencyMatrix);
        string cut = text[..text.IndexOf("\n850,", StringComparison.Ordinal)];

        Files.AssertRefused("900 columns but 850 rows", () => Files.Load(cut));
    }

    private static void AssertReads(GraphFormat format, string graph, string text) =>
        Assert.Equal((format, graph), (Files.Load(text).Format, Files.Load(text).Show()));
}
