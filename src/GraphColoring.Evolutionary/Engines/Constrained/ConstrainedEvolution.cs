namespace GraphColoring.Evolutionary;

/// <summary>Solves a list problem with ordinary evolutions, which never learn of the lists.</summary>
/// <remarks>
/// With fixed colours alone, one evolution on an open palette minimises the colours. A list of several colours holds
/// only in a closed palette, so each number of colours is then a round of its own: a quick repair, an exhaustive search
/// if the problem is small, and at last an evolution. A palette that is not decisive gives way to another in time,
/// and now and then to the open one, whose lower bound holds for any lists.
/// </remarks>
internal sealed class ConstrainedEvolution : IEvolution
{
    private readonly ListProblem _problem;
    private readonly EvolveAOOptions _options;
    private readonly EvolutionRun _run;
    private readonly Lazy<int> _ceiling;

    // The best colouring within the lists. It may have more than the most colours allowed.
    private int[]? _best;
    private int _colorCount = int.MaxValue;
    private Attempt? _attempt;
    private Retries _retries;

    public ConstrainedEvolution(ListProblem problem, EvolveAOOptions options, EvolutionRun run)
    {
        (_problem, _options, _run, _ceiling) = (problem, options, run, new(problem.Ceiling));
        Obstacle = problem.FirstObstacle;
        if (Obstacle.Colors != Obstacle.NoneEnough)
        {
            Accept((new Repair(problem, WarmStart.Salvage(problem), int.MaxValue, default).TryComplete(), null));
        }
    }

    /// <summary>The best colouring that keeps to all constraints.</summary>
    public int[]? Answer => _colorCount <= _problem.MaxColors ? _best : null;

    public Obstacle Obstacle { get; private set; }

    public double Colors => _best is null ? double.NaN : _colorCount;

    public int LowerBound => Obstacle.Colors;

    public StopReason? Verdict =>
        LowerBound > _problem.MaxColors ? StopReason.Impossible
        : _best is null ? null
        : _colorCount == LowerBound ? StopReason.Optimal
        : _colorCount <= _options.TargetColors ? StopReason.TargetReached
        : null;

    public bool HasStalled =>
        _retries.AreExhausted || (_attempt is { Evolution.HasStalled: true } && (_attempt.IsFinal || _retries.AreMany));

    private bool IsUndecided => Verdict is null && !_run.Stop.IsRequested;

    // Until the lists are known to be satisfiable, none of their colours is held back.
    private int NextLimit => _best is null
        ? Math.Min(_ceiling.Value, Math.Max(_problem.MaxColors, _problem.ListedColorCount))
        : Math.Min(_colorCount - 1, _problem.MaxColors);

    public bool Start(RandomStream random)
    {
        _run.Report(this);
        int earlierCount = _problem.Previous.Where(color => color != FirstFit.Uncolored).Distinct().Count();
        int wanted = Math.Min(Math.Max(earlierCount, _options.TargetColors ?? 0), _problem.MaxColors);
        int limit = Math.Max(LowerBound, wanted);
        if (earlierCount > 0 && _colorCount > limit && IsUndecided)
        {
            var repair = new Repair(_problem, WarmStart.Salvage(_problem), limit, random.Fork(0));
            Accept((repair.TryCompleteNearby(_run.Stop), null));
        }

        // Even a colouring that is good enough gains from an evolution's start, but the user's own should stay.
        var palette = Palette.Open(_problem);
        if ((IsUndecided || (Verdict == StopReason.TargetReached && earlierCount == 0)) && !palette.IsTooLarge)
        {
            var attempt = new Attempt(palette, _best, _options, _run);
            attempt.Evolution.Start(random.Fork(1));
            Accept(attempt.TakeNews());
            _attempt = attempt.IsFinal ? attempt : null;
        }

        if (_attempt is not null && Answer is null && IsUndecided)
        {
            Accept(Backtracking.Decide(_problem, _problem.MaxColors));
        }

        return !_run.Stop.IsRequested;
    }

    public bool Advance(RandomStream random)
    {
        if (_attempt is null)
        {
            return BeginRound(random);
        }

        if (!_attempt.Evolution.Advance(random))
        {
            return false;
        }

        _attempt.Age++;
        Follow(_attempt);
        return true;
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(_best);
        Obstacle.Write(writer);
        writer.Write(_retries.Failures);
        writer.Write(_attempt is not null);
        _attempt?.Write(writer);
    }

    public void Load(CheckpointReader reader)
    {
        Accept((reader.ReadNumbers() is [_, ..] best ? best : null, null));
        Obstacle = Obstacle.Read(reader);
        _retries = new Retries(reader.ReadInt32());
        _attempt = reader.ReadBoolean() ? Attempt.Read(reader, _problem, _options, _run) : null;
    }

    private bool BeginRound(RandomStream random)
    {
        if (_retries.SeeksBound && Palette.Open(_problem) is { IsTooLarge: false } open)
        {
            return Begin(open, random);
        }

        int limit = NextLimit;
        int[] start = _best is null || _retries.StartsAfresh ? WarmStart.Salvage(_problem) : _best;
        var repair = new Repair(_problem, start, limit, random.Fork(0));
        if (Accept((repair.TryComplete(), null))
            || (_retries.Failures == 0 && Accept(Backtracking.Decide(_problem, limit))))
        {
            return true;
        }

        var palette = Palette.Closed(_problem, limit, repair.OpenColors);
        int? unserved = palette.FindUnservedNode();
        if (unserved is not null || palette.IsTooLarge)
        {
            _retries = _retries.Next();
            Accept((null, unserved is { } node && palette.IsDecisive ? Obstacle.Crowded(limit, [node], 0) : null));
            return true;
        }

        return Begin(palette, random);
    }

    private bool Begin(Palette palette, RandomStream random)
    {
        // Building the palette's graph takes a while, and cannot be cut short.
        if (_run.Stop.IsRequested)
        {
            return false;
        }

        var attempt = new Attempt(palette, _best, _options, _run);
        if (!attempt.Evolution.Start(random.Fork(1)))
        {
            return false;
        }

        Follow(attempt);
        return true;
    }

    private void Follow(Attempt attempt)
    {
        bool succeeded = Accept(attempt.TakeNews());
        if (succeeded && attempt.Palette.IsClosed)
        {
            _attempt = null;
        }
        else if (!attempt.IsFinal && (attempt.HasEnded || attempt.Age >= _retries.Generations))
        {
            (_attempt, _retries) = (null, _retries.Next());
        }
        else
        {
            _attempt = attempt;
        }
    }

    /// <summary>Keeps a colouring or a proof that is better than the last, and says whether either was.</summary>
    private bool Accept((int[]? Colors, Obstacle? Proof) news)
    {
        var before = (_colorCount, LowerBound);
        if (news.Colors?.Distinct().Count() is { } count && count < _colorCount)
        {
            (_best, _colorCount, _retries) = (news.Colors, count, default);
        }

        if (news.Proof is { } proof && proof.Colors > LowerBound)
        {
            Obstacle = _best is null && proof.Colors > _ceiling.Value ? proof.ForAnyNumber() : proof;
        }

        return before != (_colorCount, LowerBound);
    }
}
