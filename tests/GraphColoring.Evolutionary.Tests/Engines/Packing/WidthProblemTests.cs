using System.Text.Json;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>A problem with widths is stated, stored, resumed and explained as any other is.</summary>
public sealed class WidthProblemTests : IDisposable
{
    private static readonly Graph<string> Triangle = Graph.FromPairs([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]);

    private static readonly ColoringProblem<string> Problem = new()
    {
        Widths = new Dictionary<string, int> { ["a"] = 4, ["b"] = 3, ["c"] = 2 },
        Alignments = new Dictionary<string, int> { ["a"] = 4 },
        Terms = [Term.Before("b", "a"), Term.Before("c", "d", min: 1)],
    };

    private readonly TempFolder _folder = new();

    public static TheoryData<string, ColoringProblem<string>> Refused => new()
    {
        { "Cap the span", Problem with { MaxColors = 9 } },
        { "least span", Problem with { Seek = Seek.FewestColors } },
        { "the rule 'same'", Problem with { Terms = [Term.Same("a", "d")] } },
        { "the cost 'before'", Problem with { Terms = [Term.Before("a", "d") with { Cost = 1 }] } },
        { "a cost", Problem with { DropCost = 1 } },
        { "rooms", Problem with { Rooms = [new("Hall")] } },
        { "separations", Problem with { Separations = true } },
        { "equitable", Problem with { Equitable = true } },
        { "capacities", Problem with { Capacity = 3 } },
        { "demands", Problem with { Demands = new Dictionary<string, int> { ["d"] = 2 } } },
        { "'a' has a width of 0", Problem with { Widths = new Dictionary<string, int> { ["a"] = 0 } } },
        { "no node 'z'", Problem with { Alignments = new Dictionary<string, int> { ["z"] = 1 } } },
    };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Refused))]
    public void What_cannot_go_with_widths_is_refused_by_name(string cause, ColoringProblem<string> problem) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => EvolveAO.Optimize(Triangle, problem)).Message);

    [Fact]
    public void Each_fault_is_told_in_ranges()
    {
        var answer = (Problem with { MaxSpan = 5 })
            .Evaluate(Triangle, new Dictionary<string, int> { ["a"] = 2, ["b"] = 0, ["c"] = 6, ["d"] = 8 });

        Assert.Equal(
            [
                "'a' has colours 2 to 5, but must begin at a multiple of 4.",
                "'a' has colours 2 to 5 and 'b' has colours 0 to 2, but they may not overlap.",
                "'b' has colour 0 and 'a' has colour 2, but 'a' must be at least 3 later.",
                "It has a span of 9, but may have 5.",
            ],
            answer.Violations);
    }

    [Fact]
    public void Too_little_room_has_a_conflict_and_a_nearest_answer()
    {
        var result = EvolveAO.Optimize(Triangle, Problem with { MaxSpan = 8 });

        var conflict = result.FindConflict()!;
        var nearest = result.FindNearest()!;

        Assert.Equal(["a", "b", "c"], conflict.Nodes);
        Assert.True(conflict.IsMinimal);
        Assert.Equal("clashes", Assert.Single(nearest.Broken).Kind);
        Assert.InRange(nearest.Span, 1, 8);
    }

    [Fact]
    public void Widths_beyond_all_colours_are_impossible_with_advice()
    {
        var widths = Triangle.Nodes.ToDictionary(node => node, _ => 900_000_000);

        Assert.Contains("larger unit", EvolveAO.Optimize(Triangle, new() { Widths = widths }).Reason);
    }

    [Fact]
    public void Each_explained_move_equals_a_recount()
    {
        var answer = EvolveAO.Optimize(Triangle, Problem).Assignment!;

        var moves = Triangle.Nodes.SelectMany(answer.Explain).ToList();

        Assert.All(moves, move => Assert.Equal(move.Apply().Violations.Count, move.Broken.Count));
        Assert.Contains(moves, move => move.Broken is []);
        Assert.Contains(moves, move => move.Broken is not []);
    }

    [Fact]
    public void A_warm_start_within_the_cap_comes_back_as_it_is()
    {
        var start = new Dictionary<string, int> { ["a"] = 12, ["b"] = 1, ["c"] = 5, ["d"] = 20 };

        Assert.Equal(
            start, EvolveAO.Optimize(Triangle, Problem with { WarmStart = start, MaxSpan = 20 }).Assignment!.Colors);
    }

    [Fact]
    public void A_warm_start_with_high_offsets_and_a_new_node_is_mended()
    {
        var start = new Dictionary<string, int> { ["a"] = 900_000_000, ["b"] = 800_000_000, ["d"] = 999_999_999 };

        var result = EvolveAO.Optimize(Triangle, Problem with { WarmStart = start, MaxSpan = 20 });

        Assert.Equal((StopReason.TargetReached, 0), (result.StopReason, result.Generations));
        Assert.InRange(result.Assignment!.Span, 9, 20);
    }

    [Fact]
    public void It_is_the_same_after_a_file_or_json()
    {
        ProblemFile.Write(Triangle, Problem, _folder.PathOf("problem.json"));

        ColoringProblem<string>[] copies =
        [
            ProblemFile.Load(_folder.PathOf("problem.json")).Problem,
            JsonSerializer.Deserialize<ColoringProblem<string>>(JsonSerializer.Serialize(Problem))!,
        ];

        Assert.All(copies, copy => Assert.Equal(StoredOf(Problem), StoredOf(copy)));
    }

    [Fact]
    public void A_cluster_gets_it_in_bytes_that_never_change()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Stored", "extended-v2.problem");
        byte[] stored = File.ReadAllBytes(path);

        var arrived = StatedProblem.Read(new BinaryReader(new MemoryStream(stored)));

        Assert.Equal(stored, StoredOf(Problem));
        Assert.Equal(stored, Checkpoint.Bytes(arrived.Write));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void One_seed_gives_one_result_through_checkpoints_on_any_threads(int islands)
    {
        var graph = TestGraphs.Random(40, 0.4, 1);
        var problem = Buffers.Of(Buffers.RandomWidths(40, 1000, 1)) with { Terms = [Term.Before(0, 1, max: 2000)] };
        var options = new EvolveAOOptions { Seed = 1, Islands = islands, CheckpointPath = _folder.PathOf("8") };
        var alone = options with { MaxDegreeOfParallelism = 1, CheckpointPath = _folder.PathOf("1") };
        var staged = options with { MaxDegreeOfParallelism = 8, Workers = Presets.EightWorkers };

        var straight = EvolveAO.Optimize(graph, problem, alone with { MaxGenerations = 24 });
        int[] stops = [0, 7, 15, 24];
        var stages =
            Array.ConvertAll(stops, stop => EvolveAO.Optimize(graph, problem, staged with { MaxGenerations = stop }));

        Assert.Equal(straight.Assignment!.Placements, stages[^1].Assignment!.Placements);
        Assert.Equal(StateOf(alone), StateOf(staged));
        Assert.Contains("widths", Assert.ThrowsAny<Exception>(() =>
            EvolveAO.Optimize(graph, problem with { Widths = Buffers.Of(Buffers.RandomWidths(40, 1000, 2)).Widths },
                staged)).Message);

        static byte[] StateOf(EvolveAOOptions options) =>
            Checkpoint.Read(new MemoryStream(File.ReadAllBytes(options.CheckpointPath!))).State;
    }

    private static byte[] StoredOf(ColoringProblem<string> problem) =>
        Checkpoint.Bytes(new StatedProblem(new ProblemReader<string>(Triangle, problem).Read()).Write);
}
