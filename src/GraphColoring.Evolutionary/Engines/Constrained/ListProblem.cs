namespace GraphColoring.Evolutionary;

/// <summary>
/// A list colouring problem: a node is free, or has a sorted list of colours. A node with a list of one is fixed, and
/// its colour is forced. Colours are indices into <see cref="Numbers"/>.
/// </summary>
internal sealed class ListProblem
{
    private readonly int[]?[] _lists;

    /// <summary>Takes ownership of the lists, and narrows them by the colours of fixed neighbours.</summary>
    public ListProblem(Graph graph, int[]?[] lists, int[] numbers, int[] previous, int? maxColors)
    {
        (Graph, _lists, Numbers, Previous) = (graph, lists, numbers, previous);
        MaxColors = Math.Min(maxColors ?? int.MaxValue, graph.NodeCount);
        var contradiction = Propagation.Narrow(graph, lists);
        Fixed = Array.ConvertAll(lists, list => list is [var only] ? only : FirstFit.Uncolored);

        int[] popularity = new int[numbers.Length];
        Holders = FirstFit.Blank(numbers.Length);
        for (int node = lists.Length - 1; node >= 0; node--)
        {
            Array.ForEach(lists[node] ?? [], color => popularity[color]++);
            if (IsFixed(node))
            {
                Holders[Fixed[node]] = node;
            }
        }

        ByPopularity = [.. Colors.OrderByDescending(color => IsForced(color) ? int.MaxValue : popularity[color])];
        Forced = [.. ByPopularity.TakeWhile(IsForced)];
        ListedColorCount = popularity.Count(count => count > 0);
        HasChoices = lists.Any(list => list?.Length > 1);
        FirstObstacle = contradiction ?? (Forced.Length > 1
            ? Obstacle.AllDifferent([.. Forced.Select(color => Holders[color]).Order()])
            : Obstacle.Trivial(graph));
    }

    public Graph Graph { get; }

    /// <summary>The user's number for each colour: those of the warm start first, and then the rest, rising.</summary>
    public int[] Numbers { get; }

    /// <summary>Each node's colour in the warm start, or <see cref="FirstFit.Uncolored"/>.</summary>
    public int[] Previous { get; }

    /// <summary>Each fixed node's colour, or <see cref="FirstFit.Uncolored"/>.</summary>
    public int[] Fixed { get; }

    /// <summary>For each forced colour, the first node that is fixed to it.</summary>
    public int[] Holders { get; }

    public int[] Forced { get; }

    /// <summary>All colours: the forced ones, and then the rest by how many lists have them.</summary>
    public int[] ByPopularity { get; }

    public int MaxColors { get; }

    /// <summary>The number of colours that are in some list.</summary>
    public int ListedColorCount { get; }

    /// <summary>Whether some list has more than one colour.</summary>
    public bool HasChoices { get; }

    /// <summary>The lower bound that is known without a search.</summary>
    public Obstacle FirstObstacle { get; }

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

    /// <summary>The node's colours, or null if it is free.</summary>
    public int[]? ListOf(int node) => _lists[node];

    public bool Allows(int node, int color) => _lists[node] is not { } list || list.AsSpan().BinarySearch(color) >= 0;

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
}
