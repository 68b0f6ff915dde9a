using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The command line's form of <see cref="GraphReadOptions"/>.</summary>
internal sealed partial class ReadOptions
{
    private readonly Option<GraphFormat?> _format =
        Values.Choice<GraphFormat>("--format", "The graph's format, if it is not recognised.");

    private readonly Option<Encoding?> _encoding = Values.Parsed(
        "--encoding",
        "NAME",
        "The encoding of text without a byte-order mark.",
        "an encoding, such as utf-8 or windows-1250",
        FindEncoding);

    private readonly Option<char?> _separator = Values.Parsed<char?>(
        "--separator",
        "CHAR",
        "What parts a table's cells: a character, 'tab' or 'space'.",
        "one character, 'tab' or 'space'",
        text => text switch { "tab" or @"\t" => '\t', "space" => ' ', [var only] => only, _ => null });

    // The parser would let an option of type bool take no word but true and false.
    private readonly Option<string?> _header = Values.Parsed(
        "--header",
        "yes|no",
        "Whether a table begins with a header row.",
        "yes or no",
        text => YesOrNo(text) is null ? null : text);

    private readonly Option<(string, string)?> _columns = Values.Parsed<(string, string)?>(
        "--columns",
        "A,B",
        "The columns of an edge's ends, or of a group and its member, by heading or number from 1. 2- is 2 and on.",
        "two different columns, such as from,to or 1,3",
        text => text.Split(',', StringSplitOptions.TrimEntries) is [[_, ..] a, [_, ..] b] && a != b ? (a, b) : null);

    private readonly Option<string?> _sheet = Values.Parsed(
        "--sheet", "NAME", "A workbook's sheet, by name or number from 1.", "a sheet's name", text => text);

    private readonly Option<bool> _labels =
        Values.Flag("--labels", "Name the nodes by their labels, where the file has labels beside its ids.");

    private readonly Option<bool> _allowMissingEdges =
        Values.Flag("--allow-missing-edges", "Read a file that has fewer edges than its header states.");

    private readonly Option<int?> _maxNodes = Values.Whole("--max-nodes", "N", "The most nodes to read.", 0);

    private readonly Option<int?> _maxEdges =
        Values.Whole<int>("--max-edges", "N", "The most edges to read.", 0, 1_000_000_000);

    private readonly Option<int?> _maxLineLength =
        Values.Whole<int>("--max-line-length", "BYTES", "The longest line to read.", 1, 1 << 30);

    private readonly Option<long?> _maxBytes =
        Values.Whole("--max-bytes", "BYTES", "The largest file to read, once unpacked.", 1L);

    private readonly Option<int?> _maxCompressionRatio =
        Values.Whole("--max-compression-ratio", "N", "How many times its size a gzip file may unpack to.", 1);

    private readonly MapOptions _map = new();

    public IEnumerable<Option> All =>
    [
        _format, _encoding, _separator, _header, _columns, _sheet, _labels, _allowMissingEdges, .. _map.All,
        _maxNodes, _maxEdges, _maxLineLength, _maxBytes, _maxCompressionRatio,
    ];

    public InputFiles Open(ParseResult line, Terminal terminal)
    {
        var defaults = new GraphReadOptions();
        var options = new GraphReadOptions
        {
            Format = line.GetValue(_format),
            Encoding = line.GetValue(_encoding),
            Separator = line.GetValue(_separator),
            HasHeader = YesOrNo(line.GetValue(_header)),
            Columns = line.GetValue(_columns),
            UseLabels = line.GetValue(_labels),
            AllowMissingEdges = line.GetValue(_allowMissingEdges),
            MaxNodes = line.GetValue(_maxNodes) ?? defaults.MaxNodes,
            MaxEdges = line.GetValue(_maxEdges) ?? defaults.MaxEdges,
            MaxLineLength = line.GetValue(_maxLineLength) ?? defaults.MaxLineLength,
            MaxBytes = line.GetValue(_maxBytes) ?? defaults.MaxBytes,
            MaxCompressionRatio = line.GetValue(_maxCompressionRatio) ?? defaults.MaxCompressionRatio,
        };
        return new InputFiles(terminal, options, line.GetValue(_sheet)) { Maps = _map.Open(line) };
    }

    private static bool? YesOrNo(string? text) => text?.Trim().ToLowerInvariant() switch
    {
        "yes" or "y" or "true" or "on" or "1" => true,
        "no" or "n" or "false" or "off" or "none" or "0" => false,
        _ => null,
    };

    /// <summary>Finds an encoding by its registered name, or as Python, iconv and Windows spell it.</summary>
    private static Encoding? FindEncoding(string name)
    {
        string plain = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();
        return Registered(name) ?? Registered(plain switch
        {
            "utf8" or "utf8sig" or "utf8bom" or "cp65001" => "utf-8",
            "ansi" => "windows-1252",
            "macroman" => "macintosh",
            ['u', 't', 'f', .. var width] => $"utf-{width}",
            ['i', 's', 'o', '8', '8', '5', '9', .. var part] => $"iso-8859-{part}",
            _ when CodePage().Match(plain) is { Success: true } match => match.Groups[1].Value,
            _ => plain,
        });
    }

    private static Encoding? Registered(string name)
    {
        try
        {
            return ushort.TryParse(name, out ushort codePage) && codePage > 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    [GeneratedRegex("^(?:cp|win|windows)([0-9]+)$")]
    private static partial Regex CodePage();
}
