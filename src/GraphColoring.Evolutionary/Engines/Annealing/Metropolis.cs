using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Makes or refuses the moves of an annealing. A move is some nodes with their new colours. It is made if it keeps the
/// rules, and raises the cost by less than a threshold that is drawn from the temperature.
/// </summary>
internal sealed class Metropolis(AnnealingModel tables)
{
    // The measured work of telling one neighbour of a move, and of checking the rules for one node.
    private const int WorkPerNeighbor = 2;
    private const int WorkPerCheck = 10;

    // Quantiles of the exponential distribution, so that no move takes a logarithm.
    private const int QuantileCount = 4096;
    private static readonly double[] Quantiles =
        [.. Enumerable.Range(0, QuantileCount).Select(index => -PortableMath.Log((index + 0.5) / QuantileCount))];

    private readonly int[] _before = new int[tables.Model.NodeCount];
    private readonly int _words = tables.Adjacency?.Words ?? 0;
    private readonly ulong[] _members =
        new ulong[(tables.ChoiceCount * tables.Adjacency?.Words ?? 0) + CacheLineGap.Numbers];
    private readonly MoveCheck? _check = MoveCheck.For(tables.Model);

    private readonly bool _hasLoadCosts = tables.Model.LoadVarianceCost > 0;
    private RandomStream _random;
    private double _startCost;

    public CostTable Table { get; } = new(tables);

    /// <summary>Null where there is no general shape.</summary>
    public BoardPrices? General { get; } = tables.Model.General is [] ? null : new(tables);

    /// <summary>The state in the model's form.</summary>
    public int[] Answer => General?.Board.Answer() ?? Table.Answer;

    public ref RandomStream Random => ref _random;

    public double Temperature { get; set; }

    /// <summary>What the moves so far have changed in the cost.</summary>
    public double Change { get; private set; }

    public long Work { get; set; }

    /// <summary>The moves that were made.</summary>
    public long Moves { get; private set; }

    public CacheLineGap Gap { get; }

    /// <summary>How much a move may raise the cost at a temperature of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DrawThreshold(ref RandomStream random) => Quantiles[random.Next(QuantileCount)];

    public void Load(PricedAnswer start, RandomStream random)
    {
        int[] answer = start.Colors;
        Table.Load(answer);
        General?.Load(answer);
        _check?.Restart();
        (_random, _startCost, Change, Moves) = (random, start.Cost, 0, 0);
        Work = GraphWork.ToRead(tables.Model.Graph) + ((long)Table.Colors.Length * tables.Stride)
            + (General?.Board.Ledger.TakeWork() ?? 0);
        Array.Clear(_members);
        for (int node = 0; _words > 0 && node < Table.Colors.Length; node++)
        {
            BitWords.Add(Members(Table.Colors[node]), node);
        }
    }

    /// <summary>A class as a set of bits, where there are Kempe chains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> Members(int color) => _members.AsSpan(color * _words, _words);

    /// <summary>Makes the move or not.</summary>
    /// <param name="nodes">The nodes, each once.</param>
    /// <param name="colors">Their new colours.</param>
    /// <param name="change">What it changes in the cost, but for uneven loads and general shapes.</param>
    /// <param name="rooms">Their new rooms, or none for the cheapest.</param>
    /// <param name="mayBeBlocked">Whether a node may be joining a class that the table shows to block it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Propose(
        ReadOnlySpan<int> nodes,
        ReadOnlySpan<int> colors,
        double change,
        ReadOnlySpan<int> rooms = default,
        bool mayBeBlocked = false)
    {
        double threshold = Temperature * DrawThreshold(ref _random);
        if (change <= threshold
            || (change < double.PositiveInfinity
                && (_hasLoadCosts || change - General?.MostGainOf(nodes) <= threshold)))
        {
            TryMake(nodes, colors, rooms, change, threshold, mayBeBlocked);
        }
    }

    /// <summary>
    /// What one node in a colour and a room would change in the loads and the general shapes, rules aside.
    /// </summary>
    public double LateChangeOf(int node, int color, int room)
    {
        int before = Table.Colors[node];
        double change = Recolor([node], [color]);
        Recolor([node], [before]);
        return change + (General?.ChangeOf(node, color, room) ?? 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryMake(
        ReadOnlySpan<int> nodes,
        ReadOnlySpan<int> colors,
        ReadOnlySpan<int> rooms,
        double change,
        double threshold,
        bool mayBeBlocked)
    {
        var before = _before.AsSpan(0, nodes.Length);
        for (int index = 0; index < nodes.Length; index++)
        {
            before[index] = Table.Colors[nodes[index]];
        }

        change += Recolor(nodes, colors);
        change += General?.Make(nodes, colors, rooms, allowance: threshold - change) ?? 0;
        Work += (WorkPerCheck * nodes.Length) + (General?.Board.Ledger.TakeWork() ?? 0);
        if (change > threshold || !KeepsRules(nodes, colors, mayBeBlocked))
        {
            Recolor(nodes, before);
            General?.Undo();
            return;
        }

        Change += change;
        Moves++;
        General?.Keep();
        for (int index = 0; index < nodes.Length; index++)
        {
            if (before[index] == colors[index])
            {
                continue;
            }
            Table.MoveShares(nodes[index], before[index], colors[index]);
            Work += (WorkPerNeighbor + tables.WorkPerMiss) * tables.Model.Graph.Degree(nodes[index]);
            if (_words > 0)
            {
                BitWords.Remove(Members(before[index]), nodes[index]);
                BitWords.Add(Members(colors[index]), nodes[index]);
            }
        }

        if (_check?.IsDue() == true)
        {
            _check.Cost(Answer, _startCost + Change);
        }
    }

    /// <summary>Returns what that changes in the cost of uneven load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Recolor(ReadOnlySpan<int> nodes, ReadOnlySpan<int> colors)
    {
        double change = 0;
        for (int index = 0; index < nodes.Length; index++)
        {
            ref int color = ref Table.Colors[nodes[index]];
            change += Table.Classes.Matter ? Table.Classes.Move(nodes[index], color, colors[index]) : 0;
            color = colors[index];
        }

        return change;
    }

    private bool KeepsRules(ReadOnlySpan<int> nodes, ReadOnlySpan<int> colors, bool mayBeBlocked)
    {
        foreach (int color in Table.Classes.Matter ? colors : [])
        {
            if (Table.Classes.IsOverloaded(color))
            {
                return false;
            }
        }

        foreach (int node in nodes)
        {
            if (Table.SharesDecide(node) && tables.Model.PairBans is null && !mayBeBlocked)
            {
                continue;
            }
            Work += WorkPerNeighbor * tables.Model.Graph.Degree(node);
            if (!Table.KeepsEdgeRules(node))
            {
                return false;
            }
        }

        return Table.Classes.AreEquitableIfNeeded();
    }
}
