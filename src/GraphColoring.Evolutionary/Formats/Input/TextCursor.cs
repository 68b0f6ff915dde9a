using System.Buffers;

namespace GraphColoring.Evolutionary;

/// <summary>Steps through a text byte by byte, for formats whose tokens ignore lines. Each line ends in LF.</summary>
internal sealed class TextCursor(LineReader lines)
{
    public const int End = -1;

    private readonly ArrayBufferWriter<byte> _line = new();
    private readonly ArrayBufferWriter<byte> _token = new();
    private int _position;

    public LineReader Lines => lines;

    /// <summary>Whether the file says that it is in Latin-1, so that a token that is not UTF-8 is no fault.</summary>
    public bool IsLatin1 { get; init; }

    /// <summary>The byte under the cursor, or <see cref="End"/>.</summary>
    public int Current => _position < _line.WrittenCount || NextLine() ? _line.WrittenSpan[_position] : End;

    /// <summary>Whether the rest of the line begins so.</summary>
    public bool IsAt(ReadOnlySpan<byte> text) => Current != End && _line.WrittenSpan[_position..].StartsWith(text);

    public void Skip(int count = 1) => _position += count;

    public void SkipLine() => _position = _line.WrittenCount;

    public void SkipBlanks()
    {
        while (Current != End && Words.Blanks.Contains((byte)Current))
        {
            Skip();
        }
    }

    /// <summary>Adds the current byte to the token, which must not end before its <paramref name="closer"/>.</summary>
    public void Keep(char closer = ' ')
    {
        _token.GetSpan(1)[0] = Current != End
            ? (byte)Current
            : throw lines.Error($"The file ends before a closing {closer}. It seems cut short.");
        _token.Advance(1);
        lines.CheckLength(_token.WrittenCount, lines.Number);
        Skip();
    }

    /// <summary>The text of the bytes that were kept, after which another token begins.</summary>
    public string TakeToken()
    {
        var token = _token.WrittenSpan;
        string text = IsLatin1 ? TextDecoding.Guess(token) : TextDecoding.DecodeName(token, lines);
        _token.ResetWrittenCount();
        return text;
    }

    private bool NextLine()
    {
        if (!lines.TryRead(out var line))
        {
            return false;
        }

        _line.ResetWrittenCount();
        _line.Write(line);
        _line.Write("\n"u8);
        _position = 0;
        return true;
    }
}
