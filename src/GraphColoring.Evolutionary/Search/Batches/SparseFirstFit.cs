using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// First-fit for items that need thousands of colours, as those of a dense row do. A resource keeps only those
/// 64-colour words in which it has a colour, so the memory is linear in the input. Runs of full words are skipped.
/// </summary>
internal sealed class SparseFirstFit
{
    private const int WordColors = 64;

    // A resource has room for a word for each of its items, and keeps those in use sorted by index.
    private Word[] _words = [];
    private (int Start, int Count)[] _rows = [];

    /// <summary>Colours the waiting items from the given colour up. Returns the number of all colours.</summary>
    public int Color(in ItemResources items, ReadOnlySpan<int> waiting, Span<int> colors, int firstColor)
    {
        MakeRoom(items, waiting);
        int colorCount = firstColor;
        foreach (int item in waiting)
        {
            var (index, bit) = LowestFree(items[item]);
            foreach (int resource in items[item])
            {
                if (!items.IsShareable(resource))
                {
                    Take(resource, index, bit);
                }
            }

            colors[item] = firstColor + (index * WordColors) + BitOperations.TrailingZeroCount(bit);
            colorCount = Math.Max(colorCount, colors[item] + 1);
        }

        return colorCount;
    }

    // The place of the word with that index, or the complement of the place where it belongs.
    private static int Find(ReadOnlySpan<Word> words, int index)
    {
        // A dense row's words mostly follow each other without a gap.
        int guess = words.IsEmpty ? 0 : index - words[0].Index;
        if ((uint)guess < (uint)words.Length && words[guess].Index == index)
        {
            return guess;
        }

        int low = 0, high = words.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = words[middle].Index < index ? (middle + 1, high) : (low, middle);
        }

        return low < words.Length && words[low].Index == index ? low : ~low;
    }

    // The first word from that index on that is not full, with its colours.
    private static (int Index, ulong Taken) FirstOpen(Span<Word> words, int index)
    {
        int first = Find(words, index), place = first;
        while (place >= 0 && words[place].Taken == ulong.MaxValue)
        {
            index = words[first].FullUntil = words[place].FullUntil;
            place = Find(words, index);
        }

        return (index, place >= 0 ? words[place].Taken : 0);
    }

    private void MakeRoom(in ItemResources items, ReadOnlySpan<int> waiting)
    {
        var rows = Reused.Cleared(ref _rows, items.ResourceCount);
        foreach (int item in waiting)
        {
            foreach (int resource in items[item])
            {
                rows[resource].Count++;
            }
        }

        int total = 0;
        foreach (ref var row in rows)
        {
            (row, total) = ((total, 0), total + row.Count);
        }

        Reused.Span(ref _words, total);
    }

    private (int Index, ulong Bit) LowestFree(ReadOnlySpan<int> resources)
    {
        for (int index = 0; ;)
        {
            int tried = index;
            ulong taken = 0;
            foreach (int resource in resources)
            {
                (index, ulong ofResource) = FirstOpen(WordsOf(resource), index);
                taken |= ofResource;
            }

            // If a resource moved the index on, the earlier ones were asked about another word.
            if (index == tried && taken != ulong.MaxValue)
            {
                return (index, MaskRound.LowestFree(taken));
            }

            index = Math.Max(index, tried + 1);
        }
    }

    private void Take(int resource, int index, ulong bit)
    {
        int place = Find(WordsOf(resource), index);
        if (place >= 0)
        {
            WordsOf(resource)[place].Taken |= bit;
            return;
        }

        place = ~place;
        _rows[resource].Count++;
        var words = WordsOf(resource);
        words[place..^1].CopyTo(words[(place + 1)..]);
        words[place] = new Word { Index = index, FullUntil = index + 1, Taken = bit };
    }

    private Span<Word> WordsOf(int resource) => _words.AsSpan(_rows[resource].Start, _rows[resource].Count);

    private struct Word
    {
        public int Index;

        // Once this word is full, so are all from it up to that index.
        public int FullUntil;
        public ulong Taken;
    }
}
