using System.Text;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Runs the tool in this process. In a command line, <c>~/</c> stands for the test's own folder.</summary>
public abstract class ToolTest : IDisposable
{
    /// <summary>A triangle of art, biology and chemistry, with drama hanging from it.</summary>
    protected const string Exams = "source,target\nart,biology\nbiology,chemistry\nchemistry,art\nchemistry,drama\n";

    private protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Checks colours against a DIMACS graph, without the library's help, and counts them.</summary>
    protected static int CheckProper(Graph graph, Dictionary<string, int> colors)
    {
        Assert.Equal(graph.NodeCount, colors.Count);
        Assert.DoesNotContain(graph.Edges, edge => colors[$"{edge.First + 1}"] == colors[$"{edge.Second + 1}"]);
        return colors.Values.Distinct().Count();
    }

    protected static Dictionary<string, int> ParseCsv(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(row => row.Split(','))
            .ToDictionary(cells => cells[0], cells => int.Parse(cells[1]));

    protected void Write(string name, string text) => File.WriteAllText(Folder.PathOf(name), text);

    protected Graph Write(string name, Graph graph)
    {
        GraphFile.Write(graph, Folder.PathOf(name));
        return graph;
    }

    /// <summary>Puts the small files in layouts that people really use into the test's folder.</summary>
    protected void CopyOrdinaryFiles()
    {
        foreach (string path in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Ordinary")))
        {
            File.Copy(path, Folder.PathOf(Path.GetFileName(path)));
        }
    }

    protected string Read(string name) => File.ReadAllText(Folder.PathOf(name));

    protected string[] Words(string line) =>
    [
        .. line.Split(" \"").SelectMany((part, index) => index > 0 && part.Split('"', 2) is [var quoted, var rest]
                ? [quoted, .. rest.Split(' ', StringSplitOptions.RemoveEmptyEntries)]
                : part.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(word => word is ['~', '/', .. var name] ? Folder.PathOf(name) : word),
    ];

    private protected Outcome Run(string line, string input = "", bool isLive = false) =>
        Run(line, new MemoryStream(Encoding.UTF8.GetBytes(input)), isLive);

    private protected Outcome Run(string line, Stream input, bool isLive = false)
    {
        var (output, messages) = (new MemoryStream(), new StringWriter());
        var code = Cli.Run(Words(line), new Terminal(input, output, messages, isLive));
        return new((int)code, Encoding.UTF8.GetString(output.ToArray()), messages.ToString());
    }
}
