using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace GraphColoring.Evolutionary;

/// <summary>The labels of a table's rows. They stay bytes until one is asked for, as most callers want none.</summary>
internal sealed class RowLabels
{
    private const int Western = 1252;

    private readonly List<byte> _bytes = [];
    private readonly List<int> _starts = [0];

    /// <summary>A row's label; empty if it has none. The graph does not depend on it, so none is refused.</summary>
    public string this[int row]
    {
        get
        {
            var bytes = CollectionsMarshal.AsSpan(_bytes);
            var label = row + 1 < _starts.Count ? bytes[_starts[row].._starts[row + 1]] : [];
            var encoding =
                Utf8.IsValid(label) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(Western)!;
            return encoding.GetString(label).Trim();
        }
    }

    public void Add(ReadOnlySpan<byte> label)
    {
        _bytes.AddRange(label);
        _starts.Add(_bytes.Count);
    }
}
