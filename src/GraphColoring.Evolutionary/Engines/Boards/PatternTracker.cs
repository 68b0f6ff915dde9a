using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Follows which of each block's colours each set has, as a mask of bits. Each set and block is an entry.
/// </summary>
internal sealed class PatternTracker : Tracker
{
    /// <summary>A table of all patterns then has 16,384 amounts. A longer block's are counted as they come.</summary>
    public const int LongestTabled = 14;

    private const int WorkPerSet = 10;
    private const int WorkPerLetter = 20;

    private readonly PatternForm _form;
    private readonly SetRow[] _sets;
    private readonly double[] _rates;
    private readonly int[][] _setsOf;
    private readonly int[] _blockSizes;
    private readonly double[]?[] _tables;

    // Each colour's block, its place there, and its place among all blocks' colours; the block is -1 for none.
    private readonly (int Block, int Place, int Index)[] _seats;
    private readonly int _colorCount;
    private readonly int[] _counts;
    private readonly int[] _masks;

    public PatternTracker(Board board, PatternForm form, SetRow[] sets)
        : base(board, (long)sets.Length * board.Model.Ground.Palette!.BlockSizes.Length)
    {
        var palette = board.Model.Ground.Palette;
        (_form, _sets, _blockSizes, _colorCount) = (form, sets, palette.BlockSizes, palette.Numbers.Length);
        _rates = Array.ConvertAll(sets, set => set.Weight);
        _setsOf = SetsOfSlots(sets.Select(set => set.Slots));
        var tables =
            _blockSizes.Distinct().ToDictionary(size => size, size => size > LongestTabled ? null : TableOf(size));
        _tables = Array.ConvertAll(_blockSizes, size => tables[size]);
        _seats = [.. board.Numbers.Select(palette.SeatOf).Select(
            seat => (seat.Block, seat.Place, StartOf(seat.Block) + seat.Place))];
        _counts = new int[checked((sets.Length * _colorCount) + CacheLineGap.Numbers)];
        _masks = new int[(sets.Length * _blockSizes.Length) + CacheLineGap.Numbers];
    }

    public override bool OnlyGrows => _form.OnlyGrows;

    public override double MostGain => _rates.All(double.IsInfinity) ? 0 : double.PositiveInfinity;

    public override void Clear()
    {
        Array.Clear(_counts);
        Array.Clear(_masks);
        for (int entry = 0; entry < _sets.Length * _blockSizes.Length; entry++)
        {
            Count(entry / _blockSizes.Length, entry % _blockSizes.Length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        if (fromColor == toColor)
        {
            return;
        }

        var (left, entered) = (_seats[fromColor], _seats[toColor]);
        foreach (int set in _setsOf[slot])
        {
            if (left.Block >= 0 && --_counts[(set * _colorCount) + left.Index] == 0)
            {
                Flip(set, left.Block, left.Place);
            }

            if (entered.Block >= 0 && _counts[(set * _colorCount) + entered.Index]++ == 0)
            {
                Flip(set, entered.Block, entered.Place);
            }
        }

        Ledger.Work += WorkPerSet * _setsOf[slot].Length;
    }

    public override void ListSlots(int entry, List<int> slots)
    {
        var (set, block) = Math.DivRem(entry, _blockSizes.Length);
        slots.AddRange(_sets[set].Slots.Where(slot => !OnlyGrows || _seats[Board.Colors[slot]].Block == block));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flip(int set, int block, int place)
    {
        _masks[(set * _blockSizes.Length) + block] ^= 1 << place;
        Count(set, block);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int set, int block)
    {
        int entry = (set * _blockSizes.Length) + block;
        Ledger.Set(
            First + entry, _tables[block] is { } table ? table[_masks[entry]] : AmountOfLong(set, block), _rates[set]);
    }

    private double AmountOfLong(int set, int block)
    {
        Ledger.Work += WorkPerLetter * _blockSizes[block];
        int[] counts = _counts.AsSpan((set * _colorCount) + StartOf(block), _blockSizes[block]).ToArray();
        return _form.Measure(new(Array.ConvertAll(counts, count => count > 0 ? '1' : '0')));
    }

    private int StartOf(int block) => _blockSizes.Take(block).Sum();

    private double[] TableOf(int size) =>
        [.. Enumerable.Range(0, 1 << size).Select(mask => _form.AmountOf(mask, size))];
}
