using System.Data;
using System.Globalization;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A query's or a worksheet's records as CSV, so that they get the same readings and limits as a file.
/// </summary>
internal sealed class RecordStream(IDataReader records, bool withHeader) : ForwardStream
{
    private ArraySegment<byte> _row = withHeader ? Row(records, records.GetName) : [];
    private bool _hasEnded;

    public override int Read(Span<byte> buffer)
    {
        if (_row.Count == 0 && !_hasEnded)
        {
            _hasEnded = !records.Read();
            _row = _hasEnded ? [] : Row(records, column => Text(records.GetValue(column)));
        }

        int count = Math.Min(buffer.Length, _row.Count);
        _row.AsSpan(0, count).CopyTo(buffer);
        _row = _row[count..];
        return count;
    }

    // Quotes keep a cell from being taken for a comment, or for the mark of another format.
    private static byte[] Row(IDataRecord record, Func<int, string> cellAt)
    {
        var cells = Enumerable.Range(0, record.FieldCount)
            .Select(column => $"\"{cellAt(column).Trim().Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
        return Encoding.UTF8.GetBytes($"{string.Join(',', cells)}\n");
    }

    private static string Text(object? value) => value switch
    {
        byte[] bytes => Convert.ToHexString(bytes),
        DateTime time => time.ToString(time == time.Date ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
