namespace GraphColoring.Evolutionary;

/// <summary>What the readers of a problem share. An error names the property that is wrong.</summary>
internal static class ProblemChecks
{
    public static bool IsValid(double amount) => double.IsFinite(amount) && amount >= 0;

    public static ArgumentException Refusal(string message, string property) => new(message, property);

    public static void Check(double? amount, string subject, string property)
    {
        if (amount is { } given && !IsValid(given))
        {
            throw Refusal(
                $"{subject} is {CostBreakdown.Show(given)}, but it must be finite and not negative.", property);
        }
    }
}
