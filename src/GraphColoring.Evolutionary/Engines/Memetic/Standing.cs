namespace GraphColoring.Evolutionary;

/// <summary>How things stand when the strands make their claims on the work.</summary>
/// <param name="Level">The problem.</param>
/// <param name="LowerBound">The number of colours proven necessary.</param>
/// <param name="Fewest">The fewest nodes above layer k that any strand has reached.</param>
internal sealed record Standing(Level Level, int LowerBound, int Fewest);
