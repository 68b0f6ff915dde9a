namespace GraphColoring.Evolutionary;

/// <summary>A <see cref="Rule{TNode}"/> in numbers.</summary>
/// <param name="Source">What states it.</param>
/// <param name="Term">Its term, or one that only holds the kind of an edge or a property.</param>
/// <param name="Row">Its row, which has no nodes if it is about them all.</param>
internal sealed record RuleRow(RuleSource Source, Term Term, TermRow Row)
{
    public int? TermIndex { get; init; }

    /// <summary>Its place among its term's rows.</summary>
    public int RowIndex { get; init; }

    /// <summary>Whether it holds for some of its nodes whenever it holds for all, as an upper limit does.</summary>
    public bool HoldsForParts { get; init; }

    public int[] Nodes => [.. Row.Nodes.Cast<int>()];

    /// <summary>What it demands of some of the graph's nodes, whatever the others do; null if nothing.</summary>
    public RuleRow? On(IReadOnlySet<int> nodes, int nodeCount)
    {
        if (Row.Nodes is [])
        {
            return HoldsForParts || nodes.Count == nodeCount ? this : null;
        }

        object[] kept = Array.FindAll(Row.Nodes, node => nodes.Contains((int)node));
        return kept.Length == Row.Nodes.Length ? this
            : HoldsForParts && kept is not [] ? this with { Row = Row with { Nodes = kept } }
            : null;
    }
}

/// <summary>The part of a problem that states a rule.</summary>
internal enum RuleSource
{
    /// <summary>One row of a term.</summary>
    Row,

    /// <summary>A term that has no row for each node, pair or set.</summary>
    Term,
    Edge,
    AllowedColors,
    FixedColors,
    Seats,

    /// <summary>The infinite values of <see cref="ColoringProblem{TNode}.PairCost"/>.</summary>
    PairBans,
    MaxColors,
    MaxSpan,
}
