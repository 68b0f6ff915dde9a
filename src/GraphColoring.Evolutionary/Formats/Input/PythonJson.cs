using System.Buffers;

namespace GraphColoring.Evolutionary;

/// <summary>
/// JSON as Python writes it, where a number may be the bare word <c>NaN</c>, <c>Infinity</c> or <c>-Infinity</c>.
/// </summary>
/// <param name="Text">The text with quotes around those words, which makes it proper JSON.</param>
/// <param name="LineOfFirstWord">Where the first such word stands; null if there is none.</param>
internal sealed record PythonJson(ReadOnlyMemory<byte> Text, long? LineOfFirstWord)
{
    public static PythonJson Read(Stream stream)
    {
        var all = new ArrayBufferWriter<byte>();
        while (stream.Read(all.GetSpan()) is > 0 and var count)
        {
            all.Advance(count);
        }

        var text = all.WrittenSpan;
        return text.IndexOf("NaN"u8) < 0 && text.IndexOf("Infinity"u8) < 0 ? new(all.WrittenMemory, null) : Quote(text);
    }

    private static PythonJson Quote(ReadOnlySpan<byte> text)
    {
        var quoted = new ArrayBufferWriter<byte>(text.Length);
        long? firstLine = null;
        for (var rest = text; !rest.IsEmpty;)
        {
            int word = WordLength(rest);
            int length = word > 0 ? word : OtherLength(rest);
            var quote = word > 0 ? "\""u8 : [];
            firstLine ??= word > 0 ? text[..^rest.Length].Count((byte)'\n') + 1 : null;
            quoted.Write(quote);
            quoted.Write(rest[..length]);
            quoted.Write(quote);
            rest = rest[length..];
        }

        return new(quoted.WrittenMemory, firstLine);
    }

    private static int WordLength(ReadOnlySpan<byte> text) =>
        text.StartsWith("NaN"u8) ? "NaN".Length
        : text.StartsWith("Infinity"u8) ? "Infinity".Length
        : text.StartsWith("-Infinity"u8) ? "-Infinity".Length
        : 0;

    /// <summary>The length of a string or a comment, in which the words mean nothing; else 1.</summary>
    private static int OtherLength(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'/', (byte)'/' or (byte)'*', .. var comment])
        {
            int end = text[1] == '/' ? comment.IndexOfAny("\r\n"u8) : comment.IndexOf("*/"u8) + "*/".Length;
            return "//".Length + (end < 0 ? comment.Length : Math.Min(end, comment.Length));
        }

        if (text[0] != '"')
        {
            return 1;
        }

        int closer = 1;
        while (closer < text.Length && text[closer] != '"')
        {
            closer += text[closer] == '\\' ? 2 : 1;
        }

        return Math.Min(closer + 1, text.Length);
    }
}
