namespace GraphColoring.Evolutionary;

/// <summary>What one call of a local search gave.</summary>
/// <param name="Best">The best orientation that it met.</param>
/// <param name="Work">The <see cref="Evolutionary.Work"/> that it took.</param>
/// <param name="Moves">The moves that it made, if it counts them.</param>
internal sealed record SearchOutcome(AcyclicOrientation Best, long Work, long Moves);
