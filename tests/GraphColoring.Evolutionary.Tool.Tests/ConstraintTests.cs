using System.Text;

namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class ConstraintTests : ToolTest
{
    [Fact]
    public void An_impossible_limit_gives_its_reason_and_leaves_the_output_alone()
    {
        Write("out.csv", "earlier");
        var result = Run("color - --colors 2 -o ~/out.csv --json --report ~/r.html", Exams).Expect(3);

        Assert.Equal("impossible", result.Text("outcome"));
        Assert.Contains("'art', 'biology', 'chemistry'", result.Text("reason"));
        Assert.Contains("<bdi>biology</bdi>", Read("r.html"));
        Assert.Equal("earlier", Read("out.csv"));
    }

    [Fact]
    public void Not_found_is_another_answer_than_impossible()
    {
        Write("g.col", GraphGenerator.Random(200, 0.5, seed: 1));
        var result = Run("color ~/g.col --colors 22 --generations 2 --seed 1 -o ~/out.csv").Expect(1);

        Assert.StartsWith("No colouring in 22 colours was found; the best had ", result.Lines[^2]);
        Assert.False(File.Exists(Folder.PathOf("out.csv")));
    }

    [Fact]
    public void Fixed_colours_keep_their_numbers()
    {
        Write("pins.csv", "node,color\nart,7\ndrama,9\n");
        var colors = Run("color - --fixed ~/pins.csv --json", Exams).Expect(0).Colors;

        Assert.Equal((7, 9), (colors["art"], colors["drama"]));
    }

    [Theory]
    [InlineData("art,4,5\nbiology,4\ncafé,8\n", "utf-8")]
    [InlineData("art 4  5\nbiology 4\ncafé 8", "utf-16")]
    [InlineData("sep=;\r\nExam;Slots\r\n\"art\";\"4, 5\"\r\n;\r\nbiology;4;\r\ncafé;8\r\n", "latin1")]
    [InlineData("art\t5\rart\t4\rbiology\t4\rcafé\t8\r", "utf-8")]
    public void Lists_are_read_as_people_save_them(string text, string encoding)
    {
        File.WriteAllText(Folder.PathOf("lists"), text, Encoding.GetEncoding(encoding));
        var colors = Run("color - --allowed ~/lists --json", $"{Exams}café,art\n").Expect(0).Colors;

        Assert.Equal((5, 4, 8), (colors["art"], colors["biology"], colors["café"]));
    }

    [Fact]
    public void The_lists_in_a_DIMACS_file_hold_and_others_narrow_them()
    {
        const string Graph = "p edge 2 1\ne 1 2\nf 1 3 4\nf 2 3 4 5\n";
        Write("lists", "2,1,3\n");

        Assert.InRange(Run("color - --json", Graph).Expect(0).Colors["1"], 3, 4);
        Assert.Equal([4, 3], Run("color - --json --allowed ~/lists", Graph).Expect(0).Colors.Values);
    }

    [Fact]
    public void Balanced_classes_are_even()
    {
        var colors = Run("color - --balanced --json", "p edge 10 1\ne 1 2\n").Expect(0).Colors;

        Assert.Equal([5, 5], colors.Values.CountBy(color => color).Select(size => size.Value));
    }

    [Fact]
    public void A_warm_start_can_be_its_own_output()
    {
        Write("plan.csv", "node,color\nart,10\nbiology,20\nchemistry,30\ndrama,20\nlatin,10\n");
        var result = Run("color - --warm-start ~/plan.csv -o ~/plan.csv", Exams).Expect(0);

        Assert.Equal([10, 20, 30, 20], ParseCsv(Read("plan.csv")).Values);
        Assert.Contains("Not in the graph, and ignored: 'latin'.", result.Messages);
    }

    [Theory]
    [InlineData("", 2)]
    [InlineData("--distance-2", 4)]
    [InlineData("--edges", 3)]
    [InlineData("--edges --distance-2", 4)]
    public void Each_variant_needs_its_own_count_and_verifies(string variant, int count)
    {
        const string Fork = "p edge 5 4\ne 1 2\ne 1 3\ne 1 4\ne 4 5\n";

        Assert.Equal(count, Run($"color - {variant} --json -o ~/out.csv", Fork).Expect(0).Number("colorCount"));
        Run($"verify - ~/out.csv {variant}", Fork).Expect(0);
    }

    [Fact]
    public void An_edge_may_be_named_from_either_end()
    {
        Write("pins.csv", "node,color\nbiology -- art,6\n");

        Assert.Equal(6, Run("color - --edges --fixed ~/pins.csv --json", Exams).Expect(0).Colors["art -- biology"]);
    }
}
