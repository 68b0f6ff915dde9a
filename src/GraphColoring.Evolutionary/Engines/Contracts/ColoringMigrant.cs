namespace GraphColoring.Evolutionary;

/// <summary>An island's findings in plain colouring.</summary>
/// <param name="Colors">Its best colouring.</param>
/// <param name="Bounds">Its bounds.</param>
/// <param name="Finder">The id of the strategy that found the colouring, which earns credit on every island.</param>
internal sealed record ColoringMigrant(int[] Colors, BestBounds Bounds, string Finder = "") : Migrant
{
    public static ColoringMigrant Read(BinaryReader reader, Graph graph)
    {
        int[] colors = reader.ReadNumbers();
        Require(
            colors.Length == graph.NodeCount && AreNodes(colors, graph) && graph.FindConflicts(colors) is [],
            "colouring");
        var bounds = new BestBounds(Proof.Read(reader), Proof.Read(reader));
        Require(
            bounds.Clique.Kind == ProofKind.Clique && bounds.Clique.IsPlausibleFor(graph)
                && bounds.Other.IsPlausibleFor(graph) && bounds.Best.Colors <= colors.Distinct().Count(),
            "bound");
        return new(colors, bounds, reader.ReadString());
    }

    public override void Write(BinaryWriter writer)
    {
        writer.WriteNumbers(Colors);
        Bounds.Clique.Write(writer);
        Bounds.Other.Write(writer);
        writer.Write(Finder);
    }
}
