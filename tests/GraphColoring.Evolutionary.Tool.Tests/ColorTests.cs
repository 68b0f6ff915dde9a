using System.IO.Compression;
using System.Text;

namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class ColorTests : ToolTest
{
    [Fact]
    public void It_prints_the_classes_and_then_the_summary_and_nothing_else()
    {
        var result = Run("color - --seed 5", Exams).Expect(0);

        string[][] classes = [.. result.Lines[..^3].Select(line => line[3..].Split(", "))];
        Assert.Equal(["art", "biology", "chemistry", "drama"], classes.SelectMany(names => names).Order());
        Assert.All(classes, names => Assert.Single(names, name => name != "drama"));
        Assert.Equal("4 nodes and 4 edges from a list of edges.", result.Lines[^3]);
        Assert.Equal("3 colours, proven optimal.", result.Lines[^2]);
        Assert.EndsWith("with seed 5.", result.Lines[^1]);
        Assert.Equal("standard input: 4 nodes, 4 edges", result.MessageLines[0]);
        Assert.Contains("3 colours, lower bound 3, generation 0", result.MessageLines[^1]);
        Assert.DoesNotContain('\e', result.Output + result.Messages);
    }

    [Theory]
    [InlineData("--threads 1", false)]
    [InlineData("--threads 3", false)]
    [InlineData("--paper", true)]
    public void It_gives_the_colouring_that_the_library_gives(string option, bool isPaper)
    {
        var graph = Write("g.col", GraphGenerator.Random(90, 0.5, seed: 1));
        var preset = isPaper ? EvolveAOOptions.Paper : new EvolveAOOptions();
        var expected = EvolveAO.Run(graph, preset with { Seed = 3, MaxGenerations = 12 });

        var result = Run($"color ~/g.col --seed 3 --generations 12 --json {option}").Expect(0);

        Assert.Equal(expected.Coloring, result.Colors.Values);
        Assert.Equal(CheckProper(graph, result.Colors), result.Number("colorCount"));
        Assert.Equal((expected.LowerBound, 12), (result.Number("lowerBound"), result.Number("generations")));
    }

    [Theory]
    [InlineData("--time 0.05", "time-limit")]
    [InlineData("--time 0", "time-limit")]
    [InlineData("--generations 2", "generation-limit")]
    [InlineData("--target 40", "target-reached")]
    [InlineData("--colors 40", "target-reached")]
    [InlineData("--colors 40 --target 0 --generations 2", "generation-limit")]
    public void It_says_which_limit_ended_the_run(string options, string reason)
    {
        var graph = Write("g.col", GraphGenerator.Random(200, 0.5, seed: 1));
        var result = Run($"color ~/g.col --json --seed 1 {options}").Expect(0);

        Assert.Equal(reason, result.Text("stopReason"));
        CheckProper(graph, result.Colors);
    }

    [Theory]
    [InlineData("out.csv", "node,color")]
    [InlineData("out.JSON", "\"colors\"")]
    [InlineData("out.dot", "graph {")]
    [InlineData("out.graphml", "<graphml")]
    public void The_extension_picks_the_format_and_only_the_summary_is_printed(string name, string mark)
    {
        Assert.Equal(3, Run($"color - --output ~/{name}", Exams).Expect(0).Lines.Length);
        Assert.Contains(mark, Read(name));
        Assert.Single(Directory.GetFiles(Folder.Root));
    }

    [Fact]
    public void Gzip_is_read_from_standard_input_and_written_by_extension()
    {
        var graph = Write("g.col.gz", GraphGenerator.Queens(5));
        Run("color - -o ~/out.csv.gz", new MemoryStream(File.ReadAllBytes(Folder.PathOf("g.col.gz")))).Expect(0);

        using var file = File.OpenRead(Folder.PathOf("out.csv.gz"));
        using var text = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        Assert.Equal(5, CheckProper(graph, ParseCsv(text.ReadToEnd())));
    }

    [Fact]
    public void A_dash_as_output_leaves_standard_output_to_the_CSV()
    {
        var graph = Write("g.col", GraphGenerator.Queens(5));
        var result = Run("color ~/g.col -o - --quiet").Expect(0);

        Assert.Equal(5, CheckProper(graph, ParseCsv(result.Output)));
        Assert.Equal("5 colours, proven optimal.", result.MessageLines[1]);
    }

    [Fact]
    public void Warnings_are_shown_even_when_quiet_and_are_in_the_JSON()
    {
        var result = Run("color - --quiet --json", "p edge 2 2\ne 1 1\ne 1 2\n").Expect(0);

        string? warning = Assert.Single(result.Json.GetProperty("warnings").EnumerateArray()).GetString();
        Assert.Contains("loop", warning);
        Assert.Equal([$"warning: {warning}"], result.MessageLines);
    }

    [Fact]
    public void The_JSON_keeps_the_properties_of_its_first_version()
    {
        var stored = new Outcome(0, File.ReadAllText(Folder.CopyOfStored("result-v1.json")), "").Json;
        var fresh = Run("color - --json --header false", "a,b\n").Expect(0).Json;

        Assert.All(
            stored.EnumerateObject(), old => Assert.Equal(old.Value.ValueKind, fresh.GetProperty(old.Name).ValueKind));
        Run("verify - ~/result-v1.json --header false", "a,b\n").Expect(0);
    }

    [Theory]
    [InlineData("--format groups --header false", "a b c\n", "a b c", 3)]
    [InlineData("--format EdgeList --header false", "a b c\n", "a b", 1)]
    [InlineData("--format memberships --header true", "s,e\nann,x\nann,y\nbob,z\n", "x y z", 1)]
    [InlineData("--separator : --header false", "a:b\n", "a b", 1)]
    [InlineData("--separator tab --header false", "a,b\tc\n", "a,b c", 1)]
    [InlineData("--columns p,r", "p,q,r\na,b,c\n", "a c", 1)]
    [InlineData("--encoding windows-1251 --header false", "à,á\n", "а б", 1)]
    [InlineData("--allow-missing-edges", "p edge 3 3\ne 1 2\n", "1 2 3", 1)]
    public void The_readers_options_reach_the_reader(string options, string latin1, string nodes, int edgeCount)
    {
        var result = Run($"color - --json {options}", new MemoryStream(Encoding.Latin1.GetBytes(latin1))).Expect(0);

        Assert.Equal(nodes.Split(' '), result.Colors.Keys);
        Assert.Equal(edgeCount, result.Number("edgeCount"));
    }

    [Fact]
    public void A_name_cannot_steer_the_terminal_or_break_a_list()
    {
        var result = Run("color - --header false", "\"a\e[2J\",\"b, c\"\n").Expect(0);

        Assert.Equal(["\"b, c\"", @"a\u001B[2J"], result.Lines[..2].Select(line => line[3..]).Order());
    }

    [Fact]
    public void A_colouring_that_cannot_be_saved_is_printed_and_the_report_is_still_written()
    {
        string lost = Directory.CreateDirectory(Folder.PathOf("lost")).FullName;
        const string Line = "color - -o ~/lost/out.csv --report ~/r.html --quiet --header true";
        var result = Run(Line, new Saboteur(lost)).Expect(4);

        Assert.StartsWith("error: Could not write", Assert.Single(result.MessageLines));
        Assert.Contains("drama", result.Output);
        Assert.Contains("drama", Read("r.html"));
    }

    [Fact]
    public void A_checkpoint_that_cannot_be_written_is_a_warning()
    {
        Directory.CreateDirectory(Folder.PathOf("state.partial"));
        var result = Run("color - --checkpoint ~/state --quiet --header true", Exams).Expect(0);

        Assert.StartsWith("warning: Could not write the checkpoint", Assert.Single(result.MessageLines));
    }

    // Standard input that takes a folder away after the tool has checked it.
    private sealed class Saboteur(string folder) : MemoryStream(Encoding.UTF8.GetBytes(Exams))
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            if (Directory.Exists(folder))
            {
                Directory.Delete(folder);
            }

            return base.Read(buffer, offset, count);
        }
    }
}
