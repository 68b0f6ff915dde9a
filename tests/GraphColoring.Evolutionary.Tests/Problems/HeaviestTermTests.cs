namespace GraphColoring.Evolutionary.Tests;

/// <summary>The cost of the heaviest nodes as users state, count, store and question it.</summary>
public sealed class HeaviestTermTests : IDisposable
{
    private static readonly Oven Jobs = new(jobs: 12, density: 0.4, seed: 3, Oven.Whole);

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Any_colour_numbers_are_counted_and_a_cap_is_on_how_many()
    {
        int[] colors = Array.ConvertAll(Jobs.Jobs, job => 1000 * job);
        ColoringProblem<int> problem = new() { Terms = [Term.Heaviest() with { Cost = 2 }], MaxColors = 12 };

        var counted = problem.Evaluate(Jobs.Graph, colors.Index().ToDictionary());

        Assert.Empty(counted.Violations);
        Assert.Equal(2 * Jobs.Durations.Sum(), counted.Cost.Total);
        Assert.Single((problem with { MaxColors = 11 }).Evaluate(Jobs.Graph, counted.Colors).Violations);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_cause()
    {
        Assert.Contains("needs a cost", Refusal(new() { Terms = [Term.Heaviest() with { Cost = null }] }));
        Assert.Contains("overflow", Refusal(new() { Terms = [Term.Heaviest() with { Cost = double.MaxValue }] }));
        Assert.Contains("number of colours", Refusal(Oven.With(Term.Drops())));
        Assert.Contains("colour 5000", Refusal(Oven.With(Term.Allowed(0, [5000]))));

        static string Refusal(ColoringProblem<int> problem) =>
            Assert.Throws<ArgumentException>(() => EvolveAO.Optimize(Jobs.Graph, problem)).Message;
    }

    [Fact]
    public void No_nodes_cost_nothing() =>
        Assert.True(EvolveAO.Optimize((Jobs with { Edges = [], Durations = [] }).Graph, Oven.With()).IsOptimal);

    [Fact]
    public void A_node_with_a_demand_counts_in_each_of_its_colours()
    {
        var pair = Jobs with { Edges = [], Durations = [5, 7] };

        var result = EvolveAO.Optimize(pair.Graph, Oven.With() with { Demands = new Dictionary<int, int> { [0] = 3 } });

        Assert.Equal((17, true), (result.Assignment!.Cost.Total, result.IsOptimal));
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(5, 40)]
    public void It_is_the_same_problem_in_each_stored_form(int? maxColors, int? capacity)
    {
        var problem = Oven.With() with { MaxColors = maxColors, Capacity = capacity };
        var stated = new StatedProblem(new ProblemReader<int>(Jobs.Graph, problem).Read());
        ProblemFile.Write(Jobs.Graph, problem, _folder.PathOf("oven.json"));

        var (graph, fromFile) = ProblemFile.Load(_folder.PathOf("oven.json"));
        using var reader = new BinaryReader(new MemoryStream(Checkpoint.Bytes(stated.Write)));

        double least = EvolveAO.Optimize(Jobs.Graph, problem).Assignment!.Cost.Total;
        Assert.Equal((null, maxColors), (fromFile.Palette, fromFile.MaxColors));
        Assert.Equal(least, EvolveAO.Optimize(graph, fromFile).Assignment!.Cost.Total);
        Assert.Equal(least, EvolveAO.Optimize(Jobs.Graph, Serializing.Again(problem)).Assignment!.Cost.Total);
        Assert.Equal(stated.Settings, ((StatedProblem)StatedProblem.Read(reader, [])).Settings);
    }

    [Fact]
    public void Each_alternative_has_its_true_price_and_one_is_a_new_colour()
    {
        var result = EvolveAO.Optimize(Jobs.Graph, Oven.With(), new() { Seed = 1 });
        int[] colors = Jobs.ColorsOf(result);

        Assert.All(Jobs.Jobs, job =>
        {
            var alternatives = result.Assignment!.Explain(job);
            Assert.Single(alternatives, other => !colors.Contains(other.To.Color));
            Assert.All(alternatives, other => Assert.Equal(
                Jobs.TimeOf([.. colors[..job], other.To.Color, .. colors[(job + 1)..]]) - Jobs.TimeOf(colors),
                other.Change));
        });
    }

    [Theory]
    [InlineData("max-colors")]
    [InlineData("same")]
    [InlineData("seats")]
    [InlineData("load")]
    public void An_impossible_problem_has_a_conflict_and_a_nearest_answer(string kind)
    {
        var triangle = Jobs with { Edges = [(0, 1), (1, 2), (0, 2), (2, 3)], Durations = [4, 3, 2, 9, 1] };
        var problem = kind switch
        {
            "max-colors" => Oven.With() with { MaxColors = 2 },
            "same" => Oven.With(Term.Same(2, 3)),
            "seats" => Oven.With() with { Capacity = 8 },
            _ => Oven.With(Term.Load(max: 8)),
        };

        var result = EvolveAO.Optimize(triangle.Graph, problem, new() { Seed = 1 });

        Assert.Equal(SolveOutcome.Impossible, result.Outcome);
        Assert.Contains(result.FindConflict()!.Rules, rule => rule.Kind == kind);
        Assert.Single(result.FindNearest()!.Violations);
    }
}
