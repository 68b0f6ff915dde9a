namespace GraphColoring.Evolutionary.Tests;

public class EarlierRoomsTests
{
    [Fact]
    public void Nodes_get_their_earlier_rooms_back_unless_that_breaks_a_rule_or_costs_more()
    {
        var graph = Graph.FromPairs<string>([], ["a", "b", "c", "d", "e"]);
        var problem = new ColoringProblem<string>
        {
            MaxColors = 3,
            Rooms = [new("east", Capacity: 1), new("west", Capacity: 1)],
            Terms = [Term.Preferences([("e", "east", 1.0)], By.Room)],
            WarmPlacements = [new("a", 0, "east"), new("b", 0, "west"), new("c", 1, "east"), new("e", 2, "east")],
        };
        var best = new Incumbent(new ProblemReader<string>(graph, problem).Read());

        // The first two have traded rooms, and the new node has taken the third's.
        var restored = EarlierRooms.Restore(best, best.Check([0, 0, 1, 1, 2, 1, 0, 1, 0, 1]));

        Assert.Equal([0, 0, 1, 1, 2, 0, 1, 1, 0, 1], restored.Colors);
    }
}
