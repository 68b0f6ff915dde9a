using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Gives a key to each name in a table, and at the end numbers the nodes: whole numbers first and by value, so that a
/// file that counts from 0 keeps its numbers, then other names as they first appeared.
/// </summary>
/// <remarks>A plain number is its own key and needs no string. Any other name's key is negative.</remarks>
internal sealed class NodeNames(LineReader lines)
{
    private readonly NumberSet _numbers = new();
    private readonly Dictionary<string, int> _keys = new(StringComparer.Ordinal);
    private readonly List<string> _texts = [];
    private int[]? _places;

    public int Count => _numbers.Count + _texts.Count;

    /// <summary>Whether every key is already its node's number.</summary>
    public bool KeysAreNodes => _texts.Count == 0 && _numbers.IsRangeFromZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int number)
    {
        _numbers.Add(number);
        return number;
    }

    public int Add(ReadOnlySpan<byte> name)
    {
        if (Words.TryParse(name, out long number) && number < NumberSet.Bound && (name[0] != '0' || name.Length == 1))
        {
            return Add((int)number);
        }

        // Most names are ASCII and already known, and are found without making a string.
        Span<char> ascii = stackalloc char[64];
        return Ascii.ToUtf16(name, ascii, out int length) == OperationStatus.Done
            && _keys.TryGetValue(ascii[..length], out int key)
            ? key
            : AddText(TextDecoding.DecodeName(name, lines));
    }

    /// <summary>What the names so far amount to, in a table of so many edges.</summary>
    public CountsLine.Tally Tally(long edges)
    {
        _numbers.Close();
        return new(edges, Count, _numbers.Largest);
    }

    /// <summary>Adds the nodes that a count implies but no row names, if the names count from 0 or from 1.</summary>
    public void AddUpTo(long nodeCount)
    {
        _numbers.Close();
        int first = _numbers.Contains(0) ? 0 : 1;
        if (_texts.Count == 0 && _numbers.Largest < first + nodeCount && nodeCount < NumberSet.Bound)
        {
            foreach (int number in Enumerable.Range(first, lines.Context.CheckNodes(nodeCount)))
            {
                _numbers.Add(number);
            }
        }
    }

    /// <summary>Ends the adding, turns the edges' keys into nodes, and returns each node's name.</summary>
    public Func<int, string> Close(EdgeBuffer edges)
    {
        var nameOf = Close();
        foreach (var chunk in edges.Chunks)
        {
            Renumber(MemoryMarshal.Cast<(int, int), int>(chunk.Span));
        }

        return nameOf;
    }

    /// <summary>Ends the adding, and returns each node's name.</summary>
    public Func<int, string> Close()
    {
        _numbers.Close();
        lines.Context.CheckNodes(Count);
        if (_texts.Count == 0)
        {
            var numbers = new Lazy<int[]>(_numbers.ToArray);
            return node => Text(numbers.Value[node]);
        }

        string[] names = [.. _numbers.ToArray().Select(Text), .. _texts];
        int[] order = [.. Enumerable.Range(0, Count).OrderBy(index => Value(names[index]) ?? UInt128.MaxValue)];
        _places = new int[Count];
        foreach (var (place, index) in order.Index())
        {
            _places[index] = place;
        }

        WarnOfSlips(names);
        return node => names[order[node]];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NodeOf(int key)
    {
        int index = key >= 0 ? _numbers.Rank(key) : _numbers.Count + ~key;
        return _places is null ? index : _places[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Renumber(Span<int> keys)
    {
        foreach (ref int key in KeysAreNodes ? [] : keys)
        {
            key = NodeOf(key);
        }
    }

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static UInt128? Value(string name) =>
        UInt128.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    private int AddText(string text)
    {
        string name = text.Trim().Trim('\uFEFF', '\u200B');
        if (name.Length == 0 || name.Contains('\0'))
        {
            throw lines.Error($"{ReadContext.Quote(text)} is no name: it is blank, or holds a zero byte.");
        }

        if (name.Length < text.Length && Value(name) is not null)
        {
            return Add(Encoding.ASCII.GetBytes(name));
        }

        string spelling = Spelling.Of(name);
        if (_keys.TryAdd(spelling, ~_texts.Count))
        {
            _texts.Add(name);
            CellValues.QuestionName(name, lines);
            lines.Context.CheckNodes(_texts.Count, lines.Number);
        }

        return _keys[spelling];
    }

    private void WarnOfSlips(string[] names)
    {
        string[] words = [.. _texts.Where(text => Value(text) is null)];
        if (words.Length > 0 && words.Length <= Thresholds.Many * names.Length)
        {
            lines.Context.Doubt($"Most nodes are numbers, but {ReadContext.Quote(words[0])} was read as a node too.");
        }

        TypingSlips.Question(names, "nodes", lines.Context);
    }
}
