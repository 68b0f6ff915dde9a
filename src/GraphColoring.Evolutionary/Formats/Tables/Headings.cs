using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>The words with which people head the columns of edge lists and enrolment tables.</summary>
internal static partial class Headings
{
    /// <summary>The columns of an edge's two ends, if the headings name them.</summary>
    public static (int First, int Second)? FindEnds(string[] cells)
    {
        string[] words = [.. cells.Select(Simplify)];
        if ((Array.FindIndex(words, Source().IsMatch), Array.FindIndex(words, Target().IsMatch)) is ( >= 0, >= 0) ends)
        {
            return ends;
        }

        // Such as "Exam A" and "Exam B", or "node1" and "node2".
        for (int first = 0; first + 1 < words.Length; first++)
        {
            if ((words[first], words[first + 1]) is ([.. var stem, var one], [.. var other, var two])
                && stem.Length > 0 && stem == other && $"{one}{two}" is "ab" or "ba" or "01" or "12" or "21" or "xy")
            {
                return (first, first + 1);
            }
        }

        return null;
    }

    /// <summary>
    /// Three or more columns of one kind, such as "Exam 1", "Exam 2" and "Exam 4". After a heading such as "Student",
    /// two are enough.
    /// </summary>
    public static ColumnRange? FindSeries(string[] cells)
    {
        for (int first = 0, count; first < cells.Length; first += count)
        {
            string stem = Stem(cells[first]);
            count = cells.Skip(first).TakeWhile(cell => Stem(cell) == stem).Count();
            bool followsGroup = first > 0 && GroupNoun(cells[first - 1]) is not null && MemberNoun(stem) is not null;
            if (stem != "" && count >= (followsGroup ? 2 : 3))
            {
                return new ColumnRange(first, first + count - 1);
            }
        }

        return null;
    }

    /// <summary>A heading without the number or the single letter that ends it.</summary>
    public static string Stem(string cell) => Simplify(Suffix().Replace(cell.Trim(), ""));

    /// <summary>The columns of a group and of its member, if the headings name them.</summary>
    /// <param name="cells">The headings.</param>
    /// <param name="describes">Whether one column only describes another, as a student's class may.</param>
    public static (int, int)? FindMembership(string[] cells, Func<int, int, bool>? describes = null)
    {
        string[] words = [.. cells.Select(Simplify)];
        int group = Array.FindIndex(words, Group().IsMatch);
        int[] members = [.. Enumerable.Range(0, words.Length).Where(column => Member().IsMatch(words[column]))];
        return group >= 0 && members is [var first, ..]
            ? (group, members.FirstOrDefault(member => describes?.Invoke(member, group) != true, first))
            : null;
    }

    /// <summary>Whether a row can only be a header. "u, v" and "start, end" may also be edges.</summary>
    public static bool AreBeyondDoubt(string[] cells) => FindEnds(cells) is var (first, second)
        ? PlainEnds().IsMatch($"{Simplify(cells[first])} {Simplify(cells[second])}")
        : FindMembership(cells) is not null;

    /// <summary>Whether a cell is a word for a kind of thing, and so unlikely to be a name.</summary>
    public static bool IsGeneric(string cell) => Simplify(cell) is var word
        && (Source().IsMatch(word) || Target().IsMatch(word) || Group().IsMatch(word) || Member().IsMatch(word)
            || Other().IsMatch(word));

    /// <summary>What a heading such as "Student ID" calls a group, if it is one of groups.</summary>
    public static string? GroupNoun(string cell) => Noun(Group().Match(Simplify(cell)), "student");

    /// <summary>What a heading such as "Course code" calls a member, if it is one of members.</summary>
    public static string? MemberNoun(string cell) => Noun(Member().Match(Simplify(cell)), "subject");

    public static bool IsOfNeighbors(string cell) => Neighbors().IsMatch(Simplify(cell));

    /// <summary>The column of an edge's weight, if a heading names it; else -1.</summary>
    public static int FindWeight(string[] cells) => Array.FindIndex(cells, cell => Weight().IsMatch(Simplify(cell)));

    /// <summary>Whether a cell heads a column of nodes, colours or amounts.</summary>
    public static bool IsOfSideTable(string cell) => Amount().IsMatch(Simplify(cell)) || IsGeneric(cell);

    public static string Simplify(string cell) => string.Concat(cell.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static string? Noun(Match match, string ofAbbreviation) =>
        !match.Success ? null : match.Groups["noun"].Success ? match.Groups["noun"].Value : ofAbbreviation;

    [GeneratedRegex(@"([0-9]+|(?<=[\W_])[A-Za-z]|(?<=[a-z])[A-Z])\W*$")]
    private static partial Regex Suffix();

    [GeneratedRegex("^(neighbou?r|adjacent|adjacenc|border|conflict|clash)")]
    private static partial Regex Neighbors();

    [GeneratedRegex("^(source|src|from|start|origin|first|left|tail|u)(node|vertex)?(id|name)?$")]
    private static partial Regex Source();

    [GeneratedRegex("^(target|tgt|dst|dest|destination|to|end|second|right|head|v)(node|vertex)?(id|name)?$")]
    private static partial Regex Target();

    [GeneratedRegex("^(source|src|from)[a-z]* (target|tgt|dst|dest|to)[a-z]*$")]
    private static partial Regex PlainEnds();

    [GeneratedRegex(
        "^((?<noun>student|pupil|candidate|person|attendee|participant|group)s?(id|name|no|number|code)?"
        + "|(roll|reg|registration|matric|matriculation|enroll?ment)(no|number))$")]
    private static partial Regex Group();

    [GeneratedRegex(
        "^((?<noun>exam|course|module|subject|class|paper|event|session|meeting|member)e?s?(id|name|no|number|code)?"
        + "|sub(id|code))$")]
    private static partial Regex Member();

    [GeneratedRegex("^(colou?r|slot|period|cost|capacity|seat)s?$")]
    private static partial Regex Amount();

    [GeneratedRegex("^(edge)?(weight|value|count|cost|separation|distance|gap)s?$")]
    private static partial Regex Weight();

    [GeneratedRegex(
        "^((node|vertex|item|neighbou?r|conflict|clash)(e?s)?(with|id|name)?|id|name|code|weight|label|borders)$")]
    private static partial Regex Other();
}
