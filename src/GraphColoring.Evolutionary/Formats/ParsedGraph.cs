using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>What a reader found. Names are made on demand, as a plain graph needs none.</summary>
internal sealed record ParsedGraph(GraphFormat Format, Graph Graph, Func<int, string> NameOf)
{
    /// <summary>For a format whose nodes are numbered from <paramref name="firstNumber"/> on.</summary>
    public ParsedGraph(GraphFormat format, Graph graph, int firstNumber)
        : this(format, graph, node => (node + firstNumber).ToString(CultureInfo.InvariantCulture))
    {
    }

    public Dictionary<int, SortedSet<int>> AllowedColors { get; init; } = [];

    /// <summary>The weights of a DIMACS file's self-loops by node, if the options keep them.</summary>
    public Dictionary<int, double> Loops { get; init; } = [];

    /// <summary>What a problem file states besides its graph.</summary>
    public ColoringProblem<string>? Problem { get; init; }

    /// <summary>The groups that the graph was made from, if it was.</summary>
    public ParsedGroups? Groups { get; init; }

    /// <summary>Whether the file's own counts bear the reading out.</summary>
    public bool IsCounted { get; init; }

    /// <summary>The name of a column of numbers beside edges that were given no weights, if there is one.</summary>
    public string? UnusedNumbers { get; init; }

    /// <summary>What was read, as a phrase.</summary>
    public string Summary { get; init; } = Summaries.Of(Graph, Format);

    /// <summary>The edges as the file lists them, in a format where a repeat may be another edge.</summary>
    public EdgeBuffer? Listing { get; init; }
}
