namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>A timetabling problem small enough to try every answer, and its costs counted from the students.</summary>
internal static class ExamSession
{
    public static readonly string[] Exams = ["art", "law", "maths", "music", "latin"];

    public static readonly string[][] Students =
    [
        ["art", "law"], ["art", "law"], ["art", "maths"], ["law", "maths"], ["law", "maths"], ["law", "maths"],
        ["maths", "music"], ["music", "latin"], ["music", "latin"], ["law", "latin"],
    ];

    public static string Enrolments => "student,exam\n"
        + string.Concat(Students.SelectMany((exams, student) => exams.Select(exam => $"S{student},{exam}\n")));

    public static int Seats(string exam) => Students.Count(exams => exams.Contains(exam));

    public static int Load(Dictionary<string, int?> periods, int? period) =>
        Exams.Where(exam => periods[exam] == period).Sum(Seats);

    /// <summary>Sums a cost over the students who have both their exams placed. The earlier period is first.</summary>
    public static double PerStudent(Dictionary<string, int?> periods, Func<int, int, double> cost) =>
        Students.Sum(exams => (periods[exams[0]], periods[exams[1]]) is (int first, int second)
            ? cost(Math.Min(first, second), Math.Max(first, second))
            : 0);

    public static double Spread(Dictionary<string, int?> periods) =>
        PerStudent(periods, (early, late) => (late - early) switch { 1 => 4, 2 => 1, _ => 0 });

    public static double Clashes(Dictionary<string, int?> periods) =>
        PerStudent(periods, (early, late) => early == late ? 1 : 0);

    /// <summary>Every way to give each exam a period or none.</summary>
    public static IEnumerable<Dictionary<string, int?>> AllTimetables(int periodCount)
    {
        int?[] choices = [null, .. Enumerable.Range(0, periodCount)];
        IEnumerable<Dictionary<string, int?>> timetables = [[]];
        foreach (string exam in Exams)
        {
            timetables = timetables.SelectMany(
                _ => choices, (earlier, period) => new Dictionary<string, int?>(earlier) { [exam] = period });
        }

        return timetables;
    }
}
