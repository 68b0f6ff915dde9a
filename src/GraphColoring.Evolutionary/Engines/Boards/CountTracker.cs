using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Follows the number or the weight of each set's slots in each window. Each of those is an entry.</summary>
internal sealed class CountTracker : Tracker
{
    private const int WorkPerCounter = 8;

    private readonly CountForm _form;
    private readonly SetRow[] _sets;
    private readonly (double Min, double Max, double Rate)[] _limits;
    private readonly int[][] _setsOf;
    private readonly int[][] _windowsOf;
    private readonly int _windowCount;
    private readonly int[] _sizes;
    private readonly double[] _loads;
    private readonly double _unit;

    private CountTracker(Board board, CountForm form, SetRow[] sets, int[][] windows)
        : base(board, (long)sets.Length * windows.Length)
    {
        (_form, _sets, _windowCount) = (form, sets, windows.Length);
        _limits = Array.ConvertAll(sets, set => (set.Min, set.Max, set.Weight));
        _setsOf = SetsOfSlots(sets.Select(set => set.Slots));
        var windowsOf = windows.SelectMany((window, index) => window.Select(value => (value, index)))
            .GroupBy(entry => entry.value, entry => entry.index)
            .ToDictionary(value => value.Key, value => value.ToArray());
        _windowsOf = Array.ConvertAll(board.ValuesBy(form.By), value => windowsOf.GetValueOrDefault(value, []));
        _sizes = new int[(sets.Length * windows.Length) + CacheLineGap.Numbers];
        _loads = new double[form.IsWeighted ? _sizes.Length : 0];
        _unit = form.IsWeighted ? SeatsTracker.UnitOf(board.Model) : 1;
        OnlyGrows = sets.All(set => set.Min <= 0);
        MostGain = sets.All(set => double.IsInfinity(set.Weight)) ? 0 : double.PositiveInfinity;
    }

    public override bool OnlyGrows { get; }

    public override double MostGain { get; }

    public override bool HasHiddenRoomPrices => _form.By == By.Room;

    public static CountTracker Of(Board board, CountForm form, SetRow[] sets) => new(
        board,
        form,
        sets,
        form.Windows ?? [.. (board.Model.Ground.Values(form.By) ?? board.Numbers[..board.Dropped]).Select(
            value => new[] { value })]);

    public override void Clear()
    {
        Array.Clear(_sizes);
        Array.Clear(_loads);
        for (int counter = 0; !OnlyGrows && counter < _sets.Length * _windowCount; counter++)
        {
            Add(counter / _windowCount, counter % _windowCount, count: 0, weight: 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        int[] left = _windowsOf[_form.By == By.Room ? fromRoom : fromColor];
        int[] entered = _windowsOf[_form.By == By.Room ? toRoom : toColor];
        double weight = Board.Model.NodeWeights[slot];
        foreach (int set in left == entered ? [] : _setsOf[slot])
        {
            foreach (int window in left)
            {
                Add(set, window, -1, -weight);
            }

            foreach (int window in entered)
            {
                Add(set, window, 1, weight);
            }

            Ledger.Work += WorkPerCounter * (left.Length + entered.Length);
        }
    }

    // Too many can only leave, but any other may come to make up too few.
    public override void ListSlots(int entry, List<int> slots)
    {
        var (set, window) = Math.DivRem(entry, _windowCount);
        bool isOver = (_form.IsWeighted ? _loads[entry] : _sizes[entry]) > _sets[set].Max;
        int[] keys = _form.By == By.Room ? Board.Rooms : Board.Colors;
        slots.AddRange(_sets[set].Slots.Where(slot => !isOver || _windowsOf[keys[slot]].Contains(window)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int set, int window, int count, double weight)
    {
        int counter = (set * _windowCount) + window;
        int size = _sizes[counter] += count;

        // An empty window keeps no residue of fractions.
        double load = _form.IsWeighted ? _loads[counter] = size == 0 ? 0 : _loads[counter] + weight : size;
        var (min, max, rate) = _limits[set];
        double amount = size == 0 && _form.SkipsEmpty ? 0 : SetRow.Outside(load, min, max);
        Ledger.Set(First + counter, rate == double.PositiveInfinity ? amount / _unit : amount, rate);
    }
}
