namespace GraphColoring.Evolutionary.Tests;

/// <summary>Checkpoints of problems with terms, a palette, rooms and demands.</summary>
public sealed class ResumedTermsTests : IDisposable
{
    private static readonly ColoringProblem<string> Problem = EveryTerm.Problem;
    private static readonly Graph<string> Path = Graph.FromPairs([("a", "b"), ("b", "c")]);

    private readonly TempFolder _folder = new();

    private EvolveAOOptions Staged => new() { Seed = 1, CheckpointPath = _folder.PathOf("run") };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void One_seed_gives_one_result_through_checkpoints_on_any_threads(int islands)
    {
        var alone = new EvolveAOOptions { Seed = 1, Islands = islands, MaxDegreeOfParallelism = 1 };
        var staged = Staged with { Islands = islands, MaxDegreeOfParallelism = 8, Workers = Presets.EightWorkers };

        var straight = EvolveAO.Optimize(EveryTerm.Graph, Problem, alone with { MaxGenerations = 24 }).Assignment!;
        int[] stops = [0, 7, 15, 24];
        var stages = Array.ConvertAll(
            stops, stop => EvolveAO.Optimize(EveryTerm.Graph, Problem, staged with { MaxGenerations = stop }));

        Assert.Equal(straight.Placements, stages[^1].Assignment!.Placements);
        Assert.Empty(Problem.EvaluatePlacements(EveryTerm.Graph, straight.Placements).Violations);
        Assert.False(stages[1].Assignment?.Cost.Total <= straight.Cost.Total);
    }

    [Fact]
    public void A_stored_checkpoint_opens()
    {
        File.Copy(
            System.IO.Path.Combine(AppContext.BaseDirectory, "Stored", "optimize-terms-v3.checkpoint"),
            Staged.CheckpointPath!);

        var result = EvolveAO.Optimize(EveryTerm.Graph, Problem, Staged with { MaxGenerations = 0 });

        Assert.Equal((12, true), (result.Generations, result.IsFound));
    }

    [Fact]
    public void Each_changed_part_is_refused()
    {
        var options = Staged with { MaxGenerations = 0 };
        var (palette, rooms) = (Problem.Palette!, Problem.Rooms!);
        (string Part, ColoringProblem<string> Problem)[] changes =
        [
            ("palette", Problem with { Palette = [palette[0] with { Block = "d1" }, .. palette.Skip(1)] }),
            ("palette", Problem with { Palette = [palette[0] with { Capacity = 13 }, .. palette.Skip(1)] }),
            ("rooms", Problem with { Rooms = [rooms[0] with { Capacity = 8 }, rooms[1], rooms[2]] }),
            ("rooms", Problem with { Rooms = [rooms[0], rooms[1], rooms[2] with { Colors = ["p0"] }] }),
            ("graph", Problem with { Demands = null }),
            ("rules or costs", Problem with { MaxColors = 15 }),
            ("rules or costs", Problem with { MaxSpan = 15 }),
            ("Seek", Problem with { Seek = Seek.LeastCost }),
            ("move from", Problem with { WarmPlacements = [] }),
            ("costs", Problem with { PreferenceCost = (_, _) => 1 }),
            ("costs", Problem with { PairCost = (_, _) => 1 }),
            ("lists", Problem with { FixedColors = null }),
            ("rules or costs", With("before", term => Term.Before("n11", "n12", min: 3))),
            ("rules or costs", With("same", term => Term.Same("n10", "n23"))),
            ("rules or costs", With("distinct", term => term with { By = By.Block })),
            ("rules or costs", With("count", term => term with { Windows = [["p0"]] })),
            ("rules or costs", With("count", term => term with { IsWeighted = false })),
            ("rules or costs", With("count", term => term with { SkipsEmpty = false })),
            ("rules or costs", With("pattern", term => term with { Patterns = new Dictionary<string, double>() })),
            ("rules or costs", With("spread", term => Term.Spread(2, 2))),
            ("rules or costs", With("allowed", term => Term.Allowed("n4", ["Hall"], By.Room))),
            .. Problem.Terms!.Select(stated => ("other", With(stated.Kind, term => term with { Cost = 77 }))),
            .. Problem.Terms!.Where(stated => stated.Rows.Count > 1).Select(stated =>
                ("rules or costs", With(stated.Kind, term => term with { Rows = [.. term.Rows.SkipLast(1)] }))),
        ];
        EvolveAO.Optimize(EveryTerm.Graph, Problem, options);

        Assert.All(changes, change => Assert.Contains(change.Part, Refusal(EveryTerm.Graph, change.Problem)));
        Assert.Contains("weights", Refusal(EveryTerm.Graph.WithNodeWeights(_ => 2), Problem));
        Assert.Contains("weights", Refusal(EveryTerm.Graph.WithEdgeWeights((_, _) => 2), Problem));

        string Refusal(Graph<string> graph, ColoringProblem<string> problem) =>
            Assert.Throws<InvalidDataException>(() => EvolveAO.Optimize(graph, problem, options)).Message;

        static ColoringProblem<string> With(string kind, Func<Term, Term> change) =>
            Problem with { Terms = [.. Problem.Terms!.Select(term => term.Kind == kind ? change(term) : term)] };
    }

    [Fact]
    public void A_problem_with_terms_and_one_without_do_not_take_each_others_checkpoints()
    {
        var plain = new ColoringProblem<string> { Capacity = 5 };
        var roomed = plain with { Rooms = [new("Hall", 1)] };
        foreach (var (first, second) in new[] { (plain, roomed), (roomed, plain) })
        {
            File.Delete(Staged.CheckpointPath!);
            EvolveAO.Optimize(Path, first, Staged);

            var refusal = Assert.Throws<InvalidDataException>(() => EvolveAO.Optimize(Path, second, Staged));

            Assert.DoesNotContain("#", refusal.Message);
        }
    }

    [Fact]
    public void A_cap_that_is_only_a_limit_and_the_warm_start_may_change()
    {
        var problem = new ColoringProblem<string> { MaxSpan = 2, Terms = [Term.Before([("a", "b"), ("b", "c")])] };
        Assert.Equal(SolveOutcome.Impossible, EvolveAO.Optimize(Path, problem, Staged).Outcome);

        var resumed = EvolveAO.Optimize(Path, problem with { MaxSpan = 3, WarmPlacements = [new("a", 0)] }, Staged);

        Assert.Equal(3, resumed.Assignment!.Span);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(1, 1.0)]
    [InlineData(2, null)]
    [InlineData(2, 1.0)]
    public void Changed_functions_get_their_own_answers_and_proofs(int islands, double? cost)
    {
        var random = new Random(1);
        var answers = Enumerable.Range(0, 27).Select(code => new[] { code % 3, code / 3 % 3, code / 9 })
            .Where(colors => colors[0] != colors[1] && colors[1] != colors[2]).ToArray();
        for (int stage = 0; stage < 25; stage++)
        {
            // Each stage bans other answers, at times all of them, and changes a few prices.
            bool[] isBanned = [.. Enumerable.Range(0, 27).Select(_ => stage % 5 == 3 || random.Next(3) == 0)];
            int[] prices = [.. Enumerable.Range(0, 9).Select(code => random.Next(4) == 0 ? random.Next(9) : code)];
            var problem = new ColoringProblem<string>
            {
                Palette = [new(), new(), new()],
                Seek = cost is null ? Seek.FewestColors : null,
                Terms =
                [
                    Term.Own<string>([["a", "b", "c"]], set => set.Count == 3 && isBanned[CodeOf(set)] ? 1 : 0),
                    Term.Pair([("a", "c")], (a, c) => cost is null ? 0 : prices[(3 * a) + c]) with { Cost = cost },
                ],
            };
            int? least = answers.Where(colors => !isBanned[colors[0] + (3 * colors[1]) + (9 * colors[2])])
                .Min(colors => cost is null ? colors.Distinct().Count() : (int?)prices[(3 * colors[0]) + colors[2]]);

            var result = EvolveAO.Optimize(Path, problem, Staged with { Islands = islands });

            Assert.Equal(least, cost is null ? result.Assignment?.ColorCount : result.Assignment?.Cost.Total);
            Assert.True(least is null ? result.Outcome == SolveOutcome.Impossible : result.IsOptimal, $"{result}");
        }

        static int CodeOf(IEnumerable<Placement<string>> set) =>
            set.Sum(at => at.Color * (at.Node == "a" ? 1 : at.Node == "b" ? 3 : 9));
    }

    [Fact]
    public void Replicas_that_break_a_changed_rule_are_given_up()
    {
        var odd = Term.Pair([("n2", "n20"), ("n3", "n21")], (one, other) => (one + other + 1) % 2)
            with { Name = "Parity" };
        var changed = Problem with { Terms = [.. Problem.Terms!.Select(term => term.Kind == "pair" ? odd : term)] };
        var before = EvolveAO.Optimize(EveryTerm.Graph, Problem, Staged with { MaxGenerations = 12 }).Assignment!;

        var after = EvolveAO.Optimize(EveryTerm.Graph, changed, Staged with { MaxGenerations = 36 }).Assignment!;

        Assert.NotEmpty(changed.EvaluatePlacements(EveryTerm.Graph, before.Placements).Violations);
        Assert.Empty(changed.EvaluatePlacements(EveryTerm.Graph, after.Placements).Violations);
    }
}
