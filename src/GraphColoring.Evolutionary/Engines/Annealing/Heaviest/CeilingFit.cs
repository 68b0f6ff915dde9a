using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Places the waiting nodes under fixed ceilings, which is a list colouring. It is Blöchliger and Zufferey's
/// PartialCol with penalties: each move is the one that lowers the penalties of the waiting nodes most, and an evicted
/// node may not return for a few moves. A fit that fails can be taken back.
/// </summary>
internal sealed class CeilingFit
{
    // PartialCol's tenure: a random part, and a part that grows with the number of waiting nodes.
    private const int RandomTenure = 10;
    private const double TenurePerWaiting = 0.6;

    // Only so many waiting nodes compete for a move, so that a move on a huge graph stays short.
    private const int MostCompeting = 32;

    // When the penalties have grown to this many times their start, all lose a quarter, so that old ones fade.
    private const int GrowthToForget = 4;

    private const int WorkPerCompetitor = 12;

    private readonly EvictionBoard _board;
    private readonly CeilingRound _round;
    private readonly List<double> _ceilings = [];
    private readonly float[] _heights;
    private readonly (int Color, long Until)[] _tabu;
    private readonly int[] _settled;
    private readonly bool[] _hasMoved;
    private readonly List<int> _moved = [];
    private RandomStream _random;
    private long _penaltySum;
    private long _moves;
    private long _start;

    /// <summary>Goes on with a round, on a board that is loaded with it.</summary>
    public CeilingFit(EvictionBoard board, CeilingRound round, RandomStream random)
    {
        (_board, _round, _random) = (board, round, random);
        _heights = [.. Enumerable.Repeat(float.NegativeInfinity, CeilingPrices.Padded(round.ClassCount))];
        Array.ForEach(round.Ceilings, Open);
        _tabu = new (int, long)[round.Colors.Length];
        _settled = [.. round.Settled];
        _hasMoved = new bool[_settled.Length];
        _start = board.Effort.Work - round.Spent;
        for (int node = 0; node < _settled.Length; node++)
        {
            _penaltySum += board.Penalties[node] - EvictionBoard.UnitPenalty;
            if (_settled[node] != round.Colors[node])
            {
                NoteMove(node);
            }
        }
    }

    public int OpenCount => _ceilings.Count;

    /// <summary>Whether it has used up its round's length since it last settled or went back.</summary>
    public bool HasFailed => _board.Effort.Work - _start >= _round.Length;

    public CacheLineGap Gap { get; }

    /// <summary>A slice of a round that is nothing but one fit.</summary>
    public static CeilingSlice Tighten(EvictionBoard board, CeilingRound round, RandomStream random)
    {
        var fit = new CeilingFit(board, round, random);
        bool fits = fit.Run(presentCount: round.Colors.Length);
        return new(fit.Save(), fits || fit.HasFailed, fits ? [.. board.Classes.Colors] : null);
    }

    /// <summary>Opens the next class.</summary>
    public void Open(double ceiling)
    {
        _heights[OpenCount] = _board.Core.HeightOf(ceiling);
        _ceilings.Add(ceiling);
    }

    /// <summary>Returns true once no node waits, and false if it fails or the slice ends before that.</summary>
    /// <param name="presentCount">The number of nodes that are not absent.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(int presentCount)
    {
        while (!_board.Waiting.IsEmpty && !HasFailed && !_board.Effort.IsSpent)
        {
            MakeBestMove();
            if (_penaltySum > (GrowthToForget - 1L) * EvictionBoard.UnitPenalty * presentCount)
            {
                Forget(presentCount);
            }
        }

        return _board.Waiting.IsEmpty;
    }

    /// <summary>Gives a node a colour, without a search.</summary>
    public void Put(int node, int color)
    {
        _board.Move(node, color);
        NoteMove(node);
    }

    /// <summary>Makes the present colours those to go back to.</summary>
    public void Settle()
    {
        foreach (int node in _moved)
        {
            (_settled[node], _hasMoved[node]) = (_board.Classes.Colors[node], false);
        }

        _moved.Clear();
        _start = _board.Effort.Work;
    }

    public void GoBack() => _moved.ForEach(node => _board.Move(node, _settled[node]));

    public CeilingRound Save() => _round with
    {
        Colors = [.. _board.Classes.Colors],
        Penalties = [.. _board.Penalties],
        Ceilings = [.. _ceilings],
        Settled = _settled,
        Spent = _board.Effort.Work - _start,
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeBestMove()
    {
        _moves++;
        var waiting = _board.Waiting;
        int count = Math.Min(waiting.Length, MostCompeting);
        var (best, mostGain, ties) = (-1, float.NegativeInfinity, 0);
        foreach (int node in waiting.Slice(_random.Next(waiting.Length - count + 1), count))
        {
            float gain = _board.Penalties[node] - PriceClasses(node);
            ties = gain > mostGain ? 0 : ties;
            if (gain >= mostGain && float.IsFinite(gain) && (++ties == 1 || _random.Next(ties) == 0))
            {
                (best, mostGain) = (node, gain);
            }

            _board.Penalize(node, _round.PenaltyStep);
        }

        _penaltySum += count * _round.PenaltyStep;
        _board.Effort.Count(WorkPerCompetitor * (count + 1));
        if (best >= 0)
        {
            Place(best, _board.Prices.Draw(PriceClasses(best), ref _random));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float PriceClasses(int node) => _board.Prices.Fill(
        _board.EvictionsOf(node),
        _heights,
        _board.Core.Heights[node],
        mostRise: 0,
        rate: 0,
        skipped: _tabu[node].Until > _moves ? _tabu[node].Color : -1);

    private void Place(int node, int color)
    {
        _board.Place(node, color);
        NoteMove(node);
        foreach (int evicted in _board.Evicted)
        {
            int tenure = 2 + _random.Next(RandomTenure) + (int)(TenurePerWaiting * _board.Waiting.Length);
            _tabu[evicted] = (color, _moves + tenure);
            NoteMove(evicted);
        }
    }

    private void NoteMove(int node)
    {
        if (!_hasMoved[node])
        {
            _hasMoved[node] = true;
            _moved.Add(node);
        }
    }

    private void Forget(int presentCount)
    {
        int[] penalties = _board.Penalties;
        _penaltySum = 0;
        for (int node = 0; node < presentCount; node++)
        {
            penalties[node] -= penalties[node] / 4;
            _penaltySum += penalties[node] - EvictionBoard.UnitPenalty;
        }

        _board.Load(_board.Classes.Colors, penalties);
    }
}
