namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class RuleTableTests : OfficeTest
{
    // Art is on Mon am, Law and Lab on Mon pm, and Maths on Tue am, all in the Hall.
    [Theory]
    [InlineData("Art,before,Law", 0)]
    [InlineData("Law,before,Lab", 1)]
    [InlineData("Art,After,Law; Maths", 2)]
    [InlineData("Maths,after,every exam", 0)]
    [InlineData("Law,same,Lab", 0)]
    [InlineData("Art,same period as,Lab", 1)]
    [InlineData("Art,on the same day as,Maths", 1)]
    [InlineData("Art,same-room,Maths", 0)]
    [InlineData("Law,different,Lab", 1)]
    [InlineData("Art,different day,Law", 1)]
    [InlineData("Art,different room,Maths", 1)]
    [InlineData("Art,at least 3 apart,Maths", 0)]
    [InlineData("Art,at least 4 periods apart,Maths", 1)]
    [InlineData("Art,at most 2 apart,Maths", 1)]
    [InlineData("Art,only in,Tue", 1)]
    [InlineData("Art,allowed,\"Tue, mon AM\"", 0)]
    [InlineData("Art,only in,Tue,7\nArt,only in,Mon am", 0)]
    [InlineData("Art,only in,Tue,7\nArt; Law,only in,Mon", 1)]
    [InlineData("Art,not in,Mon,7\nArt,not in,Mon am", 2)]
    [InlineData("Law,not before,Lab\nLaw,not after,Lab\nArt,not before,Law", 1)]
    [InlineData("Lab,only in,Lab", 1)]
    [InlineData("Art,only in,Mon; Lab", 1)]
    [InlineData("Ben,not in,Mon pm; Tue", 2)]
    [InlineData("every exam,not on day,Mon", 3)]
    [InlineData("Law,alone,", 1)]
    [InlineData("every exam,alone in its room", 2)]
    [InlineData("every student,at most 1 a day", 2)]
    [InlineData("Ada,at most a day,1", 1)]
    [InlineData("Art; Law; Lab,at most 1 exam per day,", 2)]
    [InlineData(",in-a-row,1", 2)]
    [InlineData("all,at most 2 in a row", 0)]
    [InlineData("Ben,not isolated", 2)]
    [InlineData("every student,no gaps", 0)]
    [InlineData("every student,spread,4 1", 9)]
    public void A_row_counts_what_it_says(string row, int count)
    {
        Write("rules.csv", $"{row},7\n");
        var verdict = Run($"verify {Session} ~/a.csv --rules ~/rules.csv --json").Expect(0);
        Assert.Equal(7 * count, verdict.Number("cost"));
        Assert.Empty(verdict.Messages);
    }

    [Theory]
    [InlineData("Law,before,Art\n")]
    [InlineData("Our rules\nExam,Rule,Exam,Cost\nLaw,before,Art,\n")]
    [InlineData("No;Penalty;Second;Kind;First;Reason\n1;;Art;before;Law;The dean asked\n")]
    public void Without_a_cost_a_rule_must_be_kept_and_goes_by_its_words(string table)
    {
        Write("rules.csv", table);
        var verdict = Run($"verify {Session} ~/a.csv --rules ~/rules.csv").Expect(1);
        Assert.Contains("  Law before Art: broken, by 1", verdict.Lines);
        Assert.DoesNotContain("doubt", verdict.Output);
    }

    [Theory]
    [InlineData("Art,befor,Law", "line 1: There is no rule 'befor'. The nearest is 'before'.")]
    [InlineData("Art,before,Law\nArt,before,Lwa", "line 2: e.csv has no exam 'Lwa'. The nearest is 'Law'.")]
    [InlineData("Art,only in,Tue ma", "no period, day or room 'Tue ma'. The nearest is 'Tue")]
    [InlineData("Art,only in,3", "no period, day or room '3'")]
    [InlineData("Art,only in,Mon am,Tue am", "'Tue am' stands where the cost belongs")]
    [InlineData("Art,only in,", "needs a period")]
    [InlineData("Art,before,Art", "both sides")]
    [InlineData("Art,before,Law,-5", "must be a finite number from 0")]
    [InlineData("Art,before,Law,5,6", "up to four cells")]
    [InlineData("Art,distance,Law,2", "needs a whole number, as in 'at least 2 apart'")]
    [InlineData("Art,at least -2 apart,Law", "There is no rule")]
    [InlineData("Art,pattern,Law", "--save-problem")]
    [InlineData("every teacher,at most 1 a day", "The nearest is 'every student'")]
    [InlineData("First,Rule,Second,Cost\nArt,alone,5", "takes no value")]
    public void A_slip_is_refused_with_its_line(string table, string cause)
    {
        Write("rules.csv", table);
        var refusal = Run($"color {Session} --rules ~/rules.csv").Expect(2);
        Assert.StartsWith("error: rules.csv, line ", Assert.Single(refusal.MessageLines));
        Assert.Contains(cause, refusal.Messages);
    }

    [Theory]
    [InlineData("Art,same day,Lab", "needs days")]
    [InlineData("Art,alone", "needs rooms")]
    [InlineData("Art,before,Lab,5", "needs --palette or --colors")]
    public void A_rule_says_which_table_it_needs(string row, string cause)
    {
        Write("rules.csv", row);
        Assert.Contains(cause, Run("color ~/e.csv --rules ~/rules.csv").Expect(2).Messages);
    }

    [Fact]
    public void Many_rules_share_terms_and_count_the_same_when_saved()
    {
        Write("e.csv", "Student,Exam\n" + string.Concat(Enumerable.Range(0, 30).Select(n => $"S{n / 2},E{n}\n")));
        Write("a.csv", "node,color\n" + string.Concat(Enumerable.Range(0, 30).Select(n => $"E{n},{n % 5}\n")));
        Write("rules.csv", string.Concat(Enumerable.Range(1, 29).Select(
            n => $"E{n - 1},before,E{n},2\nE{n},only in,Mon,3\nS{n / 2},only in,Mon am,3\n")));
        const string Options = "~/e.csv --palette ~/p.csv --rules ~/rules.csv";

        // Five chains start again, 12 exams are on Tuesday, and 24 are not on Monday morning.
        var verdict = Run($"verify {Options} ~/a.csv --json").Expect(0);
        Assert.Equal((2 * 5) + (3 * 12) + (3 * 24), verdict.Number("cost"));
        var terms = Stated(Options).GetProperty("terms");
        Assert.Equal("before (29 rules at 2)", terms[0].GetProperty("name").GetString());
        Assert.InRange(terms.GetArrayLength(), 3, 4);
        Assert.Equal(verdict.Number("cost"), Run("verify ~/saved.json ~/a.csv --json").Number("cost"));
    }

    [Fact]
    public void A_search_keeps_the_rules_beside_the_other_options()
    {
        Write("rules.csv", "Law,before,Art\nLab,only in,Lab\nevery student,at most 1 a day,,5\n");
        Write("f.csv", "Maths,Tue pm\n");
        var answer = Run($"color {Session} --rules ~/rules.csv --fixed ~/f.csv --spread 1 --capacity 3 --seed 1 "
            + "--generations 5 --json").Expect(0);
        var periods = answer.Colors;
        Assert.True(periods["Law"] < periods["Art"] && periods["Art"] != periods["Lab"]);
        Assert.Equal(4, periods["Maths"]);
        Assert.Equal("Lab", answer.Json.GetProperty("rooms").GetProperty("Lab").GetString());
        Assert.Equal(0, answer.Number("cost"));
    }
}
