namespace GraphColoring.Evolutionary;

/// <summary>
/// Runs one round on each task, a slice at a time. Rounds grow with the work done, so there is a good answer soon. A
/// new one starts from the latest answer that is as cheap as the best, so that the search drifts among equals.
/// </summary>
internal sealed class CeilingRounds(HeaviestCore core, EvolutionRun run)
{
    // The first rounds take this many passes over the core, and later ones also a part of all the work so far.
    private const long PassesOfFirstRound = 100;
    private const long SpentPerRound = 8;

    // A slice begins by loading its board and ends by saving it, which must stay a small part of it.
    private const long PassesPerSlice = 30;

    private CeilingRound?[] _rounds = new CeilingRound[EvolutionRun.TaskCount];
    private MethodShares _shares = new();
    private int[]? _latest;
    private long _spent;

    /// <summary>Runs a slice of each round, given the best answer to the whole problem, and its cost.</summary>
    /// <returns>
    /// The work, the moves, and any cheaper answer; or null, with nothing changed, if the run was stopped.
    /// </returns>
    public (long Work, long Moves, int[]? Found)? Advance(int[] best, double cost, long work, RandomStream random)
    {
        int[] start = _latest is not null && core.CostOf(_latest) <= cost ? _latest : core.PartOf(best);
        var rounds = RoundsFrom(start, random);
        long length = Math.Max(work, PassesPerSlice * GraphWork.ToRead(core.Graph));
        var results = new (CeilingSlice Slice, Effort Effort)[rounds.Length];
        run.Workers.For(rounds.Length, (task, workspace) =>
        {
            var effort = new Effort(long.MaxValue, length, run.Stop);
            results[task] = (Run(rounds[task], cost, effort, workspace, random.Fork(task)), effort);
        });
        if (run.Stop.IsRequested)
        {
            return null;
        }

        // A round that ends early leaves its task idle, so each is charged for the whole slice.
        work = results.Max(result => result.Effort.Work);
        _spent += work;
        Array.ForEach(results, result => _shares.Charge(result.Slice.Round, work));
        _rounds = Array.ConvertAll(results, result => result.Slice.IsOver ? null : result.Slice.Round);

        int[]? found = results.Select(result => result.Slice.Found).OfType<int[]>().MinBy(core.CostOf);
        double reached = found is null ? double.PositiveInfinity : core.CostOf(found);
        _latest = reached <= cost ? HeaviestCore.ByFallingCeiling(found!) : _latest;
        return (work, results.Sum(result => result.Effort.Moves), reached < cost ? core.Extend(found!) : null);
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_spent);
        _shares.Write(writer);
        writer.WriteOptional(_latest, colors => writer.WriteNumbers(colors));
        Array.ForEach(_rounds, round => writer.WriteOptional(round, known => known.Write(writer)));
    }

    public void Load(BinaryReader reader)
    {
        _spent = Math.Max(0, reader.ReadInt64());
        _shares = MethodShares.Read(reader);
        _latest = reader.ReadBoolean() ? HeaviestCore.ByFallingCeiling(reader.ReadNumbers()) : null;
        _rounds = Array.ConvertAll(_rounds, _ => reader.ReadBoolean() ? CeilingRound.Read(reader, core) : null);
        if (_latest is not null && (_latest.Length != core.NodeCount || _latest.Max() >= core.MostClasses))
        {
            throw new InvalidDataException("it is damaged");
        }
    }

    /// <summary>The rounds under way, and a new one for each task that has none.</summary>
    private CeilingRound[] RoundsFrom(int[] colors, RandomStream random)
    {
        long length = (PassesOfFirstRound * GraphWork.ToRead(core.Graph)) + (_spent / SpentPerRound);
        CeilingRound?[] rounds = [.. _rounds];
        for (int task = 0; task < rounds.Length; task++)
        {
            rounds[task] ??= new RoundStarts(core, colors)
                .Of(_shares.Next(rounds.Select(round => round?.Method), length), length, random.Fork(-1 - task));
        }

        return rounds!;
    }

    private CeilingSlice Run(CeilingRound round, double cost, Effort effort, Workspace workspace, RandomStream random)
    {
        var board = workspace.Get((core, round.ClassCount), static key => new EvictionBoard(key.core, key.ClassCount));
        board.Effort = effort;
        board.Load(round.Colors, round.Penalties);
        return round.Method switch
        {
            CeilingMethod.Anneal => CeilingAnnealing.Run(board, round, cost, random),
            CeilingMethod.Tighten => CeilingFit.Tighten(board, round, random),
            _ => Stacking.Run(board, round, random),
        };
    }
}
