using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A calendar of when each bar in a <see cref="MoveTable"/> ends, so that no move compares timestamps.
/// </summary>
internal sealed class TabuList(int nodeCount)
{
    // The longest tenure, in moves: far more than the published rule gives near a solution.
    private const int Horizon = 1024;

    // Each move places one node, so no more than this many can be taken out within the calendar's reach.
    private readonly Bar[] _bars = new Bar[BitOperations.RoundUpToPowerOf2((uint)(Horizon + nodeCount))];
    private readonly int[] _firstDue = new int[Horizon];
    private int _now;
    private int _latest;

    public CacheLineGap Gap { get; }

    /// <summary>The published tenure, 0.6 for each troubled node and up to 9 more at random.</summary>
    public static int Tenure(int troubled, ulong dice) =>
        (troubled * 3 / 5) + (int)(((dice >> 16 & 0xFFFF) * 10) >> 16);

    public void Clear() => Array.Fill(_firstDue, -1);

    /// <summary>Keeps a node from a class that it just left for that many moves, or about a thousand at most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, int color, int tenure)
    {
        ref int first = ref _firstDue[(_now + Math.Min(tenure, Horizon - 1)) & (Horizon - 1)];
        _latest = (_latest + 1) & (_bars.Length - 1);
        _bars[_latest] = new Bar(node, color, first);
        first = _latest;
    }

    /// <summary>Ends a move, and with it the bars that are due.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Tick(MoveTable table)
    {
        for (int index = _firstDue[_now]; index >= 0; index = _bars[index].Next)
        {
            table.Allow(_bars[index].Node, _bars[index].Color);
        }

        Advance();
    }

    /// <inheritdoc cref="Tick(MoveTable)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Tick(MovePrices prices)
    {
        for (int index = _firstDue[_now]; index >= 0; index = _bars[index].Next)
        {
            prices.Allow(_bars[index].Node, _bars[index].Color);
        }

        Advance();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance()
    {
        _firstDue[_now] = -1;
        _now = (_now + 1) & (Horizon - 1);
    }

    private readonly record struct Bar(int Node, int Color, int Next);
}
