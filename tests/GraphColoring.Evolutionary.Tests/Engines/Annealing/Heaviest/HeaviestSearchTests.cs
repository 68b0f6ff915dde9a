namespace GraphColoring.Evolutionary.Tests;

/// <summary>The searches for the cost of the heaviest nodes, on problems that are too large for brute force.</summary>
public sealed class HeaviestSearchTests : IDisposable
{
    private static readonly Oven Busy = new(jobs: 90, density: 0.4, seed: 1, Oven.Whole);
    private static readonly EvolveAOOptions Short = new() { Seed = 1, MaxGenerations = 30 };

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 3)]
    [InlineData(100, 1)]
    public void One_seed_gives_one_result_through_checkpoints_on_any_threads(int lightest, int islands)
    {
        var graph = new Oven(jobs: 90, density: 0.4, seed: 1, random => lightest + (9 * random.NextDouble())).Graph;
        var alone = Short with { Islands = islands, MaxDegreeOfParallelism = 1, CheckpointPath = _folder.PathOf("1") };
        var staged = alone with
        {
            MaxDegreeOfParallelism = 8,
            Workers = Presets.EightWorkers,
            CheckpointPath = _folder.PathOf("2"),
        };
        int[] stops = islands == 1 ? [0, 1, 2, 5, 11, 17, 24] : [1, 3];

        EvolveAO.Optimize(graph, Oven.With(), alone with { MaxGenerations = stops[^1] });
        Array.ForEach(stops, stop => EvolveAO.Optimize(graph, Oven.With(), staged with { MaxGenerations = stop }));

        Assert.Equal(StateOf(alone), StateOf(staged));

        static byte[] StateOf(EvolveAOOptions options) =>
            Checkpoint.Read(new MemoryStream(File.ReadAllBytes(options.CheckpointPath!))).State;
    }

    [Theory]
    [InlineData(null, null, null)]
    [InlineData(14, null, null)]
    [InlineData(null, 70, null)]
    [InlineData(null, 80, 6)]
    public void It_beats_the_greedy_start_within_the_limits(int? maxColors, int? capacity, int? size)
    {
        var bySize = Term.AtMost(size ?? 90, [Busy.Jobs]);
        var problem = Oven.With(bySize) with { MaxColors = maxColors, Capacity = capacity };

        var start = EvolveAO.Optimize(Busy.Graph, problem, Short with { MaxGenerations = 0 });
        var result = EvolveAO.Optimize(Busy.Graph, problem, Short);

        int[] colors = Busy.ColorsOf(result);
        Assert.Equal(Busy.TimeOf(colors), result.Assignment!.Cost.Total);
        Assert.True(Busy.TimeOf(colors) < 0.95 * Busy.TimeOf(Busy.ColorsOf(start)));
        Assert.False(colors.Distinct().Count() > maxColors);
        Assert.False(Busy.FullestLoad(colors) > capacity || Oven.MostInABatch(colors) > size);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void It_finds_and_proves_a_planted_answer(int spread)
    {
        // Jobs 0 to 7 form a clique, and each is the longest of its own planted batch.
        var random = new Random(1);
        var planted = new Oven(jobs: 160, density: 0.3, seed: 2, Oven.Whole);
        planted = planted with
        {
            Edges = [.. planted.Edges.Where(edge => edge.First % 8 != edge.Second % 8).Union(TestGraphs.Pairs(8))],
            Durations = [.. planted.Jobs.Select(job => 1 + (spread * (job % 8) * (job < 8 ? 1 : random.NextDouble())))],
        };

        var result = EvolveAO.Optimize(planted.Graph, Oven.With(), new() { Seed = 1 });

        Assert.Equal(planted.Durations[..8].Sum(), planted.TimeOf(planted.ColorsOf(result)), 1e-9);
        Assert.True(result.IsOptimal);
    }

    [Fact]
    public void A_large_problem_needs_no_table_of_all_colours()
    {
        var random = new Random(1);
        int[] jobs = [.. Enumerable.Range(0, 8000)];
        var large = Busy with
        {
            Edges = [.. jobs.Zip(jobs[1..])],
            Durations = Array.ConvertAll(jobs, _ => 6 + random.NextDouble()),
        };

        var result = EvolveAO.Optimize(
            large.Graph, Oven.With() with { Capacity = 20 }, Short with { MaxGenerations = 4 });

        Assert.True(large.FullestLoad(large.ColorsOf(result)) <= 20);
    }

    [Fact]
    public void The_annealing_lowers_the_cost_beside_other_terms()
    {
        var problem = Oven.With(Term.Drops() with { Cost = 0.3 }) with { MaxColors = 14 };

        var start = EvolveAO.Optimize(Busy.Graph, problem, Short with { MaxGenerations = 0 }).Assignment!;
        var answer = EvolveAO.Optimize(Busy.Graph, problem, Short with { MaxGenerations = 8 }).Assignment!;

        double time = answer.Classes.Sum(batch => batch.Max(job => Busy.Durations[job]));
        Assert.Equal(time + (0.3 * answer.Dropped.Sum(job => Busy.Durations[job])), answer.Cost.Total, 1e-9);
        Assert.True(answer.Cost.Total < start.Cost.Total);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_warm_start_is_kept_whatever_its_numbers(bool isOrdered)
    {
        var good = EvolveAO.Optimize(Busy.Graph, Oven.With(), Short).Assignment!;
        var start = good.Colors.ToDictionary(job => job.Key, job => 50 * job.Value);
        var order = Term.Before(good.Classes[0].First(), good.Classes[1].First());
        var problem = Oven.With(isOrdered ? [order] : []) with { WarmStart = start };

        var result = EvolveAO.Optimize(Busy.Graph, problem, Short with { MaxGenerations = 0 });

        Assert.Equal(good.Cost.Total, Busy.TimeOf(Busy.ColorsOf(result)));
    }
}
