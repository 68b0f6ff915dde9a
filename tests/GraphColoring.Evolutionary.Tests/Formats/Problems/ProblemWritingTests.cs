using static GraphColoring.Evolutionary.Tests.ProblemTexts;

namespace GraphColoring.Evolutionary.Tests;

public class ProblemWritingTests
{
    private static readonly Graph<string> Exams =
        Graph.FromWeightedPairs([("a", "b", 2.0), ("b", "c", 1), ("c", "d", 1)])
            .WithNodeWeights(node => node == "a" ? 2 : 1);

    private static readonly Dictionary<string, int> Earlier = new() { ["a"] = 1, ["c"] = 0, ["d"] = 8, ["gone"] = 2 };

    private static readonly Func<ColoringProblem<string>, ColoringProblem<string>>[] Shorthands =
    [
        problem => problem with { MaxColors = 3 },
        problem => problem with { MaxSpan = 3 },
        problem => problem with { Palette = [new("x", Capacity: 3), new("y"), new(Number: 3)] },
        problem => problem with { FixedColors = new Dictionary<string, int> { ["d"] = 0 } },
        problem => problem with { AllowedColors = new Dictionary<string, IReadOnlyList<int>> { ["b"] = [1, 2, 9] } },
        problem => problem with { Capacity = 2 },
        problem => problem with { ColorCapacities = new Dictionary<int, double> { [0] = 4, [1] = 1, [2] = 2 } },
        problem => problem with { Equitable = true },
        problem => problem with { Separations = true },
        problem => problem with { Spread = [4, 0.1] },
        problem => problem with { PairCost = (low, high) => low == 1 && high == 2 ? double.PositiveInfinity : high },
        problem => problem with { ClashCost = 3 },
        problem => problem with { DropCost = 5 },
        problem => problem with
        {
            PreferenceCost = (node, color) => (node, color) is ("c", 1) ? double.PositiveInfinity : -color,
        },
        problem => problem with { MoveCost = 7, WarmStart = Earlier },
        problem => problem with { UnevenLoadCost = 0.5 },
    ];

    [Fact]
    [Trait("Speed", "Slow")]
    public void Any_mixture_of_properties_judges_every_answer_as_its_file_does()
    {
        var random = new Random(20);
        int compared = 0;
        for (int round = 0; round < 150; round++)
        {
            var problem = Shorthands.Where(_ => random.Next(4) == 0)
                .Aggregate(new ColoringProblem<string>(), (rest, add) => add(rest));
            problem = problem.HasCosts && problem.Palette is null ? problem with { MaxColors = 3 } : problem;
            if (Record.Exception(() => problem.Evaluate(Exams, Earlier)) is not null
                || problem is { HasCosts: false, Palette: null, Capacity: not null, ColorCapacities: not null })
            {
                continue;
            }

            var (graph, read) = Load(Text(Exams, problem));
            Assert.Equal(SeekOf(problem), SeekOf(read));
            Assert.All(AllAnswers(), answer => Assert.Equal(
                Verdict(problem.Evaluate(Exams, answer)), Verdict(read.Evaluate(graph, answer))));
            compared++;
        }

        Assert.InRange(compared, 100, 150);
    }

    [Fact]
    public void Any_mixture_of_terms_counts_the_same_from_its_file() => Assert.All(Enumerable.Range(0, 300), seed =>
    {
        var mixture = new Mixture(seed);
        if (mixture.Problem.Terms!.Any(term => term.Function is not null))
        {
            return;
        }

        var answer = new Random(seed).GetItems([.. mixture.Answers()], 1)[0];
        var (graph, read) = Load(Text(mixture.Graph, mixture.Problem));

        var counted = read.EvaluatePlacements(
            graph, answer.Select(place => new Placement<string>($"{place.Node}", place.Color, place.Room)));

        Assert.Equal(
            mixture.Problem.EvaluatePlacements(mixture.Graph, answer).Terms.Select(term => (term.Count, term.Cost)),
            counted.Terms.Select(term => (term.Count, term.Cost)));
    });

    [Fact]
    public void Nodes_of_any_type_are_written_by_their_text()
    {
        var problem = new ColoringProblem<double> { Terms = [Term.Before(0.5, 2.0)] };

        Assert.Equal(
            """
            {
              "format": "graph-coloring-problem", "version": 1,
              "nodes": [
                "0.5",
                "2"
              ],
              "edges": [
                ["0.5", "2"]
              ],
              "terms": [
                {"kind": "before", "pairs": [
                  ["0.5", "2"]
                ]}
              ]
            }

            """,
            Text(Graph.FromPairs([(0.5, 2.0)]), problem));
    }

    [Fact]
    public void What_a_file_cannot_hold_is_refused_by_name()
    {
        var capacities = new Dictionary<int, double> { [0] = 9 };

        Refuses("'Mine', which is a function", new() { Terms = [Term.Own([["a"]], _ => 0) with { Name = "Mine" }] });
        Refuses("'pair', which is a function", new() { Terms = [Term.Pair([("a", "b")], (_, _) => 0)] });
        Refuses("Balanced", new() { Balanced = true });
        Refuses("a warm start", new() { WarmStart = Earlier });
        Refuses("ColorCapacities", new() { Capacity = 2, ColorCapacities = capacities });
        Refuses("no node 'z'", new() { Terms = [Term.Same("a", "z")] });
        Refuses(
            "an infinite PairCost",
            new() { MaxColors = 2, PairCost = (_, _) => double.PositiveInfinity },
            Exams.WithEdgeWeights((_, _) => 0));
        Refuses("weighs NaN", new(), Exams.With(Exams.Indexed.WithRawNodeWeights([1, double.NaN, 1, 1])));

        static void Refuses(string cause, ColoringProblem<string> problem, Graph<string>? graph = null)
        {
            using var stream = new MemoryStream();
            var refusal = Assert.Throws<ArgumentException>(() => ProblemFile.Write(graph ?? Exams, problem, stream));
            Assert.Contains(cause, refusal.Message);
            Assert.Equal(0, stream.Length);
        }
    }

    private static Seek SeekOf(ColoringProblem<string> problem) =>
        new ProblemReader<string>(Exams, problem).Read().Seek;

    private static double? Verdict(Assignment<string> answer) =>
        answer.Violations.Count == 0 ? Math.Round(answer.Cost.Total, 9) : null;

    // Each node has a colour from 0 to 3, or none.
    private static IEnumerable<Dictionary<string, int>> AllAnswers() => Enumerable.Range(0, 625).Select(code =>
        Exams.Nodes.Select((node, place) => (node, Color: code / (int)Math.Pow(5, place) % 5))
            .Where(entry => entry.Color < 4).ToDictionary());
}
