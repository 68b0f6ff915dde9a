namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>The cost of each class's heaviest node, on a path whose two ends are heavy.</summary>
public sealed class HeaviestTests : ToolTest
{
    public HeaviestTests() => Write("path.col", "p edge 4 3\ne 1 2\ne 2 3\ne 3 4\nn 1 10\nn 2 1\nn 3 1\nn 4 10\n");

    [Theory]
    [InlineData("--heaviest", 12)]
    [InlineData("--heaviest --colors 2", 20)]
    [InlineData("--heaviest --capacity 11", 20)]
    [InlineData("--heaviest --colors 2 --drop-cost 0.5", 11)]
    public void Color_verify_and_a_saved_problem_agree(string options, double cost)
    {
        var found = Run($"color ~/path.col -o ~/answer.csv --save-problem ~/saved.json {options} --json");
        var verified = Run($"verify ~/path.col ~/answer.csv {options} --json");
        var again = Run("color ~/saved.json --json");

        Assert.All([found, verified, again], outcome => Assert.Equal(cost, outcome.Expect(0).Number("cost")));
    }

    [Fact]
    public void An_answer_may_have_any_colour_numbers()
    {
        Write("answer.csv", "1,700\n2,3\n3,41\n4,700\n");

        Assert.Equal(12, Run("verify ~/path.col ~/answer.csv --heaviest --json").Expect(0).Number("cost"));
    }
}
