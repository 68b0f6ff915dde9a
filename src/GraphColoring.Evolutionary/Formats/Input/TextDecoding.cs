using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace GraphColoring.Evolutionary;

/// <summary>Brings text in any encoding to UTF-8, which is all that the readers parse.</summary>
internal static partial class TextDecoding
{
    // Built once, as every name may give it.
    private static readonly Message GuessedEncoding =
        $"A name is not UTF-8, so it was read as Windows-1252. {ReadOption.Encoding} sets another.";

    /// <summary>Returns the text with no byte-order mark. An empty file or one that is not text is refused.</summary>
    public static InputStream ToUtf8(InputStream input, ReadContext context)
    {
        if (ArchiveKind(input.Head) is { } archive)
        {
            throw context.Error($"This is {archive}, which cannot be read. Unpack it, or save it as text.");
        }

        var encoding = Marked(input.Head) ?? context.Options.Encoding ?? Unmarked(input.Head, context);
        if (encoding.CodePage != Encoding.UTF8.CodePage)
        {
            var strict = (Encoding)encoding.Clone();
            strict.DecoderFallback = DecoderFallback.ExceptionFallback;
            input = new InputStream(Encoding.CreateTranscodingStream(input, strict, Encoding.UTF8), context);
        }

        while (input.Head.StartsWith(Encoding.UTF8.Preamble))
        {
            input.Skip(Encoding.UTF8.Preamble.Length);
        }

        if (input.Head.Contains((byte)0))
        {
            throw context.Error("The file holds zero bytes: it is damaged, or is not text.");
        }

        return input.HeadIsAll && input.Head.Trim(Words.Blanks).IsEmpty
            ? throw context.Error("The file is empty.")
            : input;
    }

    /// <summary>Text that is not UTF-8 most likely comes from a Western Windows.</summary>
    public static string Guess(ReadOnlySpan<byte> text) =>
        (Utf8.IsValid(text) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(text);

    /// <summary>As <see cref="Guess"/>, but warns if it guesses, and refuses to garble a name.</summary>
    public static string DecodeName(ReadOnlySpan<byte> name, LineReader lines)
    {
        if (Utf8.IsValid(name))
        {
            return Encoding.UTF8.GetString(name);
        }

        string guess = Guess(name);
        bool isPartlyUtf8 = Encoding.UTF8.GetString(name).Any(letter => letter is > '\x7F' and not '\uFFFD');
        if (isPartlyUtf8 || OtherScript().IsMatch(guess) || lines.Context.Options.Encoding is not null)
        {
            throw lines.Error($"A name is damaged, or is not in UTF-8. {ReadOption.Encoding} sets the encoding.");
        }

        lines.Warn(GuessedEncoding);
        return guess;
    }

    private static string? ArchiveKind(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => "a zip archive or a workbook",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "a workbook",
        [0xFD, (byte)'7', (byte)'z', ..] => "an xz file",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "a 7z archive",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "a Zstandard file",
        [0x1F, 0x8B, ..] => "a gzip file inside another",
        [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', (byte)'Y', ..] => "a bzip2 file",
        { Length: >= 512 } when head[257..].StartsWith("ustar"u8) && head[99] == 0 => "a tar archive",
        _ => null,
    };

    private static Encoding? Marked(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding Unmarked(ReadOnlySpan<byte> head, ReadContext context) => head switch
    {
        [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ when XmlEncoding().Match(Encoding.Latin1.GetString(head[..Math.Min(head.Length, 200)])) is
        { Success: true } match => Declared(match.Groups[1].Value, context),
        _ => Encoding.UTF8,
    };

    // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
    private static Encoding Declared(string name, ReadContext context) => name.ToUpperInvariant() switch
    {
        ['U', 'T', 'F', ..] or "US-ASCII" or "ASCII" => Encoding.UTF8,
        "ISO-8859-1" or "LATIN1" => Encoding.Latin1,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? throw context.Error(
                $"The encoding {ReadContext.Quote(name)} is unknown. Set {ReadOption.Encoding}.", 1),
    };

    // No Western word has four accented letters in a row.
    [GeneratedRegex(@"[^\x00-\x7F]{4}")]
    private static partial Regex OtherScript();

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex XmlEncoding();
}
