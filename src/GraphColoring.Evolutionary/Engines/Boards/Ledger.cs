using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The running totals of a <see cref="Board"/>. An entry is one place where a shape can count something, such as one
/// pair, or one student's day. Each has an amount, and a weight that a search may raise while it stays broken.
/// </summary>
internal sealed class Ledger
{
    /// <summary>What breaking a rule adds to the price of a room, so that no cost outweighs it.</summary>
    public const double PriceOfBreaking = 1e200;

    private readonly List<int> _suspects = [];
    private double[] _amounts = [];
    private bool[] _isSuspect = [];
    private int _count;

    public double Cost { get; set; }

    /// <summary>
    /// The amounts times their weights, where a rule weighs at least 1. Only its changes mean anything.
    /// </summary>
    public double Penalty { get; set; }

    /// <summary>The number of entries that break a rule.</summary>
    public int Broken { get; private set; }

    public long Work { get; set; }

    /// <summary>What each entry has gained in weight; null unless the search weighs them.</summary>
    public int[]? Weights { get; private set; }

    public int Count => _count;

    public CacheLineGap Gap { get; }

    public double this[int entry] => _amounts[entry];

    /// <summary>The work since the last call.</summary>
    public long TakeWork()
    {
        long work = Work;
        Work = 0;
        return work;
    }

    /// <summary>Returns the first of so many new entries.</summary>
    public int Reserve(long count) => (_count = checked((int)(_count + count))) - (int)count;

    public void Clear(bool isWeighed)
    {
        if (_amounts.Length < _count)
        {
            _amounts = new double[_count + CacheLineGap.Numbers];
            Weights = isWeighed ? new int[_count] : null;
            _isSuspect = new bool[isWeighed ? _count : 0];
        }

        Array.Clear(_amounts);
        Weights.AsSpan().Clear();
        _suspects.ForEach(entry => _isSuspect[entry] = false);
        _suspects.Clear();
        (Cost, Penalty, Broken, Work) = (0, 0, 0, _count / 2);
    }

    /// <summary>Gives an entry its new amount. An infinite rate marks a rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int entry, double amount, double rate)
    {
        ref double known = ref _amounts[entry];
        if (amount != known)
        {
            Change(entry, known, amount, rate);
            known = amount;
        }
    }

    /// <summary>What <see cref="Set"/> would add to the price of a room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriceOf(int entry, double amount, double rate) => (amount - _amounts[entry])
        * (rate < double.PositiveInfinity ? rate : PriceOfBreaking * (1 + (Weights?[entry] ?? 0)));

    /// <summary>A random one of the entries that break a rule. There must be one.</summary>
    public int DrawBroken(ref RandomStream random)
    {
        while (true)
        {
            int place = random.Next(_suspects.Count);
            int entry = _suspects[place];
            if (_amounts[entry] != 0)
            {
                return entry;
            }

            _isSuspect[entry] = false;
            _suspects[place] = _suspects[^1];
            _suspects.RemoveAt(_suspects.Count - 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int entry, double before, double amount, double rate)
    {
        bool isRule = rate == double.PositiveInfinity;
        if (isRule)
        {
            Broken += (amount != 0 ? 1 : 0) - (before != 0 ? 1 : 0);
        }
        else
        {
            Cost += rate * (amount - before);
        }

        if (Weights is { } weights)
        {
            Penalty += (weights[entry] + (isRule ? 1 : 0)) * (amount - before);
            if (isRule && !_isSuspect[entry])
            {
                _isSuspect[entry] = true;
                _suspects.Add(entry);
            }
        }
    }
}
