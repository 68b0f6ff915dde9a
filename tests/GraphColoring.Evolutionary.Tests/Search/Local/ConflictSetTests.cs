namespace GraphColoring.Evolutionary.Tests;

public class ConflictSetTests
{
    [GraphProperty]
    public void The_twin_of_an_arc_points_back(Graph graph)
    {
        var arcs = Arcs(graph);
        var set = new ConflictSet(graph);
        Assert.All(arcs, (arc, number) => Assert.Equal((arc.To, arc.From), arcs[set.Twin(number)]));
    }

    [Fact]
    public void It_draws_exactly_the_edges_that_were_added_and_not_removed_by_either_arc()
    {
        var graph = TestGraphs.Complete(5);
        var arcs = Arcs(graph);
        var set = new ConflictSet(graph);
        var random = new RandomStream(1);
        HashSet<(int, int)> expected = [];
        for (int step = 0; step < 200; step++)
        {
            int arc = random.Next(arcs.Length);
            if (expected.Add(Edge(arc)))
            {
                set.Add(arc);
            }
            else
            {
                expected.Remove(Edge(arc));
                set.Remove(arc);
            }

            var drawn = Enumerable.Range(0, 30 * set.Count).Select(_ => Edge(set.Draw(ref random)));
            Assert.Equal(expected.Count, set.Count);
            Assert.Equal(expected.Order(), drawn.Distinct().Order());
        }

        (int, int) Edge(int arc) => (Math.Min(arcs[arc].From, arcs[arc].To), Math.Max(arcs[arc].From, arcs[arc].To));
    }

    private static (int From, int To)[] Arcs(Graph graph) =>
        [.. TestGraphs.EdgesOf(graph).SelectMany(edge => new[] { edge, (edge.Second, edge.First) }).Order()];
}
