namespace GraphColoring.Evolutionary;

/// <summary>A state of a search that places every slot, and breaks some rules.</summary>
/// <param name="Colors">The model's colours, and then any rooms.</param>
/// <param name="Broken">The number of broken rules, as the search counts them.</param>
internal sealed record NearMiss(int[] Colors, int Broken);
