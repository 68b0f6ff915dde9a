namespace GraphColoring.Evolutionary;

/// <summary>
/// Words the refusal of a table. It tries each option on the file, and names only those that read it.
/// </summary>
internal sealed class Advice
{
    /// <summary>What is left to say where no option reads the file.</summary>
    public const string SaveAsCsv = "Save the graph as CSV, with the two names of one edge in each row.";

    // A trial holds its text in memory and delays the refusal, so it reads only the start of a large file.
    private const int MostMebibytes = 4;
    private const int MostEdges = 20_000_000;
    private const int MostChoices = 6;

    private readonly ReadContext _context;
    private readonly ArraySegment<byte> _text;
    private readonly bool _isWhole;

    /// <summary>Keeps the start of a text that is still unread.</summary>
    public Advice(InputStream text, ReadContext context)
    {
        _context = context;
        _text = context.IsTrial ? [] : text.Peek(MostMebibytes << 20);
        _isWhole = _text.Count < MostMebibytes << 20;
        _text = _isWhole ? _text : _text[..(_text.AsSpan().LastIndexOfAny("\r\n"u8) + 1)];
    }

    public GraphFormatException Refuse(string cause, long? line, params IEnumerable<Choice> choices)
    {
        Message[] ways = _context.IsTrial ? [] : [.. choices.Take(MostChoices).Select(Describe).OfType<Message>()];
        var advice = ways.DefaultIfEmpty(SaveAsCsv).Aggregate((earlier, way) => $"{earlier} {way}");
        return _context.Error($"{cause} {advice}", line);
    }

    /// <summary>Says what a choice gives. If it fails alone, it is tried with a header and without one.</summary>
    private Message? Describe(Choice choice) => Try(choice)
        ?? (choice.HasHeader is null && _context.Options.HasHeader is null
            ? Try(choice with { HasHeader = true }) ?? Try(choice with { HasHeader = false })
            : null);

    private Message? Try(Choice choice)
    {
        var options = choice.Over(_context.Options);
        var trial = _context.ForTrial(options with
        {
            MaxEdges = Math.Min(options.MaxEdges, MostEdges),
            AllowMissingEdges = options.AllowMissingEdges || !_isWhole,
        });
        try
        {
            using var bytes = new MemoryStream(_text.Array!, _text.Offset, _text.Count);
            var parsed = TextFormats.Read(new InputStream(bytes, trial), trial);
            string subject = _isWhole ? "it gives" : $"its first {MostMebibytes} MiB give";
            return parsed.Graph.EdgeCount > 0 ? (Message)$"With {choice} {subject} {parsed.Summary}." : null;
        }
        catch (GraphFormatException)
        {
            return null;
        }
    }
}
