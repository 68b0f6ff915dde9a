namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that seeks a first answer by annealing the problem's <see cref="Relaxation"/>. Where every colour is
/// full, as in a league's rounds, no slot can move alone, and the Kempe chains reach what a repair cannot.
/// </summary>
/// <param name="best">The incumbent.</param>
/// <param name="rules">The search that goes first.</param>
/// <param name="run">The run.</param>
internal sealed class RuleAnnealing(Incumbent best, RuleSearch rules, EvolutionRun run) : ProblemStrategy
{
    // From where a move that breaks one more rule is made one time in twenty, to where it hardly ever is. Leagues of 18
    // and 20 teams took twice as long from a start of 0.6.
    private const double Hot = 0.33;
    private const double Cold = 0.1;

    // The first cooling's work, in passes over the problem. Each further one is twice as long, up to a limit that
    // keeps the length from overflowing.
    private const long PassesOfFirstCooling = 4000;
    private const int MostDoublings = 16;

    // A slice begins by loading a state, which must stay a small part of it.
    private const int PassesPerSlice = 40;

    // A running total of amounts that is this near 0 may be 0.
    private const double NearZero = 1e-6;

    private readonly bool _suits = Relaxation.Suits(best.Model);
    private readonly RepairSearch?[] _repairs = new RepairSearch[EvolutionRun.TaskCount];
    private readonly Annealer?[] _annealers = new Annealer[EvolutionRun.TaskCount];
    private Walk[] _walks = [];

    public override string Id => "relaxation";

    public override double Share => _suits && !best.IsFound && rules.HasFailed ? 1 : 0;

    private AnnealingModel Tables => field ??= new(Relaxation.Of(best.Model));

    public override long? Advance(long work, RandomStream random)
    {
        work = Math.Max(work, PassesPerSlice * GraphWork.ToRead(Tables.Model));
        Walk blank = new(new([.. Enumerable.Repeat(-1, best.Model.Ground.AnswerLength)], []), Age: -1);
        var results = new (Walk Walk, int[]? Answer)[EvolutionRun.TaskCount];
        run.Workers.For(results.Length, (task, _) => results[task] =
            (_walks.ElementAtOrDefault(task) ?? blank) is var walk && walk.Age < 0
                ? (Repair(task, walk, work, random.Fork(task)), null)
                : Anneal(task, walk, work, random.Fork(task)));
        if (run.Stop.IsRequested)
        {
            return null;
        }

        _walks = Array.ConvertAll(results, result => result.Walk);
        Array.ForEach(results, result => best.Try(result.Answer));
        return work;
    }

    public override void Save(BinaryWriter writer) => writer.WriteList(_walks, walk =>
    {
        writer.WriteNumbers(walk.State.Colors);
        writer.WriteNumbers(walk.State.Memory);
        writer.Write(walk.Age);
    });

    public override void Load(CheckpointReader reader)
    {
        _walks = reader.ReadList(() => new Walk(new(reader.ReadNumbers(), reader.ReadNumbers()), reader.ReadInt64()));
        if (!_walks.All(walk => _suits && Tables.Model.IsWellFormed(walk.State.Colors)))
        {
            throw new InvalidDataException("it is damaged");
        }
    }

    private Walk Repair(int task, Walk walk, long work, RandomStream random)
    {
        var search = _repairs[task] ??= new RepairSearch(Relaxation.FirmPartOf(best.Model));
        var (state, shortfall) = search.Run(
            ColorSet.Window(Tables.Model, 0, Tables.Dropped), walk.State, random, new(long.MaxValue, work, run.Stop));
        return new(state, Age: shortfall > 0 ? -1 : 0);
    }

    private (Walk, int[]?) Anneal(int task, Walk walk, long work, RandomStream random)
    {
        long length = PassesOfFirstCooling * GraphWork.ToRead(Tables.Model);
        long spent = walk.Age;
        for (int doublings = 0; spent >= length; doublings++)
        {
            (spent, length) = (spent - length, doublings < MostDoublings ? 2 * length : length);
        }

        var annealer = _annealers[task] ??= new Annealer(Tables);
        Cooling cooling = new(Hot, Cold, length, Freezing.Unknown, Freezing.Unknown, (double)spent / length);
        PricedAnswer start = new(walk.State.Colors, annealer.GeneralCostOf(walk.State.Colors));
        var (last, found, _) = annealer.Run(
            start, NearZero, cooling, Math.Min(1, (double)(spent + work) / length), work, random, run.Stop);
        return (new(new(last.Colors, []), walk.Age + work), start.Cost < NearZero ? start.Colors : found?.Colors);
    }

    /// <summary>One task's search.</summary>
    /// <param name="State">Where it stands.</param>
    /// <param name="Age">The work that it has been annealed for; -1 until it keeps the rules that stay.</param>
    private sealed record Walk(SearchState State, long Age);
}
