namespace GraphColoring.Evolutionary;

/// <summary>
/// Takes <see cref="HeavyClasses"/> out of the reduced graph one after another, after Wu and Hao, for a population's
/// parents to start from. On a large graph, crossovers take far longer to come upon classes that are as good.
/// </summary>
/// <remarks>
/// The last nodes are left to the population, which may also change the classes. While it goes on failing, it gets new
/// classes that were sought for longer. Where classes are small enough to list, a <see cref="ClassCover"/>
/// chooses most of those at once.
/// </remarks>
internal sealed record ClassExtraction
{
    // With fewer nodes, or fewer in each class, a population finds the large classes as soon by itself.
    private const int FewestNodes = 400;
    private const int FewestNodesPerClass = 3;

    // With more, the matrix of the nodes that are left is too dear, or a class too large for its short search.
    private const int MostNodes = 10_000;
    private const int MostNodesPerClass = 100;

    // Where a clique accounts for half of the colours, it is not the size of the classes that sets their number.
    private const int ColorsPerCliqueNode = 2;

    // The last fifth is left, as classes that are chosen one at a time fit together badly there.
    private const int NodesPerNodeLeft = 5;

    // More finds no better class, and would make a generation long.
    private const long MostWorkPerClass = Work.Second / 10;

    // A matrix serves one class after another until their searches have taken this many times its own work.
    private const int SearchPerMatrix = 4;

    // Among more nodes, a pool holds too few of the heavy sets for them to fit together.
    private const int MostNodesToCover = 3000;

    // A cover of fewer nodes would leave the population too few.
    private const int FewestNodesToCoverAgain = 500;

    public static ClassExtraction None { get; } = new();

    /// <summary>The <see cref="Work"/> that each lane has for the latest extraction.</summary>
    public long Budget { get; private init; }

    /// <summary>
    /// The class of each node of the reduced graph, if it has one; empty before the first extraction.
    /// </summary>
    private int[] Colors { get; init; } = [];

    /// <summary>A cover of the nodes that have no class yet, while it is being sought.</summary>
    private ClassCover? Cover { get; init; }

    /// <summary>The work of breeding since the latest extraction.</summary>
    private long BreedingWork { get; init; }

    /// <summary>Whether the problem is of a kind that gains, and has most of the reduced graph.</summary>
    public static bool Suits(KColoringProblem problem) =>
        problem.Reduced.Graph.NodeCount is var nodes and >= FewestNodes and <= MostNodes
        && nodes / problem.K is >= FewestNodesPerClass and <= MostNodesPerClass
        && 2 * problem.Graph.NodeCount > nodes
        && problem.K > ColorsPerCliqueNode * problem.Reduced.CliqueSize;

    public static ClassExtraction Load(BinaryReader reader, KColoringProblem problem)
    {
        int[] colors = reader.ReadNumbers();
        return colors.Length == 0 || colors.Length == problem.Reduced.Graph.NodeCount
            ? new()
            {
                Colors = colors,
                Budget = reader.ReadInt64(),
                BreedingWork = reader.ReadInt64(),
                Cover = reader.HasMore() ? ClassCover.Read(reader, problem.Reduced.Graph.Subgraph(Left(colors))) : null,
            }
            : throw new InvalidDataException("it is damaged");
    }

    /// <summary>Whether classes are to be extracted before any more breeding.</summary>
    public bool IsDue(ExtractionSchedule schedule, bool hasPopulation) =>
        (IsUnfinished(Colors) || schedule.IsDue(Budget, BreedingWork, hasPopulation)) && Suits(schedule.Problem);

    /// <summary>Whether a population has had the time to show what a full extraction is worth.</summary>
    public bool HasHadItsTrial(ExtractionSchedule schedule) =>
        Budget > schedule.FullWork || (Budget == schedule.FullWork && BreedingWork >= Budget);

    public ClassExtraction AfterBreeding(long work) => this with { BreedingWork = BreedingWork + work };

    /// <summary>Does a step of the unfinished extraction, or else of a new one.</summary>
    public (ClassExtraction Next, long Work) Advance(TimeSlice slice, RandomStream random)
    {
        var schedule = slice.ExtractionSchedule;
        var current = IsUnfinished(Colors) ? this : new()
        {
            Colors = FirstFit.Blank(slice.Problem.Reduced.Graph.NodeCount),
            Budget = schedule.NextBudget(Budget, BreedingWork),
        };
        return (current.Cover ?? current.NewCover(schedule)) is { } cover
            ? current.Continue(cover, slice, random)
            : current.TakeClasses(slice, random);
    }

    /// <summary>
    /// Goes on from the extraction with the same budget whose first classes, as many as its own, touch the most edges.
    /// A team of islands so shares the search for each class.
    /// </summary>
    public ClassExtraction Follow(IEnumerable<ClassExtraction> team, Graph graph)
    {
        if (!IsUnfinished(Colors) || Cover is not null)
        {
            return this;
        }

        int last = Colors.Max();
        return team.Where(peer => peer.Budget == Budget && peer.Cover is null && peer.Colors.Max() >= last)
            .MaxBy(EdgesTouched) is { } leader ? this with { Colors = leader.Colors } : this;

        long EdgesTouched(ClassExtraction peer) => Enumerable.Range(0, graph.NodeCount)
            .Sum(node => peer.Colors[node] >= 0 && peer.Colors[node] <= last ? graph.Degree(node) : 0L);
    }

    /// <summary>First-fit, on the extracted classes and then on the other nodes in a random order.</summary>
    public AcyclicOrientation Individual(KColoringProblem problem, RandomStream random)
    {
        if (Colors is [] || !Suits(problem))
        {
            return problem.RandomIndividual(random);
        }

        int[] colors = problem.Reduction.Restrict(Colors);
        var order = random.NextPermutation(colors.Length)
            .OrderBy(node => colors[node] < 0 ? int.MaxValue : colors[node]);
        return new(problem.Graph, FirstFit.Color(problem.Graph, [.. order]));
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(Colors);
        writer.Write(Budget);
        writer.Write(BreedingWork);
        Cover?.Write(writer);
    }

    private static int[] Left(int[] colors) => [.. Enumerable.Range(0, colors.Length).Where(node => colors[node] < 0)];

    private static bool IsUnfinished(int[] colors) =>
        colors.AsSpan().Count(FirstFit.Uncolored) * NodesPerNodeLeft > colors.Length;

    /// <summary>A cover of the nodes that are left; null if classes are to be taken one by one.</summary>
    private ClassCover? NewCover(ExtractionSchedule schedule)
    {
        var graph = schedule.Problem.Reduced.Graph;
        int[] left = Left(Colors);
        double share = (double)left.Length / graph.NodeCount;
        return Budget > schedule.FullWork && schedule.Covers && left.Length <= MostNodesToCover
            && (left.Length >= FewestNodesToCoverAgain || share == 1)
            ? ClassCover.Of(graph.Subgraph(left), Math.Min((long)(Budget * share * share), ClassCover.MostWork))
            : null;
    }

    private (ClassExtraction Next, long Work) Continue(ClassCover before, TimeSlice slice, RandomStream random)
    {
        var (cover, work) = before.Advance(slice, random);
        if (cover.Classes is not { } classes)
        {
            return (this with { Cover = cover }, work);
        }

        int[] colors = [.. Colors], left = Left(Colors);
        int first = colors.Max() + 1;
        foreach (var (index, members) in classes.Index().Reverse())
        {
            Array.ForEach(members, member => colors[left[member]] = first + index);
        }

        // Without a class, the same cover would be sought for ever.
        var next = this with { Colors = colors, Cover = null };
        return classes is [] ? next.TakeClasses(slice, random) : (next, work);
    }

    /// <summary>Extracts a class or a few, one after another.</summary>
    private (ClassExtraction Next, long Work) TakeClasses(TimeSlice slice, RandomStream random)
    {
        var graph = slice.Problem.Reduced.Graph;
        int[] colors = [.. Colors];

        long budget =
            slice.ExtractionSchedule is { Covers: true, FullWork: var full } ? Math.Min(Budget, full) : Budget;
        long workPerClass = Math.Min(budget / slice.Problem.K, MostWorkPerClass);
        var classes = new HeavyClasses(graph, Left(colors));
        long searched = 0;
        long matrixWork = GraphWork.ToRead(graph);
        while (searched < SearchPerMatrix * matrixWork && IsUnfinished(colors) && !slice.Run.Stop.IsRequested)
        {
            int color = colors.Max() + 1;
            var found = slice.InParallel(
                (lane, _) => classes.Find(workPerClass, random.Fork(color).Fork(lane), slice.Run.Stop));
            int[] members = found.MaxBy(set => set.Weight).Nodes;
            Array.ForEach(members, node => colors[node] = color);
            classes.Remove(members);
            searched += found.Max(set => set.Work);
        }

        return (this with { Colors = colors }, matrixWork + searched);
    }
}
