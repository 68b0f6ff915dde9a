namespace GraphColoring.Evolutionary.Tests;

public class ConflictTests
{
    private static readonly EvolveAOOptions Quick = new() { Seed = 1, MaxDegreeOfParallelism = 1 };

    [Fact]
    public void Each_conflict_is_impossible_by_itself_and_nothing_can_go()
    {
        int conflicts = 0;
        Assert.All(Enumerable.Range(0, Mixture.CountOr(150)), seed =>
        {
            var small = new SmallRules(seed);

            var result = EvolveAO.Optimize(small.Graph, small.Problem, Quick);
            var conflict = result.FindConflict();

            Assert.Equal(result.IsFound, conflict is null);
            if (conflict is not null)
            {
                conflicts++;
                Assert.True(conflict.IsMinimal, $"{conflict}");
                Assert.False(small.HasAnswer(conflict.Nodes, conflict.Rules), $"{conflict}");
                Assert.All(conflict.Rules, rule =>
                    Assert.True(small.HasAnswer(conflict.Nodes, conflict.Rules.Except([rule]))));
                Assert.All(conflict.Nodes, node =>
                    Assert.True(small.HasAnswer(conflict.Nodes.Except([node]), conflict.Rules)));
            }
        });
        Assert.True(conflicts >= 50);
    }

    [Fact]
    public void Every_impossible_mixture_has_a_minimal_conflict() =>
        Assert.All(Enumerable.Range(0, Mixture.CountOr(200)), seed =>
    {
        var mixture = new Mixture(seed);

        var result = EvolveAO.Optimize(mixture.Graph, mixture.Problem, Quick);

        Assert.True(result.IsFound || result.FindConflict() is { IsMinimal: true, Nodes: [_, ..] }, $"{mixture}");
    });

    [Theory]
    [InlineData(null)]
    [InlineData(40)]
    public void A_cycle_of_order_reads_as_one_sentence(int? colors)
    {
        var graph = Graph.FromPairs([("Art", "Lab"), ("Theory", "Lab")], ["Theory", "Viva"]);
        (string, string)[] order = [("Art", "Theory"), ("Theory", "Lab"), ("Lab", "Viva"), ("Viva", "Theory")];
        var problem = new ColoringProblem<string>
        {
            Terms = [Term.Before(order)],
            MaxColors = colors,
            Spread = colors is null ? null : [1],
        };

        var conflict = EvolveAO.Optimize(graph, problem, Quick).FindConflict()!;

        Assert.Equal("Theory is before Lab, Lab is before Viva, and Viva is before Theory", conflict.ToString());
        Assert.Equal(["Lab", "Theory", "Viva"], conflict.Nodes.Order());
        Assert.All(conflict.Rules, rule => Assert.Equal(("before", 0, 1), (rule.Kind, rule.TermIndex, rule.Min)));
    }

    [Fact]
    public void A_clique_beyond_the_cap_is_cut_down_to_one_node_too_many()
    {
        var graph = Graph.FromGroups<string>([["a", "b", "c", "d", "e", "f"], ["f", "g"]]);

        var conflict = EvolveAO.Optimize(graph, new() { MaxColors = 3 }, Quick).FindConflict()!;

        Assert.Equal("a, b, c and d must all differ; and there are at most 3 colours", conflict.ToString());
        Assert.True(conflict.IsMinimal);
    }

    [Fact]
    public void A_rule_against_dropping_holds_beside_a_cost_that_allows_it()
    {
        var graph = Graph.FromPairs([("a", "b"), ("b", "c")]);
        var problem = new ColoringProblem<string>
        {
            MaxColors = 1,
            DropCost = 1,
            Terms = [Term.Drops(["b"]) with { Cost = null }],
        };

        var both = problem with { Terms = [Term.Drops(["a", "b"]) with { Cost = null }] };

        Assert.Equal(["a", "c"], EvolveAO.Optimize(graph, problem, Quick).Assignment!.Dropped);
        Assert.Equal(
            "a and b may not be dropped, and a and b must differ",
                $"{EvolveAO.Optimize(graph, both, Quick).FindConflict()}");
    }

    [Fact]
    public void The_upper_limit_of_a_load_needs_only_the_nodes_that_pass_it()
    {
        var graph = Graph.FromGroups<string>([["a", "b", "c", "d"]]).WithNodeWeights(node => node == "b" ? 3 : 1);

        var conflict =
            EvolveAO.Optimize(graph, new() { MaxColors = 4, Terms = [Term.Load(1, 2)] }, Quick).FindConflict()!;

        Assert.Equal(("b", "each colour's load is at most 2"), (conflict.Nodes.Single(), $"{conflict}"));
    }

    [Fact]
    public void Seats_that_are_short_for_all_nodes_need_no_edge()
    {
        var problem = new ColoringProblem<int> { MaxColors = 20, Spread = [1], Capacity = 7 };

        var conflict = EvolveAO.Optimize(GraphGenerator.Random(150, 0.08, seed: 1), problem, Quick).FindConflict()!;

        Assert.Equal(("seats", 141), (conflict.Rules.Single().Kind, conflict.Nodes.Count));
    }

    [Fact]
    public void Without_time_it_is_still_a_conflict_but_is_not_called_minimal()
    {
        var graph = Graph.FromGroups<string>([["a", "b", "c", "d"], ["d", "e"]]);
        var result = EvolveAO.Optimize(graph, new() { MaxColors = 2 }, Quick);

        var conflict = result.FindConflict(cancellationToken: new(canceled: true))!;

        Assert.False(conflict.IsMinimal);
        Assert.Superset(new HashSet<string> { "a", "b", "c" }, conflict.Nodes.ToHashSet());
        Assert.Throws<ArgumentOutOfRangeException>("timeLimit", () => result.FindConflict(TimeSpan.FromSeconds(-1)));
    }

    [Theory]
    [InlineData("cycle")]
    [InlineData("chain")]
    [InlineData("clique")]
    [InlineData("days")]
    [InlineData("students")]
    [InlineData("seats")]
    [InlineData("rooms")]
    [InlineData("wheel")]
    [InlineData("gaps")]
    public void A_conflict_among_a_thousand_nodes_is_named_exactly(string kind)
    {
        int[] planted =
            [.. Enumerable.Range(0, kind is "wheel" ? 6 : kind is "gaps" ? 3 : 11).Select(place => 50 + (83 * place))];
        var ring = planted.Zip([.. planted[1..], planted[0]]).ToArray();
        var edges = GraphGenerator.Random(1000, 0.01, seed: 3)
            .Edges.Where(edge => !planted.Contains(edge.First) || !planted.Contains(edge.Second));
        var pairs = from first in planted from second in planted where first < second select (first, second);
        Term[] Within(int colors) => [.. planted.Select(node => Term.Allowed(node, Enumerable.Range(3, colors)))];
        Term[] terms = kind switch
        {
            "cycle" => [Term.Before(ring)],
            "chain" => [Term.Same(ring[..^1]), Term.Different(ring[^1..])],
            "clique" => [Term.Different(pairs), .. Within(10)],
            "days" => [Term.AtMost(1, [planted], By.Block)],
            "students" => [Term.AtMost(1, pairs.Select(pair => new[] { pair.first, pair.second }), By.Block)],
            "seats" => [.. Within(2)],
            "rooms" => [Term.Alone(planted), .. Within(5)],
            "wheel" => [Term.Different(planted[1..].SelectMany(
                (node, place) => new[] { (planted[0], node), (node, planted[1 + ((place + 1) % 5)]) })), .. Within(3)],
            _ => [Term.Same(ring[..2], By.Block), Term.Distance(ring[0].First, ring[0].Second, 2),
                Term.Same(ring[1..2]), Term.Gaps([planted])],
        };
        var graph =
            Graph.FromEdges(1000, edges).WithNodeWeights(node => kind == "seats" && planted.Contains(node) ? 190 : 1);
        var problem = new ColoringProblem<int>
        {
            Palette = [.. Enumerable.Range(0, 30).Select(color => new PaletteColor(Block: $"day {color / 3}"))],
            Rooms = [new("east", Capacity: 400), new("west", Capacity: 600)],
            Spread = [4, 2, 1],
            Terms = terms,
        };

        var conflict = EvolveAO.Optimize(graph, problem, Quick).FindConflict();

        Assert.Equal(planted, conflict?.Nodes);
        Assert.True(conflict!.IsMinimal);
    }
}
