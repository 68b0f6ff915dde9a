using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>Notices names that differ only as one name does when people type it twice.</summary>
internal static class TypingSlips
{
    /// <summary>Gives a doubt of the first two such names, which it calls <paramref name="things"/>.</summary>
    public static void Question(IEnumerable<string> names, string things, ReadContext context)
    {
        Dictionary<string, string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names)
        {
            string plain = Without(name);
            if (!seen.TryAdd(plain, name))
            {
                context.Doubt(
                    $"Names that nearly agree, such as {ReadContext.Quote(seen[plain])} and "
                    + $"{ReadContext.Quote(name)}, are different {things}.");
                return;
            }
        }
    }

    /// <summary>A name without what slips in as people type: full-width forms, a last stop, leading zeros.</summary>
    private static string Without(string name)
    {
        string plain = (Ascii.IsValid(name) ? name : string.Concat(Spelling.Of(name).Select(Narrow))).TrimEnd('.');
        return plain.All(char.IsAsciiDigit) ? plain.TrimStart('0') : plain;
    }

    private static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter;
}
