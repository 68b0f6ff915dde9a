using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Whole numbers at the top of a table, which may be data, or may count its nodes and edges: <c>10</c>, <c>10 15</c>,
/// the same on two lines, or a matrix's <c>10 10 15</c>. Only the whole table can tell.
/// </summary>
internal sealed record CountsLine(long First, long? Second, SampleRow Row, int RowCount = 1)
{
    /// <summary>Whether the numbers have the shape of the edge below them.</summary>
    public bool MayBeEdge { get; private init; }

    public static CountsLine? Find(TableSample sample)
    {
        if (sample is not { Header: null, Data: [var top, var next, ..] })
        {
            return null;
        }

        return Array.ConvertAll(top.Cells, CellValues.Count) switch
        {
            [{ } nodes] when next.Cells is [var only] && CellValues.Count(only) is { } edges =>
                sample.Data is [_, _, { Cells.Length: > 1 }, ..] ? new(nodes, edges, top, RowCount: 2) : null,
            [{ } count] => new(count, null, top),
            [{ } nodes, { } edges] => new(nodes, edges, top) { MayBeEdge = next.Cells.Length <= 2 },
            [{ } rows, { } columns, { } entries] when rows == columns && rows > 1 => new(rows, entries, top),
            _ => null,
        };
    }

    /// <summary>Whether the numbers count an edge list's other rows, and if so how many nodes they state.</summary>
    public bool Matches(Tally rest, out long? nodes)
    {
        nodes = First;
        if (Second is not { } second)
        {
            nodes = rest.HasExactly(First) ? First : null;
            return rest.Edges > 1 && (rest.HasExactly(First) || First == rest.Edges);
        }

        bool isLong = rest.Edges >= RowsBeyondChance;
        if (second == rest.Edges && rest.FitsIn(First))
        {
            return rest.Edges >= RowsForPattern || !MayBeEdge || rest.LargestNumber < 0;
        }

        // Some count each edge from both ends, some list it so, and some put the edges first.
        nodes = First == rest.Edges ? second : First;
        return isLong && rest.HasExactly(nodes.Value)
            && (First == rest.Edges || second == 2 * rest.Edges || 2 * second == rest.Edges);
    }

    /// <summary>Whether a match could be chance.</summary>
    public bool IsChancy(Tally rest) =>
        (MayBeEdge || Second is null) && rest.Edges < RowsBeyondChance && rest.LargestNumber >= 0;

    /// <summary>Whether the first number counts the nodes, and the second is no node but miscounts the edges.</summary>
    public bool SeemsMiscounted(Tally rest) => rest.Edges >= RowsBeyondChance && rest.HasExactly(First)
        && Second > Math.Max(First, rest.LargestNumber) + 1;

    /// <summary>What the other rows of an edge list hold. The largest number is -1 if no name is one.</summary>
    public readonly record struct Tally(long Edges, int Nodes, int LargestNumber)
    {
        /// <summary>Whether this is the number of nodes, be they named, or counted from 0 or from 1.</summary>
        public bool HasExactly(long nodes) =>
            nodes == Nodes || (nodes > Nodes && (nodes == LargestNumber || nodes == LargestNumber + 1));

        /// <summary>Whether this may be the number of nodes, of which up to half have no edge.</summary>
        public bool FitsIn(long nodes) => HasExactly(nodes)
            || (nodes > Math.Max(Nodes, LargestNumber) && nodes <= 2L * Math.Max(Nodes, LargestNumber));
    }
}
