namespace GraphColoring.Evolutionary;

/// <summary>What an entry point hands to the generation loop.</summary>
/// <param name="Evolution">The search.</param>
/// <param name="Identify">Says what a checkpoint belongs to. It is called only if there is one.</param>
/// <param name="ToResult">Makes the user's result once the run has ended.</param>
/// <param name="Home">The islands of this process, which also collect a host's findings; null for one search.</param>
internal sealed record RunPlan<TResult>(
    IEvolution Evolution, Func<RunIdentity> Identify, Func<RunSummary, TResult> ToResult, IEvolution? Home = null);
