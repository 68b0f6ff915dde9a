namespace GraphColoring.Evolutionary.Tool;

/// <summary>One part of a total cost.</summary>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Name">Its name for people.</param>
/// <param name="Of">Its amount.</param>
/// <param name="IsIn">Whether a problem has it.</param>
internal sealed record CostPart(
    string Key, string Name, Func<CostBreakdown, double> Of, Func<ColoringProblem<string>, bool> IsIn)
{
    public static IReadOnlyList<CostPart> All { get; } =
    [
        new("spread", "Spread", cost => cost.Spread, terms => terms.Spread is not null),
        new("pairs", "Pairs of colours", cost => cost.Pairs, terms => terms.PairCost is not null),
        new("clashes", "Clashes", cost => cost.Clashes, terms => terms.ClashCost is not null),
        new("drops", "Drops", cost => cost.Drops, terms => terms.DropCost is not null),
        new("preferences", "Preferences", cost => cost.Preferences, terms => terms.PreferenceCost is not null),
        new("moves", "Moves", cost => cost.Moves, terms => terms.MoveCost is not null),
        new("unevenLoad", "Uneven load", cost => cost.UnevenLoad, terms => terms.UnevenLoadCost is not null),
    ];
}
