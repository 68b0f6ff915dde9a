using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>The annealing for every problem: it moves nodes, Kempe chains, and slots between rooms.</summary>
internal sealed class Annealer : IAnnealer
{
    // The work between two looks at the temperature, the budget and the best, unless copying the best takes longer.
    private const long WorkPerBatch = 4000;

    // The share of batches that go to Kempe chains. The moves of single nodes reach what chains cannot, and vice versa.
    private const double ChainShareWhenStrict = 0.6;

    // Where clashes or drops are allowed, single nodes move freely and chains are long; full classes refuse most
    // chains.
    private const double ChainShareOtherwise = 0.2;

    // Of the other batches there, those that offer each node its emptiest colour. Random moves see to the other costs.
    private const double SweepShare = 0.7;

    // Where there are general shapes, the share of batches that go to their own moves.
    private const double BoardShare = 0.5;

    private readonly AnnealingModel _tables;
    private readonly Metropolis _metropolis;
    private readonly NodeMoves _nodeMoves;
    private readonly KempeChains? _chains;
    private readonly BoardMoves? _boardMoves;
    private readonly double _chainShare;
    private readonly double _sweepShare;
    private int _sweptNode;

    public Annealer(AnnealingModel tables)
    {
        _tables = tables;
        _metropolis = new Metropolis(tables);
        _nodeMoves = new NodeMoves(tables, _metropolis);
        _chains = tables.Adjacency is null ? null : new KempeChains(tables, _metropolis);

        _boardMoves = tables.Units is null ? null : new BoardMoves(tables, _metropolis, _nodeMoves);
        bool isStrict = tables.Model.ForbidsClashes && !tables.Model.AllowsDrops && !_metropolis.Table.Classes.Matter;
        _chainShare = _chains is null ? 0 : isStrict ? ChainShareWhenStrict : ChainShareOtherwise;
        bool isShortOfColors = !tables.Model.ForbidsClashes || tables.Model.AllowsDrops;
        _sweepShare = isShortOfColors && tables.Dropped > 0 ? SweepShare * (1 - _chainShare) : 0;
    }

    public CacheLineGap Gap { get; }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (PricedAnswer Last, PricedAnswer? Best, long Moves) Run(
        PricedAnswer start,
        double costToBeat,
        Cooling cooling,
        double endProgress,
        long work,
        RandomStream random,
        StopSignal stop)
    {
        var metropolis = _metropolis;
        metropolis.Load(start, random);
        _sweptNode = metropolis.Random.Next(_tables.Model.NodeCount);
        work += metropolis.Work;
        int[]? best = null;
        int slots = _tables.Model.NodeCount;
        long batch = Math.Max(WorkPerBatch, start.Colors.Length);
        for (int batches = 0; metropolis.Work < work && (batches % 64 != 0 || !stop.IsRequested); batches++)
        {
            double progress = PortableMath.Lerp(cooling.Progress, endProgress, (double)metropolis.Work / work);
            metropolis.Temperature = cooling.TemperatureAt(progress);
            ProposeUntil(metropolis.Work + batch);
            if (start.Cost + metropolis.Change < costToBeat)
            {
                costToBeat = start.Cost + metropolis.Change;
                best ??= new int[start.Colors.Length];
                metropolis.Table.Colors.CopyTo(best, 0);
                metropolis.General?.Board.Rooms.AsSpan(0, best.Length - slots).CopyTo(best.AsSpan(slots));
            }
        }

        best?.AsSpan(0, slots).Replace(_tables.Dropped, FirstFit.Uncolored);
        best?.AsSpan(slots).Replace(_tables.Model.Ground.Rooms.Length, -1);
        var last = new PricedAnswer(metropolis.Answer, start.Cost + metropolis.Change);
        return (last, best is null ? null : new(best, costToBeat), metropolis.Moves);
    }

    /// <summary>What the general shapes count in an answer, beyond the least that they promise.</summary>
    public double GeneralCostOf(int[] answer)
    {
        _metropolis.General!.Load(answer);
        return _metropolis.General.Board.Ledger.Cost;
    }

    /// <summary>The sizes of the changes that random moves of one node would make, rules aside. None is 0.</summary>
    public List<double> SampleChanges(int[] answer, int count, RandomStream random)
    {
        var table = _metropolis.Table;
        _metropolis.Load(new(answer, Cost: 0), random);
        List<double> changes = [];
        for (int sample = 0; sample < count; sample++)
        {
            int node = random.Next(_tables.Model.NodeCount);
            int color = random.Next(_tables.ChoiceCount);
            changes.Add(Math.Abs(table.ChangeOf(node, color)));
            int room = _tables.Model.Ground.HasRooms ? random.Next(_tables.Model.Ground.Rooms.Length) : 0;
            changes.Add(Math.Abs(_metropolis.LateChangeOf(node, color, room)));
        }

        return changes.FindAll(change => change > 0 && double.IsFinite(change));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ProposeUntil(long work)
    {
        var metropolis = _metropolis;
        ref var random = ref metropolis.Random;
        bool isOnBoard = _boardMoves is not null && random.Chance(BoardShare);
        double kind = random.NextDouble();
        while (metropolis.Work < work)
        {
            if (isOnBoard)
            {
                _boardMoves!.ProposeRandom();
            }
            else if (kind < _chainShare)
            {
                int first = random.Next(_tables.Dropped);
                int second = random.Next(_tables.Dropped - 1);
                _chains!.ProposeAll(first, second < first ? second : second + 1);
            }
            else if (kind < _chainShare + _sweepShare)
            {
                // In order, as the rows of a large table then come from memory ahead of time.
                _nodeMoves.ProposeEmptiest(_sweptNode);
                _sweptNode = _sweptNode + 1 == _tables.Model.NodeCount ? 0 : _sweptNode + 1;
            }
            else
            {
                _nodeMoves.ProposeRandom();
            }
        }
    }
}
