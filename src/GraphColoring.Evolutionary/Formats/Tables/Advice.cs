namespace GraphColoring.Evolutionary;

/// <summary>Tries options on a file, so that a doubt or a refusal names only those that read it.</summary>
internal sealed class Advice
{
    /// <summary>What is left to say where no option reads the file.</summary>
    public const string SaveAsCsv = "Save the graph as CSV, with the two names of one edge in each row.";

    /// <summary>More readings than this are not taken in at a glance.</summary>
    public const int MostChoices = 4;

    // A trial holds its text in memory and delays the answer, so it reads only the start of a large file, and few fail.
    private const int MostMebibytes = 4;
    private const int MostEdges = 20_000_000;
    private const int MostTrials = 2 * MostChoices;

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

    /// <summary>What stands before a trial's summary.</summary>
    public string Subject => _isWhole ? "it gives" : $"its first {MostMebibytes} MiB give";

    public GraphFormatException Refuse(string cause, long? line, params IEnumerable<Choice> choices) =>
        _context.Error($"{cause}{Offer(choices) ?? $" {SaveAsCsv}"}", line);

    /// <summary>A sentence, after a space, for each choice that works; null if none does.</summary>
    public Message? Offer(IEnumerable<Choice> choices) => Try(choices).Aggregate(
        default(Message), (earlier, way) => $"{earlier} With {way.Choice} {Subject} {way.Summary}.");

    /// <summary>The first few choices that work. One that fails is tried with and without a header.</summary>
    public IEnumerable<(Choice Choice, string Summary)> Try(IEnumerable<Choice> choices) => choices
        .Take(_context.IsTrial ? 0 : MostTrials)
        .SelectMany(choice => new[] { choice, choice with { HasHeader = true }, choice with { HasHeader = false } }
            .Take(choice.HasHeader is null && _context.Options.HasHeader is null ? int.MaxValue : 1)
            .Select(tried => (Choice: tried, Summary: SummaryWith(tried)!))
            .Where(way => way.Summary is not null).Take(1))
        .Take(MostChoices);

    private string? SummaryWith(Choice choice)
    {
        var options = choice.Over(_context.Options);
        var trial = _context.ForTrial(options with
        {
            MaxEdges = Math.Min(options.MaxEdges, MostEdges),
            AllowMissingEdges = options.AllowMissingEdges || !_isWhole,
            Inspector = null,
        });
        try
        {
            using var bytes = new MemoryStream(_text.Array!, _text.Offset, _text.Count);
            var parsed = TextFormats.Read(new InputStream(bytes, trial), trial);

            // Any table gives lone nodes somehow, but only intervals read as intervals.
            return parsed is { Graph.EdgeCount: > 0 } or { Format: GraphFormat.Intervals } ? parsed.Summary : null;
        }
        catch (GraphFormatException)
        {
            return null;
        }
    }
}
