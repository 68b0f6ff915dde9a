using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Settles a small graph with a few fixed colours in microseconds, where the general engine's set-up would take several
/// times as long. The nodes of each fixed colour become one, and those form a clique. If a greedy colouring of that
/// graph meets a clique's bound, it is the answer. Anything else, any error too, is left to the general engine.
/// </summary>
internal sealed class QuickSolve(int[] colors, int colorCount) : IEvolution
{
    // Beyond this, the set-up is little beside the search.
    private const int MostNodes = 256;

    /// <summary>Each node's colour, by the user's numbers.</summary>
    public int[] Answer => colors;

    public double Colors => colorCount;

    public int LowerBound => colorCount;

    public StopReason? Verdict => StopReason.Optimal;

    public bool HasStalled => false;

    /// <summary>Whether a call has nothing but fixed colours and a cap, and asks for no special run.</summary>
    public static bool Suits<TNode>(Graph graph, ColoringProblem<TNode> problem, EvolveAOOptions options)
        where TNode : notnull =>
graph.NodeCount is > 0 and <= MostNodes
        && problem is { AllowedColors: null, WarmStart: null, Balanced: false }
        && options is { CheckpointPath: null, Host: null, Islands: null or 1, ReportAnswers: false }
        && options is { HasForeignOperator: false } and not PaperAOOptions;

    /// <summary>Null unless it has an answer within the cap that is proven to have the fewest colours.</summary>
    public static QuickSolve? Try<TNode>(Graph<TNode> graph, ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        // For each node, the first that has its fixed colour; itself if it is free.
        int[] leaders = [.. Enumerable.Range(0, graph.NodeCount)];
        Dictionary<int, int> holders = [];
        int[] colors = FirstFit.Blank(graph.NodeCount);
        foreach (var (name, color) in problem.FixedColors?.AsEnumerable() ?? [])
        {
            if (graph.IndexOf(name) is not (>= 0 and var node) || color < 0 || colors[node] >= 0)
            {
                return null;
            }

            (colors[node], leaders[node]) = (color, holders.TryAdd(color, node) ? node : holders[color]);
        }

        return Merge(graph.Indexed, leaders, [.. holders.Values]) is { } merged && ColorOptimally(merged) is { } plain
            && FirstFit.CountColors(plain) is var count && !(count > problem.MaxColors)
                ? new(Rename(plain, count, leaders, holders, colors), count)
                : null;
    }

    public bool Start(RandomStream random) => true;

    public bool Advance(RandomStream random) => false;

    public void Save(BinaryWriter writer) => throw new NotSupportedException();

    public void Load(CheckpointReader reader) => throw new NotSupportedException();

    /// <summary>
    /// The graph with each node's edges handed to its leader; null if two neighbours have one colour.
    /// </summary>
    private static Graph? Merge(Graph graph, int[] leaders, int[] holders)
    {
        int words = (graph.NodeCount + 63) / 64;
        ulong[] rows = new ulong[graph.NodeCount * words];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                BitWords.Add(Row(leaders[node]), leaders[neighbor]);
            }
        }

        foreach (int holder in holders)
        {
            if (BitWords.Has(Row(holder), holder))
            {
                return null;
            }

            Array.ForEach(holders, other => BitWords.Add(Row(holder), other));
            BitWords.Remove(Row(holder), holder);
        }

        int[] offsets = new int[graph.NodeCount + 1];
        int[] arcs = new int[rows.Sum(BitOperations.PopCount)];
        for (int word = 0, count = 0; word < rows.Length; offsets[(word++ / words) + 1] = count)
        {
            for (ulong bits = rows[word]; bits != 0; bits &= bits - 1)
            {
                arcs[count++] = (word % words * 64) + BitOperations.TrailingZeroCount(bits);
            }
        }

        return new(offsets, arcs);

        Span<ulong> Row(int node) => rows.AsSpan(node * words, words);
    }

    private static int[]? ColorOptimally(Graph graph)
    {
        if (graph.NodeCount <= SmallGraphSearch.MaxNodeCount)
        {
            return SmallGraphSearch.TrySolve(graph)?.Colors;
        }

        var bounds = InitialBounds.OfSmall(graph);
        return FirstFit.CountColors(bounds.Colors!) == bounds.Clique.Length ? bounds.Colors : null;
    }

    /// <summary>Gives the fixed classes their numbers, and the others the lowest that are left.</summary>
    private static int[] Rename(int[] plain, int count, int[] leaders, Dictionary<int, int> holders, int[] colors)
    {
        int[] numbers = FirstFit.Blank(count);
        foreach (var (color, holder) in holders)
        {
            numbers[plain[holder]] = color;
        }

        for (int place = 0, next = 0; place < count; place++)
        {
            while (numbers[place] < 0 && holders.ContainsKey(next))
            {
                next++;
            }

            numbers[place] = numbers[place] < 0 ? next++ : numbers[place];
        }

        for (int node = 0; node < colors.Length; node++)
        {
            colors[node] = numbers[plain[leaders[node]]];
        }

        return colors;
    }
}
