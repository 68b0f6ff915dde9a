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

    // Some costs are known only once a move is made.
    private readonly bool _hasLateCosts = tables.Model.LoadVarianceCost > 0 || tables.Model.Functions is not [];
    private FunctionPrices? _functions;
    private RandomStream _random;
    private double _startCost;

    public CostTable Table { get; } = new(tables);

    public ref RandomStream Random => ref _random;

    public double Temperature { get; set; }

    /// <summary>What the moves so far have changed in the cost.</summary>
    public double Change { get; private set; }

    public long Work { get; set; }

    /// <summary>The moves that were made.</summary>
    public long Moves { get; private set; }

    public CacheLineGap Gap { get; }

    public void Load(PricedAnswer start, RandomStream random)
    {
        int[] answer = start.Colors;
        Table.Load(answer);
        _functions ??= tables.Model.Functions is [] ? null : new(tables.Model, Table.Colors);
        _functions?.Load();
        _check?.Restart();
        (_random, _startCost, Change, Moves) = (random, start.Cost, 0, 0);
        Work = GraphWork.ToRead(tables.Model.Graph) + ((long)answer.Length * tables.Stride);
        Array.Clear(_members);
        for (int node = 0; _words > 0 && node < answer.Length; node++)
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
    /// <param name="change">What it changes in the cost, but for uneven loads and set functions.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Propose(ReadOnlySpan<int> nodes, ReadOnlySpan<int> colors, double change)
    {
        double threshold = Temperature * Quantiles[_random.Next(QuantileCount)];
        if (change <= threshold || (_hasLateCosts && change < double.PositiveInfinity))
        {
            TryMake(nodes, colors, change, threshold);
        }
    }

    /// <summary>What moving one node would change in the late costs, rules aside.</summary>
    public double LateChangeOf(int node, int color)
    {
        int before = Table.Colors[node];
        double change = Recolor([node], [color]) + (_functions?.ChangeAfter([node], out _) ?? 0);
        Recolor([node], [before]);
        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryMake(ReadOnlySpan<int> nodes, ReadOnlySpan<int> colors, double change, double threshold)
    {
        var before = _before.AsSpan(0, nodes.Length);
        for (int index = 0; index < nodes.Length; index++)
        {
            before[index] = Table.Colors[nodes[index]];
        }

        change += Recolor(nodes, colors);
        Work += WorkPerCheck * nodes.Length;
        if (_functions is not null)
        {
            change += _functions.ChangeAfter(nodes, out long work);
            Work += work;
        }

        if (change > threshold || !KeepsRules(nodes, colors))
        {
            Recolor(nodes, before);
            return;
        }

        Change += change;
        Moves++;
        _functions?.Commit();
        for (int index = 0; index < nodes.Length; index++)
        {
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
            _check.Cost(Table.Answer, _startCost + Change);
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

    /// <summary>The moves themselves see to it that no node joins a class that the table shows to block it.</summary>
    private bool KeepsRules(ReadOnlySpan<int> nodes, ReadOnlySpan<int> colors)
    {
        foreach (int color in Table.Classes.Matter ? colors : [])
        {
            if (Table.Classes.IsOverloaded(color))
            {
                return false;
            }
        }

        foreach (int node in Table.SharesDecide && tables.Model.PairBans is null ? [] : nodes)
        {
            Work += WorkPerNeighbor * tables.Model.Graph.Degree(node);
            if (!Table.KeepsEdgeRules(node))
            {
                return false;
            }
        }

        return Table.Classes.AreEquitableIfNeeded();
    }
}
