using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>What an assignment costs, part by part. A cost that the problem does not have is 0.</summary>
public sealed record CostBreakdown
{
    internal CostBreakdown()
    {
    }

    /// <summary>The sum of all parts.</summary>
    public double Total { get; private init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.Spread"/>.</summary>
    public double Spread { get; private init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.PairCost"/>.</summary>
    public double Pairs { get; private init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.ClashCost"/>.</summary>
    public double Clashes { get; private init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.DropCost"/>.</summary>
    public double Drops { get; private init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.PreferenceCost"/>.</summary>
    public double Preferences { get; private init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.MoveCost"/>.</summary>
    public double Moves { get; private init; }

    /// <summary>The part of <see cref="ColoringProblem{TNode}.UnevenLoadCost"/>.</summary>
    public double UnevenLoad { get; private init; }

    /// <summary>The part of all other terms. <see cref="Assignment{TNode}.Terms"/> has each of them.</summary>
    public double Other { get; private init; }

    /// <summary>The total, and its parts if there are several.</summary>
    public override string ToString()
    {
        (string Name, double Cost)[] all =
        [
            ("spread", Spread), ("pairs", Pairs), ("clashes", Clashes), ("drops", Drops),
            ("preferences", Preferences), ("moves", Moves), ("uneven load", UnevenLoad), ("other", Other),
        ];
        string[] parts = [.. all.Where(part => part.Cost != 0).Select(part => $"{part.Name} {Show(part.Cost)}")];
        return parts.Length > 1 ? $"{Show(Total)} ({string.Join(", ", parts)})" : Show(Total);
    }

    internal static CostBreakdown Of(Tally[] tallies)
    {
        string[] named = ["spread", "pair-costs", "clashes", "drops", "preferences", "moves", "uneven-load"];
        double[] parts = Array.ConvertAll(named, name => Sum(kind => kind == name));
        return new()
        {
            Total = Sum(_ => true),
            Spread = parts[0],
            Pairs = parts[1],
            Clashes = parts[2],
            Drops = parts[3],
            Preferences = parts[4],
            Moves = parts[5],
            UnevenLoad = parts[6],
            Other = Sum(kind => !named.Contains(kind)),
        };

        double Sum(Func<string, bool> isCounted)
        {
            CompensatedSum sum = default;
            foreach (var tally in tallies.Where(tally => isCounted(tally.Term.Kind)))
            {
                sum.Add(tally.Cost);
            }

            return sum.Value;
        }
    }

    // Twelve digits hide the rounding of a sum such as 0.1 + 0.2. A large total needs more to show its units.
    internal static string Show(double number) =>
        number.ToString(Math.Abs(number) is >= 1e11 and < 1e15 ? "G15" : "G12", CultureInfo.InvariantCulture);
}
