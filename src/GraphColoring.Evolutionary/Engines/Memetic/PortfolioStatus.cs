namespace GraphColoring.Evolutionary;

/// <summary>What a <see cref="Strategy"/> judges its share of the work by.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="LowerBound">The number of colours proven necessary.</param>
/// <param name="FewestUncolored">The fewest uncoloured nodes that any strategy has reached.</param>
internal sealed record PortfolioStatus(KColoringProblem Problem, int LowerBound, int FewestUncolored);
