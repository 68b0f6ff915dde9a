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
    /// Three or more columns of one kind at equal steps, such as "Exam 1", "Exam 2" and "Exam 4". After a heading such
    /// as "Student", two are enough. One that runs to the last heading takes any further cells too.
    /// </summary>
    public static ColumnRange? FindSeries(string[] cells)
    {
        string[] stems = Array.ConvertAll(cells, Stem);
        var all = from first in Enumerable.Range(0, Math.Min(cells.Length, Columns.MostColumns))
                  let step = Array.IndexOf(stems, stems[first], first + 1) - first
                  where stems[first] != "" && step > 0 && (step == 1 || Leaning(stems[first]) > 0)
                  let count = stems.Skip(first).Chunk(step).TakeWhile(chunk => chunk[0] == stems[first]).Count()
                  let followsGroup = first > 0 && Leaning(cells[first - 1]) < 0 && Leaning(stems[first]) > 0
                  where count >= Thresholds.RowsForPattern || followsGroup
                  let last = first + ((count - 1) * step)
                  select new ColumnRange(first, last == cells.Length - 1 ? int.MaxValue : last) { Gap = step - 1 };
        return all.Cast<ColumnRange?>().FirstOrDefault();
    }

    /// <summary>A heading without the number or the single letter that ends it.</summary>
    public static string Stem(string cell) => Simplify(Suffix().Replace(cell.Trim(), ""));

    /// <summary>The columns of a group and of its member, if the headings name them.</summary>
    public static (int Group, int Member)? FindMembership(string[] cells) =>
        (IndexOf(cells, Group(), leaning: -1), IndexOf(cells, Member(), leaning: 1)) is ( >= 0, >= 0) both
            ? both
            : null;

    /// <summary>1 for a word for members, such as "exam"; -1 for one for groups, such as "student"; else 0.</summary>
    public static int Leaning(string cell) => (MemberNoun(cell) is null ? 0 : 1) - (GroupNoun(cell) is null ? 0 : 1);

    public static bool AreStartAndEnd(string first, string second) =>
        Start().IsMatch(Simplify(first)) && End().IsMatch(Simplify(second));

    public static bool IsOfDays(string cell) => Days().IsMatch(Simplify(cell));

    public static bool IsWeekday(string cell) => Weekday().IsMatch(cell);

    /// <summary>Whether a row can only be a header. "u, v" and "start, end" may also be edges.</summary>
    public static bool AreBeyondDoubt(string[] cells) => FindEnds(cells) is var (first, second)
        ? PlainEnds().IsMatch($"{Simplify(cells[first])} {Simplify(cells[second])}")
        : FindMembership(cells) is not null;

    /// <summary>Whether a cell is a word for a kind of thing, and so unlikely to be a name.</summary>
    public static bool IsGeneric(string cell) => Simplify(cell) is var word
        && (Source().IsMatch(word) || Target().IsMatch(word) || Group().IsMatch(word) || Member().IsMatch(word)
            || Other().IsMatch(word) || (Leaning(cell) != 0 && !cell.Any(char.IsAsciiDigit)));

    /// <summary>What a heading such as "Student ID" calls a group, if it is one of groups.</summary>
    public static string? GroupNoun(string cell) => Noun(Group(), GroupPart(), cell, "student");

    /// <summary>What a heading such as "Course code" calls a member, if it is one of members.</summary>
    public static string? MemberNoun(string cell) => Noun(Member(), MemberPart(), cell, "subject");

    public static bool IsOfNeighbors(string cell) => Neighbors().IsMatch(Simplify(cell));

    /// <summary>The column of an edge's weight, if a heading names it; else -1.</summary>
    public static int FindWeight(string[] cells) => Array.FindIndex(cells, cell => Weight().IsMatch(Simplify(cell)));

    /// <summary>Whether a cell heads a column of nodes, colours or amounts.</summary>
    public static bool IsOfSideTable(string cell) => Amount().IsMatch(Simplify(cell)) || IsGeneric(cell);

    public static string Simplify(string cell) => string.Concat(cell.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    // A heading that is just the word goes before one that holds it.
    private static int IndexOf(string[] cells, Regex whole, int leaning) =>
        Array.FindIndex(cells, cell => whole.IsMatch(Simplify(cell))) is >= 0 and var index
            ? index
            : Array.FindIndex(cells, cell => Leaning(cell) == leaning && !cell.Any(char.IsAsciiDigit));

    private static string? Noun(Regex whole, Regex part, string cell, string otherwise) =>
        whole.Match(Simplify(cell)) is { Success: true } match
            ? match.Groups["noun"].Success ? match.Groups["noun"].Value : otherwise
            : Simplify(Spelling.Of(cell)).Replace('ı', 'i') is var word && part.IsMatch(word) && !Tally().IsMatch(word)
                ? otherwise
            : null;

    // "Number of students" heads no students.
    [GeneratedRegex("count$|total|numberof|cantidad|jumlah")]
    private static partial Regex Tally();

    // Headings only settle what the content leaves open, so these need not be all words of all languages.
    [GeneratedRegex(
        "studen|alumn|aluno|estudi?ant|etudiant|eleve|schuler|matrikel|discente|ogrenci|siswa|mhs|sinhvien|hocsinh|学号"
        + "|学生|學號|學生|студент|طالب|apprenant|^(ma|ms)sv$|^n(im|pm|rp)$|^(roll|admn|adm)(no|num)")]
    private static partial Regex GroupPart();

    [GeneratedRegex(
        "course|subject|asignatura|materia|matiere|disciplina|curso|cours$|kurs|fach$|klausur|modul|examen|ders|matakul"
        + "|matkul|mapel|mk$|hocphan|monhoc|mamon|^mahp$|课程|科目|課程|дисциплин|предмет|مادة|مقرر|^formation")]
    private static partial Regex MemberPart();

    [GeneratedRegex("^(start|begin|arriv|checkin|inicio|debut|anfang|mulai)|(start|inicio|debut|mulai)$|^lower$")]
    private static partial Regex Start();

    [GeneratedRegex("^(end|finish|stop|depart|checkout|fin|selesai)|(end|fin|selesai)$|^upper$")]
    private static partial Regex End();

    [GeneratedRegex("^(week)?(days?|dia|jour|tag|hari|date)(ofweek)?$")]
    private static partial Regex Days();

    [GeneratedRegex("^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Weekday();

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
