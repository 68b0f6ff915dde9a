namespace GraphColoring.Evolutionary.Tests;

/// <summary>Programs and families of graphs for the tests, and a plain way to run a program.</summary>
internal static class Programs
{
    public static ColoringProgram Random(int nodes, int seed, ReferenceSequence reference = ReferenceSequence.Degree)
    {
        int[] steps = [.. Enumerable.Range(0, nodes)];
        new Random(seed).Shuffle(steps);
        return ColoringProgram.FromSequence(steps, reference);
    }

    /// <summary>Section 3 of the paper, word for word. It shares no logic with the library.</summary>
    public static int[] RunByDegree(ColoringProgram program, Graph graph)
    {
        int[] reference = [.. Enumerable.Range(0, graph.NodeCount).OrderByDescending(graph.Degree)];
        int[] colors = [.. reference.Select(_ => -1)];
        foreach (int step in program.Sequence)
        {
            var taken = graph.Neighbors(reference[step]).ToArray().Select(neighbor => colors[neighbor]).ToHashSet();
            colors[reference[step]] = Enumerable.Range(0, int.MaxValue).First(color => !taken.Contains(color));
        }

        return colors;
    }

    public static Graph[] Unrelated(int count = 12, int nodes = 30) =>
        [.. Enumerable.Range(0, count).Select(seed => TestGraphs.Random(nodes, 0.4, seed))];

    /// <summary>Variants of a graph, each without some of its edges and with two more.</summary>
    public static Graph[] Variants(Graph graph, int count, int seed, double drop = 0.05)
    {
        var random = new Random(seed);
        var pairs = TestGraphs.Pairs(graph.NodeCount).ToArray();
        return [.. Enumerable.Range(0, count).Select(_ => TestGraphs.FromEdges(
            graph.NodeCount, graph.Edges.Where(_ => random.NextDouble() >= drop).Concat(random.GetItems(pairs, 2))))];
    }

    public static double MeanColors(IEnumerable<Graph> graphs, Func<Graph, Coloring> color) => graphs.Average(graph =>
    {
        var coloring = color(graph);
        Check.Proper(graph, coloring);
        return coloring.ColorCount;
    });
}

/// <summary>An operator, as a user would write one.</summary>
internal sealed class ProgramOperator(Func<IReadOnlyList<ColoringProgram>, OperatorContext, ColoringProgram> apply)
    : IOperator<ColoringProgram>
{
    public ColoringProgram Apply(IReadOnlyList<ColoringProgram> parents, OperatorContext context) =>
        apply(parents, context);
}

/// <summary>Hears of progress at once, on the run's own thread.</summary>
internal sealed class ProgramProgress(Action<EvolutionProgress> listen) : IProgress<EvolutionProgress>
{
    public void Report(EvolutionProgress value) => listen(value);
}
