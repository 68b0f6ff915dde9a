using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The colouring is proper but partial. Every second move, on average, lets any node drift to a class where it has no
/// neighbour; the others insert an uncoloured node, mostly where it evicts fewest and now and then at random.
/// </summary>
/// <remarks>
/// Drift changes no cost, so a tabu search never makes such a move. But it opens room in classes that are nearly
/// full, which decides dense graphs with small classes. The share of random moves is the temperature. It falls stage
/// by stage, and then starts anew with stages twice as long, so no schedule needs tuning.
/// </remarks>
internal sealed class AnnealingSearch(Graph graph, MoveTable table) : TableSearch(graph, table)
{
    // Chances, in 65,536ths of all moves. At the hottest the search roams freely; at the coldest it has frozen.
    private const int Drift = 1 << 15;
    private const int Hottest = 5000;
    private const int Coldest = 200;

    // Each stage is an eighth cooler, so a cooling has 25 stages.
    private const int CoolingSteps = 8;

    // A second or two, so that one cooling still ends within a minute.
    private const int LongestStage = 1 << 24;

    // Without bits, a drift scans all nodes.
    private const int ScanWorkPerNode = 5;

    private readonly int _workToScan = MoveTable.SuitsBits(graph) ? 0 : ScanWorkPerNode * graph.NodeCount;
    private int _temperature;
    private int _stageLength;
    private int _movesLeft;

    public override CacheLineGap Gap { get; }

    protected override int[] Memory => [_temperature, _stageLength, _movesLeft];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Search(int classCount, int[] memory, RandomStream random, Effort effort)
    {
        Load(classCount, effort);
        memory = memory.Length == Memory.Length ? memory : [Hottest, Colors.Length, Colors.Length];
        _temperature = memory[0];
        _stageLength = memory[1];
        _movesLeft = memory[2];
        int uncolored = Colors.AsSpan().Count(FirstFit.Uncolored);
        for (Offer(uncolored); uncolored > 0 && !effort.IsSpent; Offer(uncolored))
        {
            var (node, color) = Pick(random.NextBits());
            uncolored += color < 0 ? 0 : Make(node, color);
            effort.CountMove(Table.WorkPerMove + _workToScan);
            if (--_movesLeft <= 0)
            {
                Cool();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Node, int Color) Pick(ulong dice) => ((int)(dice >> 16 & 0xFFFF) - Drift) switch
    {
        < 0 => Table.PickAtRandom(near: 0, troubledOnly: false, dice),
        var roll when roll < _temperature => Table.PickAtRandom(near: 2, troubledOnly: true, dice),
        _ => Table.Pick(dice),
    };

    /// <summary>Returns the change in the number of uncoloured nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Make(int node, int color)
    {
        if (Colors[node] is >= 0 and int from)
        {
            Table.Move(node, from, color);
            Table.Allow(node, from);
            Assign(node, color);
            return 0;
        }

        var evicted = Insert(node, color);
        foreach (int neighbor in evicted)
        {
            Table.Allow(neighbor, color);
        }

        return evicted.Length - 1;
    }

    private void Cool()
    {
        _temperature -= _temperature / CoolingSteps;
        if (_temperature < Coldest)
        {
            _temperature = Hottest;
            _stageLength = Math.Min(2 * _stageLength, LongestStage);
        }

        _movesLeft = _stageLength;
    }
}
