using System.Text;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Answers with rooms, and with several colours for a node.</summary>
public class PlacementFileTests
{
    private static readonly Placement<string>[] Places =
        [new("art", 0, "=Hall, east"), new("art", 2, "12"), new("law", 1, "12")];

    private static readonly Assignment<string> Answer = new ColoringProblem<string>
    {
        Rooms = [new("=Hall, east"), new("12")],
        Demands = new Dictionary<string, int> { ["art"] = 2 },
    }.EvaluatePlacements(Graph.FromPairs([("art", "law"), ("law", "maths")]), Places);

    [Fact]
    public void CSV_has_a_row_for_each_placement() => Assert.Equal(
        "node,color,room\nart,0,\"'=Hall, east\"\nart,2,12\nlaw,1,12\nmaths,,\n",
        Encoding.UTF8.GetString(Written(ColoringFormat.Csv).ToArray()));

    [Theory]
    [InlineData(ColoringFormat.Csv)]
    [InlineData(ColoringFormat.Json)]
    public void They_are_read_back_as_placements_and_not_as_a_colouring(ColoringFormat format)
    {
        var document = ColoringFile.LoadPlacements(Written(format));

        Assert.Equal(Places, document);
        Assert.Equal(["maths"], document.Uncolored);
        Assert.Empty(document.Warnings);
        Assert.Throws<GraphFormatException>(() => ColoringFile.Load(Written(format)));
    }

    [Theory]
    [InlineData(ColoringFormat.Dot)]
    [InlineData(ColoringFormat.GraphML)]
    public void A_format_that_would_lose_them_is_refused(ColoringFormat format) =>
        Assert.Contains("Use CSV or JSON", Assert.Throws<ArgumentException>(() => Written(format)).Message);

    [Theory]
    [InlineData("""{"colors": {"a": [0, 1]}, "rooms": {"a": "x"}}""", "At rooms.a: It has 1 room for 2 colours.")]
    [InlineData("""{"colors": {}, "rooms": {"a": "x"}}""", "At rooms.a: It has a room, but no colour.")]
    [InlineData("""{"colors": {"a": [0, -1]}}""", "At colors.a[1]: Expected a whole number from 0")]
    [InlineData("""{"format": "other", "colors": {}}""", "not a colouring")]
    [InlineData("node,color,room\nb,0,x\na,,x\n", "Line 3: 'a' has a room, but no colour.")]
    public void A_malformed_answer_is_refused(string text, string cause) => Assert.Contains(
        cause, Assert.Throws<GraphFormatException>(() => ColoringFile.LoadPlacements(StreamOf(text))).Message);

    [Fact]
    public void Reading_a_colouring_warns_of_its_rooms() => Assert.Equal(
        ["The rooms were ignored."],
        ColoringFile.Load(StreamOf(
            """{"format": "graph-coloring", "version": 1, "colors": {"a": 0}, "rooms": {"a": "x"}}""")).Warnings);

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    private static MemoryStream Written(ColoringFormat format)
    {
        var stream = new MemoryStream();
        ColoringFile.Write(Answer, stream, format);
        stream.Position = 0;
        return stream;
    }
}
