namespace GraphColoring.Evolutionary;

/// <summary>What one island gives to the others. Plain graphs have one kind, and all other problems another.</summary>
/// <remarks>Clusters store it, so its layout is a stored format.</remarks>
internal abstract record Migrant
{
    public abstract void Write(BinaryWriter writer);

    /// <summary>Refuses a migrant that fails a check.</summary>
    protected static void Require(bool holds, string what)
    {
        if (!holds)
        {
            throw new InvalidDataException($"An island's {what} does not fit the problem.");
        }
    }

    protected static bool AreNodes(int[] nodes, Graph graph) =>
        Array.TrueForAll(nodes, node => (uint)node < (uint)graph.NodeCount);
}
