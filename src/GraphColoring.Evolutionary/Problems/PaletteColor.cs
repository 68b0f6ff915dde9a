namespace GraphColoring.Evolutionary;

/// <summary>One of the colours that exist, such as the period "Mon am" or the channel 762.</summary>
/// <param name="Name">What terms and answers may call it. No two colours share one.</param>
/// <param name="Block">Its block, such as its day. The colours without one form a block together.</param>
/// <param name="Number">Its number, which distances are measured in. By default it is its place, from 0.</param>
/// <param name="Capacity">The most that the weights of its nodes may sum to. By default there is no limit.</param>
public sealed record PaletteColor(
    string? Name = null, string? Block = null, int? Number = null, double? Capacity = null);
