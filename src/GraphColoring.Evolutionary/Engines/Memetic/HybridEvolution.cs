namespace GraphColoring.Evolutionary;

/// <summary>
/// Moalic and Gondran's hybrid evolutionary algorithm HEAD: a <see cref="Evolutionary.Population"/>, whose two
/// children are crossed, mutated and improved by a local search.
/// </summary>
/// <remarks>
/// <para>
/// Short searches converge soon and long ones go deep. So it starts short, and an exhausted population is followed by
/// one with longer searches and more patience. As a population shortens searches that are too long, the length settles
/// where the parents only just meet.
/// </para>
/// <para>
/// Where it suits the graph, populations with the default operators start from a <see cref="ClassExtraction"/>.
/// </para>
/// <para>
/// On every second island the population aims at a colour fewer than the problem. It solves the problem on the way, and
/// is then well into the next.
/// </para>
/// </remarks>
/// <param name="Search">The local search that improves each child.</param>
internal sealed record HybridEvolution(ILocalSearch Search) : Strategy
{
    // It trails the other searches until its parents draw together, so progress alone would starve it.
    private const double LargeShare = 12 * OrdinaryShare;

    // The walks win the first problems, and would keep the work until long after extracted classes could beat them.
    private const double ShareOnTrial = 10 * LargeShare;

    // On more nodes, the parents take many minutes to draw together.
    private const int MostNodesToConverge = 3000;

    // After it has converged once, twice the leader's uncoloured nodes and a few more mean that it is outclassed.
    private const long OutclassedRatio = 2;
    private const int OutclassedMargin = 3;

    // With so few colours for each node of a clique, walks win nearly always, and it is judged without that wait.
    private const double MostColorsNearClique = 1.25;

    // The best length differs a hundredfold between graphs. Five restarts try that whole range.
    private const double FirstMovesPerNode = 4;
    private const double MostMovesPerNode = 512;
    private const double Lengthening = 3;

    // Islands begin at once with up to eight times the first length, which a single search takes two restarts to pass.
    private const int FirstLengthsOnIslands = 4;

    // Populations that follow their team's best solve an easy problem sooner, but a hard one needs them to stay apart.
    private const long MostWorkToFollow = 150 * Work.Millisecond;

    // A tenth of a second or so, which keeps generations short on a huge graph.
    private const int MostMoves = 1_000_000;

    // In a population's generations. Longer searches take more of those to draw the parents together.
    private const int FirstPatience = 150;
    private const int PatiencePerRestart = 25;

    // A child's search also ends by work, in case its moves are far dearer than is typical.
    private const long MostWorkPerMove = 10 * OperatorAsSearch.WorkPerMove;

    private const long CrossoverWorkPerNode = 20;

    public override string Id => $"hybrid/{Search.Id}";

    public override bool IsDealtOut => true;

    /// <summary>Each colour less takes a population several times as long.</summary>
    public override double CreditLasts => 4;

    /// <summary>The best child of the present cycle, if a population is at work that can come to an end.</summary>
    public AcyclicOrientation? Elite =>
        Spent > 0 && Population?.Elite is { Graph.NodeCount: <= MostNodesToConverge } elite ? elite : null;

    /// <summary>Another island's elite, which every second new population takes in.</summary>
    public AcyclicOrientation? Immigrant { get; init; }

    public ClassExtraction Extraction { get; private init; } = ClassExtraction.None;

    private Population? Population { get; init; }

    /// <summary>The colours that the population aims at, if it was begun ahead of its problem; else 0.</summary>
    private int AimAhead { get; init; }

    /// <summary>The length of search that this problem's first population starts with.</summary>
    private double MovesPerNode { get; init; } = FirstMovesPerNode;

    /// <summary>How many populations were exhausted on this problem.</summary>
    private int Restarts { get; init; }

    public override double Share(PortfolioStatus status)
    {
        var problem = status.Problem;
        if (!IsCustomized && !Search.Fits(problem.Graph, problem.K))
        {
            return 0;
        }

        bool isJudged = Restarts > 0 || (Spent > 0 && problem.K <= MostColorsNearClique * problem.Reduced.CliqueSize);
        bool isOutclassed = isJudged && FewestUncolored > OutclassedMargin + (OutclassedRatio * status.FewestUncolored);
        bool extracts = !IsCustomized && ClassExtraction.Suits(problem);
        return isOutclassed || (!extracts && problem.Graph.NodeCount > MostNodesToConverge) ? OrdinaryShare
            : extracts && !Extraction.HasHadItsTrial(new(problem, status.Island)) ? ShareOnTrial
            : LargeShare;
    }

    /// <summary>
    /// A child takes a few moves for each node, and a move on bits takes time in the number of nodes.
    /// </summary>
    public override long LeastWork(KColoringProblem problem)
    {
        long nodes = MoveTable.SuitsBits(problem.Graph) ? problem.Graph.NodeCount : 0;
        return problem.WorkPerPass + (long)(FirstMovesPerNode * nodes * nodes);
    }

    public override Strategy Advance(TimeSlice slice)
    {
        var next = this with { Moves = 0 };
        for (int generation = 0; next.Spent < Spent + slice.Work && next.Solution is null; generation++)
        {
            var random = slice.Random.Fork(generation);
            next = next.Step(slice, random);
            if (slice.Run.Stop.IsRequested)
            {
                break;
            }
        }

        return next;
    }

    public override Strategy Follow(Strategy[] team, KColoringProblem problem)
    {
        var peers = team.Cast<HybridEvolution>();
        var rivals = peers
            .Where(peer => peer.HasPopulation(problem) && (peer.Restarts, peer.AimAhead) == (Restarts, AimAhead))
            .Select(peer => peer.Population!);
        bool follows = Spent < MostWorkToFollow && !IsOutdated(problem);
        return this with
        {
            Extraction = Extraction.Follow(peers.Select(peer => peer.Extraction), problem.Reduced.Graph),
            Population = follows ? Population!.Follow(rivals, AimFor(problem)) : Population,
        };
    }

    public override Strategy Restart() => (HybridEvolution)base.Restart() with
    {
        Population = AimAhead > 0 ? Population : null,
        Immigrant = null,
        MovesPerNode = Math.Max(Population?.MovesPerNode ?? 0, FirstMovesPerNode),
        Restarts = 0,
    };

    public override void Save(BinaryWriter writer)
    {
        base.Save(writer);
        writer.Write(MovesPerNode);
        writer.Write(Restarts);
        writer.WriteList<Population>(Population is null ? [] : [Population], population => population.Save(writer));
        if (AimAhead > 0 || Immigrant is not null || Extraction != ClassExtraction.None)
        {
            writer.Write(AimAhead);
            writer.WriteOptional(Immigrant, immigrant => writer.WriteNumbers(immigrant.Layers));
            Extraction.Save(writer);
        }
    }

    public override Strategy Load(BinaryReader reader, KColoringProblem problem)
    {
        var loaded = (HybridEvolution)base.Load(reader, problem) with
        {
            MovesPerNode = reader.ReadDouble(),
            Restarts = reader.ReadInt32(),
            Population = reader.ReadList(() => Population.Load(reader, problem)).FirstOrDefault(),
        };
        return !reader.HasMore() ? loaded : loaded with
        {
            AimAhead = reader.ReadInt32(),
            Immigrant = reader.ReadBoolean() ? problem.ReadIndividual(reader) : null,
            Extraction = reader.HasMore() ? ClassExtraction.Load(reader, problem) : ClassExtraction.None,
        };
    }

    private static bool IsAhead(int island) => island % 2 == 1;

    private static double ShortestSearchOn(int island) =>
        FirstMovesPerNode * (IsAhead(island) ? 1 : 1 << (island / 2 % FirstLengthsOnIslands));

    private bool IsOutdated(KColoringProblem problem) =>
        Population?.First.Graph != problem.Graph || AimAhead > problem.K;

    private bool HasPopulation(KColoringProblem problem) => !IsOutdated(problem) && !Population!.IsExhausted;

    private int AimFor(KColoringProblem problem) => AimAhead > 0 ? AimAhead : problem.K;

    /// <summary>A generation of the population, or more classes for the next population to start from.</summary>
    private HybridEvolution Step(TimeSlice slice, RandomStream random)
    {
        bool hasPopulation = HasPopulation(slice.Problem);
        if (!IsCustomized && Extraction.IsDue(slice.ExtractionSchedule, hasPopulation))
        {
            var (extraction, work) = Extraction.Advance(slice, random);

            // Only an exhausted population is kept, as it sets the length of the next one's searches.
            var kept = hasPopulation || IsOutdated(slice.Problem) ? null : Population;
            return this with { Extraction = extraction, Population = kept, Spent = Spent + work };
        }

        var next = (hasPopulation ? this : Repopulate(slice, random.Fork(-1).Fork(0))).Breed(slice, random);
        return next with { Extraction = Extraction.AfterBreeding(next.Spent - Spent) };
    }

    private HybridEvolution Repopulate(TimeSlice slice, RandomStream random)
    {
        var problem = slice.Problem;
        bool isOutdated = IsOutdated(problem);
        int island = slice.Run.Island;
        double length = isOutdated ? MovesPerNode : Population!.MovesPerNode * Lengthening;
        length = Math.Max(length > MostMovesPerNode ? 0 : length, ShortestSearchOn(island));
        var population = Population.Of(member => Extraction.Individual(problem, random.Fork(member)), length);

        // Only a population on all the reduced graph fits the next problem too.
        bool aimsAhead = IsAhead(island) && problem.K > slice.LowerBound && problem.Graph == problem.Reduced.Graph;
        return this with
        {
            Population = Immigrant is not null && Restarts % 2 == 1
                ? population with { PreviousElite = Immigrant }
                : population,
            AimAhead = aimsAhead ? problem.K - 1 : 0,
            Restarts = isOutdated ? Restarts : Restarts + 1,
        };
    }

    private HybridEvolution Breed(TimeSlice slice, RandomStream random)
    {
        int k = slice.Problem.K;
        int aim = AimFor(slice.Problem);
        var children = slice.InParallel((task, workspace) => MakeChild(task, aim, slice, random.Fork(task), workspace));
        int patience = FirstPatience + (PatiencePerRestart * Restarts);
        var population = Population!.Replace(children[0].Best, children[1].Best, aim, patience);
        var next = (HybridEvolution)After(children, k) with { Population = population };
        if (aim == k || next.Solution is not null || !population.HasImproved(Population))
        {
            return next;
        }

        // A child that nearly does with a colour fewer is soon finished with that colour.
        var finished = slice.InParallel((task, workspace) => SearchFor(slice.Problem).Improve(
            children[task].Best, k, Context(slice, k, random.Fork(-2 - task), workspace)));
        return (HybridEvolution)next.After(finished, k);
    }

    /// <summary>The search, or none if it is too large: the user's operators must still get their share.</summary>
    private ILocalSearch SearchFor(KColoringProblem problem) =>
        IsCustomized && !Search.Fits(problem.Graph, problem.K) ? OperatorAsSearch.None : Search;

    private OperatorContext Context(TimeSlice slice, int k, RandomStream random, Workspace workspace)
    {
        int moves = (int)Math.Min(Population!.MovesPerNode * slice.Problem.Graph.NodeCount, MostMoves);
        return slice.Context(random, workspace, k, moves, moves * MostWorkPerMove);
    }

    private SearchOutcome MakeChild(int task, int k, TimeSlice slice, RandomStream random, Workspace workspace)
    {
        var problem = slice.Problem;
        var population = Population!;
        var context = Context(slice, k, random, workspace);
        var child = task == 0
            ? slice.Options.Crossover.Breed(context, population.First, population.Second)
            : slice.Options.Crossover.Breed(context, population.Second, population.First);
        if (slice.Options.Mutation is { } mutation && context.Stream.Chance(slice.Options.MutationProbability))
        {
            child = mutation.Breed(context, child);
        }

        var outcome = SearchFor(problem).Improve(child, k, context);
        return outcome with { Work = outcome.Work + (CrossoverWorkPerNode * problem.Graph.NodeCount) };
    }
}
