namespace GraphColoring.Evolutionary;

/// <summary>What an edge that a file lists more than once is to <see cref="GraphDocument.LineGraph"/>.</summary>
public enum RepeatedEdges
{
    /// <summary>It is one edge.</summary>
    Merge,

    /// <summary>Each listing is an edge, unless all edges stand in both directions. A warning says which.</summary>
    Recognize,

    /// <summary>Each listing is an edge, as when two teams meet both at home and away.</summary>
    Count,
}
