using Orleans.Runtime.Placement;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Where a run's islands are. Orleans knows which silos live, and places a grain where it is asked to; this spreads the
/// islands over those by their processors.
/// </summary>
internal sealed class IslandRoster(IGrainFactory grains, ISiloStatusOracle membership, Worker worker, string run)
{
    // A few reports missed. Waking one that is merely slow does no harm.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(4);

    // A silo that has just died must not hold up the others.
    private static readonly TimeSpan LongestSurvey = TimeSpan.FromSeconds(1);

    private readonly Dictionary<SiloAddress, int> _capacities = [];
    private readonly List<Seat> _seats = [];
    private readonly Retrying _surveys = new(worker.Logger, run, "reach a silo");

    // The silos that cannot follow the run's orders, such as for want of an operator, and why.
    private readonly Dictionary<SiloAddress, string> _refusals = [];
    private int _nodeCount;

    public int WorkerCount => Placed.DistinctBy(seat => seat.Silo).Count();

    public int PlacedCount => Placed.Count();

    public long Generations => _seats.Select(seat => seat.Report?.Generation ?? 0).Append(0).Max();

    /// <summary>
    /// Why the run should end, once every island has stalled at the same answer or used its generations.
    /// </summary>
    public StopReason? CommonReason =>
        _seats is [{ Report: { Reason: StopReason.Stalled or StopReason.GenerationLimit } first }, ..]
        && _seats.All(seat => seat.Report?.Reason == first.Reason && seat.Report.Standing == first.Standing)
            ? first.Reason
            : null;

    /// <summary>Why no silo will take the run, if none will.</summary>
    public string? CommonRefusal => Willing.Count == 0 ? _refusals.Values.FirstOrDefault() : null;

    private List<SiloAddress> Willing =>
        [.. membership.GetApproximateSiloStatuses(onlyActive: true).Keys.Except(_refusals.Keys)];

    private IEnumerable<Seat> Placed => _seats.Where(seat => seat.Silo is not null);

    /// <summary>Notes an island's report, and returns its neighbour's parent if that is new.</summary>
    public int[]? Hear(IslandReport report)
    {
        if (report.Island >= _seats.Count)
        {
            return null;
        }

        var seat = _seats[report.Island];
        seat.Silo = seat.IsCalled ? seat.Silo : report.Silo;
        seat.HeardAt = worker.Now;
        seat.Report = report with { Findings = null, Parent = null };
        seat.Parent = report.Parent?.Length == _nodeCount && _seats.Count > 1 ? report.Parent : seat.Parent;
        var neighbor = _seats[(report.Island + 1) % _seats.Count];
        int[]? parent = neighbor.Parent;
        neighbor.Parent = null;
        return parent;
    }

    /// <summary>
    /// Catches up with the silos that have come and gone, and returns how many islands they have room for.
    /// </summary>
    public async Task<int> Survey(IslandProblem problem)
    {
        _nodeCount = problem.Graph.NodeCount;
        var active = Willing;
        _capacities.Keys.Except(active).ToList().ForEach(silo => _capacities.Remove(silo));
        var asking = Task.WhenAll(active.Except(_capacities.Keys).ToList().Select(silo => Ask(silo, problem)));
        await Task.WhenAny(asking, Task.Delay(LongestSurvey));
        return _capacities.Values.Sum();
    }

    /// <summary>Wakes the islands that are missing or silent, and moves one if the silos' loads are uneven.</summary>
    public void Deploy(int count, IslandOrders orders)
    {
        _seats.AddRange(Enumerable.Range(_seats.Count, count - _seats.Count).Select(index => new Seat(index)));
        _seats.ForEach(seat => seat.Silo = seat.Silo is { } silo && _capacities.ContainsKey(silo) ? silo : null);
        var loads = _capacities.Keys.ToDictionary(silo => silo, silo => _seats.Count(seat => silo.Equals(seat.Silo)));
        if (loads.Count == 0)
        {
            return;
        }

        bool isSettled = true;
        foreach (var seat in _seats.Where(IsToBeWoken))
        {
            if (seat.Silo is null)
            {
                seat.Silo = Emptiest();
                seat.HeardAt = default;
                loads[seat.Silo]++;
            }

            isSettled = false;
            _ = Call(seat, island => Wake(seat, island, orders));
        }

        var fullest = loads.Keys.MaxBy(silo => LoadOf(silo, more: 0))!;
        if (isSettled && !_seats.Any(seat => seat.IsCalled) && LoadOf(Emptiest(), more: 1) < LoadOf(fullest, more: 0))
        {
            var seat = _seats.Last(seat => fullest.Equals(seat.Silo));
            seat.Silo = Emptiest();
            seat.HeardAt = default;
            _ = Call(seat, island => island.MoveTo(seat.Silo));
        }

        double LoadOf(SiloAddress silo, int more) => (double)(loads[silo] + more) / _capacities[silo];

        SiloAddress Emptiest() => loads.Keys.MinBy(silo => LoadOf(silo, more: 1))!;
    }

    private async Task Wake(Seat seat, IIslandGrain island, IslandOrders orders)
    {
        if (await island.Wake(orders, seat.Silo!) is { } silo)
        {
            seat.Silo = silo;
            seat.HeardAt = worker.Now;
        }
    }

    private bool IsToBeWoken(Seat seat) =>
        !seat.IsCalled && (seat.Silo is null || worker.Now - seat.HeardAt > LongestSilence);

    private async Task Ask(SiloAddress silo, IslandProblem problem)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        var there = grains.GetGrain<IWorkerGrain>(silo.ToParsableString());
        int? count = null;
        await _surveys.Try(async () => count = await there.CountIslands(problem.BytesPerIsland));
        if (count is not null)
        {
            _capacities[silo] = Math.Clamp(count.Value, 1, EvolveAOOptions.MostIslands);
        }
    }

    private async Task Call(Seat seat, Func<IIslandGrain, Task> call)
    {
        seat.IsCalled = true;
        var silo = seat.Silo!;
        RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        seat.Calls ??= new Retrying(worker.Logger, run, "reach an island");
        await seat.Calls.Try(() => call(grains.GetGrain<IIslandGrain>(seat.Index, run)));
        if (seat.Calls.Failure is InvalidDataException refusal)
        {
            _refusals[silo] = refusal.Message;
        }

        seat.IsCalled = false;
    }

    private sealed class Seat(int index)
    {
        public int Index => index;

        public SiloAddress? Silo { get; set; }

        public DateTimeOffset HeardAt { get; set; }

        public IslandReport? Report { get; set; }

        /// <summary>The parent that it has lent, until its neighbour fetches that.</summary>
        public int[]? Parent { get; set; }

        /// <summary>Whether a call to it is under way.</summary>
        public bool IsCalled { get; set; }

        public Retrying? Calls { get; set; }
    }
}
