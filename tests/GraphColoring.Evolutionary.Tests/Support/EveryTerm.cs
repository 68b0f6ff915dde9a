namespace GraphColoring.Evolutionary.Tests;

/// <summary>A timetable with every kind of term, rooms and demands. Stored files depend on all of it.</summary>
internal static class EveryTerm
{
    private static readonly string[] Nodes = [.. Enumerable.Range(0, 30).Select(node => $"n{node}")];
    private static readonly string[][] Sets = [.. Nodes.Chunk(5)];

    public static Graph<string> Graph { get; } = Evolutionary.Graph
        .FromGroups([.. Sets, .. Nodes.Zip(Nodes[7..], (one, other) => new[] { one, other }), Sets[0][..2]]);

    public static Term Own { get; } = Term.Own(Sets, Days, least: 0) with { Name = "Days", Cost = 2 };

    public static Term Pair { get; } =
        Term.Pair([("n2", "n20"), ("n3", "n21")], (first, second) => (first + second) % 2) with { Name = "Parity" };

    public static ColoringProblem<string> Problem { get; } = new()
    {
        Palette = [.. Enumerable.Range(0, 16).Select(at => new PaletteColor($"p{at}", $"d{at / 4}", 10 + at, 14))],
        Rooms = [new("Hall", 9), new("Lab", 4), new("Attic", Colors: ["p0", 11, "p9"])],
        Demands = new Dictionary<string, int> { ["n0"] = 3, ["n9"] = 2 },
        FixedColors = new Dictionary<string, int> { ["n5"] = 12 },
        AllowedColors = new Dictionary<string, IReadOnlyList<int>> { ["n6"] = [20, 13, 14] },
        PairCost = (low, high) => low == 10 && high == 25 ? 3 : 0,
        PreferenceCost = (node, color) => (node[^1] + color) % 3,
        WarmPlacements = [new("n1", 15, "Hall"), new("n0", 16), new("n0", 99), new("gone", 10)],
        MoveCost = 1,
        Terms =
        [
            Term.Allowed("n4", ["Lab"], By.Room),
            Term.Preferences<string>([("n7", "d1", -2), ("n8", "d2", 0.1)], By.Block),
            Term.Moves<string>([new("n9", 17), new("n9", 18)]) with { Cost = 2 },
            Term.Mixed(Nodes.ToDictionary(node => node, node => $"{node.Length}")) with { Cost = 1 },
            Term.Drops(["n28", "n29"]) with { Cost = 30 },
            Term.Alone(["n4"]),
            Term.Same("n10", "n22"),
            Term.Different("n0", "n0", By.Block),
            Term.Before("n11", "n12", min: 2),
            Term.Distance("n13", "n14", max: 3),
            Pair,
            Term.Count(Sets, max: 1, weighted: true, skipEmpty: true).Within(["p0", "p1"], ["p15"])
                with { Cost = 1 },
            Term.Distinct(Sets, max: 1, by: By.Room) with { Cost = 1 },
            Term.InARow(3, Sets),
            Term.Isolated(Sets) with { Cost = 1 },
            Term.Gaps(Sets) with { Cost = 1 },
            Term.Pattern(Sets, new Dictionary<string, double> { ["1001"] = 5, ["0110"] = 1 }),
            Own,

            // A row of a problem file may have both a name and a number.
            Term.PairCosts([("p1", "p14", 2)]) with { Rows = [new() { Values = ["p1", 14], Weight = 2 }] },
            Term.Load(max: 8) with { Cost = 1 },
            Term.Clashes(),
            Term.Separations() with { Cost = 3 },
            Term.Spread(2, 1),
            Term.Seats(),
            Term.UnevenLoad(),
            Term.Equitable() with { Cost = 1 },
        ],
    };

    private static double Days(IReadOnlyList<Placement<string>> set) =>
        set.DistinctBy(at => at.Block).Count() + set.Count(at => at.Room == "Lab" && at.Node.EndsWith('1'));
}
