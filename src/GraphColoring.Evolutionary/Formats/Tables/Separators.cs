using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>Finds what separates a table's cells.</summary>
internal static partial class Separators
{
    // In order of precedence: a comma may also be a decimal mark, or part of a name between semicolons.
    private const string Candidates = "\t;,|";

    /// <summary>Returns the mark that most lines have outside quotes; a space if there is none.</summary>
    public static byte Detect(InputStream text, ReadContext context)
    {
        if (context.Options.Separator is { } given)
        {
            return (byte)given;
        }

        if (RowReader.DeclaredSeparator(text.Head) is { } declared and not ((byte)'\r' or (byte)'\n'))
        {
            return declared;
        }

        string[] lines = Quoted().Replace(Encoding.Latin1.GetString(text.Head), "$1q")
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        lines = [.. lines.Where(line => !NoRow().IsMatch(line))];
        if (lines.Length > 0 && lines.All(SpacedAttributes().IsMatch))
        {
            return (byte)' ';
        }

        lines = [.. lines.Select(line => Attributes().Replace(line, ""))];
        int LinesWith(char mark) => lines.Count(line => line.Contains(mark) && !SpacedNumbers().IsMatch(line));

        char best = Candidates.MaxBy(LinesWith);
        bool isMarked = LinesWith(best) > 0 && LinesWith(best) >= Thresholds.Majority * lines.Length;
        if (context.Options.MayHaveOneColumn || (context.Options.PrefersMarks && isMarked))
        {
            char[] tied = [.. Candidates.Where(mark => LinesWith(mark) == LinesWith(best))];
            return (byte)(LinesWith(best) == 0 ? ',' : best == '\t' ? best : Outermost(tied, lines));
        }

        if (HaveHeadsBeforeColons(lines))
        {
            return (byte)':';
        }

        int spaced = lines.Count(line => line.Contains(' '));
        bool isSpreadsheet = context.Extension is ".csv" or ".tsv";
        if (best == '\t' ? lines.Any(SpacedNumbers().IsMatch) : !isSpreadsheet && IsPartOfNames(best, lines))
        {
            return (byte)' ';
        }

        if (LinesWith(best) > 0 && (isSpreadsheet || LinesWith(best) >= Thresholds.Majority * spaced))
        {
            return (byte)best;
        }

        return (byte)(isSpreadsheet && !lines.Any(SpacedNumbers().IsMatch) ? ',' : ' ');
    }

    /// <summary>
    /// Of marks that as many lines have, the one that parts cells and not a list or a date within one. That is the one
    /// without a space after it, and else the first in a line.
    /// </summary>
    private static char Outermost(char[] marks, string[] lines) => marks.MaxBy(mark => (
        lines.Count(line => TightMark().Matches(line).Any(match => match.ValueSpan[0] == mark)),
        -Array.Find(lines, line => line.Contains(mark))!.IndexOf(mark)));

    /// <summary>Whether each word that has the mark inside it recurs whole, while other lines do without it.</summary>
    private static bool IsPartOfNames(char mark, string[] lines)
    {
        var marked = lines.Distinct()
            .SelectMany(line => line.Split(' ').Where(word => word.Contains(mark)).Distinct())
            .CountBy(word => word)
            .ToList();
        return marked.Count > 0 && !lines.All(line => line.Contains(mark))
            && marked.TrueForAll(word => word.Value > 1 && word.Key[0] != mark && word.Key[^1] != mark);
    }

    /// <summary>
    /// Whether the lines, after any title or counts, are like <c>Ash: Birch, Elm</c>, each for another name.
    /// </summary>
    private static bool HaveHeadsBeforeColons(string[] lines)
    {
        string[] rows = [.. lines.SkipWhile((line, index) => index < 2 && !line.Contains(':'))];
        return rows.Length >= 2 && rows.All(HeadAndColon().IsMatch)
            && rows.Select(row => row.Split(':')[0]).Where(head => head != "q").CountBy(head => head)
                .All(head => head.Value == 1);
    }

    // A comma between digits may be a decimal one.
    [GeneratedRegex("[;|](?! )|(?<![0-9]),(?! )|,(?![ 0-9])")]
    private static partial Regex TightMark();

    [GeneratedRegex(@"^[^:,;|\t{]+\t*:[^:]*$")]
    private static partial Regex HeadAndColon();

    [GeneratedRegex("""(^|[\r\n\t;,| ])"(?>[^"]+|"")*" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\s*($|[#%]($|[ #%]))")]
    private static partial Regex NoRow();

    [GeneratedRegex(@" \{('.*)?\} *$")]
    private static partial Regex Attributes();

    // NetworkX puts its separator before an edge's attributes too.
    [GeneratedRegex(@"^[^{]*[^,;|\t ] \{('.*)?\} *$")]
    private static partial Regex SpacedAttributes();

    [GeneratedRegex(@"^\s*\d+ +\d+(\s|$)")]
    private static partial Regex SpacedNumbers();
}
