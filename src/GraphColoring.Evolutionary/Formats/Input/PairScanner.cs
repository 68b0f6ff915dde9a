using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The fast path for the lines that make up nearly all of a large file: two plain numbers of up to 8 digits. It stops
/// at any other line, which the format's own reader then takes, so it never has to report anything.
/// </summary>
/// <param name="tag">The letter that begins each line, before a space; 0 for none.</param>
/// <param name="separator">What stands between the numbers. A space also stands for a tab.</param>
/// <param name="skipsRest">Whether further cells may follow, unread.</param>
/// <param name="weighs">Whether the third cell is a weight, which every line must then have.</param>
internal sealed class PairScanner(byte tag, byte separator, bool skipsRest = false, bool weighs = false)
{
    // A tag, two numbers and a line end fit in this many bytes, with room for the loads that look beyond them.
    private const int Window = 32;

    private const int BatchSize = 1024;

    private readonly (int, int)[] _pairs = new (int, int)[BatchSize];
    private readonly double[] _weights = new double[weighs ? BatchSize : 0];
    private readonly int _tagLength = tag == 0 ? 0 : 2;
    private readonly byte _otherSeparator = separator == ' ' ? (byte)'\t' : separator;

    /// <summary>The weights of the pairs last scanned, from its start; empty if the lines have none.</summary>
    public ReadOnlySpan<double> Weights => _weights;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<(int First, int Second)> Scan(ReadOnlySpan<byte> text, out int consumed)
    {
        var pairs = _pairs;
        int count = 0;
        int start = 0;
        while (count < pairs.Length && start <= text.Length - Window)
        {
            if (tag != 0 && (text[start] != tag || text[start + 1] != ' '))
            {
                break;
            }

            // One look at the whole line finds where both numbers end, so the next line need not wait for their values.
            var line = text.Slice(start + _tagLength, Window - 2);
            uint others = NonDigits(line) | (NonDigits(line[8..]) << 8);
            int gapAt = BitOperations.TrailingZeroCount(others | (1u << 8));
            int endAt = BitOperations.TrailingZeroCount((others & (others - 1)) | (1u << 17));
            int first = Value(line, gapAt);
            int second = Value(line[(gapAt + 1)..], endAt - gapAt - 1);
            byte gap = line[gapAt];
            if ((first | second) < 0 || (gap != separator && gap != _otherSeparator))
            {
                break;
            }

            int rest = weighs ? Weigh(text[(start + _tagLength + endAt)..], gap, out _weights[count])
                : line[endAt] == '\n' ? 1
                : line[endAt] == '\r' && line[endAt + 1] == '\n' ? 2
                : Rest(text[(start + _tagLength + endAt)..], gap);
            if (rest == 0)
            {
                break;
            }

            pairs[count++] = (first, second);
            start += _tagLength + endAt + rest;
        }

        consumed = start;
        return pairs.AsSpan(0, count);
    }

    /// <summary>A bit for each of the first 16 bytes that is no digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint NonDigits(ReadOnlySpan<byte> text) =>
        Vector128.GreaterThan(Vector128.Create(text) - Vector128.Create((byte)'0'), Vector128.Create((byte)9))
            .ExtractMostSignificantBits();

    /// <summary>Parses all digits at once, in the bytes of one word; -1 for none, too many or a leading zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Value(ReadOnlySpan<byte> text, int digits)
    {
        ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text) & 0x0F0F0F0F0F0F0F0F;
        if ((uint)(digits - 1) >= 8 || ((byte)word == 0 && digits > 1))
        {
            return -1;
        }

        // Each multiplication joins neighbours: digits into pairs, pairs into fours, fours into the number.
        word <<= 64 - (8 * digits);
        word = ((word * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
        word = ((word * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
        return (int)((word * ((10_000UL << 32) + 1)) >> 32);
    }

    /// <summary>Reads the weight, and returns the length up to the next line, or 0 if it needs a closer look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Weigh(ReadOnlySpan<byte> text, byte gap, out double weight)
    {
        weight = 0;
        int end = text[0] == gap ? text[1..].IndexOfAny(gap, (byte)'\n', (byte)'\r') + 1 : 0;
        return end == 0 || !WeightText.TryParse(text[1..end], out weight) ? 0 : text[end..] switch
        {
            [(byte)'\n', ..] => end + 1,
            [(byte)'\r', (byte)'\n', ..] => end + 2,
            _ => Rest(text[end..], gap) is > 0 and var rest ? end + rest : 0,
        };
    }

    /// <summary>The length of the further cells and the line end, or 0 if they need a closer look.</summary>
    private int Rest(ReadOnlySpan<byte> text, byte gap)
    {
        int end = skipsRest && text[0] == gap ? text[..Math.Min(text.Length, 128)].IndexOfAny("\n\r\""u8) : -1;
        return end < 0 ? 0 : text[end..] switch
        {
            [(byte)'\n', ..] => end + 1,
            [(byte)'\r', (byte)'\n', ..] => end + 2,
            _ => 0,
        };
    }
}
