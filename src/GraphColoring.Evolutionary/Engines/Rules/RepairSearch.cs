using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Seeks an answer that keeps rules of any shape. Its state has every slot placed, and breaks some rules. A step draws
/// one of those, and gives a slot of it the placement where the broken rules weigh least. If that gains nothing, the
/// rule gets heavier, until it is cheaper to break others. So the rules that are hard to keep come to be kept first.
/// </summary>
internal sealed class RepairSearch(ShapeModel model)
{
    public const Shape Handles = EjectionSearch.Handles | Shape.PairBans | Shape.General;

    // Both ends of a pair. More of a large set would take longer than drawing the rule again.
    private const int UnitsPerStep = 2;

    // Old trouble fades, in rounds of so many steps for each slot.
    private const int StepsPerSlotToDecay = 16;

    // Measured.
    private const int WorkPerStep = 100;

    private readonly MoveCheck? _check = MoveCheck.For(model);
    private readonly List<int> _slots = [];
    private readonly List<int> _weighted = [];
    private ColorSet? _set;
    private Board _board = null!;
    private Placer _placer = null!;
    private Tracker[] _trackers = [];

    public CacheLineGap Gap { get; }

    /// <summary>Of the states that the last run stayed in for a step, one that broke the fewest rules.</summary>
    public NearMiss? Nearest { get; private set; }

    private Ledger Ledger => _board.Ledger;

    /// <summary>Whether a problem has a rule that only this search keeps.</summary>
    public static bool IsNeeded(ShapeModel model) => !model.HasOnly(EjectionSearch.Handles);

    /// <summary>Goes on from a state until no rule is broken or the effort is spent.</summary>
    /// <param name="set">The colours.</param>
    /// <param name="start">
    /// Each slot's colour, and then any rooms. Without a memory it is a wish, of which the search keeps what fits.
    /// </param>
    /// <param name="random">The random numbers.</param>
    /// <param name="effort">The budget.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (SearchState State, double Shortfall) Run(
        ColorSet set, SearchState start, RandomStream random, Effort effort)
    {
        Use(set);
        Nearest = null;
        if (!Array.TrueForAll(_placer.Units.All, unit => unit.OptionCount > 0) || !Load(start, random, effort))
        {
            effort.Count(WorkPerStep + GraphWork.ToRead(model.Graph));
            return (start, model.NodeCount + 1);
        }

        int stepsToDecay = start.Memory is [var steps, ..] ? steps : Decay();
        int fewest = Ledger.Broken;
        while (Ledger.Broken > 0 && !effort.IsSpent)
        {
            int before = Ledger.Broken;
            Step();
            if (Ledger.Broken == before && !(before >= Nearest?.Broken))
            {
                Nearest = new(_board.Answer(set.Numbers), before);
            }
            fewest = Math.Min(fewest, Ledger.Broken);
            stepsToDecay = stepsToDecay > 1 ? stepsToDecay - 1 : Decay();
            effort.CountMove(WorkPerStep + Ledger.TakeWork());
            if (_check?.IsDue() == true)
            {
                _check.Rules(_board.Answer(set.Numbers), areKept: Ledger.Broken == 0);
            }
        }

        int[] weights = [.. _weighted.SelectMany(entry => new[] { entry, Ledger.Weights![entry] })];
        return (new(_board.Answer(), [stepsToDecay, .. weights]), fewest);
    }

    private void Use(ColorSet set)
    {
        if (_set?.Numbers.SequenceEqual(set.Numbers) != true)
        {
            _board = new Board(model, set.Numbers, Trackers.RulesOf(model));
            _placer = new Placer(_board, new Units(model, set.Numbers));
            _trackers = [.. _board.All.Append(_placer.Edges).OrderBy(tracker => tracker.First)];
        }

        _set = set;
    }

    /// <summary>Returns false if the run was stopped first.</summary>
    private bool Load(SearchState start, RandomStream random, Effort effort)
    {
        _check?.Restart();
        _board.Clear(isWeighed: true);
        _placer.Random = random;
        _weighted.Clear();
        for (int index = 1; index + 1 < start.Memory.Length && (uint)start.Memory[index] < Ledger.Count; index += 2)
        {
            _weighted.Add(start.Memory[index]);
            Ledger.Weights![start.Memory[index]] = start.Memory[index + 1];
        }

        bool isFresh = start.Memory is [];
        var units = isFresh
            ? GreedyAssignment.HardestFirst(model, random.Fork(0)).Select(slot => _placer.Units.Of[slot]).Distinct()
            : _placer.Units.All;
        foreach (var unit in units.Where(
            unit => !_placer.TryRestore(unit, start.Colors, isOnlyIfFree: isFresh)).ToList())
        {
            if (effort.IsStopped)
            {
                return false;
            }

            _placer.PlaceBest(unit);
        }

        effort.Count(((long)WorkPerStep * model.NodeCount) + Ledger.TakeWork());
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step()
    {
        ref var random = ref _placer.Random;
        int entry = Ledger.DrawBroken(ref random);
        int owner = _trackers.Length - 1;
        while (_trackers[owner].First > entry)
        {
            owner--;
        }

        _slots.Clear();
        _trackers[owner].ListSlots(entry - _trackers[owner].First, _slots);
        _placer.BeginChoice();
        for (int tries = 0; tries < UnitsPerStep && _slots.Count > 0; tries++)
        {
            int place = random.Next(_slots.Count);
            _placer.Consider(_placer.Units.Of[_slots[place]]);
            _slots[place] = _slots[^1];
            _slots.RemoveAt(_slots.Count - 1);
        }

        if (!_placer.MakeChoice() && Ledger.Weights![entry]++ == 0)
        {
            _weighted.Add(entry);
        }
    }

    /// <summary>Takes a quarter off each weight. Returns the steps until the next time.</summary>
    private int Decay()
    {
        int[] weights = Ledger.Weights!;
        _weighted.RemoveAll(entry => (weights[entry] -= (weights[entry] + 2) / 4) == 0);
        return (int)Math.Min((long)StepsPerSlotToDecay * model.NodeCount, int.MaxValue / 8);
    }
}
