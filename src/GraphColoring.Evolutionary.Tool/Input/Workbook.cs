using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Hands a sheet of an Excel workbook to the library's readers as CSV, within the limits of a file.</summary>
/// <param name="file">The file's name, for people.</param>
/// <param name="options">The options and limits.</param>
/// <param name="warn">Receives a warning about the sheets that were not read.</param>
internal sealed class Workbook(string file, GraphReadOptions options, Action<string> warn)
{
    // The quotes and the comma of an empty cell.
    private const int LeastBytesOfCell = 3;

    // Excel's own limit.
    private const int MostRows = 1 << 20;

    /// <summary>
    /// Whether a stream begins as a zip archive or an older Office file does. It is left at its start.
    /// </summary>
    public static bool Recognizes(Stream stream)
    {
        if (!stream.CanSeek)
        {
            return false;
        }

        Span<byte> start = stackalloc byte[4];
        int read = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Seek(-read, SeekOrigin.Current);
        return start is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];
    }

    /// <summary>
    /// Reads the sheet of that name or number from 1; by default the first that is visible and has cells.
    /// </summary>
    public T Read<T>(Stream stream, string? sheet, Func<Stream, GraphReadOptions, T> load)
    {
        // Older workbooks hold text in code pages.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            CompoundFile.CheckHeader(stream);
            CheckPackedSize(stream);
            using var reader = ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
            MoveTo(sheet, reader);
            CheckSize(reader.RowCount <= MostRows
                ? LeastBytesOfCell * (long)reader.RowCount * reader.FieldCount
                : throw new InvalidDataException("It states more rows than a sheet can have."));
            using var text = new RecordStream(reader, withHeader: false);
            return load(text, options with { Encoding = null, Separator = ',' });
        }
        catch (GraphFormatException exception)
        {
            throw Refusal(Wording.Of(exception));
        }
        catch (Exception exception) when (exception is not (BadInputException or OutOfMemoryException))
        {
            // A damaged workbook fails in its parser with an exception of any type.
            throw Refusal($"This is no workbook that can be read. Unpack it, or save it as CSV. {exception.Message}");
        }
    }

    private void MoveTo(string? wanted, IExcelDataReader reader)
    {
        List<(string Name, bool HasData)> sheets = [];
        do
        {
            sheets.Add((reader.Name, reader.RowCount > 0 && reader.VisibleState == "visible"));
        }
        while (reader.NextResult());

        int index = wanted is null ? Math.Max(sheets.FindIndex(sheet => sheet.HasData), 0) : Find(wanted, sheets);
        string[] others = [.. sheets.Skip(index + 1).Where(sheet => sheet.HasData).Select(sheet => sheet.Name)];
        if (wanted is null && others is [_, ..])
        {
            warn($"Sheet '{sheets[index].Name}' was read, and not {Wording.Some(others)}. --sheet picks another.");
        }

        reader.Reset();
        for (int passed = 0; passed < index; passed++)
        {
            reader.NextResult();
        }
    }

    private int Find(string wanted, List<(string Name, bool HasData)> sheets) =>
        sheets.FindIndex(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is >= 0 and var named
            ? named
            : int.TryParse(wanted, out int number) && number >= 1 && number <= sheets.Count ? number - 1
            : throw Refusal($"It has no sheet '{wanted}', but {Wording.Some(sheets.ConvertAll(sheet => sheet.Name))}.");

    /// <summary>A zip archive states what it unpacks to, and no part is unpacked beyond that.</summary>
    private void CheckPackedSize(Stream stream)
    {
        bool isZip = stream.ReadByte() == 'P';
        using var zip = isZip ? new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true) : null;
        long size = zip?.Entries.Sum(entry => entry.Length) ?? stream.Length;
        CheckSize(size);
        if (size > GzipInput.BytesAtAnyRatio && size / stream.Length > options.MaxCompressionRatio)
        {
            throw OverLimit(
                "It unpacks at a higher ratio", options.MaxCompressionRatio, nameof(options.MaxCompressionRatio));
        }

        stream.Position = 0;
    }

    private void CheckSize(long bytes)
    {
        if (bytes > options.MaxBytes)
        {
            throw OverLimit("It unpacks to more bytes", options.MaxBytes, nameof(options.MaxBytes));
        }
    }

    private GraphFormatException OverLimit(string what, long limit, string option) =>
        new ReadContext(options, path: null).OverLimit(what, limit, option);

    private BadInputException Refusal(string cause) => new($"{file}: {cause}");
}
