namespace GraphColoring.Evolutionary.Tests;

public class RuleWordingTests
{
    private static readonly ColoringProblem<string> Week = new()
    {
        Palette = [new("Mon am", "Mon"), new("Mon pm", "Mon"), new("Tue am", "Tue")],
        Rooms = [new("Hall", Capacity: 3)],
    };

    private static readonly Dictionary<string, Term[]> Conflicts = new()
    {
        ["b is 3 to 4 later than a"] = [Term.Before("a", "b", min: 3, max: 4)],
        ["a and b must be at least 3 apart"] = [Term.Distance("a", "b", min: 3)],
        ["a and b must have the same colour, and a and b must have different blocks"] =
            [Term.Same("a", "b"), Term.Different("a", "b", By.Block)],
        ["a may only have Mon am or Mon pm, and a may not have Mon"] =
            [Term.Allowed("a", [0, 1]), Term.Forbidden("a", ["Mon"], By.Block)],
        ["each block holds at most 1 of a, b and c"] = [Term.AtMost<string>(1, [["a", "b", "c"]], By.Block)],
        ["the number of blocks of a and b is at least 3"] = [Term.Distinct<string>([["a", "b"]], min: 3, by: By.Block)],
        ["a and b must have the same colour, and a may not share a room"] = [Term.Same("a", "b"), Term.Alone(["a"])],
        ["a and c must have the same colour, and a and c must fit the capacities of the rooms"] = [Term.Same("a", "c")],
        ["a must keep the rule 'Never'"] = [Term.Own<string>([["a"]], _ => 1) with { Name = "Never" }],
        ["no node may have Mon, and no node may have Tue"] = [Term.Avoid("Mon", By.Block), Term.Avoid("Tue", By.Block)],
    };

    public static TheoryData<string> Sentences => [.. Conflicts.Keys];

    [Theory]
    [MemberData(nameof(Sentences))]
    public void Each_kind_of_rule_is_worded_in_the_users_names(string sentence)
    {
        var graph = Graph.FromPairs<string>([], ["a", "b", "c"]).WithNodeWeights(node => node == "c" ? 3 : 1);

        var conflict = EvolveAO.Optimize(graph, Week with { Terms = Conflicts[sentence] }).FindConflict();

        Assert.Equal(sentence, $"{conflict}");
    }

    [Fact]
    public void Demands_and_the_times_of_a_listed_room_are_named_too()
    {
        var problem = Week with
        {
            Rooms = [new("Hall"), new("Lab", Colors: ["Mon pm"])],
            Demands = new Dictionary<string, int> { ["a"] = 2 },
            Terms = [Term.Allowed("a", ["Lab"], By.Room)],
        };

        var conflict = EvolveAO.Optimize(Graph.FromPairs<string>([], ["a", "b"]), problem).FindConflict();

        Assert.Equal("a may only have Lab, a must have 2 colours, and Lab is open only in Mon pm", $"{conflict}");
    }

    [Fact]
    public void A_conflict_finds_a_users_function_for_a_later_set()
    {
        var term = Term.Own<string>([["a"], ["b"], ["c"]], places => places is [{ Node: "b" }] ? 1 : 0);

        var result = EvolveAO.Optimize(Graph.FromPairs<string>([], ["a", "b", "c"]), Week with { Terms = [term] });

        Assert.Equal(["b"], result.FindConflict()!.Nodes);
    }
}
