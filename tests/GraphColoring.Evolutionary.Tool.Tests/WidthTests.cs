namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary><c>--widths</c>, and widths in a problem file.</summary>
public class WidthTests : ToolTest
{
    public WidthTests()
    {
        Write("buffers.csv",
            "buffer,start,end,size\ninput,0,2,4096\nhidden,1,4,16384\nmask,1,3,100\noutput,3,5,4096\n");
        Write("numbered.csv", "id,lower,upper,size\n0,0,20,4096\n1,10,40,16384\n2,10,30,100\n3,30,50,4096\n");
        Write("plain.col", "p edge 2 1\ne 1 2\n");
    }

    [Theory]
    [InlineData("buffers.csv")]
    [InlineData("numbered.csv")]
    public void A_table_of_lifetimes_gives_its_sizes(string file)
    {
        var run = Run($"color ~/{file} --widths -o ~/offsets.csv --save-problem ~/saved.json --report ~/report.html");

        Assert.Contains("A span of 20580, proven optimal.", run.Expect(0).Output);
        Assert.Contains("Valid. A span of 20580.", Run("verify ~/saved.json ~/offsets.csv").Expect(0).Output);
    }

    [Fact]
    public void The_number_of_colours_caps_the_span()
    {
        Run("color ~/buffers.csv --widths --colors 20580").Expect(0);

        Assert.Contains(
            "sum to 20580", Run("color ~/buffers.csv --widths --colors 20579").Expect((int)ExitCode.Impossible).Output);
    }

    [Fact]
    public void An_overlap_is_found()
    {
        Write("offsets.csv", "node,color\ninput,0\nhidden,4095\nmask,30000\noutput,40000\n");

        Assert.Contains(
            "'input' has colours 0 to 4095 and 'hidden' has colours 4095 to 20478, but they may not overlap.",
            Run("verify ~/buffers.csv ~/offsets.csv --widths").Expect(1).Output);
    }

    [Theory]
    [InlineData("n/a")]
    [InlineData("")]
    public void A_faulty_start_is_refused_and_no_other_columns_are_taken_for_it(string start)
    {
        Write("faulty.csv", $"buffer,start,end,size\na,{start},2,40\nb,1,4,160\nc,1,3,10\nd,3,5,40\ne,2,6,25\n");

        Assert.Contains(
            "line 2: Expected a start and a later end",
            Run("color ~/faulty.csv --widths --format intervals").Expect(2).Messages);
    }

    [Theory]
    [InlineData("color ~/plain.col --widths", "each weighs 1")]
    [InlineData("color ~/buffers.csv --widths --demands", "--widths cannot go with --demands")]
    [InlineData("color ~/buffers.csv --widths --equitable", "cannot go with equitable classes")]
    [InlineData("color ~/buffers.csv --widths --paper", "--paper cannot go with --widths")]
    public void What_cannot_be_done_is_refused(string line, string cause) =>
        Assert.Contains(cause, Run(line).Expect(2).Messages);
}
