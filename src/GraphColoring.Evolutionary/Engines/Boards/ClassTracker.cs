namespace GraphColoring.Evolutionary;

/// <summary>Follows a function of all classes' sizes and loads, which is its one entry.</summary>
internal sealed class ClassTracker(Board board, ClassFunction function) : Tracker(board, entryCount: 1)
{
    private const int WorkPerClass = 4;

    private readonly int[] _numbers = board.Numbers[..board.Dropped];
    private readonly int[] _sizes = new int[board.Dropped];
    private readonly double[] _loads = new double[board.Dropped];

    public override double MostGain => double.IsInfinity(function.Rate) ? 0 : double.PositiveInfinity;

    public override void Clear()
    {
        Array.Clear(_sizes);
        Array.Clear(_loads);
    }

    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        if (fromColor != toColor)
        {
            Add(fromColor, -1, -Board.Model.NodeWeights[slot]);
            Add(toColor, 1, Board.Model.NodeWeights[slot]);
            Ledger.Set(First, function.AmountOf(_numbers, _sizes, _loads), function.Rate);
            Ledger.Work += WorkPerClass * _sizes.Length;
        }
    }

    public override void ListSlots(int entry, List<int> slots) =>
        slots.AddRange(Enumerable.Range(0, Board.Colors.Length));

    private void Add(int color, int count, double weight)
    {
        if (color < _sizes.Length)
        {
            _loads[color] = (_sizes[color] += count) == 0 ? 0 : _loads[color] + weight;
        }
    }
}
