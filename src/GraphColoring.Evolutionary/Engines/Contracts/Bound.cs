namespace GraphColoring.Evolutionary;

/// <summary>A number of colours, or with separations a span, that a problem is proven to need.</summary>
/// <param name="Size">The number, or <see cref="NoneEnough"/>.</param>
/// <param name="Reason">Why, as a sentence with <see cref="NodeMarks"/>.</param>
/// <param name="Nodes">The nodes that the sentence speaks of.</param>
internal sealed record Bound(int Size, string Reason, int[] Nodes)
{
    public const int NoneEnough = int.MaxValue;

    public static Bound OfAnyNode(bool needsColor) =>
        needsColor ? new(1, "A node needs a colour.", []) : new(0, "", []);

    public static Bound Impossible(string reason, params int[] nodes) => new(NoneEnough, reason, nodes);

    /// <summary>A bound whose reason is a clause, followed by the names of its nodes if it has any.</summary>
    public static Bound Naming(int size, string why, int[] nodes) =>
        new(size, nodes is [] ? $"{why}." : $"{why}: {NodeMarks.Of(nodes)}.", nodes);

    public static Bound Of(Proof proof) => Naming(proof.Colors, proof.Why, [.. proof.Nodes.Distinct().Order()]);

    public static Bound Read(BinaryReader reader) => new(reader.ReadInt32(), reader.ReadString(), reader.ReadNumbers());

    /// <summary>Reads one as <c>Solve</c> stored it up to release 1.1.</summary>
    public static Bound ReadOfSolve(BinaryReader reader) =>
        Naming(reader.ReadInt32(), nodes: reader.ReadNumbers(), why: reader.ReadString());

    public void Write(BinaryWriter writer)
    {
        writer.Write(Size);
        writer.Write(Reason);
        writer.WriteNumbers(Nodes);
    }
}
