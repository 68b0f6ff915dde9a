namespace GraphColoring.Evolutionary;

/// <summary>A run, by its id. It keeps the best findings, and the islands at work.</summary>
/// <remarks>The calls that hand a run over throw a <see cref="StorageException"/> if it cannot be stored.</remarks>
[Alias("graphcoloring.run")]
internal interface IRunGrain : IGrainWithStringKey
{
    /// <summary>Makes the run unless it exists. One that exists must have the same problem.</summary>
    [Alias(nameof(Open))]
    Task<RunStatus> Open(byte[] settings, TimeSpan? timeLeft);

    /// <summary>Takes a chunk of the problem. The last one sets the run to work.</summary>
    [Alias(nameof(Upload))]
    Task Upload(int index, byte[] chunk);

    /// <summary>Takes the client's own findings.</summary>
    [Alias(nameof(Offer))]
    Task Offer(byte[] findings);

    /// <summary>The status, once the findings differ from those of this stamp, or after a second at most.</summary>
    [Alias(nameof(Watch))]
    Task<RunStatus> Watch(ulong stamp);

    /// <summary>Ends the run, unless it has ended.</summary>
    [Alias(nameof(Cancel))]
    Task Cancel();

    [Alias(nameof(Exchange))]
    Task<IslandNews> Exchange(IslandReport report);
}
