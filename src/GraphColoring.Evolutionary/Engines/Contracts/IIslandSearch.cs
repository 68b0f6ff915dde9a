namespace GraphColoring.Evolutionary;

/// <summary>
/// A whole search that can be one island among others. Between generations it gives what it has found and takes in
/// what they have, all in the whole graph's node numbers. This one seam serves threads and clusters alike.
/// </summary>
/// <remarks>It can give and take before it has started, and so also serves to collect the others' findings.</remarks>
internal interface IIslandSearch : IEvolution
{
    /// <summary>What its best answer has of that which is to be least; infinite without an answer.</summary>
    double Value { get; }

    /// <summary>The <see cref="Work"/> of each task since it began or resumed.</summary>
    long WorkDone { get; }

    /// <summary>The moves of its local searches since then, which show what a machine achieves.</summary>
    long Moves => 0;

    /// <summary>Its best answer and its bounds.</summary>
    Migrant Emigrate();

    /// <summary>Keeps whatever of another island's findings is better than its own.</summary>
    void Immigrate(Migrant migrant);

    /// <summary>Reads what another process has sent, and checks it against the problem.</summary>
    /// <exception cref="InvalidDataException">It does not fit the problem.</exception>
    Migrant ReadMigrant(BinaryReader reader);

    /// <summary>A good partial colouring for another island to breed from; null if it has none to give.</summary>
    int[]? LendParent() => null;

    /// <summary>Keeps another island's parent for its next population, if it is a proper partial colouring.</summary>
    void AdoptParent(int[] colors)
    {
    }

    /// <summary>What it is in the middle of; null if no other island could go on from there.</summary>
    UnfinishedWork? ShowWork() => null;

    /// <summary>Goes on from the work of its team, wherever that is clearly ahead of its own.</summary>
    void Follow(UnfinishedWork?[] team)
    {
    }
}
