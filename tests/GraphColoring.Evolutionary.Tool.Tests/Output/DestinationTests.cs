using System.Runtime.Versioning;

namespace GraphColoring.Evolutionary.Tool.Tests;

[SupportedOSPlatform("linux")]
public sealed class DestinationTests : ToolTest
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    [LinuxTheory]
    [InlineData("color ~/exams.csv --output", "link.csv")]
    [InlineData("color ~/exams.csv --report", "link.html")]
    [InlineData("color ~/exams.csv --checkpoint", "link")]
    [InlineData("train ~/exams.csv --generations 1 --output", "link.json")]
    public void A_link_stays_and_its_target_keeps_its_mode(string command, string link)
    {
        Write("exams.csv", Exams);
        Write("target", "");
        File.SetUnixFileMode(Folder.PathOf("target"), Private);
        File.CreateSymbolicLink(Folder.PathOf(link), "target");

        Run($"{command} ~/{link}").Expect(0);

        Assert.Equal("target", new FileInfo(Folder.PathOf(link)).LinkTarget);
        Assert.Equal(Private, File.GetUnixFileMode(Folder.PathOf("target")));
        Assert.NotEmpty(Read("target"));
    }

    [LinuxTheory]
    [InlineData("gone/out.csv", "its folder does not exist")]
    [InlineData("link.csv", "form a loop")]
    public void A_link_that_leads_nowhere_is_refused_before_the_search(string target, string cause)
    {
        Write("exams.csv", Exams);
        File.CreateSymbolicLink(Folder.PathOf("link.csv"), target);

        Assert.Contains(cause, Run("color ~/exams.csv -o ~/link.csv").Expect((int)ExitCode.BadInput).Messages);
    }
}
