namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>The library's advice names the tool's options, and a user's own text stays as it is.</summary>
public sealed class WordingTests : ToolTest
{
    [Fact]
    public void A_heading_that_looks_like_an_option_is_not_rewritten()
    {
        var result = Run("color - --quiet", "GraphReadOptions.Format,to Groups\n1,2\n2,3\n3,1\n").Expect(0);

        Assert.Equal(
            "warning: standard input: Line 1: 'GraphReadOptions.Format, to Groups' was taken for a header. "
            + "If it is data, set --header to false.",
            Assert.Single(result.MessageLines));
    }

    [Fact]
    public void A_column_that_looks_like_an_option_is_not_rewritten() => Assert.Equal(
        "error: Line 1: --columns names 'GraphReadOptions.Format', but the table has no such column.",
        Assert.Single(Run("color - --columns source,GraphReadOptions.Format", Exams).Expect(2).MessageLines));

    [Fact]
    public void A_node_that_looks_like_an_option_is_not_rewritten_in_a_doubt()
    {
        const string Lists = """{"a": ["b", "GraphReadOptions.Format"], "b": ["a"]}""";

        Assert.Equal(
            "Some neighbours, such as 'GraphReadOptions.Format', have no list of their own. If the lists are groups, "
            + "such as each student's exams, set --format to groups.",
            Assert.Single(Run("color - --json", Lists).Expect(0).Strings("doubts")));
    }

    [Theory]
    [InlineData("--fixed", "GraphReadOptions.Format,0\n", "t.csv: standard input has no node '{0}'.")]
    [InlineData("--fixed", "GraphReadOptions.Format,0\nGraphReadOptions.Format,1\n", "'{0}' has two colours, 0 and 1.")]
    [InlineData("--node-weights", "GraphReadOptions.Format,1\n", "standard input has no node '{0}'.")]
    public void A_node_that_looks_like_an_option_is_not_rewritten_in_an_error(string option, string table, string end)
    {
        Write("t.csv", table);
        string error = Assert.Single(Run($"color - {option} ~/t.csv", Exams).Expect(2).MessageLines);

        Assert.EndsWith(end.Replace("{0}", "GraphReadOptions.Format"), error);
    }

    [Fact]
    public void A_program_is_quoted_as_it_is()
    {
        Write("p.json", """{"format":"coloring-program","version":1,"reference":"the stream"}""");

        Assert.Equal(
            "error: Cannot load a program from p.json. Its reference sequence \"the stream\" is unknown.",
            Assert.Single(Run("apply ~/p.json -", Exams).Expect(2).MessageLines));
    }

    [Fact]
    public void A_file_beside_the_graph_gets_no_advice_on_its_layout()
    {
        Write("t.csv", "art\nlaw\n");

        Assert.Equal(
            "error: t.csv: No row has a name and a colour.",
            Assert.Single(Run("verify - ~/t.csv", Exams).Expect(2).MessageLines));
        Assert.Equal(
            "t.csv: No row has a name and a colour. GraphReadOptions.Separator sets what parts them.",
            Assert.Throws<GraphFormatException>(() => ColoringFile.Load(Folder.PathOf("t.csv"))).Message);
    }

    [Theory]
    [InlineData("--colors 4 --drop-cost 1", "--colors was 3 and is 4.")]
    [InlineData("--colors 3 --drop-cost 2", "--drop-cost was 1 and is 2.")]
    [InlineData("--colors 3 --drop-cost 1 --even-load", "--even-load was 0 and is 1.")]
    [InlineData("--colors 3 --drop-cost 1 --equitable", "--equitable was False and is True.")]
    public void A_checkpoint_names_the_option_that_changed(string options, string change)
    {
        Run("color - --seed 1 --checkpoint ~/state --colors 3 --drop-cost 1", Exams).Expect(0);
        var result = Run($"color - --seed 1 --checkpoint ~/state {options}", Exams).Expect(2);

        Assert.EndsWith($"it was written with other options: {change}", Assert.Single(result.MessageLines));
    }

    [Fact]
    public void A_parameter_of_the_library_is_not_named()
    {
        Assert.Equal("Too many.", Wording.Of(new ArgumentException("Too many.")));
        Assert.Equal("Too many.", Wording.Of(new ArgumentException("Too many.", "colors")));
        Assert.Equal("Too many.", Wording.Of(new ArgumentOutOfRangeException("colors", 7, "Too many.")));
    }
}
