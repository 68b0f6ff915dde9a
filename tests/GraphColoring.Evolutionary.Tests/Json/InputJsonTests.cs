using System.Text.Json;
using System.Text.Json.Serialization;
using static GraphColoring.Evolutionary.Tests.Serializing;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Problems, options and programs read back.</summary>
public class InputJsonTests
{
    private static readonly JsonSerializerOptions Sparse = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter() },
    };

    private static readonly ColoringProblem<string> Timetable = EveryTerm.Problem with
    {
        PairCost = null,
        PreferenceCost = null,
        Terms = [.. EveryTerm.Problem.Terms!.Except([EveryTerm.Own, EveryTerm.Pair])],
    };

    [Fact]
    public void Options_keep_their_checkpoint_and_pass_over_an_apps_own_keys_as_under_release_1_1()
    {
        const string Json = """{"CheckpointPath": "run.checkpoint", "Comment": "nightly"}""";
        JsonSerializerOptions strict = new(Sparse) { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };

        Assert.Equal("run.checkpoint", JsonSerializer.Deserialize<EvolveAOOptions>(Json)!.CheckpointPath);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<EvolveAOOptions>(Json, strict));
    }

    [Fact]
    public void A_problem_with_every_term_counts_an_answer_as_before()
    {
        Placement<string>[] answer = [.. EveryTerm.Graph.Nodes.Select((node, place) =>
            new Placement<string>(node, 10 + (place * 7 % 16), place % 3 == 0 ? "Lab" : "Hall"))];
        using var file = new MemoryStream();
        ProblemFile.Write(EveryTerm.Graph, Timetable, file);
        var (graph, filed) = Again(ProblemFile.Load(new MemoryStream(file.ToArray())));
        var before = Timetable.EvaluatePlacements(EveryTerm.Graph, answer);

        var after = Again(Timetable, Sparse).EvaluatePlacements(Again(EveryTerm.Graph), answer);

        Assert.Equal(before.Terms.Select(term => $"{term}"), after.Terms.Select(term => $"{term}"));
        Assert.Equal(before.Violations, after.Violations);
        Assert.Equal(before.Cost, filed.EvaluatePlacements(graph, answer).Cost);
        Assert.Equal(Timetable.WarmPlacements, Again(Timetable).WarmPlacements);
    }

    [Fact]
    public void Mixtures_of_terms_read_back()
    {
        var mixtures = Enumerable.Range(0, 150).Select(seed => new Mixture(seed))
            .Where(mixture => mixture.Problem.Terms!.All(term => term.Function is null)).ToList();

        Assert.True(mixtures.Count > 50);
        Assert.All(mixtures, mixture =>
        {
            var answer = mixture.Answers().Take(40).Last();
            var counted = Again(mixture.Problem).EvaluatePlacements(mixture.Graph, answer);
            Assert.Equal(
                mixture.Problem.EvaluatePlacements(mixture.Graph, answer).Terms.Select(term => $"{term}"),
                counted.Terms.Select(term => $"{term}"));
        });
    }

    [Fact]
    public void No_property_of_an_input_is_left_out()
    {
        var sized = Timetable with { Widths = Timetable.Demands, Alignments = Timetable.Demands };
        var whole = sized with { Balanced = true, MaxSpan = 20, Seek = Seek.LeastSpan };

        Assert.All(
            new object[]
            {
                whole, new ColoringConstraints<int>(), new EvolvePOptions(),
                EvolveAOOptions.Paper with { ReportAnswers = true },
            },
            input => Assert.Equal(
                input.GetType().GetProperties().Select(property => property.Name).Append("Version").Order(),
                Tree(input, JsonSerializerOptions.Default).AsObject().Select(member => member.Key).Order()));
        Assert.Equal((true, 20, Seek.LeastSpan), (Again(whole).Balanced, Again(whole).MaxSpan, Again(whole).Seek));
    }

    [Fact]
    public void A_function_is_refused_by_name()
    {
        Assert.Contains("PairCost", Refusal(Timetable with { PairCost = (_, _) => 0 }));
        Assert.Contains("PreferenceCost", Refusal(Timetable with { PreferenceCost = (_, _) => 0 }));
        Assert.Contains("'Days'", Refusal(Timetable with { Terms = [EveryTerm.Own] }));
        Assert.Contains("no String", Refusal(Timetable with { Terms = [Term.Same(1, 2)] }));

        static string Refusal(object problem) => Assert.Throws<NotSupportedException>(() => Tree(problem)).Message;
    }

    [Fact]
    public void Options_read_back_with_their_operators_and_their_preset()
    {
        EvolveAOOptions own = new()
        {
            TimeLimit = Timeout.InfiniteTimeSpan,
            MaxGenerations = long.MaxValue,
            CheckpointPath = "later/run.checkpoint",
            Mutation = OrientationOperators.SourceMutation,
            LocalSearches = [OrientationOperators.PartialTabu],
            ReportAnswers = true,
        };
        EvolveAOOptions paper = EvolveAOOptions.Paper with { Mutation = null, MaxGenerations = null };
        var training = EvolvePOptions.Paper(new GraphClass(125, 0.4, 0.6));

        Assert.All([own, paper], options =>
        {
            var read = Again(options, Sparse);
            Assert.Equal(options.LocalSearches, read.LocalSearches);
            Assert.Equal(options, read with { LocalSearches = options.LocalSearches });
        });
        Assert.Equal(training, Again(training, Sparse));
        Assert.Equal(new EvolveAOOptions { Seed = 3 }, Read<EvolveAOOptions>("{'seed': '3'}"));
        Assert.Equal(EvolveAOOptions.Paper, Read<PaperAOOptions>("{}"));
    }

    [Fact]
    public void An_operator_of_ones_own_can_be_logged_but_not_read()
    {
        EvolveAOOptions options = new() { Mutation = new LambdaOperator((parents, _) => parents[0]) };

        Assert.Equal("own:LambdaOperator", (string)Tree(options)["mutation"]!);
        Assert.Contains("'LambdaOperator'", Assert.Throws<JsonException>(() => Again(options)).Message);
    }

    [Fact]
    public void A_program_is_its_file_and_a_room_keeps_its_colours()
    {
        var program = ColoringProgram.FromSequence([2, 0, 1], ReferenceSequence.SmallestLast);

        Assert.All([Again(program), ColoringProgram.Load(StreamOf(program))], read => Assert.Equal(program, read));
        Assert.Equal([new Label("Mon"), new Label(3)], Again(new Room("Hall", 9, ["Mon", 3])).Colors!);
    }
}
