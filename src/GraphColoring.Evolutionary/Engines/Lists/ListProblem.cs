namespace GraphColoring.Evolutionary;

/// <summary>
/// A list colouring problem: a node is free, or has a sorted list of colours. A node with a list of one is fixed, and
/// its colour is forced. Colours are indices into <see cref="Numbers"/>.
/// </summary>
internal sealed class ListProblem
{
    private readonly int[]?[] _lists;

    /// <summary>Takes ownership of the lists and the warm start, which are in the user's numbers.</summary>
    public ListProblem(Graph graph, int[]?[] lists, int[] previous, int? maxColors, WorkMeter meter)
    {
        Graph = graph;
        _lists = lists;
        Numbers = ColorNumbering.Renumber(graph, lists, previous, meter);
        Previous = previous;
        EarlierColorCount = FirstFit.CountColors(previous);
        MaxColors = Math.Min(maxColors ?? int.MaxValue, graph.NodeCount);

        var contradiction = Propagation.Narrow(graph, lists, meter);
        Fixed = FixedColorsOf(lists);
        Choosers = [.. Nodes.Where(node => lists[node]?.Length > 1)];
        Holders = FindHolders();
        Popularity = CountLists(meter);
        ByPopularity = SortByPopularity();
        Forced = [.. ByPopularity.TakeWhile(IsForced)];
        ListedColorCount = Numbers.Length - Popularity.Count(0);
        FirstBound = contradiction ?? (Forced.Length > 1
            ? ListBounds.AllDifferent([.. Nodes.Where(node => IsFixed(node) && Holders[Fixed[node]] == node)])
            : Bound.OfAnyNode(graph.NodeCount > 0));
    }

    public Graph Graph { get; }

    /// <summary>The user's number for each colour: those of the warm start first, and then the rest, rising.</summary>
    public int[] Numbers { get; }

    /// <summary>Each node's colour in the warm start, or <see cref="FirstFit.Uncolored"/>.</summary>
    public int[] Previous { get; }

    /// <summary>The number of colours in the warm start.</summary>
    public int EarlierColorCount { get; }

    /// <summary>Each fixed node's colour, or <see cref="FirstFit.Uncolored"/>.</summary>
    public int[] Fixed { get; }

    /// <summary>The nodes with a list of more than one colour.</summary>
    public int[] Choosers { get; }

    /// <summary>For each forced colour, the first node that is fixed to it.</summary>
    public int[] Holders { get; }

    public int[] Forced { get; }

    /// <summary>For each colour, the number of lists that have it.</summary>
    public int[] Popularity { get; }

    /// <summary>All colours: the forced ones, and then the rest by falling popularity.</summary>
    public int[] ByPopularity { get; }

    public int MaxColors { get; }

    /// <summary>The number of colours that are in some list.</summary>
    public int ListedColorCount { get; }

    public bool HasChoices => Choosers.Length > 0;

    /// <summary>The lower bound that is known without a search.</summary>
    public Bound FirstBound { get; }

    public IEnumerable<int> Nodes => Enumerable.Range(0, Graph.NodeCount);

    public IEnumerable<int> Colors => Enumerable.Range(0, Numbers.Length);

    /// <summary>Tells apart the problems of one graph, for a checkpoint's identity.</summary>
    public IEnumerable<(string Name, string Value)> Settings =>
    [
        RunIdentity.Setting(nameof(MaxColors), MaxColors),
        RunIdentity.Setting("the hash of WarmStart", Fingerprint.Of(InUserNumbers(Previous))),
        RunIdentity.Setting(
            "the hash of FixedColors and AllowedColors",
            _lists.Aggregate(Fingerprint.Of(Numbers), (hash, list) => Fingerprint.Of(list, hash))),
    ];

    /// <summary>Whether plain colouring with lists and a cap is all there is to a model.</summary>
    public static bool IsAllOf(ShapeModel model) =>
        !model.HasCosts && model.HasOnly(Shape.Lists) && Array.TrueForAll(model.DistinctLists, list => list is not []);

    /// <summary>
    /// Whether every answer to a model is a whole and proper colouring, so that a bound here holds there.
    /// </summary>
    public static bool Relaxes(ShapeModel model) => model.ForbidsClashes && !model.AllowsDrops;

    /// <summary>A model's edges and lists. A node that has no colour left counts as free.</summary>
    public static ListProblem Of(ShapeModel model, WorkMeter meter) => new(
        model.Graph,
        Array.ConvertAll(model.Lists, list => list is [] ? null : list),
        IsAllOf(model) && model.WarmStart is { } start ? [.. start] : FirstFit.Blank(model.NodeCount),
        Relaxes(model) ? model.MaxColors : null,
        meter);

    /// <summary>The colour of each list of one, and <see cref="FirstFit.Uncolored"/> for the others.</summary>
    public static int[] FixedColorsOf(int[]?[] lists) =>
        Array.ConvertAll(lists, list => list is [var only] ? only : FirstFit.Uncolored);

    /// <summary>The node's colours, or null if it is free.</summary>
    public int[]? ListOf(int node) => _lists[node];

    public bool Allows(int node, int color) => _lists[node] is not { } list || list.BinarySearch(color) >= 0;

    public bool AllowsAll(ReadOnlySpan<int> nodes, int color)
    {
        foreach (int node in nodes)
        {
            if (!Allows(node, color))
            {
                return false;
            }
        }

        return true;
    }

    public bool IsFixed(int node) => Fixed[node] != FirstFit.Uncolored;

    public bool IsForced(int color) => Holders[color] >= 0;

    /// <summary>A number of colours that is enough if any is: the listed ones, and others for the free nodes.</summary>
    public int Ceiling() => Math.Min(
        Graph.NodeCount,
        ListedColorCount + (_lists.Contains(null) ? GreedyColoring.LargestFirst(Graph).ColorCount : 0));

    public int[] InUserNumbers(int[] colors) => Array.ConvertAll(colors, color => color < 0 ? color : Numbers[color]);

    /// <summary>
    /// The reverse of <see cref="InUserNumbers"/>. A colour that has no index is in no list, so any unused one stands
    /// in for it. Returns null if too few are unused.
    /// </summary>
    public int[]? InIndices(int[] colors)
    {
        var indexOf = Numbers.Index().ToDictionary(color => color.Item, color => color.Index);
        foreach (var (unknown, spare) in colors.Except(Numbers).Zip(Numbers.Except(colors)))
        {
            indexOf[unknown] = indexOf[spare];
        }

        return colors.All(indexOf.ContainsKey) ? Array.ConvertAll(colors, color => indexOf[color]) : null;
    }

    private int[] FindHolders()
    {
        int[] holders = FirstFit.Blank(Numbers.Length);
        for (int node = Fixed.Length - 1; node >= 0; node--)
        {
            if (IsFixed(node))
            {
                holders[Fixed[node]] = node;
            }
        }

        return holders;
    }

    private int[] CountLists(WorkMeter meter)
    {
        int[] counts = new int[Numbers.Length];
        foreach (int[] list in _lists.OfType<int[]>())
        {
            meter.Count(list.Length);
            foreach (int color in list)
            {
                counts[color]++;
            }
        }

        return counts;
    }

    private int[] SortByPopularity()
    {
        int lastRank = Popularity.Max() + 1;
        int[] ranks = [.. Colors.Select(color => IsForced(color) ? 0 : lastRank - Popularity[color])];
        return new Buckets(ranks, lastRank + 1).Items;
    }
}
