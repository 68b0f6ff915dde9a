namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>The variables of a random function: when each is live, and what it costs to spill.</summary>
internal sealed class LiveRanges
{
    private readonly (int Start, int End)[][] _pieces;
    private readonly double[] _costs;
    private readonly int _length;

    /// <param name="count">The number of variables.</param>
    /// <param name="pressure">How many are live at once, in the mean.</param>
    /// <param name="hasHoles">Whether a variable may be live in up to three pieces.</param>
    /// <param name="seed">The seed.</param>
    public LiveRanges(int count, double pressure, bool hasHoles, int seed)
    {
        var random = new Random(seed);
        _length = 4 * count;
        _pieces = [.. Enumerable.Range(0, count).Select(_ => Pieces(hasHoles ? random.Next(1, 4) : 1))];

        // A use inside one loop counts ten times, and inside two a hundred.
        _costs = [.. _pieces.Select(_ => random.Next(1, 10) * Math.Pow(10, Math.Max(0, random.Next(5) - 2)))];
        var edges = from first in Enumerable.Range(0, count)
                    from second in Enumerable.Range(0, first)
                    where _pieces[first].Any(a => _pieces[second].Any(b => a.Start < b.End && b.Start < a.End))
                    select (first, second);
        Graph = Graph.FromEdges(count, edges).WithNodeWeights(_costs);

        (int, int)[] Pieces(int pieces)
        {
            int start = random.Next(_length);
            return [.. Enumerable.Range(0, pieces).Select(_ =>
            {
                var piece = (start, End: Math.Min(_length, start + Draw(4 * pressure / pieces)));
                start = Math.Min(_length - 1, piece.End + Draw(4 * pressure));
                return piece;
            })];
        }

        int Draw(double mean) => 1 + (int)(-mean * Math.Log(1 - random.NextDouble()));
    }

    public Graph Graph { get; }

    /// <summary>
    /// The least spill cost of ranges without holes. Each register is a unit of flow along the time, which earns a
    /// variable's cost by passing through its range (Carlisle and Lloyd, 1995).
    /// </summary>
    public double LeastCost(int registers)
    {
        // Each arc is followed by its reverse.
        List<(int From, int To, int Room, double Cost)> arcs = [];
        foreach (var (from, to, room, cost) in Enumerable.Range(0, _length)
            .Select(time => (time, time + 1, registers, 0.0))
            .Concat(_pieces.Zip(_costs, (range, cost) => (range[0].Start, range[0].End, 1, -cost))))
        {
            arcs.AddRange([(from, to, room, cost), (to, from, 0, -cost)]);
        }

        return _costs.Sum() + Enumerable.Range(0, registers).Sum(_ => SendOne(arcs));
    }

    private double SendOne(List<(int From, int To, int Room, double Cost)> arcs)
    {
        double[] distances = [0, .. Enumerable.Repeat(double.PositiveInfinity, _length)];
        int[] last = new int[_length + 1];
        for (bool hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            foreach (var (index, (from, to, room, cost)) in arcs.Index())
            {
                if (room > 0 && distances[from] + cost < distances[to])
                {
                    (distances[to], last[to], hasChanged) = (distances[from] + cost, index, true);
                }
            }
        }

        for (int time = _length; time > 0; time = arcs[last[time]].From)
        {
            arcs[last[time]] = arcs[last[time]] with { Room = arcs[last[time]].Room - 1 };
            arcs[last[time] ^ 1] = arcs[last[time] ^ 1] with { Room = arcs[last[time] ^ 1].Room + 1 };
        }

        return distances[_length];
    }
}
