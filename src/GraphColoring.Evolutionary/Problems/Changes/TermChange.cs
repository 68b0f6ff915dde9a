namespace GraphColoring.Evolutionary;

/// <summary>What some moves do to the cost of one term.</summary>
/// <param name="Name">The term's name, or else its kind.</param>
/// <param name="Kind">See <see cref="Term.Kind"/>.</param>
/// <param name="Change">Its new cost less its old.</param>
public sealed record TermChange(string Name, string Kind, double Change);
