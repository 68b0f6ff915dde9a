using System.Text;
using static GraphColoring.Evolutionary.Tests.ProblemTexts;

namespace GraphColoring.Evolutionary.Tests;

public class StoredProblemTests
{
    private static readonly Placement<string>[] Answer =
    [
        new("Art", 2, "Yard"), new("Bio", 0, "Lab"), new("Chem", 0, "Hall"), new("Chem", 1, "Yard"),
        new("Drama", 5, "Hall"), new("Ethics", 5, "Hall"),
    ];

    // In the file's order.
    private static readonly double[] Counts =
        [0, 0.5, 1, 3, 0, 0, 1, 0, 4, 2, 3, 16, 0, 3, 1, 2, 1, 2, 0, 6, 3, 34, 0, 1, 1];

    [Fact]
    public void It_has_every_kind() => Assert.Equal(
        ProblemVocabulary.Kinds.Keys.Except(["star", "acyclic", "heaviest"]),
        Load(Stored).Problem.Terms!.Select(term => term.Kind).Distinct());

    [Fact]
    public void Every_kind_but_the_functions_can_be_in_a_file() =>
        Assert.Equal(TermKinds.Names.Except(["pair", "own"]).Order(), ProblemVocabulary.Kinds.Keys.Order());

    [Fact]
    public void Weights_come_from_the_edges_and_the_groups_together()
    {
        var graph = Load(Stored).Graph;

        Assert.Equal([2, 6, 1, 1, 1, 1], graph.Nodes.Select(graph.NodeWeight));
        Assert.Equal(
            ["Art Bio 3", "Art Chem 1", "Art Drama 1", "Art Français 0", "Bio Chem 1", "Drama Ethics 3"],
            graph.Edges.Select(edge => $"{edge.First} {edge.Second} {graph.EdgeWeight(edge.First, edge.Second)}"));
    }

    [Theory]
    [InlineData("problem.json")]
    [InlineData("problem.json.gz")]
    public void Its_terms_count_the_same_before_and_after_saving(string name)
    {
        using var folder = new TempFolder();
        var (graph, problem) = Load(Stored);
        ProblemFile.Write(graph, problem, folder.PathOf(name));
        var saved = ProblemFile.Load(folder.PathOf(name));

        Assert.Equal(name.EndsWith(".gz", StringComparison.Ordinal), File.ReadAllBytes(folder.PathOf(name))[0] == 0x1F);
        Assert.Equal(Text(graph, problem), Text(saved.Graph, saved.Problem));
        Assert.All(
            [problem.EvaluatePlacements(graph, Answer), saved.Problem.EvaluatePlacements(saved.Graph, Answer)],
            counted => Assert.Equal(Counts, counted.Terms.Select(term => Math.Round(term.Count, 2))));
    }

    [Fact]
    public void A_changed_file_is_refused_or_survives_a_round_trip()
    {
        const string Marks = "0123456789-.e\",:[]{} n";
        var random = new Random(20);
        int accepted = 0;
        for (int round = 0; round < 2000; round++)
        {
            var text = new StringBuilder(Stored);
            int place = random.Next(text.Length - 30);
            _ = random.Next(3) switch
            {
                0 => text.Remove(place, random.Next(1, 30)),
                1 => text.Insert(place, Stored.AsSpan(random.Next(Stored.Length - 30), random.Next(1, 30))),
                _ => text.Remove(place, 1).Insert(place, Marks[random.Next(Marks.Length)]),
            };
            if (Rewritten(text.ToString()) is { } written)
            {
                Assert.Equal(written, Rewritten(written));
                accepted++;
            }
        }

        Assert.InRange(accepted, 50, 1000);
    }

    private static string? Rewritten(string text)
    {
        ProblemDocument document;
        try
        {
            document = Load(text);
        }
        catch (GraphFormatException)
        {
            return null;
        }

        return Text(document.Graph, document.Problem);
    }
}
