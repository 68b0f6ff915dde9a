// Gives radio masts channels within as narrow a band as possible. The nearer two masts stand, the wider the gap that
// their channels need. A busy mast needs several channels.
using GraphColoring.Evolutionary;

Mast[] masts =
[
    new("Harbour", 0, 0), new("Market", 2, 1, Channels: 2), new("Station", 3, 3, Channels: 3), new("Castle", 1, 4),
    new("Airport", 8, 1, Channels: 3), new("College", 5, 2), new("Stadium", 6, 5, Channels: 2), new("Forest", 2, 8),
    new("Quarry", 9, 7), new("Bridge", 4, 6),
];
var graph = Graph.FromConflicts(masts, (a, b) => Gap(a, b) > 0).WithEdgeWeights((a, b) => Gap(a, b));

var problem = new ColoringProblem<Mast>
{
    Demands = masts.ToDictionary(mast => mast, mast => mast.Channels),
    Terms =
    [
        // Each edge's weight is the least difference between its ends' colours.
        Term.Separations(),

        // A pair of a mast with itself speaks of its own channels.
        Term.Distance(masts.Zip(masts), min: 4),
    ],
};

var result = EvolveAO.Optimize(graph, problem, new() { Seed = 1, MaxGenerations = 200 });
if (!result.IsFound)
{
    Console.Error.WriteLine(result);
    return 1;
}

foreach (var mast in masts)
{
    var channels = result.Assignment.PlacementsOf(mast).Select(placement => placement.Color);
    Console.WriteLine($"{mast.Name,-7} at {mast.East}, {mast.North}: {string.Join(", ", channels)}");
}

Console.WriteLine(result);
return 0;

static int Gap(Mast a, Mast b) => double.Hypot(a.East - b.East, a.North - b.North) switch
{
    < 2.5 => 3,
    < 4.5 => 2,
    < 6.5 => 1,
    _ => 0,
};

/// <summary>A mast, where it stands in kilometres, and how many channels it needs.</summary>
internal sealed record Mast(string Name, int East, int North, int Channels = 1);
