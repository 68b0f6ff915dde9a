using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>A set of numbers at a bit each, small enough to stay in cache, that tells each one's rank.</summary>
internal sealed class NumberSet
{
    /// <summary>Above all numbers of 8 digits; the bits then take 16 MiB.</summary>
    public const int Bound = 1 << 27;

    private ulong[] _words = new ulong[16];
    private int[] _ranks = [];

    /// <summary>Known after <see cref="Close"/>.</summary>
    public int Count { get; private set; }

    /// <summary>Known after <see cref="Close"/>; -1 if the set is empty.</summary>
    public int Largest { get; private set; } = -1;

    public bool IsRangeFromZero => Largest == Count - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int number)
    {
        if (number >> 6 >= _words.Length)
        {
            Array.Resize(ref _words, (int)BitOperations.RoundUpToPowerOf2((uint)(number >> 6) + 1));
        }

        _words[number >> 6] |= 1UL << number;
    }

    /// <summary>Counts and ranks the numbers so far.</summary>
    public void Close()
    {
        _ranks = new int[_words.Length];
        Count = 0;
        for (int index = 0; index < _words.Length; index++)
        {
            _ranks[index] = Count;
            Count += BitOperations.PopCount(_words[index]);
            Largest = _words[index] == 0 ? Largest : (64 * index) + BitOperations.Log2(_words[index]);
        }
    }

    /// <summary>How many smaller numbers the set has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Rank(int number) =>
        _ranks[number >> 6] + BitOperations.PopCount(_words[number >> 6] & ((1UL << number) - 1));

    public bool Contains(int number) => number >> 6 < _words.Length && (_words[number >> 6] & (1UL << number)) != 0;

    public int[] ToArray()
    {
        int[] numbers = new int[Count];
        for (int index = 0, count = 0; index < _words.Length; index++)
        {
            for (ulong word = _words[index]; word != 0; word &= word - 1)
            {
                numbers[count++] = (64 * index) + BitOperations.TrailingZeroCount(word);
            }
        }

        return numbers;
    }
}
