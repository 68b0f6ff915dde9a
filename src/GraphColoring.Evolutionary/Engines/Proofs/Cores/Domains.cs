namespace GraphColoring.Evolutionary;

/// <summary>
/// The values that each slot may still have. It notes which other slot caused each loss, so that a dead end can be
/// traced to the few slots that matter.
/// </summary>
internal sealed class Domains(bool[][] has)
{
    /// <summary>The cause of a loss that no other slot is to blame for.</summary>
    public const int NoCause = -1;

    private readonly int[] _sizes = Array.ConvertAll(has, values => values.AsSpan().Count(true));
    private readonly int[] _lastLosses = FirstFit.Blank(has.Length);
    private readonly List<(int Slot, int Value, int Cause, int Previous)> _losses = [];

    /// <summary>The state that <see cref="Undo"/> goes back to.</summary>
    public int Mark => _losses.Count;

    /// <summary>Whether a slot has each value.</summary>
    public ReadOnlySpan<bool> this[int slot] => has[slot];

    public int SizeOf(int slot) => _sizes[slot];

    public int[] ValuesOf(int slot) => [.. Enumerable.Range(0, has[slot].Length).Where(value => has[slot][value])];

    public int LastCauseOf(int slot) => _lastLosses[slot] < 0 ? NoCause : _losses[_lastLosses[slot]].Cause;

    public void Remove(int slot, int value, int cause)
    {
        has[slot][value] = false;
        _sizes[slot]--;
        _losses.Add((slot, value, cause, _lastLosses[slot]));
        _lastLosses[slot] = _losses.Count - 1;
    }

    public void Undo(int mark)
    {
        for (int last = _losses.Count - 1; last >= mark; last--)
        {
            var (slot, value, _, previous) = _losses[last];
            (has[slot][value], _lastLosses[slot]) = (true, previous);
            _sizes[slot]++;
        }

        _losses.RemoveRange(mark, _losses.Count - mark);
    }

    /// <summary>Some slots, the slots that caused their losses, those that caused theirs, and so on.</summary>
    /// <param name="slots">The slots.</param>
    /// <param name="isDecided">The causes whose value was chosen, so that their own losses do not matter.</param>
    /// <param name="effort">Counts the work.</param>
    public HashSet<int> Trace(IEnumerable<int> slots, bool[]? isDecided, Effort effort)
    {
        const int WorkPerLoss = 10;
        HashSet<int> reached = [.. slots];
        for (Stack<int> open = new(reached); open.TryPop(out int slot);)
        {
            for (int loss = _lastLosses[slot]; loss >= 0; loss = _losses[loss].Previous)
            {
                effort.Count(WorkPerLoss);
                if (_losses[loss].Cause is not NoCause and var cause && reached.Add(cause) && isDecided?[cause] != true)
                {
                    open.Push(cause);
                }
            }
        }

        return reached;
    }
}
