using System.Text;
using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>Settles what a file leaves ambiguous, and limits what reading it may cost.</summary>
public sealed record GraphReadOptions
{
    /// <summary>The format. By default it is recognised by content, then by extension.</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>
    /// The encoding of text that has no byte-order mark. By default UTF-8; a name that is not valid UTF-8 is read as
    /// Windows-1252, with a warning, if it looks Western, and is refused if not.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// The ASCII character between a table's cells; a space stands for any run of spaces and tabs. By default it is
    /// recognised.
    /// </summary>
    public char? Separator { get; init; }

    /// <summary>Whether a table begins with a header row. By default it is recognised.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>
    /// The columns that hold an edge's two ends, a group and its member, or a start and an end, by heading or by number
    /// from 1. By default those that the headings and the content show. "2-4" takes several columns, and "2-" all from
    /// the second on: a node's neighbours, a group's members, or a member's groups. As the members, "header" takes each
    /// column's heading.
    /// </summary>
    public (string First, string Second)? Columns { get; init; }

    /// <summary>
    /// Whether nodes go by their labels, in a format that has them beside its ids. By default they go by their ids.
    /// </summary>
    public bool UseLabels { get; init; }

    /// <summary>What a repeated edge is to <see cref="GraphDocument.LineGraph"/>. By default, the same edge.</summary>
    public RepeatedEdges RepeatedEdges { get; init; }

    /// <summary>
    /// Whether to read a file that has fewer edges than its header states. By default it is refused as cut short.
    /// </summary>
    public bool AllowMissingEdges { get; init; }

    /// <summary>The most nodes. The default is 60 million.</summary>
    public int MaxNodes { get; init; } = 60_000_000;

    /// <summary>
    /// The most edges as the file lists them: repeats count, and so does each pair in a group. The default is 250
    /// million, and the greatest value a billion.
    /// </summary>
    public int MaxEdges { get; init; } = 250_000_000;

    /// <summary>The most bytes in a line. The default is 64 MiB, and the greatest value 1 GiB.</summary>
    public int MaxLineLength { get; init; } = 64 << 20;

    /// <summary>The most bytes in the file, once unpacked. The default is 8 GiB.</summary>
    public long MaxBytes { get; init; } = 8L << 30;

    /// <summary>
    /// How many times its own size a gzip file may unpack to, once it has passed 32 MiB. The default is 100.
    /// </summary>
    public int MaxCompressionRatio { get; init; } = 100;

    /// <summary>Also receives the warnings. By default there is none.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>Receives the warnings with their advice as data, for the tool to word.</summary>
    internal Action<Message>? OnWarning { get; init; }

    /// <summary>Whether the caller keeps to a problem file's terms. If not, such a file is refused.</summary>
    internal bool TakesProblems { get; init; }

    /// <summary>Whether the caller has a use for the self-loops of DIMACS text, so that none is dropped.</summary>
    internal bool KeepsLoops { get; init; }

    /// <summary>Whether the text is a <see cref="RecordStream"/>, where a cell without quotes has no value.</summary>
    internal bool IsOfRecords { get; init; }

    /// <summary>Says of a side table's first row that it is data, though it may have only words.</summary>
    internal Func<string[], bool>? IsData { get; init; }

    /// <summary>The names by which an answer may give its colours.</summary>
    internal ColorNames? ColorNames { get; init; }

    /// <summary>Whether cells may be such as "Mon 9:00", so that a mark parts them before a space or a colon.</summary>
    internal bool PrefersMarks { get; init; }

    /// <summary>Whether a table in which no mark parts the cells has one column.</summary>
    internal bool MayHaveOneColumn { get; init; }

    /// <summary>Finds the names and the colours, from 0, in the start of a colouring that has other headings.</summary>
    internal Func<TableDocument, (int Name, int Color)?>? FindAnswerColumns { get; init; }

    /// <summary>Is shown a table's columns, and the choices to try on it, before it is read.</summary>
    internal Action<Columns, Advice, IEnumerable<Choice>>? Inspector { get; init; }

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(MaxNodes);
        ArgumentOutOfRangeException.ThrowIfNegative(MaxEdges);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(MaxEdges, Graph.MaxEdgeCount);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxLineLength);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(MaxLineLength, 1 << 30);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxBytes);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxCompressionRatio);
        Require(Format is not { } format || Enum.IsDefined(format), nameof(Format), "There is no such format.");
        Require(Enum.IsDefined(RepeatedEdges), nameof(RepeatedEdges), "There is no such choice.");
        Require(
            Separator is not { } separator || separator is '\t' or (>= ' ' and <= '~' and not '"' and (< '0' or > '9')),
            nameof(Separator),
            "The separator must be a tab or a printable ASCII character, and no digit or double quote.");
        Require(
            Columns is not var (first, second) || (first is not null && second is not null && first != second),
            nameof(Columns),
            "Two different columns are needed.");
    }

    private static void Require(bool holds, string option, string message)
    {
        if (!holds)
        {
            throw new ArgumentException(message, option);
        }
    }
}
