namespace GraphColoring.Evolutionary.Tests;

/// <summary>Small files in layouts that people really use, with what each must give.</summary>
public class OrdinaryFileTests
{
    public static TheoryData<string, string, string> Rows
    {
        get
        {
            TheoryData<string, string, string> rows = [];
            foreach (string[] cells in File.ReadLines(PathOf("expected.csv")).Skip(1).Select(row => row.Split(',')))
            {
                // Only the tool opens workbooks and maps.
                if (Path.GetExtension(cells[0]) is not (".xlsx" or ".geojson"))
                {
                    rows.Add(cells[0], $"{cells[1]} {cells[2]}", cells[3]);
                }
            }

            return rows;
        }
    }

    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "Ordinary", name);

    [Theory]
    [MemberData(nameof(Rows))]
    public void Each_gives_its_counts_or_what_is_allowed_instead(string name, string counts, string must)
    {
        GraphDocument? document = null;
        if (Record.Exception(() => document = GraphFile.Load(PathOf(name))) is { } refusal)
        {
            Assert.True(refusal is GraphFormatException && must == "read or refuse", $"{refusal}");
        }
        else if (must != "read or warn" || document!.Doubts.Count == 0)
        {
            Assert.Equal(counts, $"{document!.Graph.NodeCount} {document.Graph.EdgeCount}");
        }
    }

    [Theory]
    [InlineData("igraph-names-in-data.graphml", "Art Law Maths Music")]
    [InlineData("igraph-dot.dot", "Art Law Maths Music")]
    [InlineData("yed-group-and-labels.graphml", "Art Law Maths")]
    [InlineData("small.gml", "Ash Birch Cedar Elm Fir Oak")]
    [InlineData("small.net", "a b c d")]
    public void An_option_answers_in_the_labels(string name, string labels)
    {
        Assert.Equal(labels.Split(' '), GraphFile.Load(PathOf(name), new() { UseLabels = true }).Graph.Nodes);
        GraphFile.Load(PathOf(name)).AssertWarns("UseLabels");
    }

    [Fact]
    public void Binary_DIMACS_keeps_the_lists_and_weights_of_its_preamble()
    {
        var document = GraphFile.Load(PathOf("binary-dimacs-with-f-line.col.b"));

        Assert.Equal([2], document.AllowedColors["1"]);
        Assert.Equal(4, document.Graph.NodeWeight("1"));
    }
}
