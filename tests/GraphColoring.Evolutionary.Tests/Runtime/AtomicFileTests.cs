using System.Diagnostics;
using System.Runtime.Versioning;

namespace GraphColoring.Evolutionary.Tests;

[SupportedOSPlatform("linux")]
public sealed class AtomicFileTests : IDisposable
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private static readonly Graph Ring = TestGraphs.Ring(5);

    private static readonly Dictionary<string, Action<string>> Writers = new()
    {
        ["graph.col"] = path => GraphFile.Write(Ring, path),
        ["colors.csv"] = path => ColoringFile.Write(GreedyColoring.FirstFit(Ring), path),
        ["program.json"] = ColoringProgram.FromSequence([1, 0]).Save,
        ["checkpoint"] = path => EvolveAO.Run(Ring, new EvolveAOOptions { Seed = 1, CheckpointPath = path }),
    };

    private readonly TempFolder _folder = new();

    public static TheoryData<string> FileNames => [.. Writers.Keys];

    public void Dispose() => _folder.Dispose();

    [LinuxTheory]
    [MemberData(nameof(FileNames))]
    public void Every_writer_keeps_a_link_and_the_mode_of_its_target(string name)
    {
        string target = Create("target", "", Private);
        File.CreateSymbolicLink(_folder.PathOf(name), "target");

        Writers[name](_folder.PathOf(name));

        Assert.Equal("target", new FileInfo(_folder.PathOf(name)).LinkTarget);
        Assert.Equal(Private, File.GetUnixFileMode(target));
        Assert.NotEmpty(File.ReadAllBytes(target));
        Assert.Equal(2, Directory.GetFiles(_folder.Root).Length);
    }

    [LinuxTheory]
    [InlineData("600")]
    [InlineData("400")]
    [InlineData("666")]
    [InlineData("750")]
    public void The_mode_is_kept_and_the_draft_is_never_more_open(string octal)
    {
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        string path = Create("file", "old", mode);
        string draft = Create("file.partial", "left by a kill", Private | UnixFileMode.OtherRead);

        AtomicFile.Write(path, _ => Assert.Equal(mode | UnixFileMode.UserWrite, File.GetUnixFileMode(draft)));

        Assert.Equal(mode, File.GetUnixFileMode(path));
    }

    [LinuxFact]
    public void Links_are_followed_as_the_system_follows_them_even_to_a_new_file()
    {
        Directory.CreateDirectory(_folder.PathOf("data/weeks"));
        Directory.CreateSymbolicLink(_folder.PathOf("shortcut"), "data/weeks");
        File.CreateSymbolicLink(_folder.PathOf("data/weeks/latest"), "../file");
        File.CreateSymbolicLink(_folder.PathOf("link"), _folder.PathOf("shortcut/latest"));

        AtomicFile.Write(_folder.PathOf("link"), stream => stream.Write("new"u8));

        Assert.Equal("new", File.ReadAllText(_folder.PathOf("data/file")));
    }

    [LinuxFact]
    public void A_loop_of_links_is_refused()
    {
        File.CreateSymbolicLink(_folder.PathOf("loop"), "loop");
        var refusal = Assert.Throws<IOException>(() => AtomicFile.Write(_folder.PathOf("loop"), _ => { }));
        Assert.Contains("form a loop", refusal.Message);
    }

    [LinuxTheory]
    [InlineData("old")]
    [InlineData("")]
    public void A_failed_write_leaves_the_old_file_and_no_draft(string old)
    {
        string path = Create("file", old, Private);

        Assert.Throws<TimeoutException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new TimeoutException();
        }));

        Assert.Equal(old, File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [LinuxFact]
    public async Task A_pipe_is_written_and_not_replaced()
    {
        string pipe = _folder.PathOf("pipe");
        using var mkfifo = Process.Start("mkfifo", [pipe]);
        await mkfifo.WaitForExitAsync();
        var read = Task.Run(() => File.ReadAllText(pipe));

        AtomicFile.Write(pipe, stream => stream.Write("new"u8));

        Assert.Equal(0, new FileInfo(pipe).Length);
        Assert.Equal("new", await read);
    }

    private string Create(string name, string text, UnixFileMode mode)
    {
        File.WriteAllText(_folder.PathOf(name), text);
        File.SetUnixFileMode(_folder.PathOf(name), mode);
        return _folder.PathOf(name);
    }
}
