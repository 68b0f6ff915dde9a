using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds one of some names as a person or a spreadsheet retypes it: in another case, with other spaces, or with other
/// zeros in a number or a time. The name as it is spelt always wins.
/// </summary>
internal sealed partial class NameFinder(IEnumerable<string> names)
{
    // A name such as "Mon, 3 June, 9:00" falls into this many parts of a list at the most.
    private const int MostParts = 4;

    private readonly HashSet<string> _names = [.. names];

    public IReadOnlyCollection<string> All => _names;

    private ILookup<string, string> ByKey => field ??= _names.ToLookup(KeyOf);

    /// <summary>What all ways to type a name have in common.</summary>
    public static string KeyOf(string name)
    {
        string key = Blanks().Replace(Spelling.Of(name).Trim().ToLowerInvariant(), " ");
        return IdleZeros().Replace(key, "");
    }

    /// <summary>The items of a list. A known name stays whole, even if it has a comma in it.</summary>
    public static IEnumerable<string> Items(string cell, Func<string, bool> isKnown)
    {
        var parts = Part().Matches(cell);
        for (int first = 0, last; first < parts.Count; first = last + 1)
        {
            last = Math.Min(first + MostParts, parts.Count) - 1;
            while (last > first && !isKnown(Text(first, last)))
            {
                last--;
            }

            yield return Text(first, last);
        }

        string Text(int first, int last) => cell[parts[first].Index..(parts[last].Index + parts[last].Length)].Trim();
    }

    /// <summary>The name that a text means; null if it means none, or might mean several.</summary>
    public string? Find(string text) =>
        _names.Contains(text) ? text : _names.Count > 0 && ByKey[KeyOf(text)].ToArray() is [var only] ? only : null;

    // The T of a stored date and time counts as a space.
    [GeneratedRegex(@"\s+|(?<=-[0-9]{2})t(?=[0-9]{2}:)")]
    private static partial Regex Blanks();

    // Those of 007, 7.0, 09:00 and 9:00:00.
    [GeneratedRegex(@"^0+(?=[0-9]+(\.0)?$)|(?<=^[0-9]+)\.0$|(?<![0-9:])0(?=[0-9]:[0-9]{2})|(?<=[0-9]:[0-9]{2}):00\b")]
    private static partial Regex IdleZeros();

    [GeneratedRegex(@"[^,;|\s][^,;|\t\r\n]*")]
    private static partial Regex Part();
}
