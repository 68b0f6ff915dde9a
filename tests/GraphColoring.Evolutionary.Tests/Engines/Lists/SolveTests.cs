using Lists = System.Collections.Generic.Dictionary<string, System.Collections.Generic.IReadOnlyList<int>>;
using Pins = System.Collections.Generic.Dictionary<string, int>;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>The answers, reasons and errors that a user reads.</summary>
public class SolveTests
{
    // A triangle with a tail: Art, Latin, Maths, and then Music and Drama.
    private static readonly Graph<string> Exams = Graph.FromGroups(
        [["Art", "Latin", "Maths"], ["Maths", "Music"], ["Music", "Drama"]],
        comparer: StringComparer.OrdinalIgnoreCase);

    [Fact]
    public async Task Enough_colors_give_a_coloring()
    {
        var result = await EvolveAO.SolveAsync(Exams, new() { MaxColors = 3 });

        Assert.True(result.IsFound);
        Assert.Equal((SolveOutcome.Found, "3 colours, proven optimal"), (result.Outcome, result.ToString()));
        Assert.Equal([0, 1, 2], result.Coloring.Classes.Select(nodes => nodes.Key));
        Assert.Empty(result.ReasonNodes);
    }

    [Theory]
    [InlineData(int.MaxValue, null)]
    [InlineData(null, int.MaxValue)]
    public void The_largest_limit_is_not_met_by_having_no_coloring(int? maxColors, int? target)
    {
        var lists = Enumerable.Range(0, 5).ToDictionary(node => node, IReadOnlyList<int> (_) => [0, 1]);
        var result = EvolveAO.Solve(
            TestGraphs.Ring(5),
            new() { AllowedColors = lists, MaxColors = maxColors },
            new() { TargetColors = target });

        Assert.Equal(SolveOutcome.Impossible, result.Outcome);
    }

    [Fact]
    public void The_clock_runs_while_the_constraints_are_read()
    {
        // Each look-up of a node takes a while, however fast the machine is.
        var slow = EqualityComparer<string>.Create((first, second) => first == second, _ =>
        {
            Thread.Sleep(2);
            return 0;
        });
        var log = new ProgressLog();
        var graph = Graph.FromGroups([["Art", "Latin"]], comparer: slow);
        var lost = Enumerable.Range(0, 50).ToDictionary(node => $"{node}", _ => 0);
        EvolveAO.Solve(graph, new() { WarmStart = lost }, null, log);

        Assert.InRange(log.Reports[0].Elapsed, TimeSpan.FromMilliseconds(lost.Count), TimeSpan.MaxValue);
    }

    [Fact]
    public void A_warm_start_may_give_a_lost_node_any_color() =>
        Assert.True(EvolveAO.Solve(Exams, new() { WarmStart = new Pins { ["Greek"] = -1 } }).IsFound);

    [Fact]
    public void Too_few_colors_are_impossible_and_the_reason_is_the_clique()
    {
        var result = EvolveAO.Solve(Exams, new() { MaxColors = 2 });

        Assert.Equal((SolveOutcome.Impossible, StopReason.Impossible), (result.Outcome, result.StopReason));
        Assert.Equal(["Art", "Latin", "Maths"], result.ReasonNodes);
        Assert.Equal(
            "Impossible. These nodes are all neighbours of each other, so they need 3 colours: "
                + "'Art', 'Latin', 'Maths'.",
            result.ToString());
    }

    [Fact]
    public void The_log_says_when_there_is_no_coloring()
    {
        var logger = new ListLogger();
        var lists = Exams.Nodes.ToDictionary(exam => exam, IReadOnlyList<int> (_) => [1, 2]);
        EvolveAO.Solve(Exams, new() { AllowedColors = lists }, new() { Logger = logger });

        Assert.Matches(@"^Run ended \(Impossible\) .* with no colouring after", logger.Entries[^1].Message);
    }

    [Fact]
    public void One_color_is_singular() =>
        Assert.Equal("1 colour, proven optimal", EvolveAO.Solve(Graph.FromEdges(2, []), new()).ToString());

    [Fact]
    public void A_long_reason_is_cut_short_but_its_nodes_are_not()
    {
        var result = EvolveAO.Solve(TestGraphs.Complete(25), new() { MaxColors = 24 });

        Assert.EndsWith("'18', '19' and 5 more.", result.Reason);
        Assert.Equal(25, result.ReasonNodes.Count);
    }

    [Fact]
    public void What_is_neither_found_nor_refuted_is_not_called_impossible()
    {
        var result = new Instance(Presets.HardGraph, new() { MaxColors = 15 }).Solve(Presets.Named(Presets.Default, 3));

        Assert.Equal((SolveOutcome.NotFound, StopReason.GenerationLimit), (result.Outcome, result.StopReason));
        Assert.Equal($"Not found, at least {result.LowerBound} colours needed", result.ToString());
        Assert.False(result.IsOptimal);
    }

    [Fact]
    public void A_run_ends_at_MaxColors_unless_a_lower_target_is_set()
    {
        var instance = new Instance(Presets.HardGraph, new() { MaxColors = 40 });
        var enough = instance.Solve(Presets.Named(Presets.Default, 30));
        var fewer = instance.Solve(Presets.Named(Presets.Default, 30) with { TargetColors = 0 });

        Assert.Equal((StopReason.TargetReached, 0), (enough.StopReason, enough.Generations));
        Assert.Equal(StopReason.GenerationLimit, fewer.StopReason);
        Assert.True(fewer.Coloring!.ColorCount < enough.Coloring!.ColorCount);
    }

    [Fact]
    public void The_answer_has_the_users_numbers_and_otherwise_the_lowest()
    {
        var pins = new Pins { ["ART"] = int.MaxValue, ["Drama"] = 1 };
        var coloring = EvolveAO.Solve(Exams, new() { FixedColors = pins }).Coloring!;

        Assert.Equal((int.MaxValue, 1), (coloring["Art"], coloring["Drama"]));
        Assert.Equal([0, 1, int.MaxValue], coloring.Classes.Select(nodes => nodes.Key));
    }

    [Fact]
    public void Fixed_colors_can_be_the_reason()
    {
        var tooMany = EvolveAO.Solve(
            Exams, new() { MaxColors = 1, FixedColors = new Pins { ["Art"] = 4, ["Drama"] = 9 } });
        var hemmedIn = EvolveAO.Solve(
            TestGraphs.Path(3), new() { MaxColors = 2, FixedColors = new Dictionary<int, int> { [0] = 0, [2] = 1 } });

        Assert.Equal(
            "The fixed colours keep these nodes all different, so they need 2 colours: 'Art', 'Drama'.",
            tooMany.Reason);
        Assert.Equal([0, 1, 2], hemmedIn.ReasonNodes);
    }

    [Fact]
    public void A_list_that_neighbors_use_up_is_the_reason()
    {
        var result = EvolveAO.Solve(Exams, new()
        {
            FixedColors = new Pins { ["Art"] = 1 },
            AllowedColors = new Lists { ["Latin"] = [1, 2], ["Maths"] = [2, 1] },
        });

        Assert.StartsWith("The first of these nodes has no allowed colour left", result.Reason);
        Assert.Equal(["Maths", "Art", "Latin"], result.ReasonNodes);
        Assert.Equal(int.MaxValue, result.LowerBound);
    }

    [Fact]
    public void Listed_nodes_do_not_escape_to_a_color_outside_their_lists()
    {
        var lists = Enumerable.Range(0, 4).ToDictionary(node => node, IReadOnlyList<int> (_) => [10, 20, 30]);
        var graph = TestGraphs.Union(TestGraphs.Complete(4), TestGraphs.Path(500));
        var result = EvolveAO.Solve(graph, new() { AllowedColors = lists });

        Assert.Equal(
            "These nodes are all neighbours of each other, and have only 3 colours left to share: '0', '1', '2', '3'.",
            result.Reason);
    }

    [Fact]
    public void An_outright_contradiction_is_an_error_that_names_the_nodes()
    {
        static void Refused(string message, ColoringConstraints<string> constraints) => Assert.Contains(
            message, Assert.ThrowsAny<ArgumentException>(() => EvolveAO.Solve(Exams, constraints)).Message);

        Refused(
            "Both 'Art' and its neighbour 'Maths' must have colour 7",
            new() { FixedColors = new Pins { ["Art"] = 7 }, AllowedColors = new Lists { ["Maths"] = [7, 7] } });
        Refused(
            "'Art' must have colour 7, but may only have 1 or 2",
            new() { FixedColors = new Pins { ["Art"] = 7 }, AllowedColors = new Lists { ["Art"] = [1, 2] } });
        Refused(
            "must have colour 2, but may only have 1", new() { FixedColors = new Pins { ["art"] = 1, ["ART"] = 2 } });
        Refused("'Art' is allowed no colour", new() { AllowedColors = new Lists { ["Art"] = [] } });
        Refused("no node 'Chess'", new() { FixedColors = new Pins { ["Chess"] = 0 } });
        Refused("'Art' is given colour -1", new() { AllowedColors = new Lists { ["Art"] = [0, -1] } });
        Refused("'Art' is given colour -1", new() { WarmStart = new Pins { ["Art"] = -1 } });
        Refused("MaxColors", new() { MaxColors = -1 });
    }
}
