namespace GraphColoring.Evolutionary;

/// <summary>
/// A place, such as other machines, where a run's islands work, for <see cref="EvolveAOOptions.Host"/>. The package
/// GraphColoring.Evolutionary.Orleans has one: a run on a cluster.
/// </summary>
public abstract class IslandHost
{
    private protected IslandHost()
    {
    }

    /// <summary>The evolution that hands the problem over, and brings the findings to a search at home.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">The options.</param>
    /// <param name="run">The run.</param>
    /// <param name="home">The evolution at home, which starts, is saved, and is disposed at the end.</param>
    /// <param name="collector">Its search, which takes the findings.</param>
    internal abstract IEvolution Join(
        IslandProblem problem, EvolveAOOptions options, EvolutionRun run, IEvolution home, IIslandSearch collector);
}
