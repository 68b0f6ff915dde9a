namespace GraphColoring.Evolutionary;

/// <summary>What a run looks for among the answers that keep the rules.</summary>
public enum Seek
{
    /// <summary>Any answer. The run ends at the first.</summary>
    Any,

    /// <summary>The fewest different colours.</summary>
    FewestColors,

    /// <summary>The least span: the highest colour less the lowest, plus one.</summary>
    LeastSpan,

    /// <summary>The least total cost. A problem with any cost seeks this, and no other problem can.</summary>
    LeastCost,
}
