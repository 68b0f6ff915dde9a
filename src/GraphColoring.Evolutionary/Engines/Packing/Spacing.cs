namespace GraphColoring.Evolutionary;

/// <summary>
/// A problem as the searches of this folder see it: each node needs an offset, which is its colour, at a distance from
/// those that it has a <see cref="Link"/> to. Widths, separations and rules of order all take this form. Nothing is
/// kept by colour, so large numbers cost nothing.
/// </summary>
internal sealed class Spacing
{
    /// <summary>No node reaches beyond this.</summary>
    public const int Ceiling = ShapeModel.HighestColor + 1;

    private const Shape Handles = Shape.Lists | Shape.Separations | Shape.Widths | Shape.Pairs;

    private readonly int[] _firstLinks;
    private readonly Link[] _links;

    public Spacing(ShapeModel model)
    {
        Graph = model.Graph;
        Widths = model.Ground.Extents?.Widths ?? [.. Enumerable.Repeat(1, model.NodeCount)];
        Starts = new(model, Widths);
        (int From, int To, int Length)[] orders = [.. OrdersOf(model)];
        _firstLinks = FirstLinksOf(Graph, orders);
        _links = new Link[_firstLinks[^1]];
        TypicalDistance = 1 + (FillLinks(model.Separations, orders) / Math.Max(1, LinkCount));

        var distances = (model.Separations ?? Widths).Concat(orders.Select(order => Math.Abs(order.Length)));
        Unit = Math.Max(1, distances.Concat(Starts.Steps).Aggregate(0, Starts.GreatestCommonDivisor));

        // Above the listed colours, a gap that is longer than any link and a period can be made a period shorter.
        long longestGap = (long)Starts.Period + distances.Append(1).Max();
        long end = model.Ground.Palette?.Numbers.LastOrDefault() + 1L
            ?? model.NamedColors.LastOrDefault() + ((NodeCount + 1) * longestGap);
        Horizon = (int)Math.Min(end, Ceiling);
    }

    public Graph Graph { get; }

    public int NodeCount => Graph.NodeCount;

    public int LinkCount => _links.Length / 2;

    public int[] Widths { get; }

    public Starts Starts { get; }

    /// <summary>The mean of the shorter distance that each link asks for.</summary>
    public long TypicalDistance { get; }

    /// <summary>Some best answer has only multiples of this as offsets, so spans differ by this or more.</summary>
    public int Unit { get; }

    /// <summary>If there is any answer, then one ends here or below.</summary>
    public int Horizon { get; }

    /// <summary>The work of looking at every link from both ends.</summary>
    public long Pass => (GraphWork.PerNode * NodeCount) + (2L * _links.Length);

    public bool HasOrders => LinkCount > Graph.EdgeCount;

    public static bool Suits(ShapeModel model) => model.Objective == Objective.Span && model.HasOnly(Handles)
        && PairsOf(model).All(row => row is { IsRule: true, IsSigned: true });

    /// <summary>The same for all islands of a run.</summary>
    public static Spacing Of(ShapeModel model, EvolutionRun run) =>
        run.Share(model, nameof(Spacing), () => new Spacing(model));

    public ReadOnlySpan<Link> LinksOf(int node) => _links.AsSpan(_firstLinks[node].._firstLinks[node + 1]);

    /// <summary>From the lowest offset to the highest end.</summary>
    public int SpanOf(int[] offsets)
    {
        var (lowest, end) = (Ceiling, 0);
        for (int node = 0; node < offsets.Length; node++)
        {
            (lowest, end) = (Math.Min(lowest, offsets[node]), Math.Max(end, offsets[node] + Widths[node]));
        }

        return Math.Max(0, end - lowest);
    }

    public bool BreaksLink(int node, int[] offsets)
    {
        foreach (var link in LinksOf(node))
        {
            if (link.IsBroken(offsets[node], offsets[link.Other]))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<PairRow> PairsOf(ShapeModel model) =>
        model.General.OfType<PairShape>().SelectMany(shape => shape.Rows);

    private static IEnumerable<(int From, int To, int Length)> OrdersOf(ShapeModel model) =>
        from row in PairsOf(model)
        from arc in row.Arcs
        where arc.Length > -Ceiling
        select (arc.From, arc.To, (int)Math.Min(arc.Length, Ceiling));

    private static int[] FirstLinksOf(Graph graph, (int From, int To, int Length)[] orders)
    {
        int[] first = new int[graph.NodeCount + 1];
        foreach (var (from, to, _) in orders)
        {
            first[from + 1]++;
            first[to + 1]++;
        }

        for (int node = 0; node < graph.NodeCount; node++)
        {
            first[node + 1] += first[node] + graph.Degree(node);
        }

        return first;
    }

    /// <summary>Returns the sum of the shorter distance of each link.</summary>
    private long FillLinks(int[]? separations, (int From, int To, int Length)[] orders)
    {
        int[] next = [.. _firstLinks];
        var (id, sum) = (0, 0L);
        for (int node = 0; node < NodeCount; node++)
        {
            for (int arc = Graph.Offsets[node]; arc < Graph.Offsets[node + 1]; arc++)
            {
                if (Graph.Arcs[arc] is var other && other > node)
                {
                    Add(node, other, separations?[arc] ?? Widths[node], separations?[arc] ?? Widths[other]);
                }
            }
        }

        Array.ForEach(orders, order => Add(order.From, order.To, order.Length, Link.Never));
        return sum;

        void Add(int first, int second, int firstUnder, int secondUnder)
        {
            _links[next[first]++] = new(second, firstUnder, secondUnder, id);
            _links[next[second]++] = new(first, secondUnder, firstUnder, id++);
            sum += Math.Max(0, Math.Min(firstUnder, secondUnder));
        }
    }
}
