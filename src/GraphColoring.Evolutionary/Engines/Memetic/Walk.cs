namespace GraphColoring.Evolutionary;

/// <summary>
/// The strand of one long local search a lane, each going on where it stopped. It serves the searches that learn as
/// they go, and that a crossover would only set back.
/// </summary>
/// <remarks>
/// What a walker has learned can also trap it. So one that goes long without progress forgets it, and sets out anew
/// with twice the patience.
/// </remarks>
/// <param name="Search">The local search.</param>
internal record Walk(LocalSearchOperator Search) : Strand
{
    private Walker[] Walkers { get; init; } = [];

    public override double Claim(Standing standing) => Search.Fits(standing.Level.Graph, standing.Level.K) ? 2 : 0;

    public override Strand Advance(Turn turn)
    {
        var results = turn.OnEachLane((lane, workspace) => Stride(lane, turn, workspace));
        return (Walk)(this with { Moves = 0 }).After([.. results.Select(result => result.Step)]) with
        {
            Walkers = [.. results.Select(result => result.Walker)],
        };
    }

    public override Strand Restart() => (Walk)base.Restart() with { Walkers = [] };

    public override void Save(BinaryWriter writer)
    {
        base.Save(writer);
        writer.WriteList(Walkers, walker => walker.Save(writer));
    }

    public override Strand Load(BinaryReader reader, Level level) =>
        (Walk)base.Load(reader, level) with { Walkers = reader.ReadList(() => Walker.Load(reader, level)) };

    /// <summary>A lane's walker for its first try, or for the next after <paramref name="tries"/> failed.</summary>
    protected virtual Walker SetOut(Turn turn, int tries, RandomStream random)
    {
        // The best colouring is the nearest start, but it may also be the trap.
        var start = tries % 2 == 0 ? turn.Level.Start : turn.Level.Founder(random);
        return new Walker(start, turn.Level.K, tries, patience: (2000 * turn.Level.Size) << Math.Min(tries, 16));
    }

    /// <summary>What a walker's child is worth to the level.</summary>
    protected virtual AcyclicOrientation Finish(AcyclicOrientation child) => child;

    private (Walker Walker, Step Step) Stride(int lane, Turn turn, Workspace workspace)
    {
        var random = turn.Random.Fork(lane);
        var walker = Walkers.ElementAtOrDefault(lane);
        if (walker is null || walker.HasGivenUp)
        {
            walker = SetOut(turn, walker is null ? 0 : walker.Tries + 1, random.Fork(-1));
        }

        var context = turn.Context(random, workspace, walker.K, int.MaxValue, turn.Work);
        context.Trail = walker.Trail;
        var child = Search.Breed(context, turn.Level.Start);
        var effort = context.Effort!;
        var result = Finish(child);
        return (
            walker.After(context.Trail, child.CountAbove(walker.K), effort.Work),
            new Step(result, result.CountAbove(turn.Level.K), effort.Work, effort.Moves));
    }
}
