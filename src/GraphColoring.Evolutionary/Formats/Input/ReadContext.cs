using System.Text;
using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>One reading of one file: its options and limits, its warnings, and the wording of its errors.</summary>
internal sealed partial class ReadContext(GraphReadOptions options, string? path)
{
    private readonly OrderedDictionary<string, Warning> _warnings = [];

    public GraphReadOptions Options => options;

    /// <summary>Whether this reading only looks ahead, or tries an option out.</summary>
    public bool IsTrial { get; private init; }

    /// <summary>The file's extension in lower case, under any <c>.gz</c>; empty for a stream.</summary>
    public string Extension => Output.ExtensionOf(path ?? "");

    public static T Run<T>(string path, GraphReadOptions? options, Func<InputStream, ReadContext, T> read)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options?.Validate();

        // A spreadsheet that has the file open holds it for writing.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        return new ReadContext(options ?? new(), path).Run(stream, read);
    }

    public static T Run<T>(Stream stream, GraphReadOptions? options, Func<InputStream, ReadContext, T> read)
    {
        ArgumentNullException.ThrowIfNull(stream);
        options?.Validate();
        return new ReadContext(options ?? new(), (stream as FileStream)?.Name).Run(stream, read);
    }

    /// <summary>Makes a piece of the file fit for a message: short, on one line, with no terminal codes.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 40 ? "..." : "")}'";

    public static string Quote(ReadOnlySpan<byte> text) =>
        Quote(Encoding.UTF8.GetString(text[..Math.Min(text.Length, 200)]));

    /// <summary>Runs a look-ahead that tests for a format. A refusal means that the text does not fit.</summary>
    public static bool Probe(Func<bool> fits)
    {
        try
        {
            return fits();
        }
        catch (GraphFormatException)
        {
            return false;
        }
    }

    /// <summary>The same context with warnings of its own, for looking ahead.</summary>
    public ReadContext ForTrial(GraphReadOptions? others = null) => new(others ?? options, path) { IsTrial = true };

    public GraphFormatException Error(Message cause, long? line = null, Exception? inner = null)
    {
        string place = (path, line) switch
        {
            (null, null) => "",
            (null, _) => $"Line {line}: ",
            (_, null) => $"{Path.GetFileName(path)}: ",
            _ => $"{Path.GetFileName(path)}, line {line}: ",
        };
        Message message = $"{place}{cause}";
        return message.ToException(text => new GraphFormatException(text, line, inner));
    }

    public GraphFormatException OverLimit(string what, long limit, string option, long? line = null) =>
        Error($"{what} than the limit of {limit}. Raise {new ReadOption(option)} to read it.", line);

    public int CheckNodes(long count, long? line = null) => count <= Math.Min(options.MaxNodes, Array.MaxLength - 1)
        ? (int)count
        : throw OverLimit($"The graph has {count} nodes, more", options.MaxNodes, nameof(options.MaxNodes), line);

    public void CheckEdges(long count, long? line = null)
    {
        if (count > options.MaxEdges)
        {
            throw OverLimit($"The file gives {count} edges, more", options.MaxEdges, nameof(options.MaxEdges), line);
        }
    }

    /// <summary>Compares a count with the header's. If a file is cut at a line end, only this shows it.</summary>
    public void CheckCount(long stated, long found, string items, long headerLine)
    {
        if (found == stated)
        {
            return;
        }

        string mismatch = $"The header states {stated} {items}, but the file has {found}.";
        if (found < stated && !options.AllowMissingEdges)
        {
            throw Error(
                $"{mismatch} It seems cut short; if it is whole, set {ReadOption.AllowMissingEdges}.", headerLine);
        }

        Warn(mismatch, headerLine);
    }

    /// <summary>Notes a warning. Repeats of one message are counted, not listed.</summary>
    public void Warn(Message message, long? line = null) => Note(message, line).Count++;

    public void WarnOnce(Message message, long line) => Note(message, line).Count = 1;

    /// <summary>Notes a warning that the file may hold another graph than the one that was read.</summary>
    public void Doubt(Message message, long? line = null)
    {
        var warning = Note(message, line);
        warning.Count++;
        warning.IsDoubt = true;
    }

    /// <summary>Those of the warnings that are doubts.</summary>
    public Message[] Doubts() => [.. _warnings.Values.Where(warning => warning.IsDoubt).Select(doubt => doubt.Placed)];

    /// <summary>Passes the warnings to the options' listeners, and returns their text.</summary>
    public IReadOnlyList<string> ReportWarnings()
    {
        List<string> warnings = [];
        foreach (var message in _warnings.Values.Select(warning => warning.Placed))
        {
            warnings.Add(message.ToString());
            options.OnWarning?.Invoke(message);
            if (options.Logger is { } logger)
            {
                LogWarning(logger, path ?? "a stream", warnings[^1]);
            }
        }

        return warnings.AsReadOnly();
    }

    [LoggerMessage(100, LogLevel.Warning, "Reading {Source}: {Warning}")]
    private static partial void LogWarning(ILogger logger, string source, string warning);

    private Warning Note(Message message, long? line)
    {
        string text = message.ToString();
        return _warnings.TryGetValue(text, out var known) ? known : _warnings[text] = new Warning(message, line);
    }

    private T Run<T>(Stream stream, Func<InputStream, ReadContext, T> read)
    {
        try
        {
            var input = new InputStream(stream, this);
            using var unpacked = input.Head is [0x1F, 0x8B, ..] ? new GzipInput(input, this) : null;
            return read(unpacked is null ? input : new InputStream(unpacked, this), this);
        }
        catch (DecoderFallbackException exception)
        {
            throw Error(
                $"The text is damaged, or is in another encoding; {ReadOption.Encoding} sets it.", null, exception);
        }
        catch (OutOfMemoryException exception)
        {
            // All that the reader allocated is garbage by now, so the process can go on.
            throw Error("The file needs more memory than this process may use.", null, exception);
        }
    }

    private sealed class Warning(Message message, long? firstLine)
    {
        public long Count { get; set; }

        public bool IsDoubt { get; set; }

        /// <summary>The message, after the line where it first arose and the number of its repeats.</summary>
        public Message Placed => firstLine is null
            ? message
            : $"Line {firstLine}{(Count > 1 ? $" and {Count - 1} more" : "")}: {message}";
    }
}
