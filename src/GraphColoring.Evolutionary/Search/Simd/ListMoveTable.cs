using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The <see cref="MoveTable"/> in plain numbers and adjacency lists. It is the form for large sparse graphs, and the
/// scalar reference that the vector kernel is tested against.
/// </summary>
internal sealed class ListMoveTable(Graph graph) : MoveTable
{
    // Added to a count while the node is barred from the class, so that the least of a row is its best move.
    private const int Barred = 1 << 30;

    // The measured work of a move. It visits each neighbour twice, where placing a node visits it once.
    private const int FixedWork = 50;
    private const int WorkPerNeighbor = 6;
    private const int WorkPerTroubled = 8;

    private readonly int[] _colors = new int[graph.NodeCount];
    private readonly ulong[] _troubled = new ulong[BitWords.For(graph.NodeCount)];
    private readonly int[] _ties = new int[graph.NodeCount];
    private readonly int _meanDegree = graph.Arcs.Length / Math.Max(1, graph.NodeCount);
    private int[] _counts = [];

    public override CacheLineGap Gap { get; }

    public override int WorkPerMove =>
        FixedWork + (WorkPerNeighbor * _meanDegree)
        + _troubled.Length + (TroubledCount * (ClassCount + WorkPerTroubled));

    public override long WorkToFill =>
        (graph.NodeCount * (ClassCount + GraphWork.PerNode)) + ((long)WorkPerNeighbor / 2 * graph.Arcs.Length);

    public override void Clear(int classCount)
    {
        base.Clear(classCount);
        int length = checked(graph.NodeCount * classCount);
        _counts = _counts.Length < length ? new int[length] : _counts;
        Array.Clear(_counts, 0, length);
        Array.Fill(_colors, FirstFit.Uncolored);
        TroubledCount = 0;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            Review(node);
        }
    }

    public override void Place(int node, int color)
    {
        Row(node)[color] |= Barred;
        Shift(node, color, color, +1);
    }

    public override void Lift(int node, int color) => Shift(node, color, FirstFit.Uncolored, -1);

    public override void Move(int node, int from, int to)
    {
        Lift(node, from);
        Place(node, to);
    }

    public override void Allow(int node, int color) => Row(node)[color] &= ~Barred;

    public override int Count(int node, int color) => Row(node)[color] & ~Barred;

    public override int NeighborsIn(int node, int color, Span<int> found)
    {
        int count = 0;
        foreach (int neighbor in graph.Neighbors(node))
        {
            if (_colors[neighbor] == color)
            {
                found[count++] = neighbor;
            }
        }

        return count;
    }

    public override (int Node, int Color) Pick(ulong dice)
    {
        int cheapest = int.MaxValue;
        int ties = 0;
        TroubledCount = 0;
        for (int index = 0; index < _troubled.Length; index++)
        {
            for (ulong word = _troubled[index]; word != 0; word &= word - 1)
            {
                int node = (index * 64) + BitOperations.TrailingZeroCount(word);
                int cost = CostOfBestMove(node);
                TroubledCount++;
                if (cost <= cheapest)
                {
                    ties = cost < cheapest ? 0 : ties;
                    cheapest = cost;
                    _ties[ties++] = node;
                }
            }
        }

        int chosen = _ties[Draw(dice, ties)];
        return (chosen, LeastCrowded(chosen, dice));
    }

    public override (int Node, int Color) PickAtRandom(int near, bool troubledOnly, ulong dice)
    {
        int ties = 0;
        for (int node = 0; node < _colors.Length; node++)
        {
            if ((!troubledOnly || BitWords.Has(_troubled, node)) && Row(node).ContainsAnyInRange(0, near))
            {
                _ties[ties++] = node;
            }
        }

        if (ties == 0)
        {
            return (0, -1);
        }

        int chosen = _ties[Draw(dice, ties)];
        var classes = Enumerable.Range(0, ClassCount).Where(color => Row(chosen)[color] <= near);
        return (chosen, classes.MinBy(color => (uint)(color ^ (int)dice)));
    }

    protected override bool IsBarred(int node, int color) => Row(node)[color] >= Barred;

    private int CostOfBestMove(int node)
    {
        int least = Barred;
        foreach (int count in Row(node))
        {
            least = int.Min(least, count);
        }

        return least > MostNear ? int.MaxValue : Math.Max(-2, least - Trouble(node));
    }

    private Span<int> Row(int node) => _counts.AsSpan(node * ClassCount, ClassCount);

    private int Trouble(int node) => _colors[node] < 0 ? 1 : Math.Min(Count(node, _colors[node]), MostNear + 1);

    private void Shift(int node, int color, int newColor, int change)
    {
        _colors[node] = newColor;
        Review(node);
        foreach (int neighbor in graph.Neighbors(node))
        {
            _counts[(neighbor * ClassCount) + color] += change;
            if (_colors[neighbor] == color)
            {
                Review(neighbor);
            }
        }
    }

    private void Review(int node)
    {
        BitWords.Remove(_troubled, node);
        if (Trouble(node) > 0)
        {
            BitWords.Add(_troubled, node);
        }
    }
}
