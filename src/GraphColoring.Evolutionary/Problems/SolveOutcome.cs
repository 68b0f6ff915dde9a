namespace GraphColoring.Evolutionary;

/// <summary>The three answers to whether a colouring can keep to its constraints.</summary>
public enum SolveOutcome
{
    /// <summary>The run ended with neither a colouring nor a proof. A longer one may find either.</summary>
    NotFound,

    /// <summary>There is one, and the result holds it.</summary>
    Found,

    /// <summary>It is proven that there is none, and the result says why.</summary>
    Impossible,
}
