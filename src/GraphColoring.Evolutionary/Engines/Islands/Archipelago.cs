namespace GraphColoring.Evolutionary;

/// <summary>
/// The islands of one process. In an epoch each does the same counted work, and then all take in the best answer, the
/// best bound, a neighbour's parent and their team's best unfinished work. So the result is the same on any number of
/// threads.
/// </summary>
/// <remarks>
/// A limit can end a run within an epoch. Each island keeps the work that it still owes, so a resumed run finishes
/// that epoch as if nothing had happened.
/// </remarks>
internal sealed class Archipelago : IEvolution, IDisposable
{
    // News should spread at once while it is frequent. Later, long epochs keep the waiting at their ends small.
    private const long ShortestEpoch = Work.Millisecond;
    private const long LongestEpoch = 100 * Work.Millisecond;
    private const int StagnationPerEpoch = 12;

    // The best of more islands is little better, and separate teams are separate chances.
    private const int IslandsPerTeam = 8;

    // Even a generation that counts no work takes about this.
    private const long WorkPerGeneration = Work.Millisecond / 100;

    private readonly IslandProblem _problem;
    private readonly EvolveAOOptions _options;
    private readonly EvolutionRun _run;
    private readonly SharedResults _shared = new();
    private readonly Island?[] _islands;
    private readonly long[] _workOwed;
    private long _stagnation;
    private double _valueAtExchange = double.PositiveInfinity;
    private bool _isInEpoch;

    /// <param name="problem">The problem, from which the other islands' searches are made when first needed.</param>
    /// <param name="options">The options.</param>
    /// <param name="run">The run.</param>
    /// <param name="count">The number of islands.</param>
    /// <param name="createFirst">Makes the first island's search, which has all findings in the end.</param>
    public Archipelago(
        IslandProblem problem,
        EvolveAOOptions options,
        EvolutionRun run,
        int count,
        Func<EvolutionRun, IIslandSearch> createFirst)
    {
        _problem = problem;
        _options = options;
        _run = run;
        _islands = new Island?[count];
        _workOwed = new long[count];

        // A slow start reports as it goes.
        _islands[0] = new Island(RunFor(0, new StartProgress(this)), createFirst);
    }

    public IIslandSearch First => _islands[0]!.Search;

    public double Colors => Leader.Colors;

    public double? Cost => Leader.Cost;

    public int LowerBound => Prover.LowerBound;

    public int Islands => _islands.Length;

    /// <summary>
    /// Those of the fastest island. The limit is not reached while the stop signal has cut others short.
    /// </summary>
    public long? Generations => Math.Min(
        Working.Max(island => island.Generation),
        (_isInEpoch && _run.Stop.IsRequested ? _options.MaxGenerations - 1 : null) ?? long.MaxValue);

    public StopReason? Verdict => _isInEpoch ? null : First.Verdict;

    public bool HasStalled => !_isInEpoch && _islands.All(island => island?.Search.HasStalled == true);

    private IEnumerable<Island> Working =>
        _islands.Where((island, index) => index == 0 || island is { HasStarted: true })!;

    private IIslandSearch Leader => Working.MinBy(island => island.Search.Value)!.Search;

    private IIslandSearch Prover => Working.MaxBy(island => island.Search.LowerBound)!.Search;

    private long EpochLength => Math.Clamp(_stagnation / StagnationPerEpoch, ShortestEpoch, LongestEpoch);

    /// <summary>Starts the first island alone, as that settles many problems.</summary>
    public bool Start(RandomStream random) => _islands[0]!.Start();

    public bool Advance(RandomStream random)
    {
        if (!_isInEpoch)
        {
            _isInEpoch = true;
            foreach (ref long owed in _workOwed.AsSpan())
            {
                owed = Math.Min(owed, 0) + EpochLength;
            }
        }

        bool[] isThrough = new bool[Islands];
        _run.Workers.For(Islands, (index, _) => isThrough[index] = WorkOff(index));
        if (isThrough.Contains(false))
        {
            return true;
        }

        Exchange();
        _stagnation = First.Value < _valueAtExchange ? 0 : _stagnation + EpochLength;
        _valueAtExchange = First.Value;
        _isInEpoch = false;
        return true;
    }

    public RunSummary Conclude(RunSummary summary)
    {
        Array.ForEach(BestFindings(), First.Immigrate);
        return summary with { StopReason = First.Verdict ?? summary.StopReason };
    }

    /// <summary>The findings with the best answer, and then any others with the best bound or a verdict.</summary>
    public Migrant[] BestFindings()
    {
        // In the paper's search, an island can meet the target without leading.
        var finished = Working.Select(island => island.Search).Where(search => search.Verdict is not null).Take(1);
        return [.. finished.Prepend(Prover).Prepend(Leader).Distinct().Select(search => search.Emigrate())];
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_stagnation);
        writer.Write(_valueAtExchange);
        writer.Write(_isInEpoch);
        writer.WriteList([.. _islands.Zip(_workOwed)], pair =>
        {
            writer.Write(pair.Second);
            writer.Write(pair.First?.Generation ?? 0);
            writer.WriteBytes(pair.First is { HasStarted: true } island ? island.Save() : []);
        });
    }

    /// <summary>Takes any number of saved islands. Those beyond its own number leave their findings.</summary>
    public void Load(CheckpointReader reader)
    {
        if (!reader.Identity.Has(RunIdentity.IslandCount))
        {
            _islands[0]!.Resume(reader, reader.Generation);
            return;
        }

        _stagnation = reader.ReadInt64();
        _valueAtExchange = reader.ReadDouble();
        _isInEpoch = reader.ReadBoolean();
        var saved = reader.ReadList(() => (reader.ReadInt64(), reader.ReadInt64(), reader.ReadByteList()));
        foreach (var (index, (workOwed, generation, bytes)) in saved.Index())
        {
            using var state = reader.ForPart(bytes);
            if (index < Islands)
            {
                _workOwed[index] = workOwed;
                (bytes is [] && index > 0 ? null : IslandAt(index))?.Resume(state, generation);
            }
            else if (bytes is not [])
            {
                using var surplus = NewIsland(index);
                surplus.Resume(state, generation);
                First.Immigrate(surplus.Search.Emigrate());
            }
        }
    }

    public void Dispose() => Array.ForEach(_islands, island => island?.Dispose());

    private Island IslandAt(int index) => _islands[index] ??= NewIsland(index);

    private Island NewIsland(int index) => new(RunFor(index), run => _problem.CreateSearch(_options, run));

    private EvolutionRun RunFor(int index, IProgress<EvolutionProgress>? progress = null)
    {
        int threads = Math.Max(1, _run.Workers.ThreadCount / Islands);
        var options = _options with { Seed = _run.Seed, MaxDegreeOfParallelism = threads };
        return EvolutionRun.ForIsland(index, options, _run.Stop, _shared, progress);
    }

    /// <summary>Does an island's part of the epoch. Returns false if a limit has cut that short.</summary>
    private bool WorkOff(int index)
    {
        if (_islands[index] is not { HasStarted: true } && (_run.Stop.IsRequested || !IslandAt(index).Start()))
        {
            return false;
        }

        var island = IslandAt(index);
        while (_workOwed[index] > 0 && island.Advance() is { } work)
        {
            _workOwed[index] -= work + WorkPerGeneration;
        }

        return _workOwed[index] <= 0
            || island.ReasonToStop is not (StopReason.GenerationLimit or StopReason.TimeLimit or StopReason.Cancelled);
    }

    private void Exchange()
    {
        var findings = BestFindings();
        int[]?[] parents = Array.ConvertAll(_islands, island => island!.Search.LendParent());
        UnfinishedWork?[][] teams = [.. _islands.Select(island => island!.Search.ShowWork()).Chunk(IslandsPerTeam)];
        _run.Workers.For(Islands, (index, _) =>
        {
            var search = _islands[index]!.Search;
            Array.ForEach(findings, search.Immigrate);
            search.Follow(teams[index / IslandsPerTeam]);
            if (Islands > 1 && parents[(index + 1) % Islands] is { } parent)
            {
                search.AdoptParent(parent);
            }
        });
    }

    private sealed class StartProgress(Archipelago owner) : IProgress<EvolutionProgress>
    {
        public void Report(EvolutionProgress value)
        {
            if (!owner._islands[0]!.HasStarted)
            {
                owner._run.Report(owner);
            }
        }
    }
}
