namespace GraphColoring.Evolutionary;

/// <summary>
/// A backtracking search that seeks a few slots whose rules cannot all be kept, inside a problem of any size. It takes
/// first the slots that have failed most for the colours that they have left (Boussemart and others' dom/wdeg), and
/// jumps back over every choice that a dead end does not depend on. So what it ends with is a core.
/// </summary>
/// <remarks>
/// A slot's colour is the variable of the slot's own number, and its room comes after all of those. Edges and pairs
/// narrow the domains. The terms themselves check every other rule, on a <see cref="Draft"/>.
/// </remarks>
internal sealed class Refutation
{
    // Each slot takes two frames of the stack. A core that is deeper than this would not be exhausted anyway.
    private const int MostDepth = 1200;
    private const int WorkPerCheck = 150;
    private const int WorkPerSlot = 3;
    private const int PassesPerRecount = 10;

    private readonly Incumbent _best;
    private readonly Choices _choices;
    private readonly Domains _domains;
    private readonly Narrowing _narrowing;
    private readonly NumberedTerm[] _rules;
    private readonly Draft _draft;
    private readonly bool[] _isDecided;
    private readonly bool[] _isAnonymous;
    private readonly int[] _ruleCounts;
    private int[] _failures = [];
    private Effort _effort = null!;

    public Refutation(Incumbent best, Choices choices, Domains domains, Narrowing narrowing)
    {
        (_best, _choices, _domains, _narrowing) = (best, choices, domains, narrowing);
        _rules = [.. best.Problem.Terms.Append(best.Problem.CapTerm()).OfType<NumberedTerm>().Where(CanCheckEarly)];
        _draft = new(Model.Ground, FirstFit.Blank(Model.Ground.AnswerLength));
        _isDecided = new bool[Model.NodeCount];
        _isAnonymous = [.. choices.Colors.Select(Model.IsAnonymous), false];
        _ruleCounts = [.. Enumerable.Range(0, Model.NodeCount).Select(narrowing.RuleCountOf)];
    }

    /// <summary>An answer that the last search came upon, in the model's colours.</summary>
    public int[]? Found { get; private set; }

    private ShapeModel Model => _choices.Model;

    /// <summary>The slots of a core; null if there is an answer, or if the effort was spent first.</summary>
    /// <param name="failures">How often each slot has been at a dead end. It adds to them.</param>
    /// <param name="effort">The budget.</param>
    public int[]? Search(int[] failures, Effort effort)
    {
        (_failures, _effort, Found) = (failures, effort, null);
        return Descend(depth: 0)?.Select(variable => variable % Model.NodeCount).Distinct().Order().ToArray();
    }

    // Without a palette, a count's windows are the colours in use, which later slots can add to.
    private bool CanCheckEarly(NumberedTerm term) => term is { Cost: null } and not (AllowedTerm or ClashesTerm)
        && (term.StaysBroken || (term.Rows is not null && (term is not CountTerm || Model.Ground.Palette is not null)));

    /// <summary>The variables that the failure of all further choices rests on; null to give up.</summary>
    private HashSet<int>? Descend(int depth)
    {
        if (_effort.IsSpent || depth > MostDepth)
        {
            return null;
        }

        if (NextSlot() is not { } slot)
        {
            return CheckWhole();
        }

        var core = _domains.Trace([slot], _isDecided, _effort);
        bool hasTriedUnused = false;
        foreach (int value in _domains.ValuesOf(slot))
        {
            // Unused colours that no rule tells apart would all fail alike.
            bool isUnused = _isAnonymous[value] && !_draft.Classes.ContainsKey(_choices.Numbers[value]);
            if (isUnused && hasTriedUnused)
            {
                continue;
            }

            hasTriedUnused |= isUnused;
            int mark = _domains.Mark;
            _isDecided[slot] = true;
            var failure = TryColor(slot, value, depth);
            _isDecided[slot] = false;
            _draft.Move(slot, new(Placements.Dropped));
            _domains.Undo(mark);
            if (failure?.Contains(slot) != true)
            {
                return failure;
            }

            core.UnionWith(failure);
        }

        return core;
    }

    private int? NextSlot()
    {
        (int? Slot, double Ease, int Rules) best = (null, double.PositiveInfinity, 0);
        _effort.Count(WorkPerSlot * _isDecided.Length);
        for (int slot = 0; slot < _isDecided.Length; slot++)
        {
            double ease = _isDecided[slot] ? double.NaN : (_domains.SizeOf(slot) - 1.0) / (1 + _failures[slot]);
            if (ease < best.Ease || (ease == best.Ease && _ruleCounts[slot] > best.Rules))
            {
                best = (slot, ease, _ruleCounts[slot]);
            }
        }

        return best.Slot;
    }

    private HashSet<int>? TryColor(int slot, int value, int depth)
    {
        _effort.Count(WorkPerCheck + (WorkPerSlot * _choices.Drop));
        for (int other = 0; other <= _choices.Drop; other++)
        {
            if (other != value && _domains[slot][other])
            {
                _domains.Remove(slot, other, Domains.NoCause);
            }
        }

        if (_narrowing.Propagate([slot], _effort) is { } empty)
        {
            _failures[empty]++;
            _failures[_domains.LastCauseOf(empty)]++;
            return _domains.Trace([empty], _isDecided, _effort);
        }

        bool needsRoom = Model.Ground.HasRooms && value != _choices.Drop;
        _draft.Move(slot, new(value == _choices.Drop ? Placements.Dropped : _choices.Numbers[value]));
        return Check(slot, reads => !needsRoom || reads is Reads.Colors or Reads.Cells, blamesRooms: !needsRoom)
            ?? (needsRoom ? TryRooms(slot, depth) : Descend(depth + 1));
    }

    private HashSet<int>? TryRooms(int slot, int depth)
    {
        int color = _draft.Colors[slot];
        int variable = Model.NodeCount + slot;
        HashSet<int> core = Model.Ground.HasClosedRooms || Model.MayDrop(slot) ? [variable, slot] : [variable];
        foreach (int room in _choices.Rooms[slot].Where(room => Model.Ground.IsOpen(room, color)))
        {
            _draft.Move(slot, new(color, room));
            var failure = Check(slot, reads => reads != Reads.Colors, blamesRooms: true) ?? Descend(depth + 1);
            if (failure?.Contains(variable) != true)
            {
                return failure;
            }

            core.UnionWith(failure);
        }

        return core;
    }

    /// <summary>The variables of a rule that a slot's placement breaks for good; null if it breaks none.</summary>
    private HashSet<int>? Check(int slot, Predicate<Reads> isDue, bool blamesRooms)
    {
        _draft.LookAt(slot, _draft[slot], _draft[slot]);
        foreach (var term in _rules.Where(term => isDue(term.Reads)))
        {
            if (SlotsAtFault(term, slot) is not { } slots)
            {
                continue;
            }

            Array.ForEach(slots, faulty => _failures[faulty]++);
            bool isOfRooms = Model.Ground.HasRooms && blamesRooms && term.Reads != Reads.Colors;
            return
            [
                .. slots.Where(faulty => term.Reads != Reads.Rooms || Model.MayDrop(faulty)),
                .. slots.Where(_ => isOfRooms).Select(faulty => Model.NodeCount + faulty),
            ];
        }

        return null;
    }

    private int[]? SlotsAtFault(NumberedTerm term, int slot)
    {
        int[] rows = term.Rows?.Holding(slot) ?? [];
        _effort.Count(WorkPerCheck * (1L + rows.Length));
        if (term.StaysBroken)
        {
            _draft.OnlyRow = null;
            return Tally.Of(term, _draft).Violations is [var first, ..] ? first.Nodes : null;
        }

        // A further slot could mend such a row, so it is judged once all its slots are placed.
        foreach (int row in rows.Where(row => term.Rows!.SlotsOf(row).All(member => _isDecided[member])))
        {
            _draft.OnlyRow = row;
            if (Tally.Of(term, _draft).Violations is not [])
            {
                return term.Rows!.SlotsOf(row);
            }
        }

        return null;
    }

    private HashSet<int>? CheckWhole()
    {
        _effort.Count(PassesPerRecount * (GraphWork.ToRead(Model) + (WorkPerCheck * _rules.Length)));
        int[] answer =
            [.. _draft.Answer.Select(
                (value, place) => place < Model.NodeCount && value >= 0 ? Model.ColorOf(value) : value)];
        Found = _best.Count(answer) is { KeepsRules: true, IsWithinCap: true } ? answer : null;
        return Found is null ? [.. Enumerable.Range(0, answer.Length)] : null;
    }
}
