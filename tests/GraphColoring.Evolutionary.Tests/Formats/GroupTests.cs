using System.Text;

namespace GraphColoring.Evolutionary.Tests;

public class GroupTests
{
    private const string Both = "Zoë: Art Law; Ben: Law Maths";

    [Theory]
    [InlineData("Student,Exam\nZoë,Art\nZoë,Law\nBen,Law\nBen,Maths\nBen,Law\n", null, Both)]
    [InlineData("Student,Exam 1,Exam 2\nZoë,Art,Law\nBen,Maths,Law\n", null, Both)]
    [InlineData("No,Student,Exam 1,Exam 2\n1,Zoë,Art,Law\n2,Ben,Maths,Law\n", null, Both)]
    [InlineData("Student,Exams\nZoë,\"Art, Law\"\nBen,\"Law, Maths\"\n", null, Both)]
    [InlineData("Student,Art,Law,Maths\nZoë,1,1,0\nBen,0,1,1\n", GraphFormat.MatrixRows, Both)]
    [InlineData("""{"Zoë": ["Art", "Law"], "Nobody": [], "Ben": ["Law", "Maths"]}""", GraphFormat.Groups, Both)]
    [InlineData("Art Law\nLaw Maths Art\n", GraphFormat.Groups, "1: Art Law; 2: Art Law Maths")]
    [InlineData("Student,Exam 1,Exam 2\nX,A\nX,B\nX (2),A,B\n", GraphFormat.Groups, "X: A; X (3): B; X (2): A B")]
    [InlineData("source,target\nArt,Law\n", null, "")]
    public void A_document_keeps_its_groups(string text, GraphFormat? format, string expected) =>
        Assert.Equal(expected, Show(GraphFile.Load(StreamOf(text), new() { Format = format }).Groups));

    [Fact]
    public void Groups_follow_new_names()
    {
        var document = GraphFile.Load(StreamOf("Student,Exam\nAda,Art\nAda,Law\n"));
        Assert.Equal("Ada: Art Law", Show(document.Groups));
        Assert.Equal("Ada: A L", Show(document.WithNames(["A", "L"]).Groups));
    }

    [Fact]
    public void A_saved_problem_keeps_its_groups_and_all_weights()
    {
        var first = ProblemFile.Load(StreamOf("""
            {"format": "graph-coloring-problem", "version": 1, "colors": 3,
             "nodes": ["A", {"name": "B", "weight": 1}, "C", "D"], "edges": [["A", "B", 2.5], ["A", "D", 0]],
             "groups": {"Ada": ["B", "A"], "Ben": ["B", "C"]},
             "terms": [{"kind": "in-a-row", "max": 1, "cost": 3}, {"kind": "gaps", "groups": ["Ben"], "cost": 7}]}
            """));
        var saved = new MemoryStream();
        ProblemFile.Write(first.Graph, first.Problem, saved, first.Groups);
        var again = ProblemFile.Load(new MemoryStream(saved.ToArray()));

        Assert.Equal("Ada: A B; Ben: B C", Show(again.Groups));
        Assert.Equal([1, 1, 1, 1], again.Graph.Nodes.Select(again.Graph.NodeWeight));
        Assert.Equal([3.5, 0, 1], again.Graph.Edges.Order().Select(e => again.Graph.EdgeWeight(e.First, e.Second)));
        Dictionary<string, int> colors = new() { ["A"] = 1, ["B"] = 0, ["C"] = 2, ["D"] = 0 };
        Assert.Equal(10, again.Problem.Evaluate(again.Graph, colors).Cost.Total);
        Assert.Equal(2, Encoding.UTF8.GetString(saved.ToArray()).Split("\"sets\"").Length);
    }

    [Fact]
    public void Groups_that_would_change_the_graph_are_not_saved()
    {
        var document = GraphFile.Load(StreamOf("Student,Exam\nAda,Art\nAda,Law\nBen,Art\nBen,Law\n"));
        var refusal = Assert.Throws<ArgumentException>(
            () => ProblemFile.Write(document.Graph.WithoutWeights(), new(), new MemoryStream(), document.Groups));
        Assert.Contains("'Art' and 'Law'", refusal.Message);
    }

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    private static string Show(IReadOnlyDictionary<string, IReadOnlyList<string>> groups) =>
        string.Join("; ", groups.Select(group => $"{group.Key}: {string.Join(' ', group.Value)}"));
}
