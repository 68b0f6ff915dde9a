namespace GraphColoring.Evolutionary;

/// <summary>A state of the annealing, with its running total of the cost.</summary>
internal sealed record PricedAnswer(int[] Colors, double Cost);
