namespace GraphColoring.Evolutionary;

public sealed partial record Term
{
    /// <summary>
    /// Asks for a star colouring: every path of four nodes has three colours or more. A sparse symmetric matrix, such
    /// as a Hessian, can then be read off its products with one vector for each colour.
    /// </summary>
    /// <remarks>It counts the edges that are the middle of a path in two alternating colours.</remarks>
    public static Term Star() => new("star");

    /// <summary>
    /// Asks for an acyclic colouring: every cycle has three colours or more. That takes fewer colours than
    /// <see cref="Star"/>, but the matrix must then be recovered from its products by substitution.
    /// </summary>
    /// <remarks>It counts the fewest edges that must go, so that no cycle is in two alternating colours.</remarks>
    public static Term Acyclic() => new("acyclic");
}
