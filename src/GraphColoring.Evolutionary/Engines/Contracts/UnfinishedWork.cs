namespace GraphColoring.Evolutionary;

/// <summary>
/// An immutable view of what an <see cref="IIslandSearch"/> is in the middle of, from which another may go on. Unlike a
/// <see cref="Migrant"/>, it is outdated within milliseconds, and so never leaves the process.
/// </summary>
internal abstract record UnfinishedWork;
