namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy for problems whose only cost is that of dropping nodes. In each round one task cools the best answer
/// by <see cref="EjectionChains"/>, and the other a new <see cref="SpillScan"/>. It has the run to itself at first, as
/// its rounds can be far shorter than the general annealing's.
/// </summary>
internal sealed class DropSearch(Incumbent best, EvolutionRun run) : ProblemStrategy
{
    /// <summary>A new start that ends within this share of the best cost has come to the same result.</summary>
    public const double Agreement = 0.005;

    // The first round takes under a millisecond on 60 nodes, and each further one is half as long again.
    private const long PassesOfFirstRound = 300;
    private const int SpentPerRound = 2;

    // A graph that is too large for a round of this length gets only the scan, as chains would hardly change that.
    private const long FewestPasses = 100;
    private const long LongestRound = 20 * Work.Millisecond;

    // It leads for so much work, and its share then falls, as the general annealing gains more from a long run.
    private const long Lead = 40 * Work.Millisecond;

    // So many new starts that only confirm the best answer make it unlikely that more work will pay.
    private const int AgreementsToSettle = 3;

    // An estimate for a round's scan and its recounts.
    private const long PassesBesideChains = 50;

    // A run that its limit will end leaves this much time for counting the answer, in passes over the graph.
    private const long PassesToFinish = 10;

    private long _spent;
    private int _agreements;

    public override string Id => "drops";

    /// <summary>Whether a run without limits has nothing more to hope for from any annealing.</summary>
    public bool IsSettled => _agreements >= AgreementsToSettle;

    public override bool Leads => Share > 0 && _spent < Lead && !IsSettled;

    public override bool IsUnfinished => Leads;

    public override double Share =>
        Suits && best.IsFound && FewestPasses * Pass <= LongestRound ? ShareAfter(_spent, Lead) : 0;

    private bool Suits { get; } = DropModel.Suits(best.Model);

    private DropModel Model => field ??= new(best.Model);

    private long Pass => GraphWork.ToRead(best.Model.Graph);

    /// <summary>
    /// Offers a scan, unless the problem does not suit or the scan leaves out a node that must stay.
    /// </summary>
    public override bool Guess(WorkMeter meter, RandomStream random)
    {
        int[]? colors = Suits ? new SpillScan(Model).Color(ref random) : null;
        best.Try(colors is null ? null : InModelColors(colors));
        return colors is not null;
    }

    /// <summary>
    /// Colours the dropped nodes that have a free colour. No search troubles to if they cost nothing.
    /// </summary>
    public Recount WithoutNeedlessDrops(Recount answer)
    {
        if (!Suits)
        {
            return answer;
        }

        int[] colors = InOwnColors(answer);
        double[] scratch = new double[Model.ColorCount + 1];
        foreach (int node in Enumerable.Range(0, colors.Length).Where(node => colors[node] == Model.ColorCount))
        {
            colors[node] = Model.FreeColor(node, colors, scratch);
        }

        return InModelColors(colors).SequenceEqual(answer.Colors) ? answer : best.Check(colors);
    }

    public override long? Advance(long work, RandomStream random)
    {
        int[][] results = new int[EvolutionRun.TaskCount][];
        long length = RoundLength();
        var model = Model;
        run.Workers.For(results.Length, (task, workspace) => results[task] = Cool(
            workspace.Get(model, static model => new EjectionChains(model)),
isFresh: task > 0,
            length,
            random.Fork(task)));

        // A run that only the clock bounds cannot be repeated anyway, so it keeps what a round had when time ran out.
        bool isStopped = run.Stop.IsRequested;
        double before = best.Answer!.Value;
        var found = Array.ConvertAll(isStopped && !run.IsBoundedByTimeAlone ? [] : results, best.Check);
        Array.ForEach(found, answer => best.Combine(answer, mayMix: !isStopped));
        if (isStopped)
        {
            return null;
        }

        bool hasGained = best.Answer.Value < before;
        work = length + (PassesBesideChains * Pass);
        _spent += work;
        _agreements = (hasGained ? 0 : _agreements) + (found[^1].Value <= best.Answer.Value * (1 + Agreement) ? 1 : 0);
        return work;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_spent);
        writer.Write(_agreements);
    }

    public override void Load(CheckpointReader reader) =>
        (_spent, _agreements) = (Math.Max(0, reader.ReadInt64()), reader.ReadInt32());

    private long RoundLength() => Math.Min((PassesOfFirstRound * Pass) + (_spent / SpentPerRound), LongestRound);

    private int[] Cool(EjectionChains chains, bool isFresh, long length, RandomStream random)
    {
        int[] start = (isFresh && !run.Stop.IsRequested ? new SpillScan(Model).Color(ref random) : null)
            ?? InOwnColors(best.Answer!);
        return InModelColors(chains.Run(start, random, Pace(length)));
    }

    private int[] InOwnColors(Recount answer) =>
        Array.ConvertAll(answer.Colors, color => color < 0 ? Model.ColorCount : color);

    private int[] InModelColors(int[] colors)
    {
        colors.AsSpan().Replace(Model.ColorCount, Placements.Dropped);
        return colors;
    }

    /// <summary>How far a cooling is after some work. It hastens where the time would end first.</summary>
    private Func<long, double> Pace(long length)
    {
        var start = run.Stop.Elapsed;
        double seconds = run.IsBoundedByTimeAlone
            ? run.Stop.Remaining!.Value.TotalSeconds - ((double)PassesToFinish * Pass / Work.Second)
            : double.PositiveInfinity;
        return work => run.Stop.IsRequested || seconds <= 0 ? 1
            : Math.Max((double)work / length, (run.Stop.Elapsed - start).TotalSeconds / seconds);
    }
}
