namespace GraphColoring.Evolutionary;

/// <summary>
/// Squeezes all nodes into a window, and then works off their overlaps. It moves a node to the offset where it overlaps
/// least, and where that is no gain, makes its broken links weigh more. This is guided local search, as it is used for
/// cutting and packing.
/// </summary>
/// <remarks>
/// A broken link costs its weight times the sum of a fixed part and the depth of the overlap. So a node's cost is
/// piecewise linear, its least is where it touches another node, and one sweep over its links finds that.
/// </remarks>
/// <param name="spacing">The problem.</param>
/// <param name="countsDepth">Whether the depth counts. Without it, the search seeks few broken links.</param>
internal sealed class OverlapSearch(Spacing spacing, bool countsDepth = true)
{
    /// <summary>A link's first weight. It grows by 1, and steps of a fifth measured best.</summary>
    public const int FirstWeight = 5;

    // In typical distances. Depth alone leaves slivers everywhere, and a count alone cannot shift a chain of tasks.
    private const double FixedPart = 1.5;

    private const int WorkPerMove = 100;
    private const int WorkPerSweptLink = 75;
    private const int WorkPerCheckedLink = 2;

    // An event is twice its offset, then its kind, then its link's place among the node's.
    private const int PlaceBits = 26;
    private const int OffsetShift = PlaceBits + 2;

    private readonly long _fixedPart = (long)(2 * FixedPart * spacing.TypicalDistance);
    private readonly List<int> _suspects = [];
    private readonly bool[] _isSuspect = new bool[spacing.NodeCount];
    private long[] _events = [];

    // In the order in which a sweep takes those of one offset.
    private enum Event
    {
        Leave,
        Deepest,
        Look,
        Enter,
    }

    /// <summary>Whether every node has a start in a window.</summary>
    public static bool Holds(Spacing spacing, Window window) => Enumerable.Range(0, spacing.NodeCount)
        .All(node => (long)spacing.Starts.Next(node, window.Floor) + spacing.Widths[node] <= window.End);

    /// <summary>Changes the offsets and the weights, and returns whether no link is broken any more.</summary>
    /// <param name="window">The window. A node that has no start in it stays where it is.</param>
    /// <param name="offsets">Each node's offset.</param>
    /// <param name="weights">Each link's weight.</param>
    /// <param name="random">Chooses among the nodes, and among equal offsets.</param>
    /// <param name="effort">The limit.</param>
    public bool Run(Window window, int[] offsets, int[] weights, RandomStream random, Effort effort)
    {
        Begin(window, offsets);
        effort.Count(spacing.Pass);
        long surplus = 0;
        foreach (int weight in weights)
        {
            surplus += weight - FirstWeight;
        }

        while (_suspects.Count > 0 && !effort.IsSpent)
        {
            int place = random.Next(_suspects.Count);
            int node = _suspects[place];
            int linkCount = spacing.LinksOf(node).Length;
            effort.Count(WorkPerCheckedLink * (1L + linkCount));
            if (!spacing.BreaksLink(node, offsets))
            {
                (_isSuspect[node], _suspects[place]) = (false, _suspects[^1]);
                _suspects.RemoveAt(_suspects.Count - 1);
                continue;
            }

            effort.CountMove(WorkPerMove + ((long)WorkPerSweptLink * linkCount));
            (offsets[node], bool hasGained) = BestOffset(node, window, offsets, weights, ref random);
            surplus += Blame(node, offsets, weights, growth: hasGained ? 0 : 1);

            // Once the weights have gained 1 in the mean, old ones stand in the way.
            surplus = surplus > weights.Length ? Forget(weights) : surplus;
        }

        return _suspects.TrueForAll(node => !spacing.BreaksLink(node, offsets));
    }

    /// <summary>Halves what the weights have gained, and returns what is left of it.</summary>
    private static long Forget(int[] weights)
    {
        long surplus = 0;
        foreach (ref int weight in weights.AsSpan())
        {
            weight = (weight + FirstWeight) / 2;
            surplus += weight - FirstWeight;
        }

        return surplus;
    }

    private static long EventAt(long doubled, Event kind, int place = 0) =>
        (doubled << OffsetShift) | ((long)kind << PlaceBits) | (uint)place;

    private void Begin(Window window, int[] offsets)
    {
        for (int node = 0; node < offsets.Length; node++)
        {
            var (lowest, highest) = RangeOf(node, window);
            offsets[node] = lowest > highest ? offsets[node]
                : spacing.Starts.Next(node, Math.Clamp(offsets[node], lowest, highest));
        }

        _suspects.Clear();
        for (int node = 0; node < offsets.Length; node++)
        {
            _isSuspect[node] = false;
            Suspect(spacing.BreaksLink(node, offsets), node);
        }
    }

    private (int Lowest, int Highest) RangeOf(int node, Window window) => (
        spacing.Starts.Next(node, window.Floor),
        spacing.Starts.Previous(node, (long)window.End - spacing.Widths[node]));

    private void Suspect(bool isAtFault, int node)
    {
        if (isAtFault && !_isSuspect[node])
        {
            _isSuspect[node] = true;
            _suspects.Add(node);
        }
    }

    /// <summary>Adds to the weights of a node's broken links, and returns how much in all.</summary>
    private int Blame(int node, int[] offsets, int[] weights, int growth)
    {
        int added = 0;
        foreach (var link in spacing.LinksOf(node))
        {
            if (link.IsBroken(offsets[node], offsets[link.Other]))
            {
                weights[link.Id] += growth;
                added += growth;
                Suspect(isAtFault: true, link.Other);
            }
        }

        return added;
    }

    /// <summary>The cheapest offset for a node. It is another than its own, unless all others cost more.</summary>
    private (int Offset, bool IsGain) BestOffset(
        int node, Window window, int[] offsets, int[] weights, ref RandomStream random)
    {
        var links = spacing.LinksOf(node);
        var (lowest, highest) = RangeOf(node, window);
        var events = EventsOf(node, lowest, highest, offsets);
        var (cost, slope, reached) = (0L, 0L, events[0] >> OffsetShift);
        var (own, least, best, ties) = (long.MaxValue, long.MaxValue, offsets[node], 0);
        foreach (long next in events)
        {
            var kind = (Event)((next >> PlaceBits) & 3);
            long weight = weights[links[(int)(next & ((1 << PlaceBits) - 1))].Id];
            cost += slope * ((next >> OffsetShift) - reached);
            reached = next >> OffsetShift;
            cost -= kind == Event.Leave ? weight * _fixedPart : 0;

            long offset = reached / 2;
            if (kind != Event.Deepest && offset == offsets[node])
            {
                own = Math.Min(own, cost);
            }
            else if (kind != Event.Deepest && cost <= least && offset >= lowest && offset <= highest)
            {
                ties = cost < least ? 1 : ties + 1;
                (least, best) = (cost, ties == 1 || random.Next(ties) == 0 ? (int)offset : best);
            }

            cost += kind == Event.Enter ? weight * _fixedPart : 0;
            slope += kind == Event.Look || !countsDepth ? 0 : kind == Event.Deepest ? -2 * weight : weight;
        }

        return (least <= own ? best : offsets[node], least < own);
    }

    /// <summary>Where each link begins to be broken, is deepest and ends, in rising order.</summary>
    private Span<long> EventsOf(int node, int lowest, int highest, int[] offsets)
    {
        var links = spacing.LinksOf(node);
        int count = 3 * (links.Length + 1);
        _events = _events.Length < count ? new long[2 * count] : _events;
        var events = _events.AsSpan(0, count);
        bool isFree = spacing.Starts.IsFree(node);
        for (int place = 0; place < links.Length; place++)
        {
            long under = (long)offsets[links[place].Other] - links[place].Under;
            long over = (long)offsets[links[place].Other] + links[place].Over;

            // The range is widened to the nearest starts, which makes those the candidates.
            under = isFree || under < lowest || under > highest ? under : spacing.Starts.Previous(node, under);
            over = isFree || over < lowest || over > highest ? over : spacing.Starts.Next(node, over);
            events[3 * place] = EventAt(2 * under, Event.Enter, place);
            events[(3 * place) + 1] = EventAt(under + over, Event.Deepest, place);
            events[(3 * place) + 2] = EventAt(2 * over, Event.Leave, place);
        }

        events[^3] = EventAt(2L * lowest, Event.Look);
        events[^2] = EventAt(2L * highest, Event.Look);
        events[^1] = EventAt(2L * offsets[node], Event.Look);
        events.Sort();
        return events;
    }
}
