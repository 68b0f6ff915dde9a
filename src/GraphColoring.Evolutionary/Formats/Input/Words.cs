namespace GraphColoring.Evolutionary;

/// <summary>The words of a line, which blanks separate.</summary>
internal ref struct Words(ReadOnlySpan<byte> line, LineReader lines)
{
    private ReadOnlySpan<byte> _rest = SkipBlanks(line);

    /// <summary>White space, and the Ctrl+Z with which DOS ended a file.</summary>
    public static ReadOnlySpan<byte> Blanks => " \t\r\n\f\v\x1A"u8;

    public readonly bool Any => !_rest.IsEmpty;

    /// <summary>Parses up to 18 digits, with no sign.</summary>
    public static bool TryParse(ReadOnlySpan<byte> word, out long number)
    {
        number = 0;
        foreach (byte character in word)
        {
            if (!char.IsAsciiDigit((char)character))
            {
                return false;
            }

            number = (number * 10) + (character - '0');
        }

        return word.Length is > 0 and <= 18;
    }

    /// <summary>The next word; empty if there is none.</summary>
    public ReadOnlySpan<byte> Next()
    {
        int length = 0;
        while (length < _rest.Length && !IsBlank(_rest[length]))
        {
            length++;
        }

        var word = _rest[..length];
        _rest = SkipBlanks(_rest[length..]);
        return word;
    }

    /// <summary>The next word, which must be a whole number. The error calls it <paramref name="what"/>.</summary>
    public long NextNumber(string what)
    {
        var word = Next();
        return TryParse(word is [(byte)'+', .. var digits] ? digits : word, out long number)
            ? number
            : throw NoNumber(word, what);
    }

    private static bool IsBlank(byte character) => character <= ' ' && (character == ' ' || Blanks.Contains(character));

    private static ReadOnlySpan<byte> SkipBlanks(ReadOnlySpan<byte> text)
    {
        int start = 0;
        while (start < text.Length && IsBlank(text[start]))
        {
            start++;
        }

        return text[start..];
    }

    private readonly GraphFormatException NoNumber(ReadOnlySpan<byte> word, string what) => lines.Error(word switch
    {
        [] when lines.LineEnd.IsEmpty => $"The file ends where {what} should be. It seems cut short.",
        [] => $"The line ends where {what} should be.",
        _ when !word.ContainsAnyExceptInRange((byte)'0', (byte)'9') =>
            $"{ReadContext.Quote(word)} is too large for {what}.",
        _ => $"Expected {what}, a whole number from 0, but found {ReadContext.Quote(word)}.",
    });
}
