namespace GraphColoring.Evolutionary;

/// <summary>How bad an answer is that may break rules, or what a move adds to that.</summary>
/// <param name="Missing">
/// What no answer should have: placements that are missing, doubled or in no open room, and colours beyond a cap.
/// </param>
/// <param name="Broken">The number of other violations.</param>
/// <param name="Amount">By how much those break their rules.</param>
/// <param name="Cost">The cost.</param>
internal readonly record struct Score(int Missing, int Broken, double Amount, double Cost)
{
    /// <summary>The order of nearest answers: the fewest broken rows, and then the least cost.</summary>
    public static Comparer<Score> ByRows { get; } = Comparer<Score>.Create((one, other) =>
        (one.Missing, one.Broken, one.Cost, one.Amount)
            .CompareTo((other.Missing, other.Broken, other.Cost, other.Amount)));

    /// <summary>The order of rooms: one that is overfull already is no place to add to.</summary>
    public static Comparer<Score> ByAmount { get; } = Comparer<Score>.Create((one, other) =>
        (one.Missing, one.Amount, one.Cost).CompareTo((other.Missing, other.Amount, other.Cost)));

    public static Score operator +(Score one, Score other) =>
        new(one.Missing + other.Missing, one.Broken + other.Broken, one.Amount + other.Amount, one.Cost + other.Cost);

    public static Score operator -(Score one, Score other) =>
        new(one.Missing - other.Missing, one.Broken - other.Broken, one.Amount - other.Amount, one.Cost - other.Cost);

    public static Score Of(Tally tally) => tally.Violations.Count == 0 ? new(0, 0, 0, tally.Cost.Value)
        : tally.Term.Kind is "whole" or "max-colors" or "max-span" ? new(Saturating.ToInt(tally.Count), 0, 0, 0)
        : new(0, tally.Violations.Count, tally.Violations.Sum(rule => rule.Amount), tally.Cost.Value);

    public static Score Of(IEnumerable<Tally> tallies) =>
        tallies.Aggregate(default(Score), (sum, one) => sum + Of(one));
}
