namespace GraphColoring.Evolutionary.Tests;

/// <summary>The rules and costs that a <see cref="RandomProblem"/> has.</summary>
[Flags]
public enum Features
{
    None = 0,
    Capacity = 1 << 0,
    ColorCapacities = 1 << 1,
    Equitable = 1 << 2,
    Separations = 1 << 3,
    FixedColors = 1 << 4,
    AllowedColors = 1 << 5,
    WarmStart = 1 << 6,
    MaxColors = 1 << 7,
    Fractions = 1 << 8,
    Spread = 1 << 9,
    PairCost = 1 << 10,
    ClashCost = 1 << 11,
    DropCost = 1 << 12,
    PreferenceCost = 1 << 13,
    MoveCost = 1 << 14,
    UnevenLoadCost = 1 << 15,
    AnyCost = Spread | PairCost | ClashCost | DropCost | PreferenceCost | MoveCost | UnevenLoadCost,
}
