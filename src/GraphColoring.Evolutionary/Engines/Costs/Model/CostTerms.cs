namespace GraphColoring.Evolutionary;

/// <summary>
/// A problem's costs. Each is a node cost, or an edge's weight times a pair cost, but for the uneven load.
/// </summary>
internal sealed class CostTerms
{
    public required int ColorCount { get; init; }

    public required double[] Spread { get; init; }

    /// <summary>A symmetric square of colours by colours; null without that cost.</summary>
    public required double[]? PairCosts { get; init; }

    /// <summary>A row of colours for each node; null without that cost.</summary>
    public required double[]? Preferences { get; init; }

    public required double? ClashCost { get; init; }

    public required double? DropCost { get; init; }

    public required double? MoveCost { get; init; }

    public required double UnevenLoadCost { get; init; }

    public bool TellsColorsApart =>
        Spread.Length > 0 || PairCosts is not null || Preferences is not null || MoveCost is not null;

    public IEnumerable<(string, string)> Settings =>
    [
        RunIdentity.Setting("MaxColors", ColorCount),
        RunIdentity.Digest("costs of spread", Fingerprint.Of(Spread)),
        RunIdentity.Digest("pair costs", Fingerprint.Of(PairCosts)),
        RunIdentity.Digest("preferences", Fingerprint.Of(Preferences)),
        RunIdentity.Setting("ClashCost", ClashCost),
        RunIdentity.Setting("DropCost", DropCost),
        RunIdentity.Setting("MoveCost", MoveCost),
        RunIdentity.Setting("UnevenLoadCost", UnevenLoadCost),
    ];

    public double SpreadAt(int distance) => distance >= 1 && distance <= Spread.Length ? Spread[distance - 1] : 0;

    public double Pair(int first, int second) =>
        PairCosts is not null && Math.Max(first, second) < ColorCount ? PairCosts[(first * ColorCount) + second] : 0;

    public double Preference(int node, int color) =>
        Preferences is not null && color < ColorCount ? Preferences[(node * ColorCount) + color] : 0;

    /// <summary>All that an edge of weight 1 costs between two colours.</summary>
    public double EdgeCost(int first, int second) =>
        SpreadAt(Math.Abs(first - second)) + Pair(first, second) + (first == second ? ClashCost ?? 0 : 0);
}
