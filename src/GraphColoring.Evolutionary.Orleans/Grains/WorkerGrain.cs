using Orleans.Placement;

namespace GraphColoring.Evolutionary;

/// <summary>A silo, by its address, as runs see it.</summary>
[Alias("graphcoloring.worker")]
internal interface IWorkerGrain : IGrainWithStringKey
{
    /// <summary>How many islands of that size keep the silo busy; null if the call reached another silo.</summary>
    [Alias("CountIslandsOfSize")]
    Task<int?> CountIslands(long bytesEach);
}

[GrainType("graphcoloring-worker"), RandomPlacement]
internal sealed class WorkerGrain(Worker worker) : Grain, IWorkerGrain
{
    public Task<int?> CountIslands(long bytesEach)
    {
        DeactivateOnIdle();

        // An odd thread gets an island of its own, as islands here take turns and wait for no other.
        int count = IslandPlan.CountFor(bytesEach, worker.Threads.Limit + 1);
        bool isHere = GrainContext.Address.SiloAddress!.ToParsableString() == this.GetPrimaryKeyString();
        return Task.FromResult<int?>(isHere ? count : null);
    }
}
