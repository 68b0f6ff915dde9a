namespace GraphColoring.Evolutionary;

/// <summary>The checks that several terms share. An error names the property that is wrong.</summary>
internal static class ProblemChecks
{
    public static ArgumentException Refusal(string message, string property) => new(message, property);

    public static void Check(double? amount, string subject, string property)
    {
        if (amount is { } given && !Weights.IsValid(given))
        {
            throw new ArgumentException(
                $"{subject} is {CostBreakdown.Show(given)}, but it must be finite and not negative.", property);
        }
    }

    public static void CheckColor(int color, string owner, string property)
    {
        if (color is < 0 or > ShapeModel.HighestColor)
        {
            throw new ArgumentException(
                $"Colours are from 0 to {ShapeModel.HighestColor}, but {owner} has colour {color}.", property);
        }
    }
}
