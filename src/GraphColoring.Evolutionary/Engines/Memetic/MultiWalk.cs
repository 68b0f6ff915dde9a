namespace GraphColoring.Evolutionary;

/// <summary>
/// Local searches side by side, each going on where it stopped. It serves the searches that learn as they go, and that
/// a crossover would only set back. Those that weigh nodes also learn from each other.
/// </summary>
/// <remarks>
/// What a search has learned can also trap it. So one that goes long without progress forgets it, and restarts with
/// twice the patience.
/// </remarks>
/// <param name="Search">The local search.</param>
internal record MultiWalk(IResumableSearch Search) : Strategy
{
    // In passes over the graph: long enough for the weights to settle.
    private const long FirstPatience = 2000;

    // More doublings would overflow on a huge graph, and no run lasts that long.
    private const int MostDoublings = 16;

    // A smaller lead is mostly chance, and following it would leave a team with a single walk.
    private const int LeadToFollow = 3;

    public override string Id => $"walk/{Search.Id}";

    public override bool IsDealtOut => true;

    private Trajectory[] Trajectories { get; init; } = [];

    /// <summary>The weights with which it last solved a problem, for each node of the reduced graph.</summary>
    private int[] Weights { get; init; } = [];

    public override double Share(PortfolioStatus status) =>
        Search.Fits(status.Problem.Graph, status.Problem.K) ? OrdinaryShare : 0;

    public override Strategy Advance(TimeSlice slice)
    {
        var results = slice.InParallel((task, workspace) => Continue(task, slice, workspace));
        var next = this with { Moves = 0, Trajectories = [.. results.Select(result => result.After)] };
        if (Search.LearnsNodeWeights && Array.Find(next.Trajectories, walk => walk.FewestUncolored == 0) is { } solver)
        {
            next = next with { Weights = slice.Problem.Reduction.Spread(solver.State.Memory, others: 1) };
        }
        else if (Search.LearnsNodeWeights)
        {
            ShareGains(results[0], results[1], ClassCosts.MaxWeight(slice.Problem.Graph));
        }

        return next.After([.. results.Select(result => result.Outcome)], slice.Problem.K);
    }

    /// <summary>Weights improve by degrees, so a walk gains by going on from one that is clearly ahead.</summary>
    public override Strategy Follow(Strategy[] team, KColoringProblem problem)
    {
        var walks = team.Cast<MultiWalk>().SelectMany(peer => peer.Trajectories);
        return Search.LearnsNodeWeights ? this with { Trajectories = Array.ConvertAll(Trajectories, LeaderOf) } : this;

        // A walk that has restarted must not be drawn back into the trap that it left.
        Trajectory LeaderOf(Trajectory own) => walks
            .Where(walk => walk.Restarts == own.Restarts && walk.FewestUncolored <= own.FewestUncolored - LeadToFollow)
            .MinBy(walk => walk.FewestUncolored) ?? own;
    }

    public override Strategy Restart() => (MultiWalk)base.Restart() with { Trajectories = [] };

    public override void Save(BinaryWriter writer)
    {
        base.Save(writer);
        writer.WriteList(Trajectories, trajectory => trajectory.Save(writer));
        if (Weights is not [])
        {
            writer.WriteNumbers(Weights);
        }
    }

    public override Strategy Load(BinaryReader reader, KColoringProblem problem) =>
        (MultiWalk)base.Load(reader, problem) with
        {
            Trajectories = reader.ReadList(() => Trajectory.Load(reader, problem)),
            Weights = reader.HasMore() ? reader.ReadNumbers() : [],
        };

    /// <summary>A task's first trajectory, or the next after so many restarts.</summary>
    protected virtual Trajectory Begin(TimeSlice slice, int restarts, RandomStream random)
    {
        // The best colouring is the nearest start, but it may also be the trap.
        var problem = slice.Problem;
        var start = restarts % 2 == 0 ? problem.Start : problem.RandomIndividual(random);
        long patience = (FirstPatience * problem.WorkPerPass) << Math.Min(restarts, MostDoublings);
        int[] memory = restarts == 0 && Weights is not [] ? problem.Reduction.Restrict(Weights) : [];
        return new Trajectory(start, problem.K, restarts, patience, memory);
    }

    /// <summary>What the best of a trajectory is worth to the problem.</summary>
    protected virtual AcyclicOrientation Finish(AcyclicOrientation best) => best;

    /// <summary>
    /// Adds to each walk's weights what the other's have gained, so both find the hard nodes twice as soon. Edges'
    /// weights belong to one colouring, and sharing those does harm.
    /// </summary>
    /// <remarks>The weights are this slice's own, so changing them leaves no trace if it is cut short.</remarks>
    private static void ShareGains(Leg first, Leg second, int mostWeight)
    {
        for (int node = 0; node < first.Weights.Length; node++)
        {
            (first.Weights[node], second.Weights[node]) = (
                Math.Min(first.Weights[node] + second.Gain(node), mostWeight),
                Math.Min(second.Weights[node] + first.Gain(node), mostWeight));
        }
    }

    private Leg Continue(int task, TimeSlice slice, Workspace workspace)
    {
        var random = slice.Random.Fork(task);
        var trajectory = Trajectories.ElementAtOrDefault(task);
        if (trajectory is null || trajectory.HasStagnated)
        {
            trajectory = Begin(slice, trajectory is null ? 0 : trajectory.Restarts + 1, random.Fork(-1));
        }

        var context = slice.Context(random, workspace, trajectory.K, int.MaxValue, slice.Work);
        var (outcome, state) = Search.Resume(slice.Problem.Graph, trajectory.State, trajectory.K, context);
        return new(trajectory, trajectory.After(outcome, state), outcome with { Best = Finish(outcome.Best) });
    }

    /// <summary>One walk's part of a time slice.</summary>
    private sealed record Leg(Trajectory Before, Trajectory After, SearchOutcome Outcome)
    {
        public int[] Weights => After.State.Memory;

        /// <summary>A fresh walk's weights start at 1, and a decay counts as no gain.</summary>
        public int Gain(int node) =>
            Math.Max(0, Weights[node] - (node < Before.State.Memory.Length ? Before.State.Memory[node] : 1));
    }
}
