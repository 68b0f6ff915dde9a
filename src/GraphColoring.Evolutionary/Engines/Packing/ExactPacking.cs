namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that starts a <see cref="SkylineSearch"/> again and again. One task aims at the least span that is not
/// ruled out, where tight cliques leave few choices. The other aims just below the best span, or anywhere between.
/// </summary>
internal sealed class ExactPacking(Incumbent best, int? target, EvolutionRun run) : ProblemStrategy
{
    // Each step looks at every clique.
    private const int MostNodes = 10_000;

    // Times Luby's sequence. A try cannot be saved, so it also ends after a time that leaves other runs their turns.
    private const long DeadEndsPerTry = 100;
    private const long LongestTry = 250 * Work.Millisecond;

    // Where the cliques are all the edges, it is the stronger search. Elsewhere it only settles small problems.
    private const long PatienceIfChordal = 10 * Work.Second;
    private const long PatienceOtherwise = 200 * Work.Millisecond;

    // Only that span can prove the best one least, but a narrower one is hardly harder to find.
    private const double ChanceOfWidest = 0.25;

    private Aim[] _aims = [];
    private long _spentInVain;

    public override string Id => "exact packing";

    public override double Share => Leads
        ? ShareAfter(_spentInVain, Cliques.IsChordal ? PatienceIfChordal : PatienceOtherwise)
        : 0;

    public override bool Leads => best.Model is { HasWidths: true, NodeCount: <= MostNodes };

    private Spacing Spacing => field ??= Spacing.Of(best.Model, run);

    private HeavyCliques Cliques => field ??= new(Spacing.Graph, Spacing.Widths, StopSignal.Never);

    public override long? Advance(long work, RandomStream random)
    {
        var (spacing, cliques) = (Spacing, Cliques.Cover);
        var turns = new (Aim Aim, int[]? Found, long Work)[EvolutionRun.TaskCount];
        run.Workers.For(turns.Length, (task, workspace) => turns[task] = Take(
            task, workspace.Get(cliques, _ => new SkylineSearch(spacing, cliques)), work, random.Fork(task)));
        if (run.Stop.IsRequested)
        {
            return null;
        }

        var before = best.Answer;
        _aims = Array.ConvertAll(turns, turn => turn.Aim);
        Array.ForEach(turns, turn => best.Offer(turn.Found));
        Array.ForEach(_aims, aim => best.Raise(IsRefuted(aim) ? BoundAbove(aim.Span) : best.Bound));
        work = turns.Max(turn => turn.Work);
        _spentInVain = best.Answer == before ? _spentInVain + work : 0;
        return work;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_spentInVain);
        writer.WriteList(_aims, aim =>
        {
            writer.WriteNumbers([aim.Span, aim.Floor, aim.Tries]);
            writer.WriteNumbers(aim.Failures);
        });
    }

    public override void Load(CheckpointReader reader)
    {
        _spentInVain = Math.Max(0, reader.ReadInt64());
        _aims = reader.ReadList(() =>
            reader.ReadNumbers() is [var span, >= 0 and var floor, >= 0 and var tries]
            && reader.ReadNumbers() is var failures && failures.Length == Cliques.Cover.Length
                ? new Aim(span, floor, tries, failures)
                : throw new InvalidDataException("its search for offsets is damaged"));
    }

    private Bound BoundAbove(int span) => span >= Spacing.Horizon
        ? Bound.Impossible("An exhaustive search shows that no offsets keep the rules.")
        : BoundOf(span - (span % Spacing.Unit) + Spacing.Unit);

    private static Bound BoundOf(int span) =>
        new(span, $"An exhaustive search shows that the rules cannot be kept within a span of {span - 1}.", []);

    private bool IsRefuted(Aim aim) =>
        aim.Floor > (aim.Span >= Spacing.Horizon ? 0 : Spacing.Starts.FloorsFor(aim.Span).Highest);

    private (Aim Aim, int[]? Found, long Work) Take(int task, SkylineSearch search, long work, RandomStream random)
    {
        var aim = _aims.ElementAtOrDefault(task) ?? new(0, 0, 0, new int[Cliques.Cover.Length]);
        bool isOutdated = IsRefuted(aim) || aim.Span < best.Bound.Size || aim.Span >= best.Answer?.Size;
        aim = (isOutdated ? Renew(aim, task, ref random) : aim) with { Failures = [.. aim.Failures] };
        long spent = 1;
        while (spent <= work && !IsRefuted(aim) && !run.Stop.IsRequested)
        {
            var effort = new Effort(long.MaxValue, LongestTry, run.Stop);
            long deadEnds = DeadEndsPerTry * Luby.At(aim.Tries);
            var outcome = search.Try(new(aim.Floor, aim.Span), aim.Failures, deadEnds, random.Fork(spent), effort);
            spent += effort.Work;
            if (outcome == SolveOutcome.Found)
            {
                return (aim, search.Offsets, spent);
            }

            aim = outcome == SolveOutcome.Impossible
                ? aim with { Floor = aim.Floor + Spacing.Unit }
                : Renew(aim with { Tries = aim.Tries + 1 }, task, ref random);
        }

        return (aim, null, spent);
    }

    /// <summary>Draws a span. What is known of the floors holds for as long as the span stays.</summary>
    private Aim Renew(Aim aim, int task, ref RandomStream random)
    {
        // Without an answer, the cap is all that is asked for. With one beyond the cap, steps towards it may help.
        int widest = Math.Min(best.Answer?.Size - 1 ?? best.SizeSought ?? int.MaxValue, Spacing.Horizon);
        int enough = !best.IsFound ? best.SizeSought ?? widest : target < widest ? target.Value : 0;
        int least = Math.Min(widest, Math.Max(best.Bound.Size, enough));
        int span = task == 0 ? least : random.Chance(ChanceOfWidest) ? widest : least + random.Next(widest - least + 1);
        long floor = span < Spacing.Horizon ? Spacing.Starts.FloorsFor(span).Lowest + Spacing.Unit - 1L : 0;
        return span == aim.Span ? aim : aim with { Span = span, Floor = (int)(floor - (floor % Spacing.Unit)) };
    }

    /// <summary>What a task is at.</summary>
    /// <param name="Span">The span that it tries.</param>
    /// <param name="Floor">The lowest floor of a window that is not ruled out for that span.</param>
    /// <param name="Tries">How many tries have ended without an outcome.</param>
    /// <param name="Failures">How often each clique has failed.</param>
    private sealed record Aim(int Span, int Floor, int Tries, int[] Failures);
}
