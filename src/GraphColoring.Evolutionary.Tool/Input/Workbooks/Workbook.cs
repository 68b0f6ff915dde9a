using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Hands a sheet of an Excel workbook to the library's readers as CSV, within the limits of a file.</summary>
/// <param name="file">The file's name, for people.</param>
/// <param name="options">The options and limits.</param>
/// <param name="warn">Receives a warning such as which sheets were not read.</param>
internal sealed class Workbook(string file, GraphReadOptions options, Action<string> warn)
{
    // The quotes and the comma of an empty cell.
    private const int LeastBytesOfCell = 3;

    // Excel's own limit.
    private const int MostRows = 1 << 20;

    // Each is read whole, which delays a refusal.
    private const int MostSheetsToTry = 5;

    // The further sheets that have data, if none was asked for.
    private string[] _others = [];

    /// <summary>Receives a doubt about cells whose values are lost. Without it, they are warnings.</summary>
    public Action<string>? Doubt { get; init; }

    /// <summary>Learns what the sheet stores and shows.</summary>
    public NameMatcher Names { get; init; } = new();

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
    /// Reads the sheet of that name or number from 1; by default the first that is visible and not blank.
    /// </summary>
    public T Read<T>(Stream stream, string? sheet, Func<Stream, GraphReadOptions, T> load)
    {
        // Older workbooks hold text in code pages.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        SheetRows? rows = null;
        try
        {
            CompoundFile.CheckHeader(stream);
            bool isZip = stream.ReadByte() == 'P';
            using var zip = isZip ? new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true) : null;
            CheckPackedSize(zip, stream);
            using var reader = ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
            int index = Choose(sheet, reader, zip);
            MoveTo(index, reader);
            CheckSize(reader.RowCount <= MostRows
                ? LeastBytes(reader)
                : throw new InvalidDataException("It states more rows than a sheet can have."));
            var names = new ShownNames(reader);
            Names.Add(names);
            MoveTo(index, reader);
            rows = new SheetRows(reader, names, Unsaved(zip, reader));
            using var text = new RecordStream(rows.Read());
            var result = load(text, RecordStream.OptionsFor(options));
            rows.Doubts.ToList().ForEach(Doubt ?? warn);
            return result is GraphDocument document
                ? (T)(object)document.WithNames(
                    names.Rename(document.Graph.Nodes, warn), groups => names.Rename(groups, warn: _ => { }))
                : result;
        }
        catch (GraphFormatException exception)
        {
            // Cells that were lost may be the cause.
            string[] more = [.. rows?.Doubts ?? [], .. _others.Take(MostSheetsToTry).Select(Try).OfType<string>()];
            Message message = $"{file}: {Message.Of(exception)}{string.Concat(more.Select(text => $" {text}"))}";
            throw message.ToException(text => new GraphFormatException(text, exception.LineNumber, exception));
        }
        catch (Exception exception) when (exception is not (BadInputException or OutOfMemoryException))
        {
            // A damaged workbook fails in its parser with an exception of any type.
            throw Refusal($"This is no workbook that can be read. Unpack it, or save it as CSV. {exception.Message}");
        }

        string? Try(string other)
        {
            stream.Position = 0;
            var trial = new Workbook(file, options with { OnWarning = null, Inspector = null }, warn: _ => { });
            GraphDocument? document = null;
            _ = ReadContext.Probe(() => (document = trial.Read(stream, other, load) as GraphDocument) is not null);
            return document?.Graph.EdgeCount > 0
                ? $"With --sheet '{other}' it gives {document.Summary}."
                : null;
        }
    }

    private static void MoveTo(int index, IExcelDataReader reader)
    {
        reader.Reset();
        for (int passed = 0; passed < index; passed++)
        {
            reader.NextResult();
        }
    }

    private static HashSet<(int Row, int Column)> Unsaved(ZipArchive? zip, IExcelDataReader reader) =>
        zip is null ? [] : UnsavedFormulas.Find(zip, reader.Name);

    private static long LeastBytes(IExcelDataReader reader) =>
        LeastBytesOfCell * (long)reader.RowCount * reader.FieldCount;

    /// <summary>Whether any cell holds something. A blank sheet has rows too, if they have borders.</summary>
    private bool HasValues(IExcelDataReader reader)
    {
        // A sheet beyond the limits is not searched, and is refused if it is chosen.
        bool isTooLarge = reader.RowCount > MostRows || LeastBytes(reader) > options.MaxBytes;
        while (!isTooLarge && reader.Read())
        {
            if (Enumerable.Range(0, reader.FieldCount).Any(column =>
                !string.IsNullOrWhiteSpace(QueryRows.Text(reader.GetValue(column)))
                || reader.GetCellError(column) is not null))
            {
                return true;
            }
        }

        return isTooLarge;
    }

    private int Choose(string? wanted, IExcelDataReader reader, ZipArchive? zip)
    {
        List<(string Name, bool HasData)> sheets = [];
        List<int> widths = [];
        do
        {
            widths.Add(reader.FieldCount);
            bool mayBeChosen = wanted is null && reader.VisibleState == "visible";
            sheets.Add((reader.Name, mayBeChosen && (HasValues(reader) || Unsaved(zip, reader).Count > 0)));
        }
        while (reader.NextResult());

        int index = wanted is null ? Math.Max(sheets.FindIndex(sheet => sheet.HasData), 0) : Find(wanted, sheets);
        _others = [.. sheets.Skip(index + 1).Where(sheet => sheet.HasData).Select(sheet => sheet.Name)];
        if (_others is [_, ..])
        {
            // A sheet that is as wide may hold more of the same table.
            bool mayGoOn = sheets.Index().Any(
                sheet => sheet.Index > index && sheet.Item.HasData && widths[sheet.Index] == widths[index]);
            var tell = (mayGoOn ? Doubt : null) ?? warn;
            tell($"Sheet '{sheets[index].Name}' was read, and not {Wording.Some(_others)}. --sheet picks another.");
        }

        return index;
    }

    private int Find(string wanted, List<(string Name, bool HasData)> sheets) =>
        sheets.FindIndex(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is >= 0 and var named
            ? named
            : int.TryParse(wanted, out int number) && number >= 1 && number <= sheets.Count ? number - 1
            : throw Refusal($"It has no sheet '{wanted}', but {Wording.Some(sheets.ConvertAll(sheet => sheet.Name))}.");

    /// <summary>A zip archive states what it unpacks to, and no part is unpacked beyond that.</summary>
    private void CheckPackedSize(ZipArchive? zip, Stream stream)
    {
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
