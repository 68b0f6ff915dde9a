namespace GraphColoring.Evolutionary.Tests;

/// <summary>After "Clique and Coloring Problems Graph Format" (DIMACS, 1993), and the files as they are.</summary>
public class DimacsTests
{
    [Theory]
    [InlineData("p edge 4 2\ne 1 2\ne 3 2\n")]
    [InlineData("c one\nc\np edges 4 2\nc two\ne 1 2\n\n  e\t2   3")]
    [InlineData("P COL 4 2\r\nE 1 2\r\nE 2 3\r\n\u001A")]
    [InlineData("p edge 4 2\re 1 2\re 2 3\r")]
    [InlineData("p edge 4 2\r\r\ne 1 2\r\r\ne 2 3\r\r\n")]
    [InlineData("p edge 4 2\ne 1\r 2\ne 2\r 3\n")]
    [InlineData("p edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n")]
    [InlineData("p edge 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n")]
    public void These_spellings_read_with_no_warning(string text)
    {
        var document = Files.Load(text);

        Assert.Equal((GraphFormat.Dimacs, "1-2 2-3 4"), (document.Format, document.Show()));
        Assert.Empty(document.Warnings);
    }

    [Theory]
    [InlineData("p edge 3 3\ne 1 2\ne 3 3\ne 2 3\n", "Line 3: A self-loop")]
    [InlineData("p edge 3 1\ne 1 2\ne 2 3\n", "states 1 edges, but the file has 2")]
    [InlineData("p edge 3 4\ne 1 2\ne 2 3\n", "twice the 2 listed")]
    [InlineData("p edge 3 2\nn 4 5\nn x 9\ne 1 2\ne 2 3\n", "Line 2 and 1 more: An 'n' line")]
    [InlineData("p edge 3 2\nn 0 5\ne 1 2\ne 2 3\n", "The weight of node 0")]
    [InlineData("p edge 3 2\nd 2 L2\nv 0.1 0.2\nx MINLENGTH 1\ne 1 2\ne 2 3\n", "and 2 more: A line about how")]
    [InlineData("p edge 3 2\ne 1 2\ne 2 3\ns col 2\nb 2\nl 1 1\n", "and 2 more: A line of a solution")]
    [InlineData("My graph\np edge 3 2\ne 1 2\ne 2 3\n", "Line 1: Text before")]
    [InlineData("p edge 3 2\n# edges\ne 1 2\ne 2 3\n", "taken for a comment")]
    public void What_is_dropped_is_reported(string text, string warning)
    {
        var document = Files.Load(text);

        Assert.Equal("1-2 2-3", document.Show());
        Assert.Contains(warning, Assert.Single(document.Warnings));
    }

    [Theory]
    [InlineData("p edge 3 1\ne 1 4\n", 2, "no node 4")]
    [InlineData("p edge 3 2\ne 0 1\ne 1 3\n", 3, "Node 0 (line 2) and node 3 (line 3)")]
    [InlineData("p edge 3 1\ne 1 -2\n", 2, "found '-2'")]
    [InlineData("p edge 3 1\ne 1\n", 2, "line ends where a node")]
    [InlineData("p edge 3 1\ne 1", 2, "cut short")]
    [InlineData("p edge 3 1\ne 1 2 3 4\n", 2, "at most a weight")]
    [InlineData("p edge 3 1\ne 1 99999999999999999999\n", 2, "too large")]
    [InlineData("p edge 3 1\nq 1 2\n", 2, "found 'q 1 2'")]
    [InlineData("p edge 3 0\np edge 3 0\n", 2, "second 'p' line")]
    [InlineData("p edge 3 0\nf 1 4000000000\n", 2, "too large")]
    [InlineData("c\np cnf 3 1\n", 2, "Expected 'p edge'")]
    [InlineData("c\ne 1 2\ne 2 3\n", 2, "before any 'p edge")]
    [InlineData("c\np edge 3 3\ne 1 2\ne 2 3\n", 2, "cut short")]
    [InlineData("p edge 3 3\ne 1 2\ne 1 3\ne 2 1\ne 3 1\n", 1, "cut short")]
    public void A_malformed_file_is_refused_with_its_line_and_cause(string text, long line, string cause) =>
        Assert.Equal(line, Files.AssertRefused(cause, () => Files.Load(text)).LineNumber);

    [Fact]
    public void An_option_accepts_a_header_that_states_too_many_edges()
    {
        var document = Files.Load("p edge 3 3\ne 1 2\ne 2 3\n", new() { AllowMissingEdges = true });

        Assert.Equal("1-2 2-3", document.Show());
        document.AssertWarns("states 3 edges, but the file has 2");
    }

    [Fact]
    public void Allowed_colours_keep_the_numbers_of_the_file()
    {
        var document = Files.Load("p edge 3 1\nf 2 7 3\ne 0 2\nf 2 5\nf 0 1\n");

        Assert.Equal("0-2 1", document.Show());
        Assert.Equal(["2", "0"], document.AllowedColors.Keys);
        Assert.Equal([3, 5, 7], document.AllowedColors["2"]);
        document.AssertWarns("second 'f' line");
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_fault_deep_in_a_long_file_has_its_line_number(string end)
    {
        string text = $"p edge 9 30001{end}{string.Concat(Enumerable.Repeat($"e 1 2{end}", 30_000))}e 1 10{end}c";

        Assert.Equal(30_002, Files.AssertRefused("no node 10", () => Files.Load(text.PadRight(250_000))).LineNumber);
    }

    [Fact]
    public void Binary_rows_hold_the_lower_triangle_with_the_highest_bit_first()
    {
        byte[] whole = [.. "11\np edge 9 2\n"u8, 0, 0x80, 0, 0, 0, 0, 0, 0, 0x01, 0];

        Assert.Equal("1-2 8-9 3 4 5 6 7", Files.Load(whole).Show());
        Files.Load([.. whole, 0]).AssertWarns("after the last row");
        Files.Load([.. whole[..^2], 0x03, 0]).AssertWarns("states 2 edges, but the file has 3");
        Files.AssertRefused("8 of its 9 rows", () => Files.Load(whole[..^1]));
        Files.AssertRefused("beyond the diagonal", () => Files.Load([.. whole[..^1], 0x40]));
        Files.AssertRefused("cut short in its preamble", () => Files.LoadAs("g.col.b", whole[..9]));
    }

    [Fact]
    public void Warnings_also_reach_a_logger()
    {
        var logger = new ListLogger();
        Files.Load("p edge 1 1\ne 1 1\n", new() { Logger = logger });

        Assert.Contains("Line 2: A self-loop", Assert.Single(logger.Entries).Message);
    }
}
