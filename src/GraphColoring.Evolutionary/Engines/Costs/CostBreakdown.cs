using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>What an assignment costs, part by part. A cost that the problem does not have is 0.</summary>
public sealed record CostBreakdown
{
    internal CostBreakdown()
    {
    }

    /// <summary>The sum of all parts.</summary>
    public double Total => Spread + Pairs + Clashes + Drops + Preferences + Moves + UnevenLoad;

    /// <summary>The part of <see cref="ColoringProblem{TNode}.Spread"/>.</summary>
    public double Spread { get; internal init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.PairCost"/>.</summary>
    public double Pairs { get; internal init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.ClashCost"/>.</summary>
    public double Clashes { get; internal init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.DropCost"/>.</summary>
    public double Drops { get; internal init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.PreferenceCost"/>.</summary>
    public double Preferences { get; internal init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.MoveCost"/>.</summary>
    public double Moves { get; internal init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.UnevenLoadCost"/>.</summary>
    public double UnevenLoad { get; internal init; }

    /// <summary>The total, and its parts if there are several.</summary>
    public override string ToString()
    {
        (string Name, double Cost)[] all =
        [
            ("spread", Spread), ("pairs", Pairs), ("clashes", Clashes), ("drops", Drops),
            ("preferences", Preferences), ("moves", Moves), ("uneven load", UnevenLoad),
        ];
        string[] parts = [.. all.Where(part => part.Cost != 0).Select(part => $"{part.Name} {Show(part.Cost)}")];
        return parts.Length > 1 ? $"{Show(Total)} ({string.Join(", ", parts)})" : Show(Total);
    }

    // Twelve digits hide the rounding of a sum such as 0.1 + 0.2.
    internal static string Show(double number) => number.ToString("G12", CultureInfo.InvariantCulture);
}
