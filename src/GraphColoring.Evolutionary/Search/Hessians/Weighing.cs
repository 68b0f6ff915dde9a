namespace GraphColoring.Evolutionary;

/// <summary>What the nodes weigh when a <see cref="DescentSearch"/> takes another colour away.</summary>
internal enum Weighing
{
    /// <summary>What they have gained so far, from an equal start. That lets hubs move.</summary>
    Learned,

    /// <summary>Their degrees. That keeps the ejections few in a dense graph.</summary>
    ByDegree,
}
