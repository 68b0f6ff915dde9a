namespace GraphColoring.Evolutionary;

/// <summary>Words a count, alike in every culture.</summary>
internal static class Plural
{
    /// <summary>Such as "1 node", "2 nodes" or "4.95 colours".</summary>
    public static string Of(double count, string noun) =>
        FormattableString.Invariant($"{count:0.##}") is not "1" and var number ? $"{number} {noun}s" : $"1 {noun}";
}
