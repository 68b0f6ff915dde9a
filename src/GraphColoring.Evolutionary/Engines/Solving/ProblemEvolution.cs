namespace GraphColoring.Evolutionary;

/// <summary>
/// The search for every problem but a plain graph. It begins with greedy answers and simple bounds. Then its strategies
/// take turns, by their shares: list colouring, the searches that meet the rules, the annealing, and the proofs.
/// </summary>
internal sealed class ProblemEvolution : IIslandSearch
{
    // A slice starts short, as early answers improve at once, and grows with the work since the last improvement.
    private const long ShortestSlice = Work.Millisecond / 5;
    private const long LongestSlice = 10 * Work.Millisecond;
    private const int StagnationPerSlice = 4;

    // A slice begins by filling tables and ends with a recount, which take a few passes over the graph.
    private const int FewestPassesPerSlice = 10;

    private readonly NumberedProblem _problem;
    private readonly EvolutionRun _run;
    private readonly int? _target;
    private readonly ListStrategy _lists;
    private readonly RuleSearch _rules;
    private readonly DropSearch _drops;
    private readonly ProblemStrategy[] _strategies;

    // For each strategy, the work that it has done over its share. The one with the least goes next.
    private readonly double[] _virtualTimes;
    private long _stagnation;

    public ProblemEvolution(NumberedProblem problem, EvolveAOOptions options, EvolutionRun run)
    {
        _problem = problem;
        _run = run;
        Best = new Incumbent(problem);
        _target = Model.HasCosts || (options.TargetColors ?? Model.Target) is not { } target
            ? null
            : Math.Min(target, Model.MaxColors ?? int.MaxValue);
        _lists = new ListStrategy(Best, options with { TargetColors = _target }, run);
        _rules = new RuleSearch(Best, () => _lists.Colors, run);
        _drops = new DropSearch(Best, run);
        _strategies = _lists.IsWhole ? [_lists, _rules] : StrategiesFor(options);
        _virtualTimes = new double[_strategies.Length];
    }

    public Incumbent Best { get; }

    /// <summary><c>Solve</c> also reports a colouring that still has too many colours.</summary>
    public double Colors =>
        Best.IsFound || _problem.Method == Method.Solve ? Best.Answer?.Size ?? double.NaN : double.NaN;

    public double? Cost => Model.HasCosts ? Best.Answer?.Value : null;

    public double Value => Best.Answer?.Value ?? double.PositiveInfinity;

    public long WorkDone { get; private set; }

    public long Moves => _strategies.Sum(strategy => strategy.Moves);

    public int LowerBound => Best.Bound.Size;

    public StopReason? Verdict =>
        Best.IsOptimal ? StopReason.Optimal
        : Best.IsImpossible ? StopReason.Impossible
        : Best.Answer?.Size <= _target ? StopReason.TargetReached
        : null;

    public bool HasStalled => _lists.IsWhole
        ? _lists.Coloring.HasStalled
        : _drops.IsSettled ? !HasLeader
        : !_strategies.Any(strategy => strategy.IsUnfinished && (strategy.Leads || !HasLeader))
            && (Cost is not null || _stagnation > WorkBudget.Stall(Model.Graph));

    private ShapeModel Model => _problem.Model;

    private bool HasLeader => _strategies.Any(strategy => strategy.Leads);

    /// <summary>The most special strategy has the first say in how a run begins.</summary>
    private IEnumerable<ProblemStrategy> SpecialFirst => Enumerable.Reverse(_strategies);

    public bool Start(RandomStream random)
    {
        // An earlier answer is never lost to a stop.
        var meter =
            Model.WarmStart is null ? GreedyAssignment.MeterFor(Model.Graph, _run.Stop) : WorkMeter.Unstoppable();
        bool keepsWarmStart = false;
        bool hasBegun = WorkMeter.UnlessStopped(() =>
        {
            keepsWarmStart = _lists.IsWhole ? StartFromLists(meter) : StartFromGuesses(meter, random);
            return true;
        });
        _run.Report(this);
        if (hasBegun && Verdict is null or StopReason.TargetReached && !HasLeader)
        {
            _lists.Start(random, isForBoundAlone: keepsWarmStart);
        }

        return hasBegun && !_run.Stop.IsRequested;
    }

    public bool Advance(RandomStream random)
    {
        // The list search takes long to start, so it waits for as long as another strategy leads.
        bool hasLeader = HasLeader;
        if (!hasLeader && !_lists.HasStarted)
        {
            _lists.Start(random: default);
            return !_run.Stop.IsRequested;
        }

        // Where lists are all there is, ejections only help to choose among more colours than may be used.
        var idle = _lists is { IsWhole: true, Coloring.IsGuessingColors: false } ? _rules : null;
        double[] shares = Array.ConvertAll(
            _strategies, strategy => strategy == idle || strategy.Leads != hasLeader ? 0 : strategy.Share);
        int next = Enumerable.Range(0, shares.Length).Where(index => shares[index] > 0)
            .MinBy(index => _virtualTimes[index]);
        var before = Best.Answer;
        if (_strategies[next].Advance(SliceLength(), random) is not { } work)
        {
            return false;
        }

        // A strategy that has no share now saves none up.
        double now = _virtualTimes[next];
        foreach (ref double time in _virtualTimes.AsSpan())
        {
            time = Math.Max(time, now);
        }

        WorkDone += work;
        _virtualTimes[next] += work / shares[next];
        _stagnation = Best.Answer == before ? _stagnation + work : 0;
        _lists.CatchUp();
        return true;
    }

    /// <summary>The answer for the user, if there is one.</summary>
    /// <param name="isBalanced">Whether to even out the classes of a list colouring.</param>
    public Recount? Finish(bool isBalanced) =>
        !Best.IsFound ? null
        : _lists.IsWhole && _lists.Coloring is var coloring && coloring.ColorCount <= Best.Answer!.Size
            ? Best.Check(Finishing.Finish(coloring.Problem, coloring.Colors!, isBalanced, _run.Stop))
        : Model.WarmStart is null && !Model.HasCosts ? Best.WithoutGaps()
        : EarlierRooms.Restore(Best, _drops.WithoutNeedlessDrops(Best.Answer!));

    public Migrant Emigrate() => Best.AsMigrant();

    public void Immigrate(Migrant migrant)
    {
        var before = Best.Answer;
        Best.Take((ProblemMigrant)migrant);
        _stagnation = Best.Answer == before ? _stagnation : 0;
        _lists.CatchUp();
    }

    public Migrant ReadMigrant(BinaryReader reader) =>
        ProblemMigrant.Read(reader, _problem, () => _lists.Coloring.Problem.Numbers);

    public int[]? LendParent() => _lists.OnBareGraph?.LendParent();

    public void AdoptParent(int[] colors) => _lists.OnBareGraph?.AdoptParent(colors);

    public UnfinishedWork? ShowWork() => _lists.OnBareGraph?.ShowWork();

    public void Follow(UnfinishedWork?[] team) => _lists.OnBareGraph?.Follow(team);

    public void Save(BinaryWriter writer)
    {
        Best.Save(writer);
        writer.Write(_stagnation);
        Section.WriteAll(writer, [.. _strategies.Select((strategy, index) => Section.Of(strategy.Id, section =>
        {
            section.Write(_virtualTimes[index]);
            strategy.Save(section);
        }))]);
    }

    public void Load(CheckpointReader reader)
    {
        if (reader.Version < 3 && _problem.Method == Method.Solve)
        {
            _lists.Resume(coloring => coloring.Load(reader));
            return;
        }

        // Before version 3, a proof could belong to another problem, or rest on rounding. It is found again.
        bool trustsProofs = reader.Version >= 3;
        Best.Load(reader, trustsProofs);
        _stagnation = reader.ReadInt64();
        foreach (var section in Section.ReadAll(reader).Where(section => trustsProofs || section.Id != "exhaustive"))
        {
            LoadSection(section, reader);
        }

        if (Best.HaveFunctionsChanged)
        {
            _stagnation = 0;
            Array.Clear(_virtualTimes);
            GreedyAssignment.Fresh(Model, WorkMeter.Unstoppable()).ToList().ForEach(colors => Best.Try(colors));
        }

        // The warm start and the cap may have changed, and a run that was settled at once has started no search.
        if (_lists.IsWhole)
        {
            _lists.StartGreedily(WorkMeter.Unstoppable());
            _lists.CatchUp();
        }
        else
        {
            GreedyAssignment.FromWarmStart(Model, WorkMeter.Unstoppable()).ToList()
                .ForEach(colors => Best.Try(colors, isFresh: false));
            Best.Raise(CountingBounds.Of(Best, _run.Stop));
        }

        if (!_lists.HasStarted && Verdict is null && !DropModel.Suits(Model) && !HasLeader)
        {
            _lists.Start(random: default);
        }
    }

    /// <summary>The general strategies come first. One that does not suit the problem has no share.</summary>
    private ProblemStrategy[] StrategiesFor(EvolveAOOptions options)
    {
        var packing = new PackingEvolution(Best, options, _run);
        var hessians = HessianStrategies.For(Best, _run);
        return Model.HasWidths ? [packing, new ExactPacking(Best, _target, _run)]
            : hessians is { IsWhole: true } ? [.. hessians.All, _lists]
            :
            [
                new ExhaustiveProof(Best, _drops, _run), _rules, new CostAnnealing(Best, _run), _lists,
                new RuleAnnealing(Best, _rules, _run), new CoreProof(Best, _run), _drops, packing,
                new HeaviestStrategy(Best, _lists, _run), .. hessians?.All ?? [],
            ];
    }

    private void LoadSection(Section section, CheckpointReader reader)
    {
        bool isPlain = section.Id == "plain";
        string id = isPlain ? _lists.Id : section.Id;
        if (Array.FindIndex(_strategies, strategy => strategy.Id == id) is >= 0 and var index)
        {
            using var state = reader.ForPart(section.State);
            _virtualTimes[index] = state.ReadDouble();
            if (!isPlain)
            {
                _strategies[index].Load(state);
            }
            else if (state.ReadBoolean())
            {
                _lists.Resume(coloring => coloring.LoadPlainSearch(state));
            }
        }
    }

    // The list search keeps a warm start by itself.
    private bool StartFromLists(WorkMeter meter)
    {
        _lists.StartGreedily(meter);
        return false;
    }

    /// <summary>
    /// Returns whether the warm start, mended if need be, is good enough, and so must not be replaced.
    /// </summary>
    private bool StartFromGuesses(WorkMeter meter, RandomStream random)
    {
        foreach (int[] colors in GreedyAssignment.FromWarmStart(Model, meter).TakeWhile(_ => Verdict is null))
        {
            Best.Try(colors);
        }

        if (Model.WarmStart is not null && Verdict is null)
        {
            _ = SpecialFirst.Any(strategy => strategy.MendWarmStart(_target, random.Fork(0)));
        }

        bool keepsWarmStart = Verdict is not null;
        bool hasGuessed = keepsWarmStart || SpecialFirst.Any(strategy => strategy.Guess(meter, random.Fork(1)));
        foreach (int[] colors in hasGuessed ? [] : GreedyAssignment.Fresh(Model, meter))
        {
            Best.Try(colors);
        }

        _run.Report(this);
        Array.ForEach(_strategies, strategy => strategy.CountBound());
        Best.Raise(CountingBounds.Of(Best, _run.Stop));
        if (Model.IsEquitable && !keepsWarmStart)
        {
            EvenStart.Offer(Best, meter);
        }

        return keepsWarmStart;
    }

    private long SliceLength()
    {
        long shortest = ShortestSlice + (FewestPassesPerSlice * GraphWork.ToRead(Model));
        return Math.Max(shortest, Math.Min(_stagnation / StagnationPerSlice, LongestSlice));
    }
}
