using static GraphColoring.Evolutionary.Tool.Tests.ExamSession;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Each cost's option against a count of the test's own, over every possible timetable.</summary>
public sealed class CostTests : ToolTest
{
    private const int Periods = 4;

    private static readonly Dictionary<string, int> Published =
        new() { ["art"] = 0, ["law"] = 0, ["maths"] = 1, ["music"] = 1, ["latin"] = 3 };

    private static readonly Dictionary<string, Cost> Costs = new()
    {
        ["spread"] = new("--spread 4,1", Spread),
        ["pairs"] = new("--pair-costs ~/pairs.csv", periods => PerStudent(periods, PairCost)),
        ["clashes"] = new("--clash-cost 0.5", periods => 0.5 * Clashes(periods)),
        ["drops"] = new("--drop-cost 0.25", periods => 0.25 * Load(periods, null)),
        ["preferences"] = new("--preferences ~/wishes.csv", Preferences),
        ["moves"] = new("--move-cost 3 --warm-start ~/published.csv", Moves),
        ["unevenLoad"] = new("--even-load", UnevenLoad),
    };

    public CostTests()
    {
        Write("exams.csv", Enrolments);
        Write("pairs.csv", "color,color,cost\n0,1,5\n3,2,4\n2,3,4\n0,2,1\n1,3,2\n1,2,0.5\n");
        Write("wishes.csv", "cost,node,colour\n-2,art,3\n-3,law,3\n7,music,0\n");
        Write("published.csv", string.Concat(Published.Select(exam => $"{exam.Key},{exam.Value}\n")));
    }

    [Fact]
    public void An_infinite_cost_in_a_table_means_never()
    {
        Write("never.csv", "node,color,cost\nart,0,inf\nart,1,inf\nart,2,inf\nart,3,9\n");

        var found = Run("color ~/exams.csv --colors 4 --preferences ~/never.csv --json").Expect(0);

        Assert.Equal((3, 9), (found.Colors["art"], found.Number("cost")));
        Run("color ~/exams.csv --colors 3 --preferences ~/never.csv").Expect(3);
    }

    [Theory]
    [InlineData("spread", 20)]
    [InlineData("spread", 6)]
    [InlineData("pairs", 20)]
    [InlineData("preferences", 20)]
    [InlineData("moves", 20)]
    [InlineData("unevenLoad", 20)]
    [InlineData("spread clashes", 20)]
    [InlineData("spread drops", 20)]
    [InlineData("drops", 4)]
    [InlineData("spread pairs clashes drops preferences moves unevenLoad", 8)]
    public void Color_finds_the_least_cost_and_verify_counts_the_same(string names, int seats)
    {
        string[] parts = names.Split(' ');
        string options = $"--colors {Periods} --capacity {seats} --json "
            + string.Join(' ', parts.Select(part => Costs[part].Option));
        var result = Run($"color ~/exams.csv --seed 1 -o ~/answer.csv {options}").Expect(0);
        var verdict = Run($"verify ~/exams.csv ~/answer.csv {options}").Expect(0);

        double Total(Dictionary<string, int?> periods) => parts.Sum(part => Costs[part].Count(periods));
        bool KeepsRules(Dictionary<string, int?> periods) =>
            (parts.Contains("clashes") || Clashes(periods) == 0)
            && (parts.Contains("drops") || Load(periods, null) == 0)
            && Enumerable.Range(0, Periods).All(period => Load(periods, period) <= seats);

        var answer = result.ColorsOrNull;
        Assert.True(KeepsRules(answer));
        Assert.True(result.Json.GetProperty("isOptimal").GetBoolean());
        Assert.Equal(AllTimetables(Periods).Where(KeepsRules).Min(Total), Total(answer));
        Assert.All([result, verdict], outcome =>
        {
            Assert.Equal(Total(answer), outcome.Json.GetProperty("cost").GetDouble());
            Assert.Equal(
                Costs.Select(cost => (cost.Key, parts.Contains(cost.Key) ? cost.Value.Count(answer) : 0))
                    .Append(("other", 0)).ToDictionary(),
                outcome.Json.GetProperty("costParts").EnumerateObject()
                    .ToDictionary(part => part.Name, part => part.Value.GetDouble()));
        });
    }

    [Fact]
    public void The_summary_and_the_progress_show_the_cost()
    {
        var result = Run("color ~/exams.csv --colors 2 --clash-cost 1.5 --target 0 --seed 1").Expect(0);

        // Of the triangle of art, law and maths, the lightest edge gives way.
        Assert.Contains("clash: art, maths", result.Lines);
        Assert.Contains("Cost 1.5 in 2 colours, 1 clashing pair, proven optimal.", result.Lines);
        Assert.Matches(@"cost [\d.]+, generation", result.Messages);
    }

    [Fact]
    public void Fixed_colours_and_lists_hold_under_costs()
    {
        Write("pins.csv", "law,1\n");
        Write("lists.csv", "art,1,2\n");
        var colors = Run("color ~/exams.csv --colors 4 --spread 4,1 --fixed ~/pins.csv --allowed ~/lists.csv --json")
            .Expect(0).Colors;

        Assert.Equal((1, 2), (colors["law"], colors["art"]));
    }

    [Fact]
    public void A_resumed_run_ends_as_an_unbroken_one_and_other_costs_are_refused()
    {
        Write("g.col", GraphGenerator.Random(40, 0.3, seed: 1));
        const string Color = "color ~/g.col --colors 5 --seed 1 --json --clash-cost";
        Run($"{Color} 1 --generations 3 --checkpoint ~/state").Expect(0);
        var resumed = Run($"{Color} 1 --generations 8 --checkpoint ~/state").Expect(0);

        Assert.Contains("Resumed", resumed.Messages);
        Assert.Equal(Run($"{Color} 1 --generations 8").Expect(0).Colors, resumed.Colors);
        Assert.Contains("--clash-cost", Run($"{Color} 2 --checkpoint ~/state").Expect(2).Messages);
    }

    [Fact]
    public void Verify_lists_the_broken_rules_and_still_counts_the_cost()
    {
        const string Verify = "verify ~/exams.csv - --colors 4 --spread 4,1 --capacity 8";
        const string Answer = "art,0\nlaw,0\nmaths,1\nmusic,4\nlatin,\n";
        string[] faults =
        [
            "'music' may not have colour 4.",
            "'latin' has no colour.",
            "'art' and 'law' share colour 0.",
            "Colour 0 has a load of 9, but a capacity of 8.",
        ];
        var verdict = Run($"{Verify} --json", Answer).Expect(1);

        Assert.Equal(faults, verdict.Strings("violations"));
        Assert.Equal((16, 5), (verdict.Number("cost"), verdict.Number("span")));
        Assert.StartsWith("Not valid: 4 faults. Cost 16", Run(Verify, Answer).Expect(1).Lines[^1]);
    }

    private static double PairCost(int early, int late) =>
        (early, late) switch { (0, 1) => 5, (2, 3) => 4, (0, 2) => 1, (1, 3) => 2, (1, 2) => 0.5, _ => 0 };

    private static double Preferences(Dictionary<string, int?> periods) =>
        (periods["art"] == 3 ? -2 : 0) + (periods["law"] == 3 ? -3 : 0) + (periods["music"] == 0 ? 7 : 0);

    private static double Moves(Dictionary<string, int?> periods) =>
        3 * Published.Count(exam => periods[exam.Key] != exam.Value);

    private static double UnevenLoad(Dictionary<string, int?> periods)
    {
        int[] loads = [.. Enumerable.Range(0, Periods).Select(period => Load(periods, period))];
        return loads.Sum(load => Math.Pow(load - loads.Average(), 2));
    }

    private sealed record Cost(string Option, Func<Dictionary<string, int?>, double> Count);
}
