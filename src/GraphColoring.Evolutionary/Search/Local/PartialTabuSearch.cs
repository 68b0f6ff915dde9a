using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Blöchliger and Zufferey's PartialCol. The colouring is proper but partial. A move puts an uncoloured node into the
/// class where it has the fewest neighbours, and evicts those; they may not return for a while.
/// </summary>
/// <remarks>
/// The tenure is reactive: it grows while the number of uncoloured nodes hardly moves, and else decays.
/// </remarks>
internal sealed class PartialTabuSearch(Graph graph, MoveTable table) : TableSearch(graph, table)
{
    // Blöchliger and Zufferey's scheme looks at intervals whether the cost has stood still, and then adds at random.
    private const int MovesPerReaction = 1024;
    private const int StandstillRange = 1;
    private const int LeastTenureStep = 5;
    private const int TenureStepRange = 20;

    private readonly TabuList _tabu = new(graph.NodeCount);
    private int _extraTenure;

    public override CacheLineGap Gap { get; }

    protected override int[] Memory => [_extraTenure];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Search(int classCount, int[] memory, RandomStream random, Effort effort)
    {
        Load(classCount, effort);
        _extraTenure = memory.FirstOrDefault();
        int uncolored = Colors.AsSpan().Count(FirstFit.Uncolored);
        var table = Table;
        var tabu = _tabu;
        tabu.Clear();
        var fewest = uncolored;
        var most = uncolored;
        for (Offer(uncolored); uncolored > 0 && !effort.IsSpent; Offer(uncolored))
        {
            ulong dice = random.NextBits();
            var (node, color) = table.Pick(dice);
            if (color >= 0)
            {
                foreach (int evicted in Insert(node, color))
                {
                    tabu.Add(evicted, color, TabuList.Tenure(uncolored++, dice) + _extraTenure);
                }

                uncolored--;
            }

            tabu.Tick(table);
            effort.CountMove(table.WorkPerMove);
            fewest = Math.Min(fewest, uncolored);
            most = Math.Max(most, uncolored);
            if (effort.Moves % MovesPerReaction == 0)
            {
                _extraTenure = most - fewest <= StandstillRange
                    ? _extraTenure + LeastTenureStep + random.Next(TenureStepRange)
                    : Math.Max(0, _extraTenure - 1);
                fewest = uncolored;
                most = uncolored;
            }
        }
    }
}
