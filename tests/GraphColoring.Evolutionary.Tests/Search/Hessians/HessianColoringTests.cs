using static GraphColoring.Evolutionary.Tests.TwoColors;

namespace GraphColoring.Evolutionary.Tests;

public class HessianColoringTests
{
    // Many isolated nodes make the table's rows short, so that colours collide in them.
    [Theory]
    [InlineData("star", 0)]
    [InlineData("star", 60_000)]
    [InlineData("acyclic", 0)]
    [InlineData("acyclic", 60_000)]
    public void A_colour_is_free_just_where_it_fits_and_fits_once_the_victims_are_gone(string kind, int isolated)
    {
        const int Nodes = 24;
        int[] palette = [0, 8, 16, 7];
        var random = new Random(1);
        var graph = GraphGenerator.Random(Nodes, 0.2, seed: 1);
        var coloring = HessianColoring.For(Graph.FromEdges(Nodes + isolated, graph.Edges), RuleOf(kind));
        coloring.Clear(17);
        for (int move = 0; move < 1500; move++)
        {
            var (node, color) = (random.Next(Nodes), palette[random.Next(palette.Length)]);
            int[] colors = coloring.Colors[..Nodes];
            if (colors[node] >= 0)
            {
                coloring.Remove(node);
            }

            colors[node] = color;
            coloring.Weights[node] = random.Next(1, 9);
            coloring.Consider(node);
            Assert.Equal(Keeps(kind, graph, colors), coloring.Fits(color));

            long price = coloring.Price(color, long.MaxValue);
            int[] victims = [.. coloring.Victims];
            Array.ForEach(victims, coloring.Remove);
            coloring.Place(node, color);
            Assert.Equal(victims.Sum(victim => coloring.Weights[victim]), price);
            Assert.True(Keeps(kind, graph, coloring.Colors));
        }
    }

    [Fact]
    public void The_greedy_passes_keep_their_rules() => Assert.All(Enumerable.Range(0, 60), seed =>
    {
        var graph = GraphGenerator.Random(seed, 0.05 * (1 + (seed % 7)), seed);

        Assert.True(Keeps("star", graph, [.. GreedyColoring.Star(graph)]));
        Assert.True(Keeps("acyclic", graph, [.. GreedyColoring.Acyclic(graph)]));
    });

    [Fact]
    public void The_greedy_passes_give_a_band_its_fewest_colours()
    {
        var band = Graph.FromPairs(
            from node in Enumerable.Range(0, 2000) from step in Enumerable.Range(1, 3) select (node, node + step));

        Assert.Equal((7, 4), (GreedyColoring.Star(band).ColorCount, GreedyColoring.Acyclic(band).ColorCount));
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void The_colouring_of_any_ring_unfolds_to_one_of_the_mesh(string kind)
    {
        var mesh = Mesh(12, (0, 1), (1, 0), (1, 1));
        var rings = Enumerable.Range(1, 40).Select(Diagonals.Of(mesh)!.Fold).OfType<Graph>().ToArray();

        Assert.NotEmpty(rings);
        Assert.All(rings, ring => Assert.True(Keeps(
            kind, mesh, Diagonals.Unfold(HessianFirstFit.Color(ring, RuleOf(kind), WorkMeter.Unstoppable()), 144))));
        Assert.Null(Diagonals.Of(GraphGenerator.Random(100, 0.05, seed: 1)));
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void Backtracking_in_short_slices_agrees_with_brute_force(string kind) =>
        Assert.All(Enumerable.Range(0, 25), seed =>
    {
        var graph = GraphGenerator.Random(8, 0.45, seed);
        int fewest = Fewest(kind, graph);

        Assert.Equal((false, true), (Decide(fewest - 1), Decide(fewest)));
        Assert.InRange(ForestBound.Of(graph, CoreDecomposition.Of(graph).SmallestLast).Colors, 1, fewest);

        bool Decide(int colorCount)
        {
            for (int[] position = []; ;)
            {
                var search = new HessianBacktracking(graph, RuleOf(kind), colorCount);
                if (search.Run(position, new(maxMoves: 3, long.MaxValue, StopSignal.Never)) is { } exists)
                {
                    return exists;
                }

                position = search.Position;
            }
        }
    });

    [Fact]
    public void The_annealer_keeps_count_of_its_energy()
    {
        var graph = GraphGenerator.Random(30, 0.3, seed: 1);
        var annealer = new StarAnnealer(graph);

        var (colors, _, _) = annealer.Run(
            new int[30], colorCount: 4, temperature: 3, new(1), new(maxMoves: 2000, long.MaxValue, StopSignal.Never));

        var walks = from first in Enumerable.Range(0, 30)
                    from second in graph.Neighbors(first).ToArray()
                    from third in graph.Neighbors(second).ToArray()
                    from last in graph.Neighbors(third).ToArray()
                    where first != third && second != last && colors[first] < colors[second]
                    select colors[first] == colors[third] && colors[second] == colors[last];
        Assert.Equal((2 * graph.FindConflicts(colors).Count) + walks.Count(isFault => isFault), annealer.Energy);
    }

    private static TwoColorRule RuleOf(string kind) => Enum.Parse<TwoColorRule>(kind, ignoreCase: true);
}
