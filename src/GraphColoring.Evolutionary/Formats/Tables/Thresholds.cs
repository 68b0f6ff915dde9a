namespace GraphColoring.Evolutionary;

/// <summary>How much evidence a table must give, where several readings ask the same.</summary>
internal static class Thresholds
{
    /// <summary>Typed tables have slips and a last line of totals, but in under a tenth of their rows.</summary>
    public const double NearlyAll = 0.9;

    /// <summary>Beside those slips, a column may have cells such as "absent" or "to be set".</summary>
    public const double Most = 0.8;

    /// <summary>Between two accounts of a column, the one that explains more of it than it leaves out.</summary>
    public const double Majority = 0.5;

    /// <summary>More than slips explain, so it is part of how the table was made.</summary>
    public const double Many = 0.25;

    /// <summary>Any two rows make a pattern, so it takes a third to show one.</summary>
    public const int RowsForPattern = 3;

    /// <summary>In fewer rows, a count may match or names may differ by chance.</summary>
    public const int RowsBeyondChance = 10;

    /// <summary>The share of some items that pass a test; 0 if there are none.</summary>
    public static double ShareThat<T>(this IReadOnlyCollection<T> items, Func<T, bool> passes) =>
        items.Count(passes) / Math.Max(1.0, items.Count);
}
