namespace GraphColoring.Evolutionary;

/// <summary>Checks the weights that a caller gives.</summary>
internal static class Weights
{
    public static double OfNode<TNode>(TNode node, double weight) =>
        IsValid(weight) ? weight : throw Invalid($"Node '{node}'", weight);

    public static double OfEdge<TNode>(TNode first, TNode second, double weight) =>
        IsValid(weight) ? weight : throw Invalid($"The edge between '{first}' and '{second}'", weight);

    public static double[]? UnlessAllOne(double[]? weights) => weights.AsSpan().ContainsAnyExcept(1) ? weights : null;

    public static bool IsValid(double weight) => double.IsFinite(weight) && weight >= 0;

    private static ArgumentException Invalid(string owner, double weight) =>
        new(FormattableString.Invariant($"{owner} weighs {weight}, but a weight must be finite and not negative."));
}
