using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An error, a warning or a doubt, written as an interpolated string. A hole that holds a <see cref="Mention"/> stays
/// data, so that the tool can name its own options there. All else is plain text, whatever it looks like.
/// </summary>
/// <remarks>
/// To join pieces with <c>+</c>, begin each with <c>$</c>. Otherwise the compiler makes one plain string of them.
/// </remarks>
[InterpolatedStringHandler]
internal sealed class Message(int literalLength, int formattedCount)
{
    // InvalidDataException is sealed, and an exception's Data would show these internal types to callers.
    private static readonly ConditionalWeakTable<Exception, Message> OfExceptions = [];

    private readonly List<object> _parts = new(formattedCount + Math.Min(literalLength, formattedCount + 1));

    public IEnumerable<Mention> Mentions => _parts.OfType<Mention>();

    public static implicit operator Message(string text) => new(text.Length, 0) { _parts = { text } };

    /// <summary>The message that an exception was made from, or else its text.</summary>
    public static Message Of(Exception exception) =>
        OfExceptions.TryGetValue(exception, out var message) ? message : exception.Message;

    public void AppendLiteral(string text) => _parts.Add(text);

    public void AppendFormatted(object? value) =>
        _parts.AddRange(value is Message inner ? inner._parts : [value as Mention ?? (object)$"{value}"]);

    /// <summary>Makes an exception from the text, so that <see cref="Of"/> finds this message again.</summary>
    public T ToException<T>(Func<string, T> create)
        where T : Exception
    {
        var exception = create(ToString());
        OfExceptions.Add(exception, this);
        return exception;
    }

    /// <summary>The text, with each mention as <paramref name="word"/> puts it.</summary>
    public string ToString(Func<Mention, string> word) =>
        string.Concat(_parts.Select(part => part is Mention mention ? word(mention) : part));

    /// <summary>The text for a user of the library.</summary>
    public override string ToString() => _parts is [string text] ? text : string.Concat(_parts);
}
