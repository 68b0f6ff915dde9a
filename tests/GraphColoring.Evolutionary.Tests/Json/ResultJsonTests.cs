using System.Text.Json;
using static GraphColoring.Evolutionary.Tests.Serializing;

namespace GraphColoring.Evolutionary.Tests;

public class ResultJsonTests
{
    private static readonly Graph<string> Triangle = TestGraphs.Complete(3).WithNames(["a", "B", "c"]);

    [Fact]
    public void A_result_has_the_tools_keys_and_is_a_colourings_file()
    {
        var result = EvolveAO.Run(Triangle, new() { Seed = 1 });

        var json = Tree(result).AsObject();

        Assert.True(json.Remove("seconds") && json.Remove("colors") && json["proof"]!.AsObject().Remove("argument"));
        AssertJson(
            """
            {'format': 'graph-coloring', 'version': 1, 'outcome': 'found', 'colorCount': 3, 'lowerBound': 3,
             'isOptimal': true, 'stopReason': 'optimal', 'seed': 1, 'generations': 0, 'clique': ['a', 'B', 'c'],
             'proof': {'kind': 'clique', 'nodes': ['a', 'B', 'c'], 'weights': [], 'maxClassWeight': 0,
                       'shadowLayers': []}}
            """,
            json);
        Assert.Equal(result.Coloring.ToDictionary(), ColoringFile.Load(StreamOf(result)).ToDictionary());
        Assert.Equal(result.Indexed.Coloring[2], (int)Tree(result.Indexed)["colors"]!["2"]!);
    }

    [Fact]
    public void An_assignment_has_its_clashes_classes_and_costs()
    {
        ColoringProblem<string> problem = new() { MaxColors = 5, DropCost = 7 };

        var json = Tree(problem.Evaluate(Triangle, new Dictionary<string, int> { ["a"] = 4, ["c"] = 4 }));

        AssertJson("{'a': 4, 'B': null, 'c': 4}", json["colors"]);
        AssertJson("[['a', 'c']]", json["clashes"]);
        AssertJson("{'4': ['a', 'c']}", json["classes"]);
        AssertJson("['B']", json["dropped"]);
        Assert.Equal((7, 7), ((int)json["cost"]!, (int)json["costParts"]!["drops"]!));
        Assert.Single(json["violations"]!.AsArray());
    }

    [Fact]
    public void A_timetable_has_its_rooms_and_not_its_graph()
    {
        var result = EvolveAO.Optimize(Triangle, new()
        {
            MaxColors = 4,
            Spread = [3],
            Rooms = [new("Hall"), new("Lab")],
            Demands = new Dictionary<string, int> { ["B"] = 2 },
        });

        var placements = ColoringFile.LoadPlacements(StreamOf(result));

        Assert.Equal(
            result.Assignment!.Placements.Select(placed => (placed.Node, placed.Color, placed.Room)),
            placements.Select(placed => (placed.Node, placed.Color, placed.Room)));
        Assert.Equal(result.Assignment.Cost.Total, (double)Tree(result)["cost"]!);
        Assert.DoesNotContain("edges", $"{Tree(result)}", StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void An_impossible_problem_has_its_reason_and_no_colours()
    {
        var json = Tree(EvolveAO.Optimize(TestGraphs.Complete(3), new() { MaxColors = 2 }));

        Assert.Equal(("impossible", null, null), ((string)json["outcome"]!, json["colors"], json["colorCount"]));
        AssertJson("[0, 1, 2]", json["reasonNodes"]);
    }

    [Fact]
    public void A_training_holds_its_program()
    {
        var result = EvolveP.Run([Triangle], new() { MaxGenerations = 1 });

        var json = Tree(result);

        Assert.Equal(result.Program, json["program"].Deserialize<ColoringProgram>());
        Assert.Equal((3, null), ((int)json["training"]!["meanColors"]!, json["heldBack"]));
    }

    [Fact]
    public void A_failed_checkpoint_is_written_as_its_message()
    {
        using var folder = new TempFolder();
        string inner = Directory.CreateDirectory(folder.PathOf("inner")).FullName;
        EvolveAOOptions options = new() { CheckpointPath = Path.Combine(inner, "run") };

        var result = EvolveAO.Run(Triangle, options, new ProgressLog(_ => Array.ForEach(
            Directory.GetDirectories(folder.Root), path => Directory.Delete(path, recursive: true))));

        Assert.Equal(result.CheckpointError!.Message, (string)Tree(result)["checkpointError"]!);
    }

    [Fact]
    public void An_answer_is_not_read_without_its_graph() => Assert.Contains(
        "Coloring.FromColors", Assert.Throws<NotSupportedException>(() => Again(EvolveAO.Run(Triangle))).Message);
}
