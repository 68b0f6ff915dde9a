namespace GraphColoring.Evolutionary;

/// <summary>
/// A rule between a node and another, as the first sees it: it must begin far enough under the other, or far enough
/// over it. An edge allows both. A rule of order allows one.
/// </summary>
/// <param name="Other">The other node.</param>
/// <param name="Under">How far under the other's offset the node's must be, if it goes under.</param>
/// <param name="Over">How far over it, if it goes over.</param>
/// <param name="Id">The rule's number, which is the same from both ends.</param>
internal readonly record struct Link(int Other, int Under, int Over, int Id)
{
    /// <summary>Further than any two offsets are apart.</summary>
    public const int Never = int.MaxValue;

    public bool IsEdge => Under != Never && Over != Never;

    /// <summary>Whether it is a rule of order that holds the node up.</summary>
    public bool Follows => Under == Never;

    /// <summary>Whether it is a rule of order that holds the other up.</summary>
    public bool Precedes => Over == Never;

    public bool IsBroken(int offset, int others) => offset - others > -Under && offset - others < Over;
}
