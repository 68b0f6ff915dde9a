namespace GraphColoring.Evolutionary;

/// <summary>A room. Nodes of one colour may share it, unless <see cref="Term.Alone()"/> says otherwise.</summary>
/// <param name="Name">What terms and answers call it. No two rooms share one.</param>
/// <param name="Capacity">
/// The most that its nodes' weights may sum to in one colour. By default there is no limit.
/// </param>
/// <param name="Colors">The colours in which it is open. By default it always is.</param>
public sealed record Room(string Name, double? Capacity = null, IReadOnlyList<Label>? Colors = null);
