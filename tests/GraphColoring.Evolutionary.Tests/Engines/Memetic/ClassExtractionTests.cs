namespace GraphColoring.Evolutionary.Tests;

public sealed class ClassExtractionTests : IDisposable
{
    private static readonly EvolveAOOptions Options = new() { Seed = 1 };
    private static readonly Graph Dense = TestGraphs.Random(400, 0.5, seed: 1);

    private readonly EvolutionRun _run = new(Options, null, CancellationToken.None);

    public void Dispose() => _run.Dispose();

    [Fact]
    public void Parents_share_classes_that_save_many_colors_and_differ_in_the_rest()
    {
        var problem = ProblemOf(Dense);
        var extraction = Finish(ClassExtraction.None.AfterBreeding(Work.Second), problem);

        var first = extraction.Individual(problem, new RandomStream(1)).ToColoring();
        var second = extraction.Individual(problem, new RandomStream(2)).ToColoring();

        Check.Proper(Dense, first);
        Check.Proper(Dense, second);
        Assert.InRange(first.ColorCount, 1, GreedyColoring.DSatur(Dense).ColorCount - 6);
        Assert.InRange(first.Zip(second).Count(pair => pair.First == pair.Second), 320, 380);
    }

    [Fact]
    public void With_large_classes_it_waits_for_breeding_and_interrupts_no_population_after_a_full_budget()
    {
        var problem = ProblemOf(TestGraphs.Random(400, 0.1, seed: 1));
        var first = ClassExtraction.None.AfterBreeding(Work.Second);
        var finished = Finish(first, problem);
        var second = finished.AfterBreeding(Work.Second);

        Assert.Equal(
            [(false, false), (true, true), (false, false), (true, false)],
            new[] { ClassExtraction.None, first, finished, second }.Select(extraction => (
                extraction.IsDue(new(problem, Island: 0), hasPopulation: false),
                    extraction.IsDue(new(problem, Island: 0), hasPopulation: true))));
    }

    [Fact]
    public void With_small_classes_a_cover_follows_and_saves_more_colors()
    {
        var problem = ProblemOf(TestGraphs.Random(400, 0.9, seed: 1));
        var greedy = Finish(ClassExtraction.None.AfterBreeding(Work.Second), problem);

        var covered = Finish(greedy.AfterBreeding(2 * greedy.Budget), problem);

        Assert.False(greedy.AfterBreeding(greedy.Budget).IsDue(new(problem, Island: 0), hasPopulation: false));
        Assert.True(greedy.AfterBreeding(2 * greedy.Budget).IsDue(new(problem, Island: 0), hasPopulation: true));
        var before = greedy.Individual(problem, new RandomStream(1)).ToColoring();
        var after = covered.Individual(problem, new RandomStream(1)).ToColoring();
        Check.Proper(problem.Graph, after);
        Assert.InRange(after.ColorCount, 1, before.ColorCount - 6);
    }

    [Fact]
    public void It_leaves_alone_small_graphs_sparse_ones_and_those_that_a_clique_decides()
    {
        Assert.True(ClassExtraction.Suits(ProblemOf(Dense, cliqueSize: 12)));
        Assert.False(ClassExtraction.Suits(ProblemOf(Dense, cliqueSize: 40)));
        Assert.False(ClassExtraction.Suits(ProblemOf(TestGraphs.Random(300, 0.5, seed: 1))));
        Assert.False(ClassExtraction.Suits(ProblemOf(TestGraphs.Random(1500, 0.02, seed: 1))));
    }

    [Fact]
    public void On_a_large_graph_rough_extractions_come_first()
    {
        var problem = ProblemOf(TestGraphs.Random(1300, 0.1, seed: 1));

        var rough = Finish(ClassExtraction.None.AfterBreeding(Work.Second), problem);
        var bred = rough.AfterBreeding(Work.Second);

        Assert.Equal(84_500_000, rough.Budget);
        Assert.True(bred.IsDue(new(problem, Island: 0), hasPopulation: true));
        Assert.Equal(4 * rough.Budget, bred.Advance(Slice(problem), new RandomStream(1)).Next.Budget);
    }

    [Fact]
    public void A_hybrid_goes_on_alike_from_its_saved_state_before_during_and_after_an_extraction()
    {
        var problem = ProblemOf(Dense, EvolveAO.Run(Dense, Options with { TargetColors = 41 }).Coloring);
        var fresh = new HybridEvolution((ILocalSearch)OrientationOperators.ConflictTabu);
        HybridEvolution direct = fresh, reloaded = fresh;
        List<bool> extracting = [];
        for (int step = 0; step < 50; step++)
        {
            var slice = Slice(problem) with { Random = new RandomStream((ulong)step) };
            var loaded = Section.Of(fresh.Id, reloaded.Save).Load(reader => fresh.Load(reader, problem));
            direct = (HybridEvolution)direct.Advance(slice);
            reloaded = (HybridEvolution)loaded.Advance(slice);

            Assert.Equal(Checkpoint.Bytes(direct.Save), Checkpoint.Bytes(reloaded.Save));
            extracting.Add(direct.Moves == 0);
        }

        Assert.Equal((false, true, false), (extracting[0], extracting.Contains(true), extracting[^1]));
    }

    [Fact]
    public void A_team_goes_on_from_the_classes_that_touch_the_most_edges()
    {
        var problem = ProblemOf(Dense);
        var due = ClassExtraction.None.AfterBreeding(Work.Second);
        ClassExtraction[] team =
            [.. Enumerable.Range(0, 5).Select(seed => due.Advance(Slice(problem), new RandomStream((ulong)seed)).Next)];
        long[] edges = Array.ConvertAll(team, EdgesTouched);
        var finished = Finish(due, problem);

        Assert.True(edges.Min() < edges.Max());
        Assert.All(team, own => Assert.Equal(edges.Max(), EdgesTouched(own.Follow([.. team, due], Dense))));
        Assert.Same(finished, finished.Follow(team, Dense));
        Assert.Same(due, due.Follow(team, Dense));

        static long EdgesTouched(ClassExtraction extraction)
        {
            using var reader = new BinaryReader(new MemoryStream(Checkpoint.Bytes(extraction.Save)));
            return reader.ReadNumbers().Index().Where(node => node.Item == 0).Sum(node => Dense.Degree(node.Index));
        }
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Islands_that_extract_repeat_their_answer_on_any_number_of_threads_and_in_parts()
    {
        using var folder = new TempFolder();
        var options = Options with { Islands = 4, MaxGenerations = 60 };
        var parts = options with { CheckpointPath = folder.PathOf("run") };

        var alone = EvolveAO.Run(Dense, options with { MaxDegreeOfParallelism = 1 });
        for (int generations = 10; generations < 60; generations += 5)
        {
            EvolveAO.Run(Dense, parts with { MaxGenerations = generations });
        }

        Check.Proper(Dense, alone.Coloring);
        Assert.Equal(alone.Coloring, EvolveAO.Run(Dense, parts).Coloring);
    }

    private static KColoringProblem ProblemOf(Graph graph, Coloring best, int cliqueSize = 2) =>
        new(ReducedGraph.Whole(graph, CoreDecomposition.Of(graph), cliqueSize), [.. best], mayReduce: false);

    private static KColoringProblem ProblemOf(Graph graph, int cliqueSize = 2) =>
        ProblemOf(graph, GreedyColoring.DSatur(graph), cliqueSize);

    private TimeSlice Slice(KColoringProblem problem) =>
        new(problem, LowerBound: 2, Work.Millisecond, new RandomStream(1), Options, _run);

    private ClassExtraction Finish(ClassExtraction extraction, KColoringProblem problem)
    {
        var slice = Slice(problem);
        for (int step = 0; extraction.IsDue(new(problem, Island: 0), hasPopulation: false); step++)
        {
            extraction = extraction.Advance(slice, slice.Random.Fork(step)).Next;
        }

        return extraction;
    }
}
