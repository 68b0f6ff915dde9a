namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>The command <c>inspect</c>, and the question that <c>color</c> asks at a terminal.</summary>
public class InspectTests : ToolTest
{
    private const string Unclear = "K1,a,b,c\nK2,a,c\nK3,c,d,a\n";

    public InspectTests() => CopyOrdinaryFiles();

    [Fact]
    public void It_shows_the_columns_and_readings_whose_options_give_what_it_says()
    {
        var json = Run("inspect ~/row-number-first.csv --json").Expect(0).Json;
        string[] lines = [.. Run("inspect ~/row-number-first.csv").Expect(0).Lines];

        Assert.Equal(
            ["row-numbers", "names", "names", "names", "names", "constant", "notes"],
            json.GetProperty("columns").EnumerateArray().Select(column => column.GetProperty("kind").GetString()));
        Assert.InRange(json.GetProperty("readings").GetArrayLength(), 2, 4);
        Assert.All(json.GetProperty("readings").EnumerateArray(), reading => Assert.Equal(
            reading.GetProperty("summary").GetString(),
            Run($"inspect ~/row-number-first.csv --json {reading.GetProperty("options")}").Expect(0).Text("summary")));
        Assert.Contains("  4 'Kode MK': names, 7 different, such as 'MT150', 'FZ110', 'KM204'", lines);
        Assert.Equal("It is read as 7 subjects from 9 students' enrolments; 12 pairs clash.", lines[^1]);
    }

    [Theory]
    [InlineData("fields.geojson", "It is read as 3 ")]
    [InlineData("small.dot", "It is read as 4 nodes and 2 edges")]
    [InlineData("ticks-one-stray.xlsx", "It is refused. ticks-one-stray.xlsx: Line 5: ")]
    public void It_takes_any_file(string name, string start) =>
        Assert.StartsWith(start, Run($"inspect ~/{name}").Expect(0).Lines[^1]);

    [Theory]
    [InlineData("ticks-one-stray.xlsx --format matrix-rows", "cell E5")]
    [InlineData("notes-sheet-first.xlsx", "With --sheet '")]
    public void A_workbook_s_refusal_names_the_cell_or_the_sheet(string arguments, string part) =>
        Assert.Contains(part, Run($"color ~/{arguments}").Expect(2).Messages);

    [Fact]
    public void At_a_terminal_it_asks_until_it_has_a_reading()
    {
        Write("unclear.csv", Unclear);

        var (code, messages, left) = Answer("unclear.csv", "x", "9", "1", "unused");

        Assert.Equal((ExitCode.Success, 1), (code, left));
        Assert.Contains("Next time, add --format", messages);
    }

    [Theory]
    [InlineData("unclear.csv", 2, 0)]
    [InlineData("pairs-no-header.txt", 0, 0)]
    [InlineData("spanish-pairs.csv", 0, 1)]
    [InlineData("neighbours-none.csv", 0, 1)]
    public void It_asks_only_what_an_option_settles_and_no_answer_changes_nothing(string name, int code, int left)
    {
        Write("unclear.csv", Unclear);

        var result = Answer(name, "");

        Assert.Equal((code, left), ((int)result.Code, result.Left));
    }

    private (ExitCode Code, string Messages, int Left) Answer(string name, params string[] answers)
    {
        Queue<string> typed = new(answers);
        var messages = new StringWriter();
        var terminal = new Terminal(Stream.Null, Stream.Null, messages, IsLive: false) { ReadAnswer = typed.Dequeue };
        return (Cli.Run(Words($"color ~/{name}"), terminal), messages.ToString(), typed.Count);
    }
}
