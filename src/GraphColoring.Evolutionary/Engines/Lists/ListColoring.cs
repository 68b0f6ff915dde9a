namespace GraphColoring.Evolutionary;

/// <summary>
/// Colours a list problem in ever fewer colours with plain evolutions, which never learn of the lists.
/// </summary>
/// <remarks>
/// With fixed colours alone, one evolution on an open palette minimises the colours. A list of several colours holds
/// only in a closed palette, so each number of colours is then a round of its own: a quick repair, an exact search of
/// the hard part, and at last an evolution. A palette that is not decisive gives way to another in time, and now and
/// then to the open one, whose lower bound holds for any lists.
/// </remarks>
internal sealed class ListColoring(ListProblem problem, EvolveAOOptions options, EvolutionRun run)
{
    private PaletteSearch? _search;
    private RestartSchedule _restarts;
    private int? _ceiling;

    public ListProblem Problem => problem;

    /// <summary>The best colouring within the lists. It may have more than the most colours allowed.</summary>
    public int[]? Colors { get; private set; }

    public int ColorCount { get; private set; } = int.MaxValue;

    public Bound Bound { get; private set; } = problem.FirstBound;

    public long Moves { get; private set; }

    /// <summary>Whether it has a proof, or has reached the options' target.</summary>
    public bool IsDone => IsSettled || (Colors is not null && ColorCount <= options.TargetColors);

    public bool HasStalled => _restarts.IsExhausted
        || (_search is { Evolution.HasStalled: true } && (_search.IsFinal || _restarts.HasFailedOften));

    /// <summary>The evolution, if it works on the problem's own graph and so can breed with other islands.</summary>
    public IIslandSearch? OnBareGraph => _search is { IsFinal: true, Palette.Colors: [] } ? _search.Evolution : null;

    /// <summary>Whether the lists offer more colours than may be used, and it is not known which are best.</summary>
    public bool IsGuessingColors => options is not PaperAOOptions && problem.HasChoices
        && problem.ListedColorCount > NextLimit && _search is not { IsFinal: true };

    private bool IsSettled => Bound.Size > problem.MaxColors || ColorCount == Bound.Size;

    /// <summary>The number of colours to try. Until the lists are known to be satisfiable, none is held back.</summary>
    private int NextLimit => Colors is null
        ? Math.Min(Ceiling, Math.Max(problem.MaxColors, problem.ListedColorCount))
        : Math.Min(ColorCount - 1, problem.MaxColors);

    private int Ceiling => _ceiling ??= problem.Ceiling();

    /// <summary>Repairs the warm start, or a colouring of no node, with any number of colours.</summary>
    public void StartGreedily(WorkMeter meter)
    {
        if (Bound.Size != Bound.NoneEnough)
        {
            var repair = new Repair(problem, WarmStart.Salvage(problem), limit: int.MaxValue, random: default, meter);
            Adopt(new Finding(repair.TryComplete()));
        }
    }

    public void Start(RandomStream random, WorkMeter meter)
    {
        int earlierCount = problem.EarlierColorCount;
        int wanted = Math.Min(Math.Max(earlierCount, options.TargetColors ?? 0), problem.MaxColors);
        int limit = Math.Max(Bound.Size, wanted);
        if (earlierCount > 0 && ColorCount > limit && !IsDone)
        {
            Accept(new Finding(NearbyRepair.TryComplete(problem, limit, random.Fork(0), meter)));
        }

        // Even a colouring that is good enough gains from an evolution's start, but the user's own should stay.
        if (!IsSettled)
        {
            StartOnOpenPalette(meter, isForBoundAlone: IsDone && earlierCount > 0);
        }

        if (_search is not null && ColorCount > problem.MaxColors && !IsDone)
        {
            Accept(SearchExactly(problem.MaxColors, meter));
        }
    }

    /// <summary>Returns the <see cref="Work"/> done; null if the run was stopped.</summary>
    public long? Advance(RandomStream random)
    {
        if (_search is not { Evolution: var evolution })
        {
            var meter = new WorkMeter(run.Stop);
            return WorkMeter.UnlessStopped(() => BeginRound(random, meter)) ? meter.Done : null;
        }

        var (work, moves) = (evolution.WorkDone, evolution.Moves);
        if (!evolution.Advance(random))
        {
            return null;
        }

        Moves += evolution.Moves - moves;
        _search.Age++;
        Follow(_search);
        return evolution.WorkDone - work;
    }

    /// <summary>Goes on from what was found elsewhere, if that is better.</summary>
    public void Adopt(Finding finding)
    {
        int before = ColorCount;
        Accept(finding);
        if (ColorCount < before && _search is { Palette.IsClosed: true })
        {
            _search = null;
        }
        else if (ColorCount < before && _search is { IsFinal: true })
        {
            _search.Adopt(Colors!);
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(Colors);
        Bound.Write(writer);
        writer.Write(_restarts.Failures);
        writer.Write(_search is not null);
        _search?.Write(writer);
    }

    public void Load(CheckpointReader reader)
    {
        Accept(new Finding(reader.ReadNumbers() is [_, ..] saved ? saved : null));
        Bound = reader.Version < 3 ? Bound.ReadOfSolve(reader) : Bound.Read(reader);
        _restarts = new RestartSchedule(reader.ReadInt32());
        _search = reader.ReadBoolean() ? PaletteSearch.Read(reader, problem, options, run) : null;

        // The cap may have changed since.
        _search =
            _search is { Palette: { IsClosed: true } closed } && closed.Colors.Length != NextLimit ? null : _search;

        // A warm start that met an earlier run's target made it skip this. If it did not, this finds nothing new.
        if (!IsDone && problem.EarlierColorCount > 0 && _search is not { Palette.IsClosed: false })
        {
            WorkMeter.UnlessStopped(() => StartOnOpenPalette(new WorkMeter(run.Stop), isForBoundAlone: false));
        }
    }

    /// <summary>Reads a default search on the bare graph, as <c>Optimize</c> stored it up to release 1.1.</summary>
    public void LoadPlainSearch(CheckpointReader reader)
    {
        var meter = WorkMeter.Unstoppable();
        bool mayGoOn = problem.ListedColorCount == 0 && options is not PaperAOOptions;
        _search = mayGoOn ? new PaletteSearch(Palette.Open(problem), start: null, options, run, meter) : null;
        var evolution = _search?.Evolution ?? new MemeticEvolution(problem.Graph, options, run, start: null);
        evolution.Load(reader);
        Accept(_search?.TakeFinding() ?? new Finding(Proof: Bound.Of(evolution.Proof)));
        if (!mayGoOn)
        {
            Start(random: default, meter);
        }
    }

    /// <summary>Finds the first bound. Without lists to choose from, this search is also the only one.</summary>
    private bool StartOnOpenPalette(WorkMeter meter, bool isForBoundAlone)
    {
        var palette = Palette.Open(problem);
        if (palette.IsTooLarge || run.Stop.IsRequested)
        {
            return false;
        }

        // The stream is the same whether the run is new or resumed.
        var random = new RandomStream((ulong)run.Seed).Fork(-1).Fork(1);
        var search = new PaletteSearch(palette, Colors, options, run, meter);
        bool started = search.Evolution.Start(random);
        Accept(isForBoundAlone ? search.TakeFinding() with { Colors = null } : search.TakeFinding());
        _search ??= started && search.IsFinal && !isForBoundAlone ? search : null;
        return started;
    }

    private bool BeginRound(RandomStream random, WorkMeter meter)
    {
        int limit = NextLimit;
        int[] start = Colors is null || _restarts.StartsAfresh ? WarmStart.Salvage(problem) : Colors;
        var repair = new Repair(problem, start, limit, random.Fork(0), meter);
        if (Accept(new Finding(repair.TryComplete())) || Accept(SearchExactly(limit, meter)))
        {
            return true;
        }

        if (_restarts.SeeksBound && run.SeeksProofs && Palette.Open(problem) is { IsTooLarge: false } open)
        {
            return Begin(open, random, meter);
        }

        var palette = Palette.Choose(problem, limit, repair.Open.InOrder, meter);
        int? unserved = palette.FindUnservedNode(meter);
        if (unserved is null && !palette.IsTooLarge)
        {
            return Begin(palette, random, meter);
        }

        _restarts = _restarts.Next();
        if (unserved is { } node && palette.IsDecisive)
        {
            Accept(new Finding(Proof: ListBounds.Crowded(limit, [node], colorsLeft: 0)));
        }

        return true;
    }

    private Finding SearchExactly(int limit, WorkMeter meter) =>
        _restarts.ExactEffort is > 0 and var effort && run.SeeksProofs
            ? ExactListSearch.Decide(problem, limit, effort, meter)
            : default;

    private bool Begin(Palette palette, RandomStream random, WorkMeter meter)
    {
        var search = new PaletteSearch(palette, Colors, options, run, meter);
        if (!search.Evolution.Start(random.Fork(1)))
        {
            return false;
        }

        Follow(search);
        return true;
    }

    /// <summary>Takes a search's findings, and keeps it for the next generation unless it has had its time.</summary>
    private void Follow(PaletteSearch search)
    {
        _search = search;
        if (Accept(search.TakeFinding()) && search.Palette.IsClosed)
        {
            _search = null;
        }
        else if (!search.IsFinal && (search.HasEnded || search.Age >= _restarts.Generations))
        {
            _search = null;
            _restarts = _restarts.Next();
        }
    }

    /// <summary>
    /// Keeps a better colouring, which begins the schedule anew, or a better bound. Says whether it did.
    /// </summary>
    private bool Accept(Finding finding)
    {
        var before = (ColorCount, Bound.Size);
        if (finding.Colors?.Distinct().Count() is { } count && count < ColorCount)
        {
            (Colors, ColorCount, _restarts) = (finding.Colors, count, default);
        }

        if (finding.Proof is { } proof && proof.Size > Bound.Size)
        {
            Bound = Colors is null && proof.Size > Ceiling ? ListBounds.ForAnyNumber(proof) : proof;
        }

        return before != (ColorCount, Bound.Size);
    }
}
