namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy for widths, and for separations that are too large for tables by colour: the paper's evolution of
/// acyclic orientations, with lengths. Each task squeezes a packing into less than the best span, for as long as that
/// succeeds. What a failure leaves is stacked and joins the population, and the task goes on with a new child.
/// </summary>
internal sealed class PackingEvolution(Incumbent best, EvolveAOOptions options, EvolutionRun run) : ProblemStrategy
{
    // A squeeze takes long, so a run makes few children.
    private const int PopulationSize = 6;

    // From about this span on, separations gain more here than from tables by colour.
    private const int NarrowestSpan = 5000;

    // In passes over the links, times Luby's sequence.
    private const long Patience = 3000;

    // A crossover loses most of a squeeze's work, and crossing every child ends about half a percent higher. So it
    // waits until so many squeezes in a row have failed, unless the user chose the operators.
    private const int FailuresToCross = 2 * PopulationSize;

    private readonly Breeder _breeder = new(options);
    private readonly bool _suits = Spacing.Suits(best.Model);
    private Packing[] _population = [];
    private Squeeze?[] _squeezes = new Squeeze?[EvolutionRun.TaskCount];
    private bool[] _hasFailed = new bool[EvolutionRun.TaskCount];
    private int _failures;
    private int _failuresInARow;

    public override string Id => "packing";

    public override double Share => Leads || (_suits && best.SizeSought > NarrowestSpan) ? 1 : 0;

    /// <summary>No strategy outside this folder knows widths.</summary>
    public override bool Leads => best.Model.HasWidths;

    private Spacing Spacing => field ??= Spacing.Of(best.Model, run);

    /// <summary>Stacks the warm start in its own order, with any new nodes on top.</summary>
    public override bool MendWarmStart(int? target, RandomStream random)
    {
        if (Leads)
        {
            int[] start = Array.ConvertAll(best.Model.WarmStart!, offset => offset < 0 ? Starts.None : offset);
            Offer(Stacker.LowestFirst(start), WorkMeter.Unstoppable());
        }

        return Leads;
    }

    /// <summary>Stacks the widest nodes first, and then those that bar most for their neighbours.</summary>
    public override bool Guess(WorkMeter meter, RandomStream random)
    {
        if (Leads)
        {
            var (nodes, widths) = (Enumerable.Range(0, Spacing.NodeCount), Spacing.Widths);
            Offer([.. nodes.OrderByDescending(node => widths[node])], meter);
            Offer([.. nodes.OrderByDescending(node => (long)widths[node] * Spacing.LinksOf(node).Length)], meter);
        }

        return Leads;
    }

    public override long? Advance(long work, RandomStream random)
    {
        // It is made here, before the tasks share it.
        _ = Spacing;
        var turns = new Turn?[EvolutionRun.TaskCount];
        run.Workers.For(turns.Length, (task, workspace) => turns[task] =
            WorkMeter.UnlessStopped(() => Take(task, work, workspace, random.Fork(task))));
        if (run.Stop.IsRequested)
        {
            return null;
        }

        _squeezes = Array.ConvertAll(turns, turn => turn!.Squeeze.IsOver ? null : turn.Squeeze);
        _hasFailed = Array.ConvertAll(turns, turn => turn!.Squeeze is { IsOver: true, HasSucceeded: false });
        int failures = _hasFailed.Count(hasFailed => hasFailed);
        _failures += failures;
        _failuresInARow = turns.Any(turn => turn!.Squeeze.HasSucceeded) ? 0 : _failuresInARow + failures;
        Packing[] found = [.. turns.SelectMany(turn => turn!.Found).OrderBy(packing => packing.Span)];
        best.Offer(found is [var first, ..] && !(first.Span >= best.Answer?.Size) ? first.Answer : null);
        _population = [.. turns.Where(turn => turn!.Squeeze.IsOver).Select(turn => turn!.Found[^1]).Concat(_population)
            .OrderBy(packing => packing.Span).Take(PopulationSize)];
        Moves += turns.Sum(turn => turn!.Moves);
        return turns.Max(turn => turn!.Work);
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_failures);
        writer.Write(_failuresInARow);
        writer.WriteList(_hasFailed, writer.Write);
        writer.WriteList(_squeezes, squeeze => writer.WriteOptional(squeeze, _ => squeeze!.Save(writer)));
        writer.WriteList(_population, packing =>
        {
            writer.WriteNumbers(packing.Offsets);
            writer.Write(packing.Span);
        });
    }

    public override void Load(CheckpointReader reader)
    {
        _failures = Math.Max(0, reader.ReadInt32());
        _failuresInARow = reader.ReadInt32();
        _hasFailed = reader.ReadList(reader.ReadBoolean);
        _squeezes = reader.ReadList(() => reader.ReadBoolean() ? Squeeze.Load(reader, Spacing) : null);
        _population =
            reader.ReadList(() => new Packing(Packing.ReadOffsets(reader, Spacing.NodeCount), reader.ReadInt32()));
    }

    private void Offer(int[] order, WorkMeter meter) =>
        best.Offer(new Stacker(Spacing).Stack(order, floor: 0, meter).Answer);

    private Turn Take(int task, long work, Workspace workspace, RandomStream random)
    {
        var meter = new WorkMeter(run.Stop);
        var effort = new Effort(long.MaxValue, work, run.Stop);
        var stacker = workspace.Get(Spacing, static spacing => new Stacker(spacing));
        List<Packing> found = [];

        // The user's operators get a child in every generation, so that they count in a short run too.
        bool isBrief = _breeder.IsCustom && task > 0;
        var squeeze = _squeezes.ElementAtOrDefault(task);
        if (squeeze is null || squeeze.Window.Span >= best.Answer?.Size)
        {
            found.Add(StartOf(isBrief || _hasFailed.ElementAtOrDefault(task), workspace, random.Fork(0), meter));
            long patience = isBrief ? 1
                : Patience * Spacing.Pass * Luby.At(_failures + task + (run.Island * EvolutionRun.TaskCount));
            var window = new WindowChoice(Spacing, best, _failures).For(found[0], random.Fork(1));
            squeeze = Squeeze.Begin(Spacing, window, found[0].Offsets, patience);
        }

        squeeze = squeeze.Continue(
            workspace.Get(Spacing, static spacing => new OverlapSearch(spacing)), random.Fork(2), effort);
        if (squeeze.IsOver)
        {
            // Stacking lets every node fall, but it may break a limit from above.
            var stacked = stacker.Stack(Stacker.LowestFirst(squeeze.Offsets), squeeze.Window.Floor, meter);
            int span = squeeze.HasSucceeded ? Spacing.SpanOf(squeeze.Offsets) : Packing.Broken;
            found.Add(stacked.Span <= span ? stacked : new(squeeze.Offsets, span));
        }

        return new(squeeze, found, effort.Moves, effort.Work + meter.Done + Spacing.Pass);
    }

    /// <summary>The best answer or a child. Its parents are members or the best answer, or else random.</summary>
    private Packing StartOf(bool isChild, Workspace workspace, RandomStream random, WorkMeter meter)
    {
        var answer = best.Answer is { } recount ? new Packing(recount.Colors, recount.Size) : null;
        if (!isChild && answer is not null)
        {
            return answer;
        }

        var stacker = workspace.Get(Spacing, static spacing => new Stacker(spacing));
        var context = new OperatorContext(random.Fork(0), run.Stop, workspace);
        bool crosses = _breeder.IsCustom || _failuresInARow >= FailuresToCross;
        return _breeder.Breed(Spacing, Parent(), crosses ? Parent() : null, context, meter);

        Packing Parent() => random.Next(PopulationSize + 1) is var place && place < _population.Length
            ? _population[place]
            : answer ?? stacker.Stack(random.NextPermutation(Spacing.NodeCount), floor: 0, meter);
    }

    /// <summary>What a task did in a generation.</summary>
    /// <param name="Squeeze">Its search, which may be over.</param>
    /// <param name="Found">Its start if that is new, and then what its search left if that is over.</param>
    /// <param name="Moves">The search's moves.</param>
    /// <param name="Work">All its work.</param>
    private sealed record Turn(Squeeze Squeeze, List<Packing> Found, long Moves, long Work);
}
