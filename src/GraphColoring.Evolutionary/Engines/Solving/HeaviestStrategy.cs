namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy for a graph whose only cost is that of each class's heaviest node, under at most a cap and
/// <see cref="ClassLimits"/>. Once there is an answer it has the run to itself. It finds the core and the floors,
/// and then runs <see cref="CeilingRounds"/>, an exact search if the core is small, and the plain search if the weights
/// are alike.
/// </summary>
internal sealed class HeaviestStrategy(Incumbent best, ListStrategy lists, EvolutionRun run) : ProblemStrategy
{
    // Each exact search begins anew, so each is this many times as long as the last, and waits as long for its turn.
    private const long FirstProof = Work.Millisecond;
    private const int ProofGrowth = 4;
    private const long LongestProof = 256 * Work.Millisecond;

    // Where the lightest node has this share of the heaviest one's weight, the number of colours decides much of the
    // cost, and the plain search gets a third of the work.
    private const double AlikeShare = 0.75;
    private const int WorkPerPlainWork = 3;

    private readonly ClassLimits? _limits = best.Model.HasCosts ? ClassLimits.Of(best.Model) : null;
    private HeaviestCore? _core;
    private CeilingRounds? _rounds;
    private long _spent;
    private long _spentAtGain;
    private long _spentOnPlain;
    private long _nextProof = FirstProof;

    public override string Id => "heaviest";

    public override double Share => Leads ? 1 : 0;

    public override bool Leads => _limits is not null && best.IsFound;

    public override bool IsUnfinished => _core is null ? Leads
        : IsPlain && IsPlainSearchDue ? !lists.HasStarted || !lists.Coloring.HasStalled
        : _spent - _spentAtGain < WorkBudget.Stall(_core.Graph);

    private ShapeModel Model => best.Model;

    private int[] Order => field ??= HeaviestFirst.Order(Model.Graph, Model.NodeWeights);

    private double Lightest => Model.NodeWeights[Order[^1]];

    /// <summary>How near the problem is to plain colouring, which it is at 1.</summary>
    private double Evenness => _limits == ClassLimits.None ? Lightest / Model.NodeWeights[Order[0]] : 0;

    private bool IsPlain => Evenness == 1;

    /// <summary>The best answer's ceilings.</summary>
    private double[] Ceilings => HeaviestFirst.CeilingsOf(best.Answer!.Colors, Model.NodeWeights, Order);

    /// <summary>Their sum, as <see cref="HeaviestCore.CostOf"/> rounds it.</summary>
    private double Cost => Ceilings.Aggregate(0.0, (sum, ceiling) => sum + ceiling);

    private bool IsProofDue =>
        _core!.NodeCount <= ExactCeilings.MostNodes && _nextProof <= Math.Min(_spent + FirstProof, LongestProof);

    private bool IsPlainSearchDue => !(lists.HasStarted && lists.Coloring.IsDone)
        && (IsPlain || (Evenness >= AlikeShare && WorkPerPlainWork * _spentOnPlain < _spent));

    /// <summary>Offers a greedy answer, unless the problem does not suit or the answer breaks the cap.</summary>
    public override bool Guess(WorkMeter meter, RandomStream random)
    {
        int[]? colors = _limits is null ? null : HeaviestFirst.Color(Model.Graph, Model.NodeWeights, _limits, Order);
        best.Try(colors);
        return colors is not null && Model.IsWellFormed(colors);
    }

    public override long? Advance(long work, RandomStream random)
    {
        var answer = best.Answer;
        long? done = _core is null ? Prepare(new(run.Stop))
            : IsProofDue ? SearchExactly(_core)
            : IsPlainSearchDue ? SearchPlainly(work, random)
            : SearchCeilings(work, random);
        if (done is not null)
        {
            _spent += done.Value;
            _spentAtGain = best.Answer == answer ? _spentAtGain : _spent;
            CompareWithFloors();
        }

        return done;
    }

    public override void Save(BinaryWriter writer)
    {
        Array.ForEach([_spent, _spentAtGain, _spentOnPlain, _nextProof], writer.Write);
        writer.WriteOptional(_rounds, rounds => rounds.Save(writer));
    }

    public override void Load(CheckpointReader reader)
    {
        (_spent, _spentAtGain) = (reader.ReadInt64(), reader.ReadInt64());
        (_spentOnPlain, _nextProof) = (reader.ReadInt64(), Math.Max(FirstProof, reader.ReadInt64()));
        if (reader.ReadBoolean() && _limits is not null)
        {
            Prepare(WorkMeter.Unstoppable());
            _rounds!.Load(reader);
        }
    }

    private long? Prepare(WorkMeter meter)
    {
        _core = WorkMeter.UnlessStopped(() => new HeaviestCore(Model, _limits!, Order, meter));
        if (_core is null)
        {
            return null;
        }

        _rounds = new(_core, run);
        int[] clique = [.. _core.Bound.Clique.Order()];
        best.Raise(Bound.Naming(clique.Length, $"These {clique.Length} nodes are all neighbours", clique));
        return meter.Done;
    }

    /// <summary>Any further class that is proven to be needed costs at least the lightest weight.</summary>
    private void CompareWithFloors()
    {
        double[] floors = _core!.Bound.Floors;
        if (Ceilings.Index().All(ceiling => ceiling.Item <= FloorOf(ceiling.Index)))
        {
            best.ProveCost();
        }

        double FloorOf(int rank) => rank < floors.Length ? floors[rank] : rank < best.Bound.Size ? Lightest : 0;
    }

    private long? SearchExactly(HeaviestCore core)
    {
        var effort = new Effort(long.MaxValue, _nextProof, run.Stop);
        var search = new ExactCeilings(core, Cost, effort);
        bool isComplete = search.Run();
        if (run.Stop.IsRequested)
        {
            return null;
        }

        _nextProof *= ProofGrowth;
        best.Offer(search.Found is { } found ? core.Extend(found) : null);
        if (isComplete)
        {
            best.ProveCost();
        }

        return effort.Work;
    }

    private long? SearchPlainly(long work, RandomStream random)
    {
        if (!lists.HasStarted)
        {
            lists.Start(random);
            return lists.HasStarted ? GraphWork.ToRead(Model.Graph) : null;
        }

        long? done = lists.Advance(work, random);
        _spentOnPlain += done ?? 0;
        return done;
    }

    private long? SearchCeilings(long work, RandomStream random)
    {
        if (_rounds!.Advance(best.Answer!.Colors, Cost, work, random) is not var (done, moves, found))
        {
            return null;
        }

        Moves += moves;
        best.Offer(found);
        return done;
    }
}
