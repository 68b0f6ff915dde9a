using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A query's or a worksheet's rows as CSV, so that they get the same readings and limits as a file.
/// </summary>
/// <param name="rows">The cells. An empty one is blank, and may repeat the row above. Null is no value at all.</param>
internal sealed class RecordStream(IEnumerable<string?[]> rows) : ForwardStream
{
    private readonly IEnumerator<string?[]> _rows = rows.GetEnumerator();
    private ArraySegment<byte> _row = [];

    /// <summary>The options with which such a stream is read.</summary>
    public static GraphReadOptions OptionsFor(GraphReadOptions options) =>
        options with { Encoding = null, Separator = ',', IsOfRecords = true };

    public override int Read(Span<byte> buffer)
    {
        if (_row.Count == 0 && _rows.MoveNext())
        {
            _row = Encoding.UTF8.GetBytes($"{string.Join(',', _rows.Current.Select(Quoted))}\n");
        }

        int count = Math.Min(buffer.Length, _row.Count);
        _row.AsSpan(0, count).CopyTo(buffer);
        _row = _row[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _rows.Dispose();
        base.Dispose(disposing);
    }

    // Quotes keep a cell from being taken for a comment, or for the mark of another format.
    private static string Quoted(string? cell) =>
        cell is null ? "" : $"\"{cell.Trim().Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
