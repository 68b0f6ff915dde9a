namespace GraphColoring.Evolutionary;

/// <summary>Where a local search stopped and what it had learned, so that a later call can go on from there.</summary>
/// <param name="Colors">Each node's class, or <see cref="FirstFit.Uncolored"/>. Neighbours may share one.</param>
/// <param name="Memory">The search's own numbers, such as its weights; empty for a fresh start.</param>
internal sealed record SearchState(int[] Colors, int[] Memory);
