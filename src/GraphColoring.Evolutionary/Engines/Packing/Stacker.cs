namespace GraphColoring.Evolutionary;

/// <summary>
/// The paper's colouring of an orientation, with lengths. It takes the sinks first, and gives each node the lowest
/// offset that is clear of those before it. Without other rules, no node is then above the longest path from it, and
/// the orientation of a best answer gives a best answer.
/// </summary>
internal sealed class Stacker(Spacing spacing)
{
    private const int WorkPerNode = 60;
    private const int WorkPerLink = 12;

    // The offsets that a placed node bars, as an open range: its lower limit in the high half, and its upper one.
    private long[] _barred = [];

    /// <summary>The orientation in which each edge points to its lower end.</summary>
    public AcyclicOrientation OrientationOf(int[] offsets)
    {
        int[] sequence = LowestFirst(offsets);
        Array.Reverse(sequence);
        return AcyclicOrientation.FromSequence(spacing.Graph, sequence);
    }

    public static int[] LowestFirst(int[] offsets)
    {
        long[] keys = [.. offsets.Select((offset, node) => ((long)offset << 32) | (uint)node)];
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    public Packing Stack(AcyclicOrientation orientation, int floor, WorkMeter meter) =>
        Stack(FirstFit.ByRisingColor([.. orientation.Layers]), floor, meter);

    /// <summary>
    /// Places the nodes in an order, but the fixed ones first, and none before one that it must follow.
    /// </summary>
    public Packing Stack(int[] order, int floor, WorkMeter meter)
    {
        int[] offsets = FirstFit.Blank(spacing.NodeCount);
        bool isValid = true;
        foreach (int node in Schedule(order))
        {
            var links = spacing.LinksOf(node);
            meter.Count(WorkPerNode + ((long)WorkPerLink * links.Length));
            int offset = LowestClear(node, links, offsets, floor);
            isValid &= offset != Starts.None;
            offsets[node] = offset != Starts.None ? offset : Math.Max(0, spacing.Starts.Previous(node, floor));
        }

        return new(offsets, isValid ? spacing.SpanOf(offsets) : Packing.Broken);
    }

    private int LowestClear(int node, ReadOnlySpan<Link> links, int[] offsets, int floor)
    {
        _barred = _barred.Length < links.Length ? new long[2 * links.Length] : _barred;
        int count = 0;
        foreach (var link in links)
        {
            if (offsets[link.Other] is >= 0 and var other)
            {
                long under = Math.Clamp((long)other - link.Under, -1, Starts.None);
                _barred[count++] = (under << 32) | Math.Clamp((long)other + link.Over, 0, Starts.None);
            }
        }

        var barred = _barred.AsSpan(0, count);
        barred.Sort();
        bool isFree = spacing.Starts.IsFree(node);
        int offset = spacing.Starts.Next(node, floor);
        foreach (long range in barred)
        {
            if (range >> 32 >= offset)
            {
                break;
            }

            offset = (int)range <= offset ? offset : isFree ? (int)range : spacing.Starts.Next(node, (int)range);
        }

        return offset <= Spacing.Ceiling - spacing.Widths[node] ? offset : Starts.None;
    }

    private int[] Schedule(int[] order)
    {
        order = spacing.Starts.HasLists ? [.. order.OrderByDescending(spacing.Starts.IsFixed)] : order;
        if (!spacing.HasOrders)
        {
            return order;
        }

        int[] placeOf = new int[order.Length];
        int[] waitingFor = new int[order.Length];
        foreach (var (place, node) in order.Index())
        {
            placeOf[node] = place;
            foreach (var link in spacing.LinksOf(node))
            {
                waitingFor[node] += link is { Follows: true, Over: >= 0 } && !spacing.Starts.IsFixed(node) ? 1 : 0;
            }
        }

        List<int> schedule = [];
        PriorityQueue<int, int> ready =
            new(order.Where(node => waitingFor[node] == 0).Select(node => (node, placeOf[node])));
        while (ready.TryDequeue(out int node, out _))
        {
            schedule.Add(node);
            foreach (var link in spacing.LinksOf(node))
            {
                if (link is { Precedes: true, Under: >= 0 } && --waitingFor[link.Other] == 0)
                {
                    ready.Enqueue(link.Other, placeOf[link.Other]);
                }
            }
        }

        // Nodes that must begin together wait for each other.
        return [.. schedule, .. order.Where(node => waitingFor[node] > 0)];
    }
}
