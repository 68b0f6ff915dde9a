namespace GraphColoring.Evolutionary;

/// <summary>Finds the known name that a mistyped one most likely means.</summary>
internal static class NearestName
{
    // These keep a refusal quick, whatever the file holds.
    private const int MostCharacters = 64;
    private const int MostNames = 100_000;

    /// <summary>A sentence that names the nearest, with a space before it; empty if none is known.</summary>
    public static string Hint(string name, IEnumerable<string> known) =>
        known.Take(MostNames).MinBy(other => Distance(name, other)) is { } nearest
            ? $" The nearest is {ReadContext.Quote(nearest)}."
            : "";

    /// <summary>Levenshtein's distance between the beginnings of two names, whatever their case.</summary>
    public static int Distance(string first, string second)
    {
        int length = Math.Min(second.Length, MostCharacters);
        int[] row = [.. Enumerable.Range(0, length + 1)];
        foreach (char letter in first.Take(MostCharacters).Select(char.ToUpperInvariant))
        {
            int diagonal = row[0]++;
            for (int place = 1; place <= length; place++)
            {
                int replaced = diagonal + (letter == char.ToUpperInvariant(second[place - 1]) ? 0 : 1);
                diagonal = row[place];
                row[place] = Math.Min(replaced, Math.Min(row[place], row[place - 1]) + 1);
            }
        }

        return row[length];
    }
}
