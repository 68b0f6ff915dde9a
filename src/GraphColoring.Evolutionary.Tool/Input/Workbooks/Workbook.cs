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
    public const int MostRows = 1 << 20;

    // Each is read whole, which delays a refusal.
    private const int MostSheetsToTry = 5;

    // The further sheets that have data, if none was asked for.
    private string[] _others = [];

    /// <summary>Receives a doubt about cells whose values are lost. Without it, they are warnings.</summary>
    public Action<string>? Doubt { get; init; }

    /// <summary>Learns what the sheet stores and shows.</summary>
    public NameMatcher Names { get; init; } = new();

    /// <summary>Whether dates and codes are read as they are shown, and not as they are stored.</summary>
    public bool AsShown { get; init; }

    /// <summary>Whether the sheet of a name or a number holds another of the command's tables.</summary>
    public Func<string, bool> IsReserved { get; init; } = _ => false;

    /// <summary>What the user would add to have another sheet read.</summary>
    public string HowToPick { get; init; } = "--sheet";

    /// <summary>Receives the name of the sheet that is read.</summary>
    public Action<string>? OnChosen { get; init; }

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
        SheetRows? rows = null;
        try
        {
            using var zip = Prepare(stream);
            using var reader = ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
            int index = Choose(sheet, reader, zip);
            MoveTo(index, reader);
            CheckSize(reader.RowCount <= MostRows
                ? LeastBytes(reader)
                : throw new InvalidDataException("It states more rows than a sheet can have."));
            var names = new ShownNames(reader) { PrefersShown = AsShown };
            Names.Add(names);
            MoveTo(index, reader);
            rows = new SheetRows(reader, names, Unsaved(zip, reader));
            using var text = new RecordStream(rows.Read().Select(Handout.WithoutNote));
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

    /// <summary>Looks at each sheet. A workbook that would be refused has none.</summary>
    public T[] Survey<T>(Stream stream, Func<IExcelDataReader, T> look)
    {
        try
        {
            using var zip = Prepare(stream);
            using var reader = ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
            List<T> seen = [];
            do
            {
                seen.Add(look(reader));
            }
            while (reader.NextResult());

            return [.. seen];
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // Reading it will fail in the same way, and say why.
            return [];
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

    private bool IsTooLarge(IExcelDataReader reader) =>
        reader.RowCount > MostRows || LeastBytes(reader) > options.MaxBytes;

    private int Choose(string? wanted, IExcelDataReader reader, ZipArchive? zip)
    {
        var picker = new SheetPicker(reader, zip, () => IsTooLarge(reader));
        int index = picker.Choose(wanted, IsReserved);
        string name = picker.Names.ElementAtOrDefault(index)
            ?? throw Refusal($"It has no sheet '{wanted}', but {Wording.Some([.. picker.Names])}.");
        OnChosen?.Invoke(name);
        _others = picker.Others;
        if (_others is [_, ..])
        {
            var tell = (picker.MayGoOn ? Doubt : null) ?? warn;
            tell($"Sheet '{name}' was read, and not {Wording.Some(_others)}. {HowToPick} picks another.");
        }

        return index;
    }

    /// <summary>Checks the file's size, and returns its parts unless it is of the older kind.</summary>
    private ZipArchive? Prepare(Stream stream)
    {
        // Older workbooks hold text in code pages.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        CompoundFile.CheckHeader(stream);
        var zip = stream.ReadByte() == 'P' ? new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true) : null;
        CheckPackedSize(zip, stream);
        return zip;
    }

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
