using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class ExplainTests : OfficeTest
{
    private const string Explain = "explain ~/e.csv ~/a.csv Maths --palette ~/p.csv --rooms ~/r.csv --spread 4,1";

    [Fact]
    public void Each_alternative_has_the_change_that_verify_counts()
    {
        double before = CostOf("Tue am", "Hall").Cost;

        var alternatives = Run($"{Explain} --json").Expect(0).Json.GetProperty("alternatives").EnumerateArray();

        Assert.Equal([0, 1, 2, 4], alternatives.Select(other => other.GetProperty("color").GetInt32()));
        Assert.All(alternatives, other => Assert.Equal(
            CostOf(other.GetProperty("colorName").GetString()!, other.GetProperty("room").GetString()!),
            (before + other.GetProperty("change").GetDouble(), other.GetProperty("broken").GetArrayLength() == 0)));
        Assert.Equal("[Ben]", Compact(alternatives.ElementAt(1).GetProperty("broken")[0].GetProperty("groups")));

        (double Cost, bool IsValid) CostOf(string period, string room)
        {
            Write("b.csv", Read("a.csv").Replace("Maths,Tue am,Hall", $"Maths,{period},{room}"));
            var json = Run("verify ~/e.csv ~/b.csv --palette ~/p.csv --rooms ~/r.csv --spread 4,1 --json").Json;
            return (json.GetProperty("cost").GetDouble(), json.GetProperty("isValid").GetBoolean());
        }
    }

    [Fact]
    public void A_wanted_colour_gets_the_further_moves_that_free_it()
    {
        var mended = Run($"{Explain} --to #1 --json").Expect(0).Json.GetProperty("mended").GetProperty("moves");

        Assert.Equal(["Maths", "Law"], mended.EnumerateArray().Select(move => move.GetProperty("node").GetString()));
        Assert.Equal(4, mended[1].GetProperty("to").GetProperty("color").GetInt32());
    }

    [Theory]
    [InlineData(
        "explain ~/e.csv ~/a.csv Math --palette ~/p.csv --rooms ~/r.csv", "no exam 'Math'. The nearest is 'Maths'")]
    [InlineData($"{Explain} --to #3", "has colour Tue am already")]
    [InlineData($"{Explain} --to Friday", "Friday")]
    public void What_cannot_be_explained_is_refused(string line, string cause) =>
        Assert.Contains(cause, Run(line).Expect(2).Messages, StringComparison.Ordinal);

    [Fact]
    public void A_plain_colouring_is_explained_without_costs()
    {
        Write("g.csv", Exams);
        Write("c.csv", "art,0\nbiology,1\nchemistry,2\ndrama,0\n");

        Assert.Equal(
            [
                "drama has colour 0. Elsewhere, with all others as they are:",
                "  colour 1: valid",
                "  colour 2: breaks 1 rule",
                "    'chemistry' and 'drama' share colour 2.",
                "  colour 3: valid",
                "2 of 3 would break no rule.",
            ],
            Run("explain ~/g.csv ~/c.csv drama").Expect(0).Lines);
    }

    [Fact]
    public void An_impossible_problem_has_its_conflict_and_a_nearest_answer_that_is_not_saved()
    {
        Write("rules.csv", "Art,before,Law\nLab,same period,Maths\nLaw,before,Maths\nMaths,before,Art\n");

        var outcome = Run($"color {Session} --rules ~/rules.csv --json --output ~/t.csv --report ~/t.html").Expect(3);

        var (json, nearest) = (outcome.Json, outcome.Json.GetProperty("nearest"));
        Assert.Equal(
            ["Art is before Law", "Law is before Maths", "Maths is before Art"],
            json.GetProperty("conflict").EnumerateArray().Select(rule => rule.GetProperty("text").GetString()));
        Assert.Equal(["Art", "Law", "Maths"], outcome.Strings("reasonNodes"));
        Assert.True(json.GetProperty("isConflictMinimal").GetBoolean());
        Assert.Equal(JsonValueKind.Null, json.GetProperty("colors").ValueKind);
        Assert.False(File.Exists(Folder.PathOf("t.csv")));
        Assert.Contains("Art is before Law, Law is before Maths, and", Read("t.html"), StringComparison.Ordinal);
        Write("nearest.json", nearest.GetRawText());
        Assert.Equal(
            [nearest.GetProperty("broken").EnumerateArray().Single().GetProperty("text").GetString()!],
            Run("verify ~/e.csv ~/nearest.json --palette ~/p.csv --rooms ~/r.csv --rules ~/rules.csv --json")
                .Expect(1).Strings("violations"));
    }

    [Fact]
    public void A_run_that_finds_nothing_has_a_nearest_answer_and_no_conflict()
    {
        Write("hard.col", GraphGenerator.Random(120, 0.5, seed: 1));

        var json = Run("color ~/hard.col --colors 14 --generations 1 --seed 1 --json").Expect(1).Json;

        var colors = json.GetProperty("nearest").GetProperty("colors").Deserialize<Dictionary<string, int>>()!;
        Assert.Equal(JsonValueKind.Null, json.GetProperty("conflict").ValueKind);
        Assert.Equal((120, 14), (colors.Count, colors.Values.Distinct().Count()));
    }

    [Fact]
    public void A_row_of_the_warm_start_that_was_ignored_is_no_change()
    {
        Write("twice.csv", Read("a.csv") + "Law,Tue pm,Hall\n");

        Assert.Contains("Nothing has changed since the warm start.",
            Run($"color {Session} --warm-start ~/twice.csv").Expect(0).Lines);
    }

    [Fact]
    public void A_run_from_a_warm_start_says_what_moved()
    {
        Write("e.csv", Read("e.csv") + "Di,Law\nDi,Lab\nDi,Music\n");

        var outcome = Run(
            $"color {Session} --warm-start ~/a.csv --move-cost 5 --seed 1 --json --output ~/t.xlsx --report ~/t.html");

        var changes = outcome.Expect(0).Json.GetProperty("changes");
        var moves = changes.GetProperty("moves").EnumerateArray().ToArray();
        Assert.Equal("[{name:moves,kind:moves,change:5}]", Compact(changes.GetProperty("terms")));
        Assert.Equal("Music", moves.Single(move => move.GetProperty("from").ValueKind == JsonValueKind.Null)
            .GetProperty("node").GetString());
        Assert.Equal(1 + moves.Length, Rows("t.xlsx", "Moved").Length);
        Assert.Contains("Music: added to", Read("t.html"), StringComparison.Ordinal);
    }
}
