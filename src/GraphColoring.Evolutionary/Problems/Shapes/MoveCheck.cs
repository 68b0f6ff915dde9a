using System.Diagnostics;
using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The checking mode, in which a search has its state recounted by the terms after each move, and fails at the first
/// difference from its own totals. The tests' runtime configuration switches it on. It changes no result.
/// </summary>
/// <remarks>
/// A recount takes a thousand times as long as a move. So each slice of a search checks as many moves as the setting
/// says, and from then on doubles the gap between two checks. A wrong total stays wrong, so a later check still finds
/// it.
/// </remarks>
internal sealed class MoveCheck(Func<int[], Recount> recount)
{
    // Running totals round at each move, by far less than this share of the largest that they can be.
    private const double Tolerance = 1e-10;

    private static readonly int MovesInARow = Convert.ToInt32(
        AppContext.GetData("GraphColoring.Evolutionary.CheckedMoves"), CultureInfo.InvariantCulture);

    private long _moves;

    public static bool IsOn => MovesInARow > 0;

    /// <summary>A check for one thread's search; null unless the mode is on.</summary>
    public static MoveCheck? For(ShapeModel model) => model.Recounter is { } recount ? new(recount) : null;

    /// <summary>Begins a slice.</summary>
    public void Restart() => _moves = 0;

    /// <summary>Counts a move, and says whether to check it.</summary>
    public bool IsDue() => ++_moves <= MovesInARow || long.IsPow2(_moves);

    /// <summary>Checks how many rules a search believes to be broken among the nodes that it has coloured.</summary>
    /// <param name="choices">Each node's choice, or a negative number if it has none yet.</param>
    /// <param name="colorOf">The colour that each choice stands for.</param>
    /// <param name="believed">The search's own count of the violations that stay broken.</param>
    public void Violations(int[] choices, int[] colorOf, int believed)
    {
        var counted = recount(Array.ConvertAll(choices, choice => choice < 0 ? Placements.Dropped : colorOf[choice]));
        int count = counted.Violations.Count(violation => violation.Term.StaysBroken);
        Require(count == believed, $"it counts {believed} violations, and the terms count {count}");
    }

    /// <summary>Checks that a whole answer keeps the rules if a search believes so, and only then.</summary>
    public void Rules(int[] answer, bool areKept) => Require(
        recount(answer)
            .KeepsRules == areKept, $"it believes the rules {(areKept ? "kept" : "broken")}, and the terms do not");

    /// <summary>Checks that an answer keeps the rules, and costs what a search believes.</summary>
    public void Cost(int[] colors, double believed)
    {
        var counted = recount(colors);
        Require(counted.KeepsRules, $"it has broken a rule. {counted.Describe().FirstOrDefault()}");
        Require(
            Math.Abs(counted.Value - believed) <= Tolerance * (1 + counted.Model.Prices!.Most + Math.Abs(believed)),
            $"it counts a cost of {believed}, and the terms count {counted.Value}");
    }

    private void Require(bool holds, string fault) =>
        _ = holds ? true : throw new UnreachableException($"A search is wrong after move {_moves}: {fault}");
}
