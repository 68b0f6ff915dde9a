namespace GraphColoring.Evolutionary;

/// <summary>What a <see cref="Strand"/> is given for one generation.</summary>
/// <param name="Level">The problem.</param>
/// <param name="LowerBound">The number of colours proven necessary.</param>
/// <param name="Lanes">How many tasks to run side by side: an even number, whatever the number of threads.</param>
/// <param name="Work">How much <see cref="Evolutionary.Work"/> each lane should do.</param>
/// <param name="Random">The generation's random numbers.</param>
/// <param name="Options">The run's options.</param>
/// <param name="Run">The run.</param>
internal sealed record Turn(
    Level Level, int LowerBound, int Lanes, long Work, RandomStream Random, EvolveAOOptions Options, EvolutionRun Run)
{
    public T[] OnEachLane<T>(Func<int, Workspace, T> task)
    {
        var results = new T[Lanes];
        Run.Workers.For(Lanes, (lane, workspace) => results[lane] = task(lane, workspace));
        return results;
    }

    public OperatorContext Context(RandomStream random, Workspace workspace, int k, int moves, long work) =>
        new(random, Run.Stop, workspace)
        {
            TargetColors = k,
            MoveBudget = moves,
            WorkBudget = work,
            VectorBits = Options.VectorBits,
        };
}
