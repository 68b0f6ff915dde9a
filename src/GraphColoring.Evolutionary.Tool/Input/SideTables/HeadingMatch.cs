namespace GraphColoring.Evolutionary.Tool;

/// <summary>How surely a heading names a <see cref="SideColumn"/>, from the least to the most.</summary>
internal enum HeadingMatch
{
    None,

    /// <summary>One of its words does, as in "Seats in the hall".</summary>
    Partial,

    /// <summary>It says the same in other words, as "Number of seats" does for a capacity.</summary>
    Synonym,

    /// <summary>It is the name that the manual gives.</summary>
    Exact,
}
