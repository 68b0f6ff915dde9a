namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Rules and costs that cannot be taken get one line, in the words of the command line.</summary>
public sealed class BadTermsTests : ToolTest
{
    [Theory]
    [InlineData("--spread 2,1", "--spread needs --colors")]
    [InlineData("--even-load --equitable", "--even-load needs --colors")]
    [InlineData("--colors 3 --spread 2,,1", "--spread takes numbers from 0")]
    [InlineData("--colors 3 --spread 2,-1", "--spread takes numbers from 0")]
    [InlineData("--colors 3 --drop-cost -1", "--drop-cost takes a number from 0")]
    [InlineData("--colors 3 --clash-cost NaN", "--clash-cost takes a number from 0")]
    [InlineData("--colors 3 --clash-cost 1e300", "could overflow at 'art'")]
    [InlineData("--colors 3 --move-cost 1", "--move-cost needs --warm-start")]
    [InlineData("--capacity -1", "--capacity takes a number from 0")]
    [InlineData("--capacity Infinity", "--capacity takes a number from 0")]
    [InlineData("--capacity ~/absent.csv", "There is no file")]
    [InlineData("--equitable --balanced", "--balanced cannot go with --equitable")]
    [InlineData("--separations --paper", "--paper cannot go with --separations")]
    [InlineData("--colors 4 --even-load --target 3", "--target cannot go with --even-load")]
    public void An_option_is_refused_with_the_cause(string options, string cause) =>
        Assert.Contains(cause, Refusal(options));

    [Theory]
    [InlineData("--capacity", "0,5\n1,-5\n", "t.csv, line 2: The capacity of colour 1 must be")]
    [InlineData("--capacity", "0,5\n0,6\n", "t.csv, line 2: Colour 0 has two capacities, 5 and 6")]
    [InlineData("--capacity", "0,5\n1.5,6\n", "t.csv, line 2: A colour must be a whole number")]
    [InlineData("--even-load --capacity", "0,5\n2,6\n", "Colour 1 has no capacity")]
    [InlineData("--pair-costs", "0,1,5\n1,0,6\n", "t.csv, line 2: Colours 0 and 1 have two costs, 5 and 6")]
    [InlineData("--pair-costs", "0,1,5\n1,2\n", "t.csv, line 2: The cost of colours 1 and 2 must be")]
    [InlineData("--pair-costs", "0,1,5,7\n", "t.csv, line 1: Expected color,color,cost")]
    [InlineData("--preferences", "art,1,5\nlatin,1,2\n", "t.csv, line 2: standard input has no node 'latin'")]
    [InlineData("--preferences", "art,1,5\nart,1,2\n", "t.csv, line 2: 'art' has two costs for colour 1")]
    [InlineData("--preferences", "art,1,5\nart,2,-inf\n", "t.csv, line 2: The cost of colour 2 for 'art' must be")]
    [InlineData("--preferences", "art,2,NaN\n", "must be a finite number or 'inf', but is 'NaN'")]
    [InlineData("--preferences", "art,2,-∞\n", "must be a finite number or 'inf', but is '-∞'")]
    [InlineData("--pair-costs", "0,1,-Infinity\n", "must be a finite number from 0 or 'inf', but is '-Infinity'")]
    [InlineData("--pair-costs", "0,1,nan\n", "must be a finite number from 0 or 'inf', but is 'nan'")]
    [InlineData("--pair-costs", "0,1,-1\n", "must be a finite number from 0 or 'inf', but is '-1'")]
    [InlineData("--capacity", "0,inf\n", "must be a finite number from 0, but is 'inf'")]
    public void A_table_is_refused_by_its_row(string option, string table, string cause)
    {
        Write("t.csv", table);

        Assert.Contains(cause, Refusal($"--colors 3 {option} ~/t.csv"));
    }

    [Theory]
    [InlineData("--capacity")]
    [InlineData("--pair-costs")]
    [InlineData("--preferences")]
    public void No_output_replaces_a_table(string option)
    {
        Write("t.csv", "0,1\n");

        Assert.Contains("it is also an input", Refusal($"--colors 3 {option} ~/t.csv -o ~/t.csv"));
    }

    [Theory]
    [InlineData("1.5", "--separations")]
    [InlineData("-2", "--colors 2 --spread 1")]
    public void A_bad_edge_weight_is_refused_by_its_ends(string weight, string options) =>
        Assert.Matches("'a'.*'b'", Refusal(options, $"source,target,weight\na,b,{weight}\nb,c,1\n"));

    [Fact]
    public void A_cost_of_a_colour_that_does_not_exist_gets_a_warning()
    {
        Write("t.csv", "art,3,1\n");

        Assert.Contains(
            "warning: t.csv: It names colour 3", Run("color - --colors 3 --preferences ~/t.csv", Exams).Messages);
    }

    private string Refusal(string options, string graph = Exams)
    {
        var result = Run($"color - {options}", graph).Expect(2);

        Assert.Empty(result.Output);
        return Assert.Single(result.MessageLines);
    }
}
