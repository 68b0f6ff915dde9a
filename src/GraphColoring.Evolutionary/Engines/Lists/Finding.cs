namespace GraphColoring.Evolutionary;

/// <summary>What a search learnt of a list problem. By default it is nothing.</summary>
/// <param name="Colors">A colouring within the lists.</param>
/// <param name="Proof">A lower bound.</param>
internal readonly record struct Finding(int[]? Colors = null, Bound? Proof = null);
