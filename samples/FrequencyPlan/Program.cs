// Gives radio masts channels within as narrow a band as possible. The nearer two masts stand, the wider the gap that
// their channels need.
using GraphColoring.Evolutionary;

Mast[] masts =
[
    new("Harbour", 0, 0), new("Market", 2, 1), new("Station", 3, 3), new("Castle", 1, 4), new("Airport", 8, 1),
    new("College", 5, 2), new("Stadium", 6, 5), new("Forest", 2, 8), new("Quarry", 9, 7), new("Bridge", 4, 6),
];
var graph = Graph.FromConflicts(masts, (a, b) => Gap(a, b) > 0).WithEdgeWeights((a, b) => Gap(a, b));

// Each edge's weight is now the least difference between its ends' colours.
var result = EvolveAO.Optimize(graph, new() { Separations = true });
if (!result.IsFound)
{
    Console.Error.WriteLine(result);
    return 1;
}

foreach (var mast in masts)
{
    Console.WriteLine($"{mast.Name,-7} at {mast.East}, {mast.North}: channel {result.Assignment[mast]}");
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

/// <summary>A mast, and where it stands in kilometres.</summary>
internal sealed record Mast(string Name, int East, int North);
