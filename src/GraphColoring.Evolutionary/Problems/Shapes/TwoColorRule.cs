namespace GraphColoring.Evolutionary;

/// <summary>What the nodes of any two colours must form, with the edges between them. The stricter is last.</summary>
internal enum TwoColorRule
{
    /// <summary>A forest: every cycle has three colours.</summary>
    Acyclic,

    /// <summary>A forest of stars: every path of four nodes has three colours.</summary>
    Star,
}
