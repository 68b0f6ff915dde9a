namespace GraphColoring.Evolutionary.Tests;

public class PaletteTests
{
    [Fact]
    public void Tries_are_mostly_short_and_now_and_then_twice_as_long_as_any_before()
    {
        var tries = Enumerable.Range(0, 16).Select(failures => new RestartSchedule(failures)).ToArray();

        Assert.Equal([1, 1, 2, 1, 1, 2, 4, 2, 1, 2, 1, 1, 2, 4, 8, 4], tries.Select(item => item.Generations / 16));
        Assert.Equal([3, 7, 15], tries.Where(item => item.SeeksBound).Select(item => item.Failures));
        Assert.Equal([1, 2, 3, 4], tries.Select(item => item.ExactEffort).Where(effort => effort > 0));
    }

    [Theory]
    [InlineData(Presets.Default)]
    [InlineData(Presets.Paper)]
    public void No_finding_of_a_search_on_a_palette_is_false(string preset)
    {
        var options = preset == Presets.Paper
            ? EvolveAOOptions.Paper with { PopulationSize = 4, MaxDegreeOfParallelism = 1 }
            : new EvolveAOOptions { MaxDegreeOfParallelism = 1 };
        using var run = new EvolutionRun(options, progress: null, CancellationToken.None);
        int colorings = 0;
        int proofs = 0;
        foreach (var instance in Enumerable.Range(0, 300).Select(Instance.Small))
        {
            int fewest = instance.FewestColors() ?? int.MaxValue;
            Palette[] closed = [.. ClosedPalettes(instance)];
            foreach (var palette in closed.Concat(closed.Take(1).Select(first => Palette.Open(first.Problem))))
            {
                var search = new PaletteSearch(palette, start: null, options, run, WorkMeter.Unstoppable());
                search.Evolution.Start(new RandomStream(1));
                var (colors, proof) = search.TakeFinding();

                Assert.InRange(proof?.Size ?? 0, 0, fewest);
                proofs += proof is null ? 0 : 1;
                if (colors is not null)
                {
                    instance.AssertFits(palette.Problem.InUserNumbers(colors), (int)search.Evolution.Colors);
                    colorings++;
                }
            }
        }

        Assert.InRange(Math.Min(colorings, proofs), 100, int.MaxValue);
    }

    [Fact]
    public void A_decisive_palette_is_colorable_exactly_when_the_problem_is()
    {
        int decisive = 0;
        foreach (var instance in Enumerable.Range(0, 400).Select(Instance.Small))
        {
            int? fewest = instance.FewestColors();
            foreach (var palette in ClosedPalettes(instance))
            {
                int size = palette.Colors.Length;
                var graph = new PaletteGraph(palette, WorkMeter.Unstoppable()).Build();
                bool colorable = Check.ChromaticNumber(graph) == size;

                Assert.True(colorable == (fewest <= size) || (!colorable && !palette.IsDecisive));
                Assert.Equal(Graph.FromEdges(graph.NodeCount, graph.Edges).Arcs, graph.Arcs);
                decisive += palette.IsDecisive && size < palette.Problem.ListedColorCount ? 1 : 0;
            }
        }

        Assert.InRange(decisive, 50, int.MaxValue);
    }

    private static IEnumerable<Palette> ClosedPalettes(Instance instance)
    {
        var problem = instance.Read();
        return Enumerable.Range(1, Math.Min(4, problem.Ceiling()))
            .Where(size => size >= problem.FirstBound.Size)
            .Select(size => Palette.Choose(problem, size, problem.Forced, WorkMeter.Unstoppable()));
    }
}
