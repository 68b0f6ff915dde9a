namespace GraphColoring.Evolutionary;

public sealed partial record Term
{
    /// <summary>Whether its cost, if it has one, needs a number of colours.</summary>
    internal bool NeedsPalette => Kind != HeaviestTerm.KindName;

    /// <summary>
    /// Counts, for each colour in use, the weight of its heaviest node, as when jobs share an oven and a batch takes as
    /// long as its longest job. It must have a <see cref="Cost"/>, which is 1 by default. A problem that has no other
    /// cost needs no number of colours.
    /// </summary>
    public static Term Heaviest() => new(HeaviestTerm.KindName) { Cost = 1 };
}
