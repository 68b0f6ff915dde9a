namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Problem files, <c>--save-problem</c> and <c>--demands</c>.</summary>
public class ProblemFileTests : ToolTest
{
    // The one answer that costs nothing has art in the studio on Monday, and law in the hall after it.
    private const string School = """
        {
          "colors": ["Mon", "Tue", "Wed"],
          "nodes": ["art", {"name": "law", "demand": 2, "weight": 30}],
          "edges": [["art", "law"]],
          "rooms": ["Hall", {"name": "Studio", "capacity": 10}],
          "terms": [
            {"kind": "before", "name": "Art first", "cost": 5, "pairs": [["art", "law"]]},
            {"kind": "allowed", "by": "room", "lists": {"art": ["Studio"]}}
          ],
          "format": "graph-coloring-problem", "version": 1
        }
        """;

    private const string Cells = "p band 2 3\ne 1 1 4\ne 1 2 2\ne 2 2 9\nn 1 3\nn 2 1\n";

    public ProblemFileTests()
    {
        Write("school.json", School);
        Write("cells.col", Cells);
        Write("exams.csv", Exams);
        Write("pins.csv", "node,color\nart,0\n");
    }

    [Fact]
    public void The_text_has_the_rooms_the_goal_and_the_terms() => Assert.Equal(
        [
            "0 (Mon) in Studio: art", "1 (Tue) in Hall: law", "2 (Wed) in Hall: law",
            "2 nodes, 1 edge, 3 colours, 2 rooms and 2 terms from a problem file.", "Sought the least cost.",
            "  Art first: 0, which costs 0", "  allowed: kept", "Cost 0 in 3 colours, proven optimal.",
        ],
        Run("color - --seed 1", School).Expect(0).Lines[..^1]);

    [Fact]
    public void The_JSON_has_lists_rooms_and_the_files_terms()
    {
        var result = Run("color ~/school.json --json").Expect(0);

        Assert.Equal("""{"art":0,"law":[1,2]}""", Compact("colors"));
        Assert.Equal("""{"art":"Studio","law":["Hall","Hall"]}""", Compact("rooms"));
        Assert.Equal(
            ["Art first", "allowed"],
            result.Json.GetProperty("terms").EnumerateArray().Select(term => term.GetProperty("name").GetString()));
        Assert.Equal("least-cost", result.Text("sought"));
        Run("verify ~/school.json -", result.Output).Expect(0);

        string Compact(string name) => string.Concat(result.Json.GetProperty(name).GetRawText().Split());
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.json.gz")]
    public void A_saved_answer_can_be_verified_and_moved_from(string name)
    {
        Run($"color ~/school.json -o ~/{name} --report ~/plan.html").Expect(0);

        Run($"verify ~/school.json ~/{name}").Expect(0);
        Assert.Equal(0, Run($"color ~/school.json --warm-start ~/{name} --move-cost 1 --json").Number("cost"));
        Assert.All(["<h4>Mon<", "<span>Studio<", "Art first"], text => Assert.Contains(text, Read("plan.html")));
    }

    [Fact]
    public void Rooms_are_saved_where_the_answer_is_also_a_plain_colouring()
    {
        string plain = School.Replace("\"demand\": 2, ", "");

        Assert.Contains("art,0,Studio", Run("color - -o - --colors 2 --fixed ~/pins.csv", plain).Expect(0).Lines);
    }

    [Fact]
    public void Verify_counts_an_answer_that_names_no_format()
    {
        const string Answer =
            """{"colors": {"art": 2, "law": [0, 1]}, "rooms": {"art": "Hall", "law": ["Hall", "Hall"]}}""";

        var verdict = Run("verify ~/school.json -", Answer).Expect(1);

        Assert.Equal(["  Art first: 2, which costs 10", "  allowed: broken, by 1"], verdict.Lines[1..3]);
    }

    [Fact]
    public void Options_add_to_the_files_rules()
    {
        Write("late.csv", "node,color\nart,2\n");

        Assert.Equal(10, Run("color ~/school.json --fixed ~/late.csv --json").Expect(0).Number("cost"));
        Assert.Equal(10, Run("color ~/school.json --allowed ~/late.csv --json").Expect(0).Number("cost"));
        Run("color ~/school.json --colors 2").Expect(3);
    }

    [Theory]
    [InlineData("color ~/school.json --spread 1", "--spread cannot go with a problem file")]
    [InlineData("color ~/school.json --separations", "--separations cannot go with a problem file")]
    [InlineData("color ~/school.json --demands", "--demands cannot go with a problem file")]
    [InlineData("color ~/school.json --unweighted", "--unweighted cannot go with a problem file")]
    [InlineData("color ~/school.json --edges", "--edges cannot go with a problem file")]
    [InlineData("color ~/school.json --labels", "--labels cannot go with a problem file")]
    [InlineData("color ~/school.json --paper", "--paper cannot go with a problem file")]
    [InlineData("color ~/school.json --balanced", "--balanced cannot go with a problem file")]
    [InlineData("color ~/school.json --target 2", "--target cannot go with a problem file's costs")]
    [InlineData("color ~/school.json --move-cost 1", "--move-cost needs --warm-start")]
    [InlineData("color ~/school.json -o ~/plan.dot", "only .csv, .json and .xlsx hold rooms")]
    [InlineData("color ~/school.json --save-problem ~/school.json", "it is also an input")]
    [InlineData("color ~/exams.csv --balanced --save-problem ~/new.json", "--balanced cannot go with --save-problem")]
    [InlineData("color ~/cells.col --demands -o ~/plan.graphml", "only .csv, .json and .xlsx hold rooms")]
    [InlineData("color ~/cells.col --demands --paper", "--paper cannot go with --demands")]
    [InlineData("train ~/school.json ~/school.json --output ~/program.json", "This is a problem file")]
    public void What_would_be_lost_or_ignored_is_refused(string line, string cause) =>
        Assert.Contains(cause, Assert.Single(Run(line).Expect(2).MessageLines));

    [Fact]
    public void A_slip_in_the_file_is_refused_with_its_place() => Assert.Contains(
        "At terms[1].lists.art[0]: There is no room 'Studo'. The nearest is 'Studio'.",
        Run("color -", School.Replace("[\"Studio\"]", "[\"Studo\"]")).Expect(2).Messages);

    [Theory]
    [InlineData("~/exams.csv --colors 3 --spread 4,1 --capacity 2 --drop-cost 3", "cost")]
    [InlineData("~/exams.csv --edges", "colorCount")]
    [InlineData("~/cells.col --demands --separations", "span")]
    public void A_saved_problem_has_the_same_optimum(string options, string measure) => Assert.Equal(
        Run($"color {options} --seed 1 --save-problem ~/saved.json.gz --json").Expect(0).Number(measure),
        Run("color ~/saved.json.gz --seed 1 --json").Expect(0).Number(measure));

    [Fact]
    public void Saving_warns_that_it_leaves_out_a_warm_start() => Assert.Contains(
        "holds no warm start",
        Run("color ~/exams.csv --warm-start ~/pins.csv --save-problem ~/saved.json").Expect(0).Messages);

    [Fact]
    public void Demands_come_from_the_weights_and_their_distances_from_the_loops()
    {
        var result = Run("color ~/cells.col --demands --separations --json -o ~/plan.csv").Expect(0);

        Assert.Equal((9, "least-span"), (result.Number("span"), result.Text("sought")));
        Assert.Equal(3, result.Json.GetProperty("colors").GetProperty("1").GetArrayLength());
        Assert.Empty(result.Strings("warnings"));
        Run("verify ~/cells.col ~/plan.csv --demands --separations").Expect(0);
        Run("verify ~/cells.col - --demands --separations", "1,0\n1,3\n1,8\n2,20\n").Expect(1);
    }

    [Fact]
    public void A_demand_must_be_a_whole_number() => Assert.Contains(
        "'2' weighs 0.5", Run("color - --demands", Cells.Replace("n 2 1", "n 2 0.5")).Expect(2).Messages);
}
