using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Seeks an equitable colouring by TabuCol, with a penalty for each node that a class has too many or too few. So it
/// passes through classes of the wrong size, as Sun, Hao, Wang and Wu's search does. Each class has a penalty of its
/// own, which rises while its size is wrong and falls while it is right.
/// </summary>
/// <remarks>It is far better than ejections on random graphs, and worse on geometric ones.</remarks>
internal sealed class EquitableTabuSearch(ShapeModel model)
{
    // Each thread has a byte for every two nodes.
    private const int MostNodes = 4096;

    // Penalties take a step this often, up to that of four conflicts.
    private const int MovesPerPenaltyStep = 32;
    private const int MostPenalty = 4 * MovePrices.PricePerConflict;

    // The least penalty is 0 and 1 by turns. With 0 a class can be rebuilt for free, but sizes never all settle.
    private const int MovesPerPhase = 1024;

    // A node that breaks no rule pays to move, or such moves would use up the tenures. Dense graphs like a low fee, and
    // sparse ones a whole conflict's, so each attempt draws its own.
    private const int LeastDriftFee = MovePrices.PricePerConflict / 2;
    private const int DriftFeeRange = 4;

    // Half the published tenure, as overfull classes make many nodes troubled.
    private const int TroubledPerPublished = 2;

    // A handicap is this, less what the node saves by leaving its class.
    private const int MostSaving = 128;

    // Measured.
    private const int WorkPerMember = 4;

    private readonly MovePrices _prices = new(model.Graph);
    private readonly PartialAnswer _answer = new(model);
    private readonly TabuList _tabu = new(model.NodeCount);
    private readonly MoveCheck? _check = MoveCheck.For(model);
    private int[] _penalties = [];
    private int[] _troubledCounts = [];
    private int _troubledCount;
    private int _classCount;
    private int _smallSize;
    private int _largeSize;
    private int _driftFee;

    // The conflicts, and the nodes that classes have too many or too few.
    private int _violations;

    public CacheLineGap Gap { get; }

    public static bool Suits(ShapeModel model, int colorCount) =>
        model.IsEquitable && model.HasOnly(Shape.EqualSizes | (Shape.Prices & ~Shape.Clashes))
        && model.NodeCount <= MostNodes
        && model.NodeCount / colorCount < MovePrices.LargestClass;

    /// <summary>Goes on from a state until no rule is broken, or the effort is spent.</summary>
    /// <returns>The last state, and the fewest violations met.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (SearchState State, double Shortfall) Run(
        ColorSet set, SearchState start, RandomStream random, Effort effort)
    {
        _check?.Restart();
        Clear(set.Count);
        Load(start, ref random);
        int workPerMove = _prices.WorkPerMove + (WorkPerMember * _largeSize);
        effort.Count((long)set.Count * (workPerMove + model.NodeCount));
        int fewest = _violations;
        while (_violations > 0 && !effort.IsSpent)
        {
            MakeBestMove(random.NextBits());
            fewest = Math.Min(fewest, _violations);
            effort.CountMove(workPerMove);
            if (_check?.IsDue() == true)
            {
                int misfits = set.Numbers.Index().Sum(
                    color => Math.Abs(SizeOf(color.Index) - Math.Clamp(SizeOf(color.Index), _smallSize, _largeSize)));
                _check.Violations(_answer.Colors, set.Numbers, _violations - misfits);
            }

            if (effort.Moves % MovesPerPenaltyStep == 0)
            {
                int leastPenalty = (int)(effort.Moves / MovesPerPhase % 2);
                effort.Count(StepPenalties(leastPenalty) * workPerMove / 2);
            }
        }

        return (new SearchState([.. _answer.Colors], [.. _penalties.AsSpan(0, set.Count), _driftFee]), fewest);
    }

    private void Clear(int classCount)
    {
        _classCount = classCount;
        _smallSize = model.NodeCount / classCount;
        _largeSize = (model.NodeCount + classCount - 1) / classCount;
        _violations = classCount * _smallSize;
        _penalties = new int[classCount + CacheLineGap.Numbers];
        _troubledCounts = new int[classCount + CacheLineGap.Numbers];
        _troubledCount = 0;
        _prices.Clear(classCount);
        _answer.Clear(classCount);
        _tabu.Clear();
    }

    private void Load(SearchState start, ref RandomStream random)
    {
        bool isFresh = start.Memory.Length != _classCount + 1;
        _driftFee = isFresh ? LeastDriftFee + random.Next(DriftFeeRange) : start.Memory[^1];
        start.Memory.AsSpan(0, isFresh ? 0 : _classCount).CopyTo(_penalties);
        foreach (var (node, color) in start.Colors.Index())
        {
            if (color >= 0 && SizeOf(color) < MovePrices.LargestClass)
            {
                Place(node, color);
            }
        }

        while (_answer.UncoloredCount > 0)
        {
            int node = _answer.DrawUncolored(ref random);
            Place(node, Enumerable.Range(0, _classCount).MinBy(
                color => (SizeOf(color) >= _largeSize, _prices.Count(node, color), SizeOf(color))));
        }

        for (int color = 0; color < _classCount; color++)
        {
            Price(color);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeBestMove(ulong dice)
    {
        if (_prices.Pick(dice) is ( >= 0 and var node, var to))
        {
            int from = _answer.Colors[node];
            Lift(node, from);
            Place(node, to);
            Price(from);
            Price(to);
            _tabu.Add(node, from, TabuList.Tenure(_troubledCount / TroubledPerPublished, dice));
        }

        _tabu.Tick(_prices);
    }

    /// <summary>Returns the number of classes that were priced anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long StepPenalties(int least)
    {
        int changed = 0;
        for (int color = 0; color < _classCount; color++)
        {
            bool isWrong = SizeOf(color) < _smallSize || SizeOf(color) > _largeSize;
            int penalty = Math.Clamp(_penalties[color] + (isWrong ? 1 : -1), least, MostPenalty);
            if (penalty != _penalties[color])
            {
                _penalties[color] = penalty;
                Price(color);
                changed++;
            }
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SizeOf(int color) => _answer.Members(color).Length;

    /// <summary>What one more node changes in the violations of a class of that size: -1, 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Crowding(int size) => (size >= _largeSize ? 1 : 0) - (size < _smallSize ? 1 : 0);

    /// <summary>
    /// What a class of that size charges for one more node. All tolls are raised so that none is negative.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Toll(int color, int size) => MostPenalty + (_penalties[color] * Crowding(size));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int node, int color)
    {
        _violations += _prices.Count(node, color) + Crowding(SizeOf(color));
        _answer.Place(node, color);
        _prices.Place(node, color);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Lift(int node, int color)
    {
        _answer.Lift(node);
        _prices.Lift(node, color);
        _violations -= _prices.Count(node, color) + Crowding(SizeOf(color));
    }

    /// <summary>Prices the moves into a class and out of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Price(int color)
    {
        var members = _answer.Members(color);
        bool hasRoom = members.Length < MovePrices.LargestClass;
        _prices.Price(color, hasRoom ? (byte)Toll(color, members.Length) : MovePrices.Closed);
        int refund = Toll(color, members.Length - 1);
        int troubledCount = 0;
        foreach (int member in members)
        {
            int conflicts = _prices.Count(member, color);
            int saving = int.Min((MovePrices.PricePerConflict * conflicts) + refund, MostSaving);
            int troubled = conflicts > 0 | members.Length > _largeSize ? 1 : 0;
            troubledCount += troubled;
            _prices.SetHandicap(member, (byte)(MostSaving - saving + ((1 - troubled) * _driftFee)));
        }

        _troubledCount += troubledCount - _troubledCounts[color];
        _troubledCounts[color] = troubledCount;
    }
}
