namespace GraphColoring.Evolutionary;

/// <summary>The ways in which lists show that a colouring needs so many colours.</summary>
internal static class ListBounds
{
    /// <summary>A witness of which some nodes stand for colours, and so cannot be shown.</summary>
    public static Bound Constrained(int size, int[] nodes) =>
        Bound.Naming(size, $"With the fixed and allowed colours, these nodes make {size} colours necessary", nodes);

    public static Bound AllDifferent(int[] nodes) => Bound.Naming(
        nodes.Length, $"The fixed colours keep these nodes all different, so they need {nodes.Length} colours", nodes);

    /// <summary>A clique that, under a limit on the colours, has fewer to choose from than it has nodes.</summary>
    public static Bound Crowded(int limit, int[] clique, int colorsLeft) => Bound.Naming(
        limit + 1,
        clique.Length == 1
            ? "No colour is left for this node"
            : $"These nodes are all neighbours of each other, and have only {Plural.Of(colorsLeft, "colour")} left to "
                + "share",
        clique);

    public static Bound Cornered(int node, IEnumerable<int> neighbors) => Bound.Naming(
        Bound.NoneEnough,
        "The first of these nodes has no allowed colour left, as the others are its neighbours and must take them",
        [node, .. neighbors]);

    /// <summary>A bound, once it is known that more colours would not help.</summary>
    public static Bound ForAnyNumber(Bound bound) => Bound.Impossible(
        bound.Nodes is [] ? "An exhaustive search found no colouring in the allowed colours." : bound.Reason,
        bound.Nodes);
}
