namespace GraphColoring.Evolutionary.Tests;

/// <summary>After the graph file format of METIS 5.</summary>
public class MetisTests
{
    private static readonly GraphReadOptions Metis = new() { Format = GraphFormat.Metis };

    [Theory]
    [InlineData("% note\n4 2\n3\n\n% note\n1 4\n3\n\n", false)]
    [InlineData("4 2 000\n3\n\n1 4\n3", false)]
    [InlineData("4 2 1\n3 2\n\n1 2 4 2\n3 2\n", false)]
    [InlineData("4 2 10\n2 3\n1\n2 1 4\n2 3\n", false)]
    [InlineData("4 2 011\n2 3 2\n1\n2 1 2 4 2\n2 3 2\n", false)]
    [InlineData("4 2 100\n2 3\n1\n2 1 4\n2 3\n", true)]
    [InlineData("4 2 10 2\n2 2 3\n1 1\n2 2 1 4\n2 2 3\n", true)]
    [InlineData("4 2 111 2\n2 2 2 3 2\n1 1 1\n2 2 2 1 2 4 2\n2 2 2 3 2\n", true)]
    public void Every_format_code_is_recognised_and_read(string text, bool dropsValues)
    {
        var document = Files.Load(text);

        Assert.Equal((GraphFormat.Metis, "1-3 3-4 2"), (document.Format, document.Show()));
        Assert.Equal(dropsValues ? 1 : 0, document.Warnings.Count);
    }

    [Theory]
    [InlineData("3 1\n2\n1", "last 1 nodes have no line")]
    [InlineData("3 1\n2\n\n\n", "from one end only")]
    public void A_slip_that_loses_no_edge_is_reported(string text, string warning)
    {
        Assert.Equal("1-2 3", Files.Load(text, Metis).Show());
        Files.Load(text, Metis).AssertWarns(warning);
    }

    [Theory]
    [InlineData("% note\n", "ends before METIS's header")]
    [InlineData("2 1 2\n2\n1\n", "Expected METIS's header")]
    [InlineData("3 2\n2\n1 3\n", "cut short")]
    [InlineData("3 2\n2\n1\n\n", "cut short")]
    [InlineData("2 1\n1\n0\n", "Line 3: There is no node 0")]
    [InlineData("2 1\n\n2\n1\n", "a blank line is a node")]
    [InlineData("2 1 1\n2\n1 5\n", "lacks a weight")]
    public void A_malformed_file_is_refused(string text, string cause) =>
        Files.AssertRefused(cause, () => Files.Load(text, Metis));
}
