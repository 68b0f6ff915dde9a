namespace GraphColoring.Evolutionary.Tests;

/// <summary>A small random problem with widths, and a judge of it that shares no code with the library.</summary>
internal sealed class SmallPacking
{
    // Above the listed colours, each node adds at most its width, a lag and an alignment.
    private const int Horizon = 48;

    private readonly int[] _widths;
    private readonly int[] _alignments;
    private readonly int[]?[] _lists;
    private readonly (int First, int Second, int? Min, int? Max)[] _orders;
    private readonly Dictionary<int, string>? _blocks;
    private readonly int? _cap;

    public SmallPacking(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(2, 6);
        Graph = TestGraphs.Random(count, 0.4 + (0.6 * random.NextDouble()), seed);
        int unit = random.Next(4) == 0 ? 2 : 1;
        _widths = Each(node => unit * (node == 0 ? 2 : random.Next(1, 5 - unit)));
        bool[] has = [.. Enumerable.Range(0, 5).Select(_ => random.Next(3) == 0)];
        _alignments = Each(_ => has[0] ? random.Next(1, 5) : 1);
        _blocks = !has[1] ? null : Enumerable.Range(0, 16).Where(color => color == 0 || random.Next(10) > 0)
            .ToDictionary(color => color, color => color < 9 ? "low" : "high");
        _lists = Each(_ => has[2] && random.Next(3) == 0
            ? Enumerable.Range(0, random.Next(1, 4)).Select(_ => unit * random.Next(10 / unit)).ToArray()
            : null);
        _orders = [.. Enumerable.Range(0, has[3] ? random.Next(1, 4) : 0).Select(_ => Order(random.Next(count)))];
        _cap = has[4] ? random.Next(3, 12) : null;

        T[] Each<T>(Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

        (int, int, int?, int?) Order(int first)
        {
            int? min = random.Next(2) == 0 ? null : unit * random.Next(-2, 3);
            int? max = random.Next(3) == 0 ? (min ?? _widths[first]) + (unit * random.Next(3)) : null;
            return (first, (first + random.Next(1, count)) % count, min, max);
        }
    }

    public Graph Graph { get; }

    public ColoringProblem<int> Problem => new()
    {
        Widths = _widths.Index().ToDictionary(),
        Alignments = _alignments.Index().ToDictionary(),
        Palette = _blocks?.Select(color => new PaletteColor(Block: color.Value, Number: color.Key)).ToArray(),
        MaxSpan = _cap,
        Seek = Seek.LeastSpan,
        Terms =
        [
            .. _orders.Select(order => Term.Before(order.First, order.Second, order.Min, order.Max)),
            .. _lists.Index().Where(list => list.Item is not null).Select(list =>
                Term.Allowed(list.Index, list.Item!.Where(color => _blocks?.ContainsKey(color) != false))),
        ],
    };

    public int SpanOf(int[] offsets) => offsets.Zip(_widths, (offset, width) => offset + width).Max() - offsets.Min();

    public bool Accepts(int[] offsets) =>
        Enumerable.Range(1, offsets.Length).All(count => LastFits(offsets[..count])) && !(SpanOf(offsets) > _cap);

    /// <summary>The least span; null if there is no answer.</summary>
    public int? LeastSpan()
    {
        int? least = null;
        Extend([]);
        return least;

        void Extend(int[] offsets)
        {
            if (offsets is [] || (LastFits(offsets) && !(SpanOf(offsets) >= (least ?? _cap + 1))))
            {
                least = offsets.Length == _widths.Length ? SpanOf(offsets) : least;

                int end = offsets is [] ? Horizon : Math.Min(Horizon, offsets.Min() + (least ?? _cap ?? Horizon));
                for (int next = 0; next < end && offsets.Length < _widths.Length; next++)
                {
                    Extend([.. offsets, next]);
                }
            }
        }
    }

    private bool LastFits(int[] offsets)
    {
        int node = offsets.Length - 1;
        int offset = offsets[node];
        return offset >= 0 && offset % _alignments[node] == 0 && _lists[node]?.Contains(offset) != false
            && (_blocks is null || Enumerable.Range(offset, _widths[node])
                .All(color => _blocks.ContainsKey(color) && _blocks[color] == _blocks[offset]))
            && Enumerable.Range(0, node).All(other => !Graph.HasEdge(node, other)
                || offsets[other] + _widths[other] <= offset || offset + _widths[node] <= offsets[other])
            && _orders.Where(order => Math.Max(order.First, order.Second) == node).All(order =>
                offsets[order.Second] - offsets[order.First] is var lag
                && lag >= (order.Min ?? _widths[order.First]) && !(lag > order.Max));
    }
}
