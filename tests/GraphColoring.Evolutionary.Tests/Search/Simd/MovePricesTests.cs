namespace GraphColoring.Evolutionary.Tests;

public class MovePricesTests
{
    [Theory]
    [InlineData(5, 2)]
    [InlineData(33, 7)]
    [InlineData(130, 16)]
    public void The_move_that_it_picks_is_a_cheapest_one_by_a_recount(int nodeCount, int classCount)
    {
        var graph = TestGraphs.Random(nodeCount, 0.5, seed: 1);
        var random = new Random(nodeCount);
        int[] nodes = [.. Enumerable.Range(0, nodeCount)];
        int[] classes = [.. Enumerable.Range(0, classCount)];
        int[] colors = random.GetItems(classes, nodeCount);
        byte[] handicaps = random.GetItems<byte>([0, 3, 9, MovePrices.Closed], nodeCount);
        byte[] tolls = new byte[classCount];
        handicaps[0] = 0;
        var prices = new MovePrices(graph);
        prices.Clear(classCount);
        Array.ForEach(nodes, node => prices.Place(node, colors[node]));
        Array.ForEach(nodes, node => prices.SetHandicap(node, handicaps[node]));
        Array.ForEach(classes, Reprice);

        for (int step = 0; step < 200; step++)
        {
            var (node, to) = prices.Pick((ulong)random.NextInt64());

            Assert.Equal(nodes.Min(other => classes.Min(color => Price(other, color))), Price(node, to));
            int from = colors[node];
            colors[node] = to;
            prices.Lift(node, from);
            prices.Place(node, to);
            Array.ForEach([from, to], Reprice);
            prices.Allow(node, from);
        }

        void Reprice(int color) => prices.Price(color, tolls[color] = (byte)random.Next(12));

        int Price(int node, int color) => color == colors[node]
            ? int.MaxValue
            : handicaps[node] + tolls[color]
                + (MovePrices.PricePerConflict * Conflicts(node, color));

        int Conflicts(int node, int color) => graph.Neighbors(node).ToArray().Count(other => colors[other] == color);
    }
}
