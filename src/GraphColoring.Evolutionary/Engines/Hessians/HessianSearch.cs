namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that takes colours from the best star or acyclic colouring. Each task has a <see cref="Descent"/>
/// with its own <see cref="Weighing"/>, which begins again at the best colouring when it is overtaken or stuck.
/// </summary>
internal sealed class HessianSearch(HessianProblem problem, EvolutionRun run) : ProblemStrategy
{
    // A slice first fills its tables, which takes as long as about ten passes over the graph.
    private const long FewestPassesPerSlice = 60;

    // In passes over the graph, times Luby's sequence.
    private const long Patience = 3000;

    // Beside other terms its colourings are only guesses, so it gives way after this much work.
    private const long PatienceAsGuess = 200 * Work.Millisecond;

    private Descent[] _descents = [];
    private int[] _restarts = new int[EvolutionRun.TaskCount];
    private long _spent;

    public override string Id => "hessian-search";

    // Where it is the whole search, it must have a share to the end.
    public override double Share =>
        problem.IsWhole ? 1 : problem.IsOpen ? ShareAfter(_spent, PatienceAsGuess) : 0;

    private long Pass => GraphWork.ToRead(problem.Graph);

    /// <summary>Offers the warm start, with new colours for the nodes that have none or break the rule.</summary>
    public override bool MendWarmStart(int? target, RandomStream random)
    {
        problem.Mend(problem.Model.WarmStart!, WorkMeter.Unstoppable());
        return true;
    }

    public override bool Guess(WorkMeter meter, RandomStream random)
    {
        Begin(meter);
        if (!problem.IsWhole)
        {
            // No other guess heeds both the rule and the fixed colours.
            problem.Mend(Array.ConvertAll(problem.Model.Lists, list => list is [var only] ? only : -1), meter);
        }

        return problem.IsWhole;
    }

    public override long? Advance(long work, RandomStream random)
    {
        if (problem.ColorCount == int.MaxValue)
        {
            return Begin(new WorkMeter(run.Stop));
        }

        var results = new (Descent State, int[]? Found)[EvolutionRun.TaskCount];
        var efforts = new Effort[results.Length];
        run.Workers.For(results.Length, (task, workspace) =>
        {
            efforts[task] = new(long.MaxValue, Math.Max(work, FewestPassesPerSlice * Pass), run.Stop);
            results[task] = workspace.Get(problem, static problem => new DescentSearch(problem.Graph, problem.Rule))
                .Run(StartOf(task), problem.Fewest, (Weighing)(task % 2), random.Fork(task), efforts[task]);
        });
        if (run.Stop.IsRequested)
        {
            return null;
        }

        _restarts = [.. _restarts.Select((count, task) => !IsCurrent(task) ? 0 : count + (IsStuck(task) ? 1 : 0))];
        _descents = Array.ConvertAll(results, result => result.State);
        problem.Offer(results.Select(result => result.Found).OfType<int[]>().MinBy(FirstFit.CountColors));
        Moves += efforts.Sum(effort => effort.Moves);
        work = efforts.Max(effort => effort.Work) + 1;
        _spent += work;
        return work;
    }

    /// <summary>Offers the first colouring. Returns the work, or null if the run was stopped.</summary>
    public long? Begin(WorkMeter meter)
    {
        int[]? colors = WorkMeter.UnlessStopped(() => HessianFirstFit.Color(problem.Graph, problem.Rule, meter));
        problem.Offer(colors);
        return colors is null ? null : meter.Done;
    }

    public override void Save(BinaryWriter writer)
    {
        problem.Save(writer);
        writer.Write(_spent);
        writer.WriteNumbers(_restarts);
        writer.WriteList(_descents, descent => descent.Write(writer));
    }

    public override void Load(CheckpointReader reader)
    {
        problem.Load(reader);
        _spent = Math.Max(0, reader.ReadInt64());
        _restarts = reader.ReadNumbers();
        _descents = reader.ReadList(() => Descent.Read(reader, problem.Graph.NodeCount));
        if (_restarts.Length != EvolutionRun.TaskCount || _restarts.Min() < 0
            || !Array.TrueForAll(_descents, descent => problem.Keeps(descent.Colors)))
        {
            throw new InvalidDataException("it is damaged, or was written for other rules");
        }
    }

    /// <summary>A task that is overtaken keeps its weights, and one that is stuck forgets them.</summary>
    private Descent StartOf(int task) =>
        task >= _descents.Length || IsStuck(task) ? Descent.From(problem.Colors!)
        : IsCurrent(task) ? _descents[task]
        : Descent.From(problem.Colors!) with { Ages = _descents[task].Ages };

    private bool IsCurrent(int task) => _descents.ElementAtOrDefault(task)?.ColorCount < problem.ColorCount;

    private bool IsStuck(int task) => _descents[task].Spent > Patience * Pass * Luby.At(_restarts[task]);
}
