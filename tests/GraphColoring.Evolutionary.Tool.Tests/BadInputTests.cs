namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class BadInputTests : ToolTest
{
    public BadInputTests()
    {
        Write("exams.csv", Exams);
        Write("g.col", GraphGenerator.Queens(4));
        Write("other.col", GraphGenerator.Queens(3));
        Write("loop.col", "p edge 2 2\ne 1 1\ne 1 2\n");
        Write("broken.col", "p edge 2 1\ne 1 x\n");
        Write("short.col", "p edge 3 3\ne 1 2\n");
        Write("wide.mtx", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n");
        Write("empty", "");
        Write("clash.csv", "node,color\n1,0\n2,0\n");
        Write("words.csv", "art,1\nbiology,red\n");
        Write("quote.csv", "art,1\n\"biology,2\n");
        Write("out.csv", "earlier");
        Write("out.json", "earlier");
        Write("out.html", "earlier");
        string program = File.ReadAllText(Folder.CopyOfStored("named-program-v1.json"));
        Write("twins.json", program.Replace("\"b\"", "\"a\""));
        ColoringProgram.FromSequence([1, 0]).Save(Folder.PathOf("two.json"));
    }

    [Theory]
    [InlineData("~/missing.col", "There is no file")]
    [InlineData("~/", "is a folder")]
    [InlineData("~/empty", "empty")]
    [InlineData("-", "empty")]
    [InlineData("~/broken.col", "broken.col, line 2")]
    [InlineData("~/short.col", "--allow-missing-edges")]
    [InlineData("~/wide.mtx", "--format to matrix-rows")]
    [InlineData("~/g.col --max-nodes 3", "--max-nodes")]
    [InlineData("~/g.col --max-edges 3", "--max-edges")]
    [InlineData("~/g.col --max-bytes 3", "--max-bytes")]
    [InlineData("~/g.col --max-line-length 3", "--max-line-length")]
    [InlineData("~/g.col --max-compression-ratio 0", "--max-compression-ratio takes")]
    [InlineData("", "Required argument")]
    [InlineData("~/g.col ~/g.col", "not expected")]
    [InlineData("--tiem 3 ~/g.col", "There is no option '--tiem'")]
    [InlineData("~/g.col --time -1", "--time takes")]
    [InlineData("~/g.col --time NaN", "--time takes")]
    [InlineData("~/g.col --time 1,5", "--time takes")]
    [InlineData("~/g.col --threads 0", "--threads takes")]
    [InlineData("~/g.col --generations 1.5", "--generations takes")]
    [InlineData("~/g.col --colors -1", "--colors takes")]
    [InlineData("~/g.col --seed 99999999999", "--seed takes")]
    [InlineData("~/g.col --format png", "edge-list")]
    [InlineData("~/g.col --encoding klingon", "--encoding takes")]
    [InlineData("~/g.col --columns a", "--columns takes")]
    [InlineData("~/g.col --separator 1", "separator")]
    [InlineData("~/g.col --checkpoint --json", "--checkpoint takes")]
    [InlineData("~/g.col --checkpoint-interval 1", "needs --checkpoint")]
    [InlineData("~/g.col --checkpoint ~/g.col", "also an input")]
    [InlineData("~/g.col --checkpoint ~/out.csv", "also the file of --output")]
    [InlineData("~/g.col --checkpoint ~/nowhere/state", "folder does not exist")]
    [InlineData("~/loop.col --checkpoint ~/exams.csv", "Cannot resume")]
    [InlineData("~/loop.col --fixed ~/clash.csv", "must have colour 0.")]
    [InlineData("~/exams.csv --fixed ~/clash.csv", "clash.csv: exams.csv has no node '1'")]
    [InlineData("~/exams.csv --fixed ~/empty", "empty: ")]
    [InlineData("~/exams.csv --allowed ~/empty", "empty: The file is empty")]
    [InlineData("~/exams.csv --allowed ~/words.csv", "but is 'red'")]
    [InlineData("~/exams.csv --allowed ~/quote.csv", "line 2")]
    [InlineData("~/exams.csv --warm-start ~/words.csv", "line 2")]
    public void Color_refuses(string arguments, string cause) =>
        CheckRefusal($"color -o ~/out.csv --report ~/out.html {arguments}", cause);

    [Theory]
    [InlineData("colour ~/g.col", "'colour' is not expected")]
    [InlineData("color ~/g.col -o ~/out.txt", "must end in .csv")]
    [InlineData("color ~/g.col -o ~/", "it is a folder")]
    [InlineData("color ~/g.col -o - --json", "Leave one out")]
    [InlineData("color ~/exams.csv -o ~/./exams.csv", "also an input")]
    [InlineData("color ~/g.col --fixed ~/clash.csv -o ~/clash.csv", "also an input")]
    [InlineData("color ~/g.col --report ~/other.col", "must end in .html")]
    [InlineData("verify ~/g.col", "Required argument")]
    [InlineData("verify ~/exams.csv ~/words.csv", "words.csv, line 2")]
    [InlineData("train ~/g.col", "'--output' is required")]
    [InlineData("train -o ~/out.json", "either graph files or --class")]
    [InlineData("train -o ~/out.json ~/g.col --class 9,0,1", "either graph files or --class")]
    [InlineData("train -o ~/out.json ~/g.col --samples 3", "needs --class")]
    [InlineData("train -o ~/out.json ~/g.col --held-back 1", "--held-back takes")]
    [InlineData("train -o ~/out.json ~/g.col ~/other.col", "g.col has 16 nodes and other.col has 9")]
    [InlineData("train -o ~/out.json --class 9,0.6,0.4", "--class takes")]
    [InlineData("train -o ~/out.json --class 9,0,1 --samples 100001", "--samples takes")]
    [InlineData("train -o ~/out.json --class 5,0.01,0.02", "no graph")]
    [InlineData("apply ~/g.col ~/g.col -o ~/out.csv", "g.col")]
    [InlineData("apply ~/two.json ~/g.col -o ~/out.csv", "2 nodes, but this graph has 16")]
    [InlineData("apply ~/two.json ~/loop.col -o ~/two.json", "also an input")]
    [InlineData("apply ~/twins.json ~/g.col -o ~/out.csv", "4 different names")]
    [InlineData("apply ~/named-program-v1.json ~/exams.csv -o ~/out.csv", "not trained on 'art'")]
    public void Every_command_refuses(string line, string cause) => CheckRefusal(line, cause);

    [Theory]
    [InlineData("~/other.col --seed 1", "another graph")]
    [InlineData("~/g.col --seed 2", "Seed was 1")]
    [InlineData("~/g.col --paper", "other options")]
    public void A_checkpoint_of_another_run_is_refused(string arguments, string cause)
    {
        Run("color ~/g.col --seed 1 --checkpoint ~/state").Expect(0);
        CheckRefusal($"color {arguments} --checkpoint ~/state -o ~/out.csv", cause);
    }

    [LinuxFact]
    public void An_input_is_recognised_behind_links()
    {
        Directory.CreateSymbolicLink(Folder.PathOf("here"), Folder.Root);
        File.CreateSymbolicLink(Folder.PathOf("alias.csv"), "exams.csv");
        CheckRefusal("color ~/alias.csv -o ~/here/exams.csv", "also an input");
    }

    [Fact]
    public void Standard_input_serves_one_file() =>
        Assert.Contains("Only one file", Run("verify - -", Exams).Expect(2).Messages);

    [Fact]
    public void No_advice_names_an_option_that_would_not_help() =>
        Assert.DoesNotContain("--separator", Run("verify ~/g.col -", "one\ntwo\n").Expect(2).Messages);

    [Theory]
    [InlineData("", "verify")]
    [InlineData("color --help", "--checkpoint")]
    [InlineData("train -h", "--held-back")]
    [InlineData("--version", ".")]
    public void Asking_for_help_is_no_error(string line, string expected) =>
        Assert.Contains(expected, Run(line).Expect(0).Output);

    private void CheckRefusal(string line, string cause)
    {
        string[] before = Snapshot();
        var result = Run(line).Expect(2);

        string message = Assert.Single(result.MessageLines);
        Assert.StartsWith("error: ", message);
        Assert.Contains(cause, message);
        Assert.DoesNotMatch(@"Exception|GraphReadOptions|\(Parameter|\\u000", message);
        Assert.Empty(result.Output);
        Assert.Equal(before, Snapshot());
    }

    private string[] Snapshot() =>
    [
        .. Directory.GetFiles(Folder.Root).Order().Select(path => path + Convert.ToHexString(File.ReadAllBytes(path))),
    ];
}
