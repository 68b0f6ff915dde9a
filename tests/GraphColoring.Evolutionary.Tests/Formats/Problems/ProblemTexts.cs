using System.Text;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Problem files as strings.</summary>
internal static class ProblemTexts
{
    /// <summary>A file of version 1 that has every kind of term. It must stay readable.</summary>
    public static string Stored { get; } =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", "problem-v1.json"));

    public static ProblemDocument Load(string text, GraphReadOptions? options = null) =>
        ProblemFile.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);

    public static string Text<TNode>(Graph<TNode> graph, ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        using var stream = new MemoryStream();
        ProblemFile.Write(graph, problem, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>A file with these properties, in which an apostrophe stands for a double quote.</summary>
    public static string Having(string properties) =>
        $"{{'format': 'graph-coloring-problem', 'version': 1, {properties}}}".Replace('\'', '"');
}
