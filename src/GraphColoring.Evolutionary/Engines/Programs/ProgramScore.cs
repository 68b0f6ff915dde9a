namespace GraphColoring.Evolutionary;

/// <summary>How a program does on some graphs, beside <see cref="GreedyColoring.LargestFirst(Graph)"/>.</summary>
public sealed record ProgramScore
{
    internal ProgramScore(int[] colors, int[] largestFirstColors)
    {
        GraphCount = colors.Length;
        MeanColors = colors.Average();
        LargestFirstMeanColors = largestFirstColors.Average();
    }

    /// <summary>The number of graphs.</summary>
    public int GraphCount { get; }

    /// <summary>The mean number of colours that the program needs.</summary>
    public double MeanColors { get; }

    /// <summary>The mean number of colours that largest-first needs.</summary>
    public double LargestFirstMeanColors { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Plural.Of(MeanColors, "colour")} on {Plural.Of(GraphCount, "graph")}, "
        + FormattableString.Invariant($"against {LargestFirstMeanColors:0.##} for largest-first");
}
