namespace GraphColoring.Evolutionary.Tests;

public class TableFileTests
{
    [Theory]
    [InlineData("-a,1.5\nb,2\n", "", 1)]
    [InlineData("node weight\n-a 1.5\nb 2\n", "node weight", 2)]
    [InlineData("# June\nPlätze;\n\nFach;Zahl\n\"'-a\";1,5\nFach;Zahl\nb;2\n", "Fach Zahl", 5)]
    [InlineData("Details,Values\nnode,weight\n-a,15e-1\nb,2.0\n", "node weight", 3)]
    public void Rows_are_parted_from_what_stands_above(string text, string header, long firstLine)
    {
        var table = TableFile.Load(new MemoryStream(Files.Utf8(text)));

        Assert.Equal(header, string.Join(' ', table.Header));
        Assert.Equal([("-a", 1.5), ("b", 2)], table.Rows.Select(row => (row[0], row.Number(1))));
        Assert.Equal(firstLine, table.Rows[0].LineNumber);
    }

    [Fact]
    public void A_cell_that_is_missing_or_doubtful_is_no_number()
    {
        var row = TableFile.Load(new MemoryStream("a\t1\tmany\t1,200\n"u8.ToArray())).Rows[0];

        Assert.Equal([1, double.NaN, double.NaN, double.NaN], Enumerable.Range(1, 4).Select(row.Number));
    }

    [Theory]
    [InlineData("node,color\na,0\nb,\n")]
    [InlineData("""{"format":"graph-coloring","version":1,"colors":{"a":0,"b":null}}""")]
    public void A_colouring_may_have_dropped_nodes(string text)
    {
        var colors = ColoringFile.Load(new MemoryStream(Files.Utf8(text)));

        Assert.Equal(["a"], colors.Keys);
        Assert.Equal(["b"], colors.Uncolored);
    }

    [Theory]
    [InlineData("Caf\u00E9\u00A0x", "Cafe\u0301 x")]
    [InlineData("Vi\u1EC7t", "Vie\u0323\u0302t")]
    [InlineData("Vi\u00EA\u0323t", "Vie\u0323\u0302t")]
    [InlineData("\u212B\u0439\u304C", "A\u030A\u0438\u0306\u304B\u3099")]
    [InlineData("\uD55C\uAC00", "\u1112\u1161\u11AB\u1100\u1161")]
    [InlineData("a\u0301\u0300\uFF21", "a\u0301\u0300\uFF21")]
    public void Names_are_compared_in_their_canonical_decomposition(string name, string spelling) =>
        Assert.Equal(spelling, Spelling.Of(name));
}
