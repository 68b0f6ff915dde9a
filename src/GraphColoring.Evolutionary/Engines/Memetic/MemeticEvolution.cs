namespace GraphColoring.Evolutionary;

/// <summary>
/// The default search of <see cref="EvolveAO"/>. It begins with greedy colourings and a clique, reduces the graph, and
/// then solves one <see cref="KColoringProblem"/> after another until the bounds meet. A generation is one
/// <see cref="TimeSlice"/> of one strategy of the <see cref="Portfolio"/>.
/// </summary>
internal sealed class MemeticEvolution(Graph graph, EvolveAOOptions options, EvolutionRun run, int[]? start)
    : IOrientationEvolution
{
    // A Mycielski graph shows at once or not at all.
    private const long MycielskiWork = 20 * Work.Millisecond;

    private bool _mayReduce = !options.HasForeignOperator;
    private BestBounds _bounds = BestBounds.Of(graph);
    private ReducedGraph? _reduced;
    private KColoringProblem? _problem;

    // The best colouring of the whole graph, or null while only the reduced graph's is known: extending that takes
    // long on a huge graph, so it waits until someone asks. It is always first-fit's.
    private int[]? _colors = start is null ? null : FirstFit.Color(graph, FirstFit.ByRisingColor(start));
    private int[]? _reducedColors;
    private int? _colorCount;

    public AcyclicOrientation Best => AcyclicOrientation.OfFirstFit(graph, WholeColors);

    public IReadOnlyList<int> Clique => _bounds.Clique.Nodes;

    public Proof Proof => _bounds.Best;

    public double Colors => ColorCount;

    public double Value => ColorCount;

    public int LowerBound => Proof.Colors;

    public StopReason? Verdict =>
        ColorCount <= LowerBound ? StopReason.Optimal
        : ColorCount <= options.TargetColors ? StopReason.TargetReached
        : null;

    /// <summary>An extraction gains nothing until it ends, so its work comes on top.</summary>
    public bool HasStalled => _problem is not null
        && Portfolio.Spent > WorkBudget.Stall(_problem.Graph) + Portfolio.ExtractionBudget;

    public long Moves { get; private set; }

    public long WorkDone { get; private set; }

    /// <summary>It is made on first need, as a small graph is done without it.</summary>
    public Portfolio Portfolio
    {
        get => field ??= Portfolio.For(options) with { Island = run.Island };
        private set;
    }

    private int[] WholeColors => _colors ??=
        _reducedColors is null ? FirstFit.Color(graph) : _reduced!.Reduction.Extend(_reducedColors);

    private int ColorCount => _colorCount ??= FirstFit.CountColors(WholeColors);

    public bool Start(RandomStream random)
    {
        if (TrySolveSmallGraph())
        {
            return true;
        }

        var initial = run.Share(graph, nameof(InitialBounds), () => InitialBounds.Of(graph, run, first =>
        {
            Offer(first);
            run.Report(this);
        }));
        Offer(initial.Colors);
        _bounds = _bounds.With(Proof.OfClique(initial.Clique));
        if (initial.Cores is null || run.Stop.IsRequested)
        {
            return false;
        }

        run.Report(this);
        if (ColorCount == LowerBound)
        {
            return true;
        }

        if (!TryReduce(() => initial.Cores, Clique.Count, run.Stop))
        {
            return false;
        }

        if (run.SeeksProofs)
        {
            Raise(MycielskiSubgraph.Find(_reduced!.Graph, new Effort(long.MaxValue, MycielskiWork, run.Stop)));
        }

        return !run.Stop.IsRequested;
    }

    public bool Advance(RandomStream random)
    {
        var problem = _problem ??= new KColoringProblem(_reduced!, _reducedColors!, _mayReduce);
        if (problem.Graph.NodeCount == 0)
        {
            Descend(problem.Start, Portfolio.Winner);
            return true;
        }

        var (index, work) = Portfolio.Next(problem, LowerBound);
        var slice = new TimeSlice(problem, LowerBound, work, random, options, run);
        var strategy = Portfolio.Strategies[index].Advance(slice);
        if (run.Stop.IsRequested)
        {
            return false;
        }

        WorkDone += strategy.Spent - Portfolio.Strategies[index].Spent;
        Portfolio = Portfolio.With(index, strategy);
        Moves += strategy.Moves;
        Raise(strategy.Proof);
        if (strategy.Solution is { } solution)
        {
            Descend(solution, index);
        }

        return true;
    }

    public Migrant Emigrate() => new ColoringMigrant(WholeColors, _bounds, Portfolio.Strategies[Portfolio.Winner].Id);

    public void Immigrate(Migrant migrant)
    {
        var (colors, bounds, finder) = (ColoringMigrant)migrant;
        _bounds = _bounds.With(bounds.Clique).With(bounds.Other);
        if (FirstFit.CountColors(colors) < ColorCount)
        {
            SetColors(FirstFit.Color(graph, FirstFit.ByRisingColor(colors)));
            RestrictBest();
            int winner = Array.FindIndex(Portfolio.Strategies, strategy => strategy.Id == finder);
            LeaveProblem(winner < 0 ? Portfolio.Winner : winner);
        }
    }

    public Migrant ReadMigrant(BinaryReader reader) => ColoringMigrant.Read(reader, graph);

    public int[]? LendParent() =>
        Portfolio.Spent > 0 && Portfolio.Breeder.Elite is { } elite ? _problem!.InWholeGraph(elite) : null;

    public void AdoptParent(int[] colors)
    {
        if (Portfolio.Spent > 0 && colors.Length == graph.NodeCount && _problem!.FromWholeGraph(colors) is { } parent)
        {
            Portfolio = Portfolio.WithBreeder(Portfolio.Breeder with { Immigrant = parent });
        }
    }

    public UnfinishedWork? ShowWork() => Portfolio.Spent > 0 ? new PortfolioAtWork(_problem!, Portfolio) : null;

    public void Follow(UnfinishedWork?[] team)
    {
        if (Portfolio.Spent > 0)
        {
            var peers = team.OfType<PortfolioAtWork>().Where(peer => peer.Problem.IsSameAs(_problem!));
            Portfolio = Portfolio.Follow([.. peers.Select(peer => peer.Portfolio)], _problem!);
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(WholeColors);
        writer.WriteNumbers(_bounds.Clique.Nodes);
        writer.Write(_reduced is not null);
        if (_reduced is not null)
        {
            writer.Write(_reduced.CliqueSize);
            writer.WriteNumbers(_reducedColors);
            SavedPortfolio.Of(Portfolio, _mayReduce, _reduced.IsThrifty, _bounds.Other).Write(writer);
        }
    }

    public void Load(CheckpointReader reader)
    {
        int[] colors = Coloring.FromColors(graph, reader.ReadNumbers()).Colors.ToArray();
        SetColors(colors);
        _bounds = _bounds.With(Proof.OfClique(reader.ReadNumbers()));
        if (!reader.ReadBoolean())
        {
            // Only a colouring that was proven optimal at the start is saved without a search.
            _bounds = _bounds.With(Proof.OfSearch(ColorCount));
            return;
        }

        int cliqueSize = reader.ReadInt32();
        int[] reducedColors = reader.ReadNumbers();
        var saved = SavedPortfolio.Read(reader, options);
        _bounds = _bounds.With(saved.Proof);
        _mayReduce &= saved.WasReduced;
        TryReduce(() => CoreDecomposition.Of(graph), cliqueSize, StopSignal.Never, saved.WasThrifty);

        // A user's operator that has joined since needs the whole graph, and a state for a part is then of no use.
        if (saved.WasReduced == _mayReduce || WasNothingSetAside(reducedColors))
        {
            _reducedColors = Coloring.FromColors(_reduced!.Graph, reducedColors).Colors.ToArray();
            SetColors(colors);
            _problem = new KColoringProblem(_reduced, _reducedColors, _mayReduce);
            Portfolio = saved.Restore(Portfolio, _problem);
        }
    }

    // A user who brings an operator wants to see it work, however small the graph.
    private bool TrySolveSmallGraph()
    {
        if (graph.NodeCount > SmallGraphSearch.MaxNodeCount || !_mayReduce || run.Stop.IsRequested
            || SmallGraphSearch.TrySolve(graph) is not var (colors, clique))
        {
            return false;
        }

        Offer(FirstFit.Color(graph, FirstFit.ByRisingColor(colors)));
        _bounds = _bounds.With(Proof.OfClique(clique)).With(Proof.OfSearch(ColorCount));
        return true;
    }

    private bool TryReduce(Func<CoreDecomposition> getCores, int cliqueSize, StopSignal stop, bool isThrifty = true)
    {
        _reduced = run.Share(graph, (_mayReduce, cliqueSize, isThrifty), () => _mayReduce
            ? ReducedGraph.TryReduce(graph, getCores(), cliqueSize, stop, isThrifty)
            : ReducedGraph.Whole(graph, getCores(), cliqueSize));
        RestrictBest();
        return _reduced is not null;
    }

    private void RestrictBest()
    {
        _reducedColors = _reduced?.Reduction.Restrict(WholeColors);
        if (_reducedColors is not null && FirstFit.CountColors(_reducedColors) < ColorCount)
        {
            SetReducedColors(FirstFit.Color(_reduced!.Graph, FirstFit.ByRisingColor(_reducedColors)));
        }
    }

    private bool WasNothingSetAside(int[] reducedColors) => reducedColors.Length == graph.NodeCount
        && new KColoringProblem(_reduced!, reducedColors, mayReduce: true).Graph.NodeCount == graph.NodeCount;

    private void Descend(AcyclicOrientation solution, int winner)
    {
        SetReducedColors(_problem!.Reduction.Extend(solution.Layers));
        LeaveProblem(winner);
    }

    private void LeaveProblem(int winner)
    {
        _problem = null;
        Portfolio = Portfolio.Restart(winner);
    }

    private void Raise(Proof ofReduced) => _bounds = _bounds.With(_reduced!.Reduction.InWhole(ofReduced));

    private void Offer(int[]? colors) => SetColors(InitialBounds.Better(_colors, colors));

    private void SetColors(int[]? colors)
    {
        _colors = colors;
        _colorCount = null;
    }

    /// <summary>Takes a better first-fit colouring of the reduced graph as the best.</summary>
    private void SetReducedColors(int[] colors)
    {
        _reducedColors = colors;
        _colors = null;
        _colorCount = Math.Max(FirstFit.CountColors(colors), _reduced!.CliqueSize);
    }

    private sealed record PortfolioAtWork(KColoringProblem Problem, Portfolio Portfolio) : UnfinishedWork;
}
