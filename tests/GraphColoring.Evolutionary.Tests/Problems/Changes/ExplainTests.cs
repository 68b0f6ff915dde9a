using System.Text.Json;

namespace GraphColoring.Evolutionary.Tests;

public class ExplainTests
{
    private static readonly Graph<string> Exams =
        Graph.FromGroups<string>([["Law", "Art"], ["Law", "Latin"], ["Art", "Math"]]);

    private static readonly ColoringProblem<string> Week = new()
    {
        Palette = [new("Mon"), new("Tue"), new("Wed")],
        Terms = [Term.Spread(3) with { Name = "Close" }, Term.Preferences([("Art", "Mon", 7.0)])],
    };

    private static readonly Assignment<string> Plan =
        Week.Evaluate(Exams, new Dictionary<string, int> { ["Law"] = 0, ["Art"] = 2, ["Latin"] = 1, ["Math"] = 0 });

    [Fact]
    public void Each_alternative_agrees_with_a_judge_of_the_whole_answer() =>
        Assert.All(Enumerable.Range(0, Mixture.CountOr(80)), seed =>
    {
        var mixture = new Mixture(seed);
        var answers = mixture.Answers().ToArray();
        var valid = Array.FindAll(answers, answer => mixture.ValueOf(answer) is not null);
        var start = valid is [] || seed % 3 == 0 ? answers[seed * 7919 % answers.Length] : valid[seed % valid.Length];
        var assignment = mixture.Problem.EvaluatePlacements(mixture.Graph, start);

        foreach (var alternative in mixture.Graph.Nodes.SelectMany(assignment.Explain))
        {
            var moved = Moved(alternative.To.Room);
            Assert.Equal(CostOf(moved) - CostOf(start), alternative.Change, tolerance: 1e-9);
            Assert.Equal(alternative.Change, alternative.Apply().CompareWith(start).Change, tolerance: 1e-9);
            Assert.Subset(alternative.Apply().Violations.ToHashSet(), alternative.Broken
                .Where(rule => !rule.Kind.StartsWith("max-", StringComparison.Ordinal)).Select(rule => $"{rule}")
                .ToHashSet());
            if (mixture.ValueOf(start) is not null && mixture.Problem.Palette is not null)
            {
                var ofRooms = mixture.Problem.Rooms!.Select(room => Moved(room.Name)).Append(moved)
                    .Where(answer => mixture.ValueOf(answer) is not null);
                Assert.Equal(ofRooms.Any(), alternative.Broken.Count == 0);
                Assert.All(ofRooms, other => Assert.True(CostOf(moved) <= CostOf(other) + 1e-9));
            }

            Placement<int>[] Moved(string? room) =>
            [
                .. start.Where(place => (place.Node, place.Color) != (alternative.From?.Node, alternative.From?.Color)),
                new(alternative.To.Node, alternative.To.Color, room),
            ];
        }

        double CostOf(Placement<int>[] answer) =>
            mixture.Counts(answer).Zip(mixture.Problem.Terms!, (count, term) => count * term.Cost ?? 0).Sum();
    });

    [Fact]
    public void An_alternative_names_its_terms_and_what_it_breaks()
    {
        var alternatives = Plan.Explain("Art");

        Assert.Equal(["Mon: cost +7, breaks 2 rules", "Tue: cost +6"], alternatives.Select(other => $"{other}"));
        Assert.Equal([new TermChange("Close", "spread", 6)], alternatives[1].Terms);
        Assert.Equal("'Law' and 'Art' share colour 'Mon'.", $"{alternatives[0].Broken[0]}");
        Assert.Equal(["Law", "Art"], alternatives[0].Broken[0].Nodes);
        Assert.Equal(2, Plan["Art"]);
        Assert.Throws<KeyNotFoundException>(() => Plan.Explain("Music"));
    }

    [Fact]
    public void Without_a_palette_a_new_colour_is_offered_and_a_cap_is_a_rule()
    {
        var colors = new Dictionary<string, int> { ["Law"] = 0, ["Art"] = 1, ["Latin"] = 1, ["Math"] = 0 };

        var lists = new Dictionary<string, IReadOnlyList<int>> { ["Art"] = [1, 5] };

        var free = new ColoringProblem<string>().Evaluate(Exams, colors);
        var capped = new ColoringProblem<string> { MaxColors = 2, AllowedColors = lists }.Evaluate(Exams, colors);

        Assert.Equal([0, 2], free.Explain("Art").Select(other => other.To.Color));
        Assert.Equal("max-colors", capped.Explain("Art")[^1].Broken.Single().Kind);
    }

    [Fact]
    public void Mending_finds_the_cheapest_further_moves()
    {
        var wanted = Plan.Explain("Art")[0];

        var mended = wanted.Mend()!;

        Assert.Equal(
            ["Art: Wed to Mon", "Law: Mon to Wed", "Math: Mon to Wed"], mended.Moves.Select(move => $"{move}"));
        Assert.Equal((7, 7), (mended.Change, mended.Apply().Cost.Total - Plan.Cost.Total));
        Assert.Null(wanted.Mend(maxMoves: 1));
    }

    [Fact]
    public void A_mended_move_is_valid_and_one_that_a_single_move_mends_is_found() =>
        Assert.All(Enumerable.Range(0, Mixture.CountOr(50)), seed =>
    {
        var mixture = new Mixture(seed);
        var valid = mixture.Answers().Where(answer => mixture.ValueOf(answer) is not null).ToArray();
        var start = valid is [] || mixture.Problem.Palette is null ? [] : valid[seed % valid.Length];
        var assignment = mixture.Problem.EvaluatePlacements(mixture.Graph, start);
        foreach (var wanted in start.Select(place => place.Node).Distinct().SelectMany(assignment.Explain))
        {
            var mended = wanted.Mend()?.Apply();

            var moved = Bare(wanted.Apply());
            Assert.True(
                mended is null || (mixture.ValueOf(Bare(mended)) is not null && mended.Placements.Contains(wanted.To)));
            Assert.True(
                mended is not null
                    || !valid.Any(answer => answer.Length == moved.Length && answer.Except(moved).Count() <= 1
                    && answer.Contains(new(wanted.To.Node, wanted.To.Color, wanted.To.Room))),
                $"{seed}, {mixture}: {wanted.Moves[0]} {string.Join(' ', wanted.Broken)}");
        }

        static Placement<int>[] Bare(Assignment<int> answer) =>
            [.. answer.Placements.Select(place => new Placement<int>(place.Node, place.Color, place.Room))];
    });

    [Fact]
    public void Mending_never_takes_an_earlier_fault_elsewhere()
    {
        var graph = Graph.FromPairs<string>([], ["a", "b", "c"]).WithNodeWeights(node => node == "c" ? 1 : 3);
        var overfull = new ColoringProblem<string> { Palette = Week.Palette, Capacity = 2 }
            .EvaluatePlacements(graph, [new("a", 2), new("b", 2), new("c", 1)]);

        Assert.Null(overfull.Explain("c")[^1].Mend(int.MaxValue));
    }

    [Fact]
    public void Mending_may_drop_a_node_that_may_be_dropped()
    {
        var answer = new ColoringProblem<string> { MaxColors = 1, DropCost = 1 }
            .EvaluatePlacements(Graph.FromPairs([("a", "b")]), [new("a", 0)]);

        Assert.Equal(["a"], answer.Explain("b")[0].Mend()!.Apply().Dropped);
    }

    [Fact]
    public void A_function_of_a_nodes_own_placements_gets_the_lower_colour_first()
    {
        var problem = new ColoringProblem<string>
        {
            MaxColors = 3,
            Demands = new Dictionary<string, int> { ["a"] = 2 },
            Terms = [Term.Pair([("a", "a")], (first, second) => first < second ? 1 : 5) with { Cost = 1 }],
        };

        var answer = problem.EvaluatePlacements(Graph.FromPairs<string>([], ["a"]), [new("a", 2), new("a", 1)]);

        Assert.Equal(1, answer.Cost.Total);
        Assert.All(answer.Explain("a"), other => Assert.Equal(0, other.Change));
    }

    [Fact]
    public void A_comparison_lists_the_nodes_that_moved_came_or_went()
    {
        var revision = Plan.CompareWith([new("Law", 0), new("Art", 0), new("Latin", 1), new("Greek", 2)]);

        Assert.Equal(
            ["Art: Mon to Wed", "Math: added to Mon", "Greek: taken out of Wed"],
                revision.Moves.Select(move => $"{move}"));
        Assert.Equal([new TermChange("preferences", "preferences", -7)], revision.Terms);
        Assert.Equal("3 moves: cost -7", $"{revision}");
        Assert.Empty(Plan.CompareWith(Plan.Placements).Moves);
    }

    [Fact]
    public void A_change_of_room_is_a_move_only_if_the_earlier_answer_had_rooms()
    {
        var problem = Week with { Rooms = [new("Hall"), new("Lab")] };
        var now = problem.EvaluatePlacements(Exams, Plan.Placements.Select(place => place with { Room = "Lab" }));

        Assert.Empty(now.CompareWith(Plan.Placements).Moves);
        Assert.Equal(
            "Law: Mon in Annex to Mon in Lab",
            $"{now.CompareWith([new("Law", 0, "Annex"), .. now.Placements.Skip(1)]).Moves.Single()}");
    }

    [Fact]
    public void Alternatives_and_conflicts_serialise_as_their_data()
    {
        var conflict = EvolveAO.Optimize(Exams, Week with { Terms = [Term.Same("Law", "Art")] }).FindConflict();

        var alternative = JsonSerializer.SerializeToElement(Plan.Explain("Art")[0]);
        var rules = JsonSerializer.SerializeToElement(conflict).GetProperty("Rules");

        Assert.Equal("Mon", alternative.GetProperty("To").GetProperty("ColorName").GetString());
        Assert.Equal("""["Law","Art"]""", $"{alternative.GetProperty("Broken")[0].GetProperty("Nodes")}");
        Assert.Equal(["same", "clashes"], rules.EnumerateArray().Select(rule => rule.GetProperty("Kind").GetString()));
    }

    [Fact]
    public void Several_threads_may_ask_one_answer()
    {
        string[] expected = [.. Plan.Explain("Art").Select(other => $"{other}")];

        Parallel.For(0, 500, _ => Assert.Equal(expected, Plan.Explain("Art").Select(other => $"{other}")));
    }
}
