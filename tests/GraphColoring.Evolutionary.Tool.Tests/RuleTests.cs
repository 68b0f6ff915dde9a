namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Capacities, equal classes and separations.</summary>
public sealed class RuleTests : ToolTest
{
    // A triangle needs its two smallest separations end to end, and here those cover the third.
    private const string Masts = "p band 3 3\ne 1 2 2\ne 2 3 3\ne 1 3 4\n";

    public RuleTests() => Write("exams.csv", ExamSession.Enrolments);

    [Fact]
    public void A_capacity_holds_in_the_fewest_colours()
    {
        var result = Run("color ~/exams.csv --capacity 6 --json").Expect(0);

        // There are 20 seats to fill.
        Assert.Equal((4, 4), (result.Number("colorCount"), result.Number("lowerBound")));
        Assert.All(result.Colors.Values, period => Assert.InRange(ExamSession.Load(result.ColorsOrNull, period), 1, 6));
    }

    [Fact]
    public void Each_colour_may_have_a_capacity_of_its_own()
    {
        Write("rooms.csv", "colour,capacity\n1,3\n2,6\n5,3\n7,5\n9,3\n");
        var colors = Run("color ~/exams.csv --capacity ~/rooms.csv --json").Expect(0).Colors;

        Assert.Equal((2, 7), (colors["law"], colors["maths"]));
        Assert.Equal([1, 2, 5, 7, 9], colors.Values.Order());
    }

    [Fact]
    public void A_node_that_fits_nowhere_is_impossible_and_no_file_is_written()
    {
        var result = Run("color ~/exams.csv --capacity 5 --json -o ~/answer.csv").Expect(3);

        Assert.Equal(["law"], result.Strings("reasonNodes"));
        Assert.False(File.Exists(Folder.PathOf("answer.csv")));
    }

    [Fact]
    public void A_star_of_nine_has_five_equitable_classes()
    {
        Write("star.col", Graph.FromEdges(9, Enumerable.Range(1, 8).Select(leaf => (0, leaf))));
        var colors = Run("color ~/star.col --equitable --json").Expect(0).Colors;
        Run("color ~/star.col -o ~/plain.csv").Expect(0);

        Assert.Equal([1, 2, 2, 2, 2], colors.CountBy(node => node.Value).Select(size => size.Value).Order());
        Assert.Contains("differ by one at most", Run("verify ~/star.col ~/plain.csv --equitable").Expect(1).Output);
    }

    [Fact]
    public void Separations_hold_in_the_least_span()
    {
        var result = Run("color - --separations --json", Masts).Expect(0);
        int Gap(string first, string second) => Math.Abs(result.Colors[first] - result.Colors[second]);

        Assert.Equal((2, 3, 5), (Gap("1", "2"), Gap("2", "3"), Gap("1", "3")));
        Assert.Equal((6, 6, 3), (result.Number("span"), result.Number("lowerBound"), result.Number("colorCount")));
        Assert.Matches(@"span \d", result.Messages);
    }

    [Theory]
    [InlineData("--separations", 0, "A span of 6, proven optimal.")]
    [InlineData("--separations --colors 5", 3, "Impossible.")]
    [InlineData("--separations --unweighted", 0, "A span of 3, proven optimal.")]
    [InlineData("--edges --capacity 3", 3, "'1 -- 3'")]
    public void The_summary_gives_the_verdict(string options, int code, string verdict) =>
        Assert.Contains(verdict, Run($"color - {options}", Masts).Expect(code).Output);

    [Theory]
    [InlineData("", 5)]
    [InlineData("--unweighted", 3)]
    public void At_distance_2_the_files_edges_keep_their_separations(string option, int span) => Assert.Equal(
        span,
        Run($"color - --separations --distance-2 --json {option}", "p band 3 2\ne 1 2 3\ne 2 3 3\n").Number("span"));

    [Fact]
    public void Verify_checks_separations_and_the_span()
    {
        Write("masts.col", Masts);

        Assert.Equal(["Valid. A span of 6."], Run("verify ~/masts.col - --separations", "1,0\n2,2\n3,5\n").Lines);
        Assert.Equal(
            ["'1' and '2' have colours 0 and 1, but must be 2 apart.", "It has a span of 7, but may have 6."],
            Run("verify ~/masts.col - --separations --colors 6", "1,0\n2,1\n3,6\n").Expect(1).Lines[..^1]);
    }
}
