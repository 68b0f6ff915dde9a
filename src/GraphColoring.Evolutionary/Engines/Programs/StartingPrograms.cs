namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds the programs that the default evolution starts from: the identity of each reference sequence and, where edges
/// recur, programs that go class by class through a good colouring of those edges.
/// </summary>
internal sealed class StartingPrograms(
    HoldoutValidation validation, EvolvePOptions options, EvolutionRun run, CancellationToken cancellationToken)
{
    // The orders of a colouring's classes to try: two by degree, and the rest at random, to vary the population.
    private const int ClassOrders = 12;

    // An edge recurs if it is in this share of the graphs. A lower share avoids more clashes, but costs colours.
    private static readonly double[] Shares = [0.5, 0.2, 0.05];

    /// <summary>Offers each start for validation as soon as it is found. A stop ends the list early.</summary>
    public IEnumerable<HoldoutValidation.Evaluation> Find(RandomStream random)
    {
        var references = options.Reference is { } only ? [only] : Enum.GetValues<ReferenceSequence>();
        var identities = references.Select(reference => ColoringProgram.Identity(validation.NodeCount, reference));
        foreach (var candidate in TryEach(identities))
        {
            validation.AcceptIfBetter(candidate, isLearned: false);
            yield return candidate;
        }

        var recurring = RecurringEdges.TryCount(validation.TrainingGraphs, run.Stop);
        validation.NeedsSignificantGain = recurring is not { AreMoreThanChance: true };
        if (validation.NeedsSignificantGain || !references.Contains(ReferenceSequence.NodeNumber))
        {
            yield break;
        }

        foreach (var (index, coloring) in Colorings(recurring!, random.Fork(-1)).Index())
        {
            // Even a search that was stopped has a colouring worth one try: it may be all that the run has learned.
            ColoringProgram[] programs = [.. ClassByClass(coloring, random.Fork(index))];
            foreach (var candidate in TryEach(programs.Skip(1)).Prepend(validation.Evaluate(programs[0])))
            {
                validation.AcceptIfBetter(candidate, isLearned: true);
                yield return candidate;
            }
        }
    }

    // First-fit never needs more colours than there are classes, in any order of them. The order decides how far the
    // harm of an unforeseen edge spreads, and the most connected classes first is usually the best.
    private static IEnumerable<ColoringProgram> ClassByClass(Coloring coloring, RandomStream random)
    {
        var graph = coloring.Graph;
        int[][] classes = [.. FirstFit.ByFallingDegree(graph)
            .GroupBy(node => coloring[node], (_, nodes) => nodes.ToArray())
            .OrderByDescending(nodes => nodes.Sum(node => (long)graph.Degree(node)))];
        for (int order = 0; order < ClassOrders; order++)
        {
            yield return new ColoringProgram([.. classes.SelectMany(nodes => nodes)], ReferenceSequence.NodeNumber);
            if (order == 0)
            {
                Array.Reverse(classes);
            }
            else
            {
                random.Shuffle<int[]>(classes);
            }
        }
    }

    private IEnumerable<HoldoutValidation.Evaluation> TryEach(IEnumerable<ColoringProgram> programs) => programs
        .Select(program => validation.TryEvaluate(program, run.Stop))
        .TakeWhile(candidate => candidate is not null)
        .OfType<HoldoutValidation.Evaluation>();

    private IEnumerable<Coloring> Colorings(RecurringEdges recurring, RandomStream random)
    {
        // Among several graphs, an edge seen once says nothing about the next graph.
        int graphCount = validation.TrainingGraphs.Length;
        int leastCount = graphCount > 2 ? 2 : 1;
        var counts = Shares.Select(share => Math.Max((int)Math.Ceiling(share * graphCount), leastCount));
        Coloring? coloring = null;
        foreach (int count in counts.Distinct().TakeWhile(_ => !run.Stop.IsRequested))
        {
            var graph = recurring.InAtLeast(count);
            if (coloring is null || graph.FindConflicts(coloring).Count > 0)
            {
                coloring = Color(graph, random.Next(int.MaxValue));
                yield return coloring;
            }
        }
    }

    private Coloring Color(Graph graph, int seed) => EvolveAO.Run(
        graph,
        new EvolveAOOptions
        {
            IsInnerRun = true,
            Seed = seed,
            MaxGenerations = options.StartGenerations,
            MaxDegreeOfParallelism = run.Workers.ThreadCount,
            TimeLimit = options.TimeAllowed - run.Stop.Elapsed is { } left
                ? new TimeSpan(Math.Max(0, left.Ticks))
                : null,
        },
        cancellationToken: cancellationToken).Coloring;
}
