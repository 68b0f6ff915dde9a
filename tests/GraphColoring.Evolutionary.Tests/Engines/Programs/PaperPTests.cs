using System.Collections.Concurrent;
using System.Globalization;

namespace GraphColoring.Evolutionary.Tests;

public class PaperPTests
{
    private static readonly EvolvePOptions Paper =
        EvolvePOptions.Paper(new GraphClass(125, 0.40, 0.99)) with { Seed = 1, MaxGenerations = 30 };

    [DataFact]
    public void Each_class_has_its_row_of_table_2()
    {
        var rows = SharedData.Rows("paper/table2.csv")
            .Select(row => row.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()).ToList();
        Assert.Equal(11, rows.Count);
        Assert.All(rows, row => Assert.Equal(row[3..], Settings(new GraphClass((int)row[0], row[1], row[2]))));
    }

    [Theory]
    [InlineData(0, 0, 0, 70)]
    [InlineData(310, 0.5, 0.6, 700)]
    [InlineData(440, 0.2, 0.3, 300)]
    [InlineData(5000, 0.5, 0.5, 250)]
    public void Another_class_has_the_nearest_row(int nodes, double min, double max, int generations) =>
        Assert.Equal(generations, EvolvePOptions.Paper(new GraphClass(nodes, min, max)).MaxGenerations);

    [Fact]
    public void Each_draw_picks_one_operator_and_the_best_ever_seen_is_returned()
    {
        var graphs = Programs.Unrelated();
        ConcurrentBag<(string Name, ColoringProgram Child)> births = [];
        var result = EvolveP.Run(graphs, Paper with
        {
            Crossover = Recorded("crossover", Paper.Crossover),
            Mutation = Recorded("mutation", Paper.Mutation),
            Inversion = Recorded("inversion", Paper.Inversion),
        });

        // A crossover has two children, so a draw has 1.71 on average.
        Assert.Equal(30 * 98, births.Count);
        Assert.Equal(1.42 / 1.71, Share("crossover"), tolerance: 0.02);
        Assert.Equal(0.28 / 1.71, Share("inversion"), tolerance: 0.02);
        Assert.InRange(Share("mutation"), 0.002, 0.012);
        Assert.Equal(
            births.Min(birth => graphs.Average(graph => birth.Child.Color(graph).ColorCount)),
            result.Training.MeanColors);
        Assert.Equal((ReferenceSequence.Degree, null), (result.Program.Reference, result.HeldBack));

        double Share(string name) => births.Average(birth => birth.Name == name ? 1 : 0);

        ProgramOperator Recorded(string name, IOperator<ColoringProgram> inner) => new((parents, context) =>
        {
            var child = inner.Apply(parents, context);
            births.Add((name, child));
            return child;
        });
    }

    [DataFact]
    [Trait("Speed", "Slow")]
    public void The_published_algorithm_ends_behind_largest_first()
    {
        var graphClass = new GraphClass(125, 0.40, 0.99);
        var result = EvolveP.Run(graphClass, EvolvePOptions.Paper(graphClass) with { Seed = 1 });

        Assert.Equal((300, 60), (result.Generations, result.Training.GraphCount));
        Assert.True(result.Training.MeanColors > result.Training.LargestFirstMeanColors);

        // The paper reports 20 colours here, and largest-first needs 23.
        var graph = GraphFile.Read(SharedData.PathOf("graphs/paper/DSJC125.5.col"));
        Assert.InRange(result.Program.Color(graph).ColorCount, 23, 28);
    }

    [Fact]
    public void Nothing_overflows_at_2000_nodes()
    {
        var graphClass = new GraphClass(2000, 0.01, 0.02);
        var options = EvolvePOptions.Paper(graphClass) with { Seed = 1, SampleSize = 8, PopulationSize = 30 };
        double Mean(int generations) =>
            EvolveP.Run(graphClass, options with { MaxGenerations = generations }).Training.MeanColors;

        Assert.True(Mean(30) < Mean(0));
    }

    private static double[] Settings(GraphClass graphClass)
    {
        var options = EvolvePOptions.Paper(graphClass);
        return
        [
            options.SampleSize, options.CrossoverProbability, options.MutationProbability, options.InversionProbability,
            options.EliteFraction, options.MaxGenerations ?? 0, options.PopulationSize,
        ];
    }
}
