namespace GraphColoring.Evolutionary.Tests;

/// <summary>
/// A random problem with any mixture of terms, and a judge of its answers that shares no code with the library.
/// </summary>
internal sealed partial class Mixture
{
    // Without a palette, these hold some best answer to three placements under the terms here.
    private const int ColorsWithoutPalette = 11;

    private readonly Random _random;
    private readonly int[] _numbers;
    private readonly string[] _blocks;
    private readonly double[] _weights;
    private readonly int[] _demands;
    private readonly (int First, int Second, double Weight)[] _edges;
    private readonly Room[] _rooms;
    private readonly double?[] _capacities;
    private readonly bool _hasPalette;
    private readonly HashSet<int> _droppable = [];
    private readonly List<(Term Term, Func<Placement<int>[], double> Count)> _terms = [];

    /// <summary>A mixture that is small enough for <see cref="Answers"/>, or one with so many nodes.</summary>
    public Mixture(int seed, int? nodeCount = null)
    {
        _random = new Random(seed);
        bool hasCosts = nodeCount is not null ? Chance(0.8) : Chance(0.6);
        _hasPalette = hasCosts || Chance(0.6);
        int roomCount = Chance(0.4) ? 2 + (nodeCount / 8 ?? 0) : 0;
        int slots = nodeCount ?? (!_hasPalette ? 3 : roomCount > 0 ? 4 : 5);
        int colorCount =
            !_hasPalette ? ColorsWithoutPalette : nodeCount is null ? _random.Next(2, 5) : _random.Next(8, 14);
        int step = _hasPalette && Chance(0.3) ? 2 : 1;
        _numbers = [.. Enumerable.Range(0, colorCount).Select(place => (place * step) + step - 1)];
        _blocks = [.. _numbers.Select((_, place) => $"day {place / 3}")];
        _capacities =
            [.. _numbers.Select(_ => _hasPalette && Chance(0.1) ? _random.Next(2, 3 * slots) : (double?)null)];
        bool hasDemands = Chance(0.3);
        _demands = [.. Enumerable.Range(0, hasDemands ? slots - 1 : slots).Select(
            node => hasDemands && node % 5 == 0 ? 2 : 1)];
        _weights = [.. _demands.Select(_ => Pick(1, 1, 2, 3, 0.5))];
        _rooms = [.. Enumerable.Range(0, roomCount).Select(room => new Room(
            $"room {room}",
            Chance(0.6) ? _random.Next(3, 6) : null,
            _hasPalette && Chance(0.2) ? [.. Some(_numbers).Select(color => new Label(color))] : null))];
        _edges = [.. from first in Nodes from second in Nodes where first < second
            && Chance(nodeCount is null ? 0.3 : 0.1) select (first, second, Pick(1.0, 1, 2, 0))];
        Graph = Evolutionary.Graph.FromEdges(_demands.Length, _edges.Select(edge => (edge.First, edge.Second)))
            .WithNodeWeights(_weights)
            .WithEdgeWeights((a, b) => Array.Find(
                _edges, edge => (edge.First, edge.Second) == (Math.Min(a, b), Math.Max(a, b))).Weight)
            .WithNames(Nodes);
        for (int count = _random.Next(1, nodeCount is null ? 5 : 9); count > 0; count--)
        {
            AddTerm(hasCosts && Chance(nodeCount is null ? 0.65 : 0.8) ? Pick(1, 2, 5, 0.5) : null);
        }

        HasCosts = _terms.Exists(term => term.Term.Cost is not null);
        Problem = new()
        {
            Palette = _hasPalette ? [.. _numbers.Select(
                (number, place) => new PaletteColor(null, _blocks[place], number, _capacities[place]))] : null,
            Rooms = _rooms,
            Demands = _demands.Index().ToDictionary(),
            Terms = [.. _terms.Select(term => term.Term)],
            MaxColors = Chance(0.15) ? _random.Next(1, 4) + (nodeCount ?? 0) / 4 : null,
            MaxSpan = Chance(0.15) ? _random.Next(1, 6) + (nodeCount ?? 0) / 2 : null,
            Seek = HasCosts ? Seek.LeastCost : Pick(Seek.Any, Seek.FewestColors, Seek.LeastSpan),
        };
    }

    public Graph<int> Graph { get; }

    public ColoringProblem<int> Problem { get; }

    public bool HasCosts { get; }

    private int[] Nodes => [.. Enumerable.Range(0, _demands.Length)];

    /// <summary>
    /// How many random problems a test takes. The variable <c>GRAPHCOLOR_MIXTURES</c> makes a longer run.
    /// </summary>
    public static int CountOr(int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable("GRAPHCOLOR_MIXTURES"), out int count) ? count : usual;

    /// <summary>Every way to give the nodes their placements.</summary>
    public IEnumerable<Placement<int>[]> Answers() => Nodes.Select(WaysOf).Aggregate(
        (IEnumerable<Placement<int>[]>)[[]],
        (answers, ways) => answers.SelectMany(answer => ways.Select(Placement<int>[] (way) => [.. answer, .. way])));

    /// <summary>Each term's count.</summary>
    public double[] Counts(Placement<int>[] answer) => [.. _terms.Select(term => term.Count(answer))];

    /// <summary>The cost, the colours or the span, as the problem seeks; null if the answer breaks a rule.</summary>
    public double? ValueOf(Placement<int>[] answer)
    {
        int[] colors = [.. answer.Select(placed => placed.Color).Distinct()];
        int span = colors is [] ? 0 : colors.Max() - colors.Min() + 1;
        bool breaksRule = colors.Length > Problem.MaxColors || span > Problem.MaxSpan
            || (!States("clashes") && EdgeSum(answer, (a, b, _) => a == b ? 1 : 0) > 0)
            || (!States("seats") && Seats(answer) > 0)
            || _terms.Exists(term => term.Term.Cost is null && term.Count(answer) != 0)
            || !Array.TrueForAll(answer, Exists)
            || Nodes.Any(node => Of(answer, node).DistinctBy(placed => placed.Color).Count() is var count
                && count != _demands[node] && (count > 0 || !_droppable.Contains(node)));
        return breaksRule ? null : Problem.Seek switch
        {
            Seek.LeastCost => _terms.Sum(term => term.Term.Cost * term.Count(answer) ?? 0),
            Seek.FewestColors => colors.Length,
            Seek.LeastSpan => span,
            _ => 0,
        };
    }

    public override string ToString() =>
        $"{Problem.Seek}, {_numbers.Length} colours, {_rooms.Length} rooms: {string.Join(", ", Problem.Terms!)}";

    private static IEnumerable<Placement<int>> Of(Placement<int>[] answer, params int[] nodes) =>
        answer.Where(placed => nodes.Contains(placed.Node));

    private static double Outside(double value, double min, double? max) =>
        Math.Max(0, Math.Max(min - value, value - max ?? 0));

    private bool Exists(Placement<int> placed) => (!_hasPalette || _numbers.Contains(placed.Color))
        && (_rooms is [] || _rooms.Any(
            room => room.Name == placed.Room && room.Colors?.Contains(placed.Color) != false));

    private Placement<int>[][] WaysOf(int node)
    {
        string?[] rooms = _rooms is [] ? [null] : [.. _rooms.Select(room => room.Name)];
        Placement<int>[] single =
            [.. from color in _numbers from room in rooms select new Placement<int>(node, color, room)];
        var ways = _demands[node] == 1
            ? single.Select(placed => new[] { placed })
            : from one in single from other in single where one.Color < other.Color select new[] { one, other };
        return [.. _droppable.Contains(node) ? ways.Append([]) : ways];
    }

    private double Seats(Placement<int>[] answer) =>
        answer.GroupBy(placed => (placed.Color, placed.Room))
            .Sum(cell => Outside(Weight(cell), 0, Array.Find(_rooms, room => room.Name == cell.Key.Room)?.Capacity))
        + _numbers.Zip(_capacities).Sum(color => color.Second is null ? 0 : Outside(
            Weight(answer.Where(placed => placed.Color == color.First)), 0, color.Second));

    private double Weight(IEnumerable<Placement<int>> placements) => placements.Sum(placed => _weights[placed.Node]);

    private double EdgeSum(Placement<int>[] answer, Func<int, int, double, double> amountOf) => _edges.Sum(edge =>
        Of(answer, edge.First)
            .Sum(one => Of(answer, edge.Second).Sum(other => amountOf(one.Color, other.Color, edge.Weight))));

    private bool States(string kind) => _terms.Exists(term => term.Term.Kind == kind);

    private bool Chance(double chance) => _random.NextDouble() < chance;

    private T Pick<T>(params T[] items) => items[_random.Next(items.Length)];

    private T[] Some<T>(T[] items, double share = 0.6) =>
        [.. items.Where(_ => Chance(share)).DefaultIfEmpty(Pick(items))];
}
