namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary><c>--star</c> and <c>--acyclic</c>.</summary>
public sealed class HessianTests : ToolTest
{
    // A tridiagonal matrix, whose graph is a path.
    public HessianTests() => Write(
        "band.mtx",
        "%%MatrixMarket matrix coordinate real symmetric\n4 4 7\n1 1 2\n2 1 -1\n2 2 2\n3 2 -1\n3 3 2\n4 3 -1\n4 4 2\n");

    [Theory]
    [InlineData("--star", 3)]
    [InlineData("--acyclic", 2)]
    [InlineData("--acyclic --star", 3)]
    public void A_matrix_gets_its_fewest_colours_and_they_verify(string rule, int colors)
    {
        var result = Run($"color ~/band.mtx {rule} --json -o ~/answer.csv").Expect(0);

        Assert.Equal((colors, colors), (result.Number("colorCount"), result.Number("lowerBound")));
        Run($"verify ~/band.mtx ~/answer.csv {rule}").Expect(0);
    }

    [Fact]
    public void Verify_names_a_path_in_two_colours()
    {
        Write("plain.csv", "node,color\n1,0\n2,1\n3,0\n4,1\n");

        var result = Run("verify ~/band.mtx ~/plain.csv --star").Expect(1);

        Assert.Contains("The path '1', '2', '3', '4' has only", result.Output + result.Messages);
    }

    [Fact]
    public void A_saved_problem_holds_the_rule()
    {
        Run("color ~/band.mtx --star --colors 2 --unweighted --save-problem ~/problem.json").Expect(3);

        Run("color ~/problem.json").Expect(3);
    }

    [Theory]
    [InlineData("--distance-2")]
    [InlineData("--paper")]
    [InlineData("--balanced")]
    public void What_cannot_go_with_it_is_refused(string other) =>
        Assert.Contains("cannot go with", Run($"color ~/band.mtx --star {other}").Expect(2).Messages);
}
