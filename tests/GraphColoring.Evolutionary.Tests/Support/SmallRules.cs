namespace GraphColoring.Evolutionary.Tests;

/// <summary>
/// A small random problem with so many rules that it is often impossible, and a judge of each single rule that shares
/// no code with the library. An answer maps each of some nodes to its colour and room.
/// </summary>
internal sealed class SmallRules
{
    private const int NodeCount = 5;
    private static readonly string[] RoomNames = ["small", "large"];

    private readonly Random _random;
    private readonly int _colorCount;
    private readonly bool _hasRooms;
    private readonly int? _capacity;
    private readonly double[] _weights;
    private readonly Dictionary<int, IReadOnlyList<int>> _lists = [];
    private readonly List<(Term Term, Func<Dictionary<int, (int Color, int Room)>, bool> Holds)> _terms = [];

    public SmallRules(int seed)
    {
        _random = new(seed);
        _hasRooms = _random.Next(3) == 0;
        _colorCount = _hasRooms ? 3 : 4;
        _capacity = _random.Next(3) == 0 ? _random.Next(3, 6) : null;
        _weights = [.. Nodes.Select(_ => (double)_random.Next(1, 4))];
        var pairs = from first in Nodes
                    from second in Nodes
                    where first < second && _random.Next(3) == 0
                    select (first, second);
        Graph = Evolutionary.Graph.FromEdges(NodeCount, [.. pairs]).WithNodeWeights(_weights).WithNames(Nodes);
        foreach (int node in Nodes.Where(_ => _random.Next(3) == 0))
        {
            _lists[node] = [.. Enumerable.Range(0, 2).Select(_ => _random.Next(_colorCount)).Distinct()];
        }

        for (int count = _random.Next(2, 7); count > 0; count--)
        {
            AddRule();
        }

        Problem = new()
        {
            Palette = [.. Enumerable.Range(0, _colorCount)
                .Select(color => new PaletteColor(Block: $"day {color / 2}"))],
            Rooms = _hasRooms ? [new(RoomNames[0], Capacity: 2), new(RoomNames[1], Capacity: 4)] : null,
            Capacity = _capacity,
            AllowedColors = _lists,
            Terms = [.. _terms.Select(term => term.Term)],
            Spread = _random.Next(2) == 0 ? [2, 1] : null,
        };
    }

    public Graph<int> Graph { get; }

    public ColoringProblem<int> Problem { get; }

    private static int[] Nodes => [.. Enumerable.Range(0, NodeCount)];

    /// <summary>Whether some nodes can keep those of some rules that are about them.</summary>
    public bool HasAnswer(IEnumerable<int> nodes, IEnumerable<Rule<int>> rules) => nodes.Aggregate(
        (IEnumerable<Dictionary<int, (int Color, int Room)>>)[[]],
        (answers, node) =>
            from answer in answers
            from color in Enumerable.Range(0, _colorCount)
            from room in Enumerable.Range(0, _hasRooms ? 2 : 1)
            select new Dictionary<int, (int Color, int Room)>(answer) { [node] = (color, room) })
        .Any(answer => rules.All(rule => Holds(rule, answer)));

    private static bool Lacks(Dictionary<int, (int Color, int Room)> answer, params int[] nodes) =>
        !nodes.All(answer.ContainsKey);

    private bool Holds(Rule<int> rule, Dictionary<int, (int Color, int Room)> answer) => rule.TermIndex is { } index
        ? _terms[index].Holds(answer)
        : (rule.Kind, rule.Nodes.ToArray()) switch
        {
            ("clashes", [var first, var second]) when Graph.Indexed.HasEdge(first, second) =>
                Lacks(answer, first, second) || answer[first].Color != answer[second].Color,
            ("allowed", [var node]) => Lacks(answer, node) || _lists[node].Contains(answer[node].Color),
            ("seats", _) => !answer.GroupBy(place => place.Value.Color, place => _weights[place.Key])
                    .Any(load => load.Sum() > _capacity)
                && !answer.GroupBy(place => place.Value, place => _weights[place.Key])
                    .Any(load => _hasRooms && load.Sum() > 2 + (2 * load.Key.Room)),
            _ => throw new InvalidOperationException($"The problem has no such rule: {rule}."),
        };

    private void AddRule()
    {
        int[] set = Nodes;
        _random.Shuffle(set);
        (int a, int b, set) = (set[0], set[1], set[..3]);
        _terms.Add(_random.Next(_hasRooms ? 10 : 8) switch
        {
            0 or 1 => (Term.Before(a, b), answer => Lacks(answer, a, b) || answer[a].Color < answer[b].Color),
            2 => (Term.Same(a, b), answer => Lacks(answer, a, b) || answer[a].Color == answer[b].Color),
            3 => (Term.Different(a, b, By.Block), answer =>
                Lacks(answer, a, b) || answer[a].Color / 2 != answer[b].Color / 2),
            4 => (Term.Distance(a, b, 2), answer =>
                Lacks(answer, a, b) || Math.Abs(answer[a].Color - answer[b].Color) >= 2),
            5 => (Term.AtMost(1, [set[..(2 + (a % 2))]], By.Block), answer =>
                set[..(2 + (a % 2))].Where(answer.ContainsKey)
                .CountBy(node => answer[node].Color / 2).All(day => day.Value <= 1)),
            6 => (Term.Distinct([set], min: 3), answer =>
                Lacks(answer, set) || set.DistinctBy(node => answer[node].Color).Count() == 3),
            7 => (Term.Forbidden(a, [0, 1]), answer => Lacks(answer, a) || answer[a].Color > 1),
            8 => (Term.Same(a, b, By.Room), answer => Lacks(answer, a, b) || answer[a].Room == answer[b].Room),
            _ => (Term.Alone([a]), answer => Lacks(answer, a) || answer.Values.Count(answer[a].Equals) == 1),
        });
    }
}
