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

    public bool Accepts(int[] offsets) => !(SpanOf(offsets) > _cap) && offsets.Index().All(node =>
        MayBegin(node.Index, node.Item)
        && Enumerable.Range(0, offsets.Length).All(other => GoTogether(node.Index, node.Item, other, offsets[other])));

    /// <summary>The least span; null if there is no answer.</summary>
    public int? LeastSpan()
    {
        int? least = null;
        Extend([.. _widths.Select(
            (_, node) => (node, Enumerable.Range(0, Horizon).Where(at => MayBegin(node, at)).ToArray()))], Horizon, 0);
        return least;

        // The node with the fewest offsets left goes next.
        void Extend((int Node, int[] Offsets)[] open, int lowest, int end)
        {
            if (end - lowest >= (least ?? _cap + 1))
            {
                return;
            }

            least = open is [] ? end - lowest : least;
            var (node, offsets) = open is [] ? (0, []) : open.MinBy(choice => choice.Offsets.Length);
            foreach (int at in offsets)
            {
                var rest = open.Where(other => other.Node != node).Select(other =>
                    (other.Node, Array.FindAll(other.Offsets, others => GoTogether(node, at, other.Node, others))));
                Extend([.. rest], Math.Min(lowest, at), Math.Max(end, at + _widths[node]));
            }
        }
    }

    private bool MayBegin(int node, int offset) =>
        offset % _alignments[node] == 0 && _lists[node]?.Contains(offset) != false
        && (_blocks is null || Enumerable.Range(offset, _widths[node])
            .All(color => _blocks.ContainsKey(color) && _blocks[color] == _blocks[offset]));

    private bool GoTogether(int node, int offset, int other, int others)
    {
        bool isApart = others + _widths[other] <= offset || offset + _widths[node] <= others;
        bool isInOrder = true;
        foreach (var (first, second, min, max) in _orders)
        {
            int? lag = (first, second) == (node, other) ? others - offset
                : (first, second) == (other, node) ? offset - others
                : null;
            isInOrder &= !(lag < (min ?? _widths[first]) || lag > max);
        }

        return isInOrder && (isApart || node == other || !Graph.HasEdge(node, other));
    }
}
