namespace GraphColoring.Evolutionary;

/// <summary>What a silo gives to colouring runs.</summary>
public sealed class ColoringSiloOptions
{
    /// <summary>How many threads search, beside Orleans' own. The default is one for each processor.</summary>
    public int? Threads { get; set; }

    /// <summary>
    /// The name of the grain storage provider that keeps the runs. It must take values of 350 KiB, and a silo that
    /// lacks it does not start. By default the runs are kept in the silos' memory, and a silo's share is lost with it.
    /// </summary>
    public string? StorageProvider { get; set; }

    /// <summary>
    /// Your own operators, which runs name by their types. No code is ever sent, so each silo needs them here.
    /// </summary>
    public IList<IOperator<AcyclicOrientation>> Operators { get; } = [];

    /// <summary>
    /// Your terms with a function, from <see cref="Term.Own"/> or <see cref="Term.Pair"/>. A run asks for them by their
    /// <see cref="Term.Name"/>, so each needs one of its own. No code is ever sent, so each silo needs them here.
    /// </summary>
    /// <remarks>
    /// The function must be the client's, and an own term must have the client's sets in the same order, as the nodes
    /// themselves are not sent. The price is the client's.
    /// </remarks>
    public IList<Term> Terms { get; } = [];

    /// <summary>
    /// The time between two saves of an island, and so the most search that a lost silo costs. The default is 10
    /// seconds. A large state waits a second for each megabyte.
    /// </summary>
    public TimeSpan SaveInterval { get; set; } = TimeSpan.FromSeconds(10);

    /// <summary>How long a run's result is kept after its end. The default is 7 days.</summary>
    public TimeSpan Retention { get; set; } = TimeSpan.FromDays(7);

    /// <summary>
    /// The largest problem that a run may bring, in bytes: about 2 for an edge, and 16 more if its weight counts.
    /// The default is 256 MiB.
    /// </summary>
    public int MaxProblemBytes { get; set; } = 256 << 20;

    internal bool IsValid => Threads is null or > 0 && SaveInterval > TimeSpan.Zero && Retention >= TimeSpan.Zero
        && MaxProblemBytes > 0 && Operators.All(source => source is not null)
        && Terms.All(term => term?.Name is not null) && Terms.DistinctBy(term => term.Name).Count() == Terms.Count;
}
