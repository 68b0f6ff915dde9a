namespace GraphColoring.Evolutionary.Tests;

public class QuickSolveTests
{
    [Fact]
    public void It_agrees_with_the_general_engine_wherever_it_answers()
    {
        int answered = 0;
        Assert.All(Enumerable.Range(0, 150), seed =>
        {
            var random = new Random(seed);
            var graph =
                GraphGenerator.Random(5 + (seed % 40), 0.12, seed).WithNames(Enumerable.Range(0, 5 + (seed % 40)));
            var pins = Enumerable.Range(0, seed % 5).ToDictionary(node => node, _ => 2 * random.Next(3));
            var problem = new ColoringProblem<int> { FixedColors = pins, MaxColors = seed % 3 == 0 ? 3 : null };

            if (QuickSolve.Try(graph, problem) is not { Answer: var colors })
            {
                return;
            }

            answered++;
            int[] free = [.. colors.Except(pins.Values).Order()];
            Assert.DoesNotContain(graph.Edges, edge => colors[edge.First] == colors[edge.Second]);
            Assert.All(pins, pin => Assert.Equal(pin.Value, colors[pin.Key]));
            Assert.Equal(Enumerable.Range(0, 50).Except(pins.Values).Take(free.Length), free);
            Assert.Equal(
                EvolveAO.Optimize(graph, problem, new() { Seed = seed, TargetColors = 0 }).Assignment?.ColorCount,
                colors.Distinct().Count());
        });
        Assert.True(answered >= 100);
    }
}
