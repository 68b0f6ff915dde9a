namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that lowers the cost: one annealing for each task, in coolings that grow longer. So there is a good
/// answer soon, and no length needs tuning.
/// </summary>
/// <remarks>
/// A long cooling beats several short ones. So a run that only the clock bounds soon fits one cooling to all its time.
/// </remarks>
internal sealed class CostAnnealing(BestAssignment best, EvolutionRun run) : CostStrategy
{
    // The first cooling proposes each node in each colour a few times.
    private const long ShortestCooling = 5 * Work.Millisecond;
    private const long FirstWorkPerChoice = 200;

    // So the coolings before the last take a third of its work.
    private const int Lengthening = 4;

    // No run does this much, and the length cannot overflow.
    private const long LongestCooling = 1_000_000 * Work.Second;

    // A run without limits ends after two coolings in vain, or before one that would take it past a few seconds.
    private const int CoolingsInVainToStall = 2;
    private const long LongestCoolingWithoutLimit = 3 * Work.Second;

    // The last cooling of a timed run begins once the next would take this share of the time that is left.
    private const double ShareOfTimeLeft = 1.0 / 24;

    // Each slice begins by loading a state, which must stay a small part of it.
    private const long ShortestSlice = 10 * Work.Millisecond;
    private const int PassesPerSlice = 40;

    // Enough moves to know their mean change within a few percent.
    private const int SampleCount = 2000;

    private readonly int _taskCount = run.TaskCount;
    private PricedAnswer[] _states = [];
    private Cooling? _cooling;
    private int _coolingsInVain;
    private double _costBeforeCooling;
    private ClockPacing? _pacing;

    public override string Id => "annealing";

    public override double Share => best.Model.Costs is not null && best.IsFound ? 1 : 0;

    public override bool IsUnfinished => Share > 0 && (_cooling is not { Progress: >= 1 }
        || (_coolingsInVain < CoolingsInVainToStall && _cooling.Length * Lengthening <= LongestCoolingWithoutLimit));

    private AnnealingModel Tables => field ??= new AnnealingModel(best.Model);

    private long WorkPerSlice => Math.Max(ShortestSlice, PassesPerSlice * GraphWork.ToRead(best.Model.Graph));

    public override long? Advance(long work, RandomStream random)
    {
        bool isNew = _cooling is not { Progress: < 1 };
        var cooling = isNew ? NextCooling(random.Fork(-1)) : _cooling!;
        var states = isNew ? Starts() : _states;
        work = Math.Max(work, Math.Min(cooling.Length, WorkPerSlice));
        double progressByWork = cooling.Progress + ((double)work / cooling.Length);
        double progress = Math.Min(1, PacingOf(cooling, isNew)?.NextProgress() ?? progressByWork);
        var results = new (PricedAnswer Last, PricedAnswer? Best)[_taskCount];
        run.Workers.For(_taskCount, (task, workspace) => results[task] = AnnealerIn(workspace).Run(
            states[task % states.Length], best.Answer!.Value, cooling, progress, work, random.Fork(task), run.Stop));
        if (run.Stop.IsRequested)
        {
            return null;
        }

        _costBeforeCooling = isNew ? best.Answer!.Value : _costBeforeCooling;
        best.Offer(results.Select(result => result.Best).MinBy(answer => answer?.Cost)?.Colors);
        _states = [.. results.Select(result => result.Last)];
        _cooling = cooling with { Progress = progress };
        _coolingsInVain = best.Answer!.Value < _costBeforeCooling ? 0 : _coolingsInVain + (progress < 1 ? 0 : 1);
        return work;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_coolingsInVain);
        writer.Write(_costBeforeCooling);
        writer.WriteList(_states, state =>
        {
            writer.WriteNumbers(state.Colors);
            writer.Write(state.Cost);
        });
        if (_cooling is not null)
        {
            Array.ForEach([_cooling.Hot, _cooling.Cold], writer.Write);
            writer.Write(_cooling.Length);
            writer.Write(_cooling.Progress);
        }
    }

    public override void Load(CheckpointReader reader)
    {
        _coolingsInVain = reader.ReadInt32();
        _costBeforeCooling = reader.ReadDouble();
        _states = reader.ReadList(() => new PricedAnswer(best.ReadAnswer(reader).Colors, reader.ReadDouble()));
        _cooling = _states.Length == 0
            ? null
            : new Cooling(reader.ReadDouble(), reader.ReadDouble(), reader.ReadInt64(), reader.ReadDouble());
    }

    private Annealer AnnealerIn(Workspace workspace) => workspace.Get(Tables, static tables => new Annealer(tables));

    private PricedAnswer[] Starts() =>
        [.. new[] { best.Answer!, new Recount(best.Model, best.FreshStart ?? best.Answer!.Colors) }
            .Select(start => new PricedAnswer(start.Colors, start.Value))];

    private Cooling NextCooling(RandomStream random)
    {
        long choices = (long)best.Model.NodeCount * Tables.ChoiceCount;
        long length = _cooling is null
            ? Math.Max(ShortestCooling, FirstWorkPerChoice * choices)
            : Math.Min(_cooling.Length * Lengthening, LongestCooling);
        List<double> changes = [];
        run.Workers.For(1, (_, workspace) =>
            changes = AnnealerIn(workspace).SampleChanges(best.Answer!.Colors, SampleCount, random));
        return Cooling.For(changes, length);
    }

    /// <summary>The clock's pace for the last cooling of a timed run; null for any other cooling.</summary>
    private ClockPacing? PacingOf(Cooling cooling, bool isNew)
    {
        _pacing = isNew ? null : _pacing;
        if (_pacing is null && run.IsBoundedByTimeAlone && run.Stop.Remaining is { } left
            && cooling.Length >= ShareOfTimeLeft * left.TotalSeconds * Work.Second)
        {
            _pacing = new ClockPacing(run.Stop, cooling.Progress);
        }

        return _pacing;
    }
}
