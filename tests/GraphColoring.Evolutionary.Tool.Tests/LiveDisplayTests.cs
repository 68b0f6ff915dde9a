using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed partial class LiveDisplayTests : ToolTest
{
    [Fact]
    public void It_shows_the_colours_the_bound_and_the_time_and_gives_the_cursor_back()
    {
        using var screen = new Screen();
        var display = new LiveDisplay(screen, TimeSpan.FromSeconds(30))
        {
            Standing = new EvolutionProgress { Colors = 17, LowerBound = 12 },
        };
        display.Post("[not markup]");

        bool IsDrawn() => Code().Replace(screen.Text, "").Contains("17 colours   lower bound 12");
        Assert.True(display.Show(() => SpinWait.SpinUntil(IsDrawn, TimeSpan.FromMinutes(1)), default));
        Assert.Contains("of 30.0 s", screen.Text);
        Assert.Contains("\e[J[not markup]", screen.Text);
        Assert.Contains("\e[?25h", screen.Text.Split("\e[?25l")[^1]);
    }

    [Theory]
    [InlineData(null, "span 17   lower bound 12")]
    [InlineData(1234.0, "cost 1,234")]
    public void It_shows_the_cost_or_else_the_span(double? cost, string figures)
    {
        using var screen = new Screen();
        var display = new LiveDisplay(screen, timeLimit: null, countsSpan: true)
        {
            Standing = new EvolutionProgress { Colors = 17, LowerBound = 12, Cost = cost },
        };

        bool IsDrawn() => Code().Replace(screen.Text, "").Contains(figures);
        Assert.True(display.Show(() => SpinWait.SpinUntil(IsDrawn, TimeSpan.FromMinutes(1)), default));
    }

    [Fact]
    public void On_a_terminal_it_takes_the_place_of_the_lines_and_leaves_the_result_clean()
    {
        var result = Run("color - --json", Exams, isLive: true).Expect(0);

        Assert.Equal(3, result.Number("colorCount"));
        Assert.Contains("4 nodes, 4 edges", result.Messages);
        Assert.DoesNotContain("generation", result.Messages);
    }

    [Fact]
    public void A_refusal_passes_through_it()
    {
        Write("state", "no checkpoint");

        Assert.Contains("error: Cannot resume", Run("color - --checkpoint ~/state", Exams, true).Expect(2).Messages);
    }

    [GeneratedRegex(@"\e\[[\d;?]*[a-zA-Z]")]
    private static partial Regex Code();

    // One thread may read it while another draws.
    private sealed class Screen : TextWriter
    {
        public string Text { get; private set; } = "";

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Text += value;
    }
}
