namespace GraphColoring.Evolutionary;

/// <summary>
/// Arc consistency for edges and for the rules of pairs: it takes from a slot each colour that leaves another slot
/// none. A slot that may be dropped rules nothing out.
/// </summary>
internal sealed class Narrowing
{
    private const int WorkPerArc = 3;
    private const int WorkPerValue = 15;

    private readonly Choices _choices;
    private readonly Domains _domains;
    private readonly ILookup<int, PairRow> _pairs;
    private readonly int[] _blocks;
    private readonly Queue<int> _changed = [];
    private readonly bool[] _isQueued;

    public Narrowing(Choices choices, Domains domains)
    {
        (_choices, _domains) = (choices, domains);
        var model = choices.Model;
        Edges = EdgeTracker.HardGraphOf(model);
        Pairs = [.. choices.Rules.OfType<PairShape>().SelectMany(shape => shape.Rows)
            .Where(row => row.By != By.Room && !model.MayDrop(row.First) && !model.MayDrop(row.Second))];
        _pairs = Pairs.SelectMany(row => new[] { row.First, row.Second }, (row, slot) => (row, slot))
            .ToLookup(end => end.slot, end => end.row);
        _blocks = model.Ground.Palette is null ? [] : choices.ValuesBy(By.Block);
        _isQueued = new bool[model.NodeCount];
    }

    /// <summary>The edges whose ends must differ.</summary>
    public Graph Edges { get; }

    /// <summary>The rules of pairs that it follows.</summary>
    public PairRow[] Pairs { get; }

    public int RuleCountOf(int slot) => Edges.Degree(slot) + _pairs[slot].Count();

    /// <summary>Follows up the losses of some slots. Returns a slot that is left no colour, if there is one.</summary>
    public int? Propagate(ReadOnlySpan<int> slots, Effort effort)
    {
        foreach (int slot in slots)
        {
            Enqueue(slot);
        }

        int? empty = null;
        while (_changed.TryDequeue(out int slot))
        {
            _isQueued[slot] = false;
            empty ??= _domains.SizeOf(slot) == 0 ? slot
                : _choices.Model.MayDrop(slot) || effort.IsStopped ? null
                : NarrowNeighbors(slot, effort) ?? NarrowPartners(slot, effort);
        }

        return empty;
    }

    private void Enqueue(int slot)
    {
        if (!_isQueued[slot])
        {
            _isQueued[slot] = true;
            _changed.Enqueue(slot);
        }
    }

    private int? NarrowNeighbors(int slot, Effort effort)
    {
        if (_domains.SizeOf(slot) > 1)
        {
            return null;
        }

        int value = _domains[slot].IndexOf(true);
        effort.Count(WorkPerValue + (WorkPerArc * Edges.Degree(slot)));
        foreach (int neighbor in Edges.Neighbors(slot))
        {
            if (_domains[neighbor][value] && !Remove(neighbor, value, slot))
            {
                return neighbor;
            }
        }

        return null;
    }

    private int? NarrowPartners(int slot, Effort effort)
    {
        foreach (var row in _pairs[slot])
        {
            int partner = row.First + row.Second - slot;
            effort.Count(WorkPerValue * _choices.Drop);
            for (int value = 0; value < _choices.Drop; value++)
            {
                if (_domains[partner][value] && !Supports(slot, row, value) && !Remove(partner, value, slot))
                {
                    return partner;
                }
            }
        }

        return null;
    }

    /// <summary>Returns whether the slot has any value left.</summary>
    private bool Remove(int slot, int value, int cause)
    {
        _domains.Remove(slot, value, cause);
        Enqueue(slot);
        return _domains.SizeOf(slot) > 0;
    }

    /// <summary>Whether a slot has a colour that keeps a rule when the rule's other slot has some value.</summary>
    private bool Supports(int slot, PairRow row, int value)
    {
        if (row is { By: By.Color, Function: null })
        {
            long number = _choices.Numbers[value];
            return ((!row.IsSigned || slot == row.Second) && HasBetween(slot, number + row.Min, number + row.Max))
                || ((!row.IsSigned || slot == row.First) && HasBetween(slot, number - row.Max, number - row.Min));
        }

        int[] values = row.By == By.Color ? _choices.Numbers : _blocks;
        var has = _domains[slot];
        for (int own = 0; own < values.Length; own++)
        {
            var (first, second) = slot == row.First ? (own, value) : (value, own);
            if (has[own] && row.AmountOf(values[first], values[second]) == 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool HasBetween(int slot, long lowest, long highest) =>
        lowest <= highest && _domains[slot][FirstFrom(lowest)..FirstFrom(highest + 1)].Contains(true);

    private int FirstFrom(long number) => number > int.MaxValue ? _choices.Drop
        : _choices.Numbers.BinarySearch((int)Math.Max(number, 0)) is var found && found < 0 ? ~found : found;
}
