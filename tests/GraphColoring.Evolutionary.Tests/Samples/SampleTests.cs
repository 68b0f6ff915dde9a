using System.Globalization;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Each sample's printed answer, checked without the library.</summary>
public partial class SampleTests
{
    [Fact]
    public async Task QuickStart_colors_a_chessboard_in_fewer_colors_than_DSatur()
    {
        string[] lines = await Sample.LinesOf("QuickStart");

        Assert.Equal(9, ColorsOnQueensBoard(lines[^8..]));
        Assert.Contains(" s 9 colours", lines[^11]);
        Assert.StartsWith("EvolveAO: 9 colours", lines[^10]);
        Assert.InRange(Numbers(lines[^9]).Single(), 10, 14);
    }

    [Fact]
    public async Task QuickStart_colors_a_file_and_explains_a_bad_one()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.PathOf("good.col"), "p edge 4 5\ne 1 2\ne 2 3\ne 3 1\ne 3 4\ne 4 4\n");
        await File.WriteAllTextAsync(folder.PathOf("bad.col"), "p edge 4 1\ne 1 9\n");

        string[] lines = await Sample.LinesOf("QuickStart", folder.PathOf("good.col"));
        var (exitCode, output, error) = await Sample.Run("QuickStart", folder.PathOf("bad.col"));

        Assert.StartsWith("Warning:", lines[1]);
        Assert.Equal(["EvolveAO: 3 colours, proven optimal", "DSatur:   3 colours"], lines[^2..]);
        Assert.Equal((1, ""), (exitCode, output));
        Assert.Contains("line 2", error, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task ExamTimetable_keeps_its_rules_and_counts_its_costs()
    {
        string[] lines = await Sample.LinesOf("ExamTimetable");
        string[] days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
        var placeOf = ByMember(lines[..^4], separator: ", ");
        var periodOf = placeOf.ToDictionary(
            exam => exam.Key, exam => (2 * Array.IndexOf(days, exam.Value[..3])) + (exam.Value[4] == 'p' ? 1 : 0));
        var rows = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "enrolments.csv")).Skip(1)
            .Select(line => line.Split(',')).ToArray();
        var sittings = Array.ConvertAll(rows, row => (Student: row[0], Period: periodOf[row[1]]));
        var gaps = sittings.Join(sittings, one => one.Student, other => other.Student, (a, b) => b.Period - a.Period);
        int cost = gaps.Where(gap => gap is >= 1 and <= 3).Sum(gap => 8 >> gap)
            + (20 * sittings.CountBy(sitting => (sitting.Student, sitting.Period / 2)).Sum(day => day.Value - 1))
            + (10 * periodOf.Values.Count(period => period == 9));

        Assert.Distinct(sittings);
        Assert.All(rows.CountBy(row => placeOf[row[1]]), seats =>
            Assert.InRange(seats.Value, 1, seats.Key[8..] switch { "Hall" => 12, "Lab" => 8, _ => 6 }));
        Assert.Equal((0, periodOf["Law"]), (periodOf["Statistics"], periodOf["Geology"]));
        Assert.All(["Chemistry", "Biology"], exam => Assert.Matches("Tue .m, Lab", placeOf[exam]));
        Assert.All(["Music", "Drama"], exam => Assert.Single(placeOf.Values, placeOf[exam]));
        Assert.True(periodOf["Algebra"] < periodOf["Calculus"]);
        Assert.Equal(cost, Numbers(lines[^1])[0]);
    }

    [Fact]
    public async Task SchoolWeek_gives_each_class_its_lessons_without_gaps()
    {
        string[] lines = await Sample.LinesOf("SchoolWeek");
        string[][] days = [.. lines[..15].Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[2..])];
        string[] rows = Array.ConvertAll(days, day => string.Join(' ', day));

        Assert.All(days.Chunk(5), week => Assert.Equal(16, week.Sum(day => day.Count(subject => subject != "-"))));
        Assert.All(rows, row => Assert.DoesNotContain('-', row.Trim('-', ' ')));
        Assert.Equal(3, rows.Count(row => row.Contains("Sport Sport")));
        Assert.All(days, day => Assert.Distinct(day.Where(subject => subject is not ("-" or "Sport"))));
        Assert.Distinct(days.SelectMany((day, index) => day.Select((subject, period) => (index % 5, period, subject)))
            .Where(lesson => lesson.subject is "Maths" or "Physics" or "Sport"));
        Assert.Equal(
            days.Count(day => day.SkipWhile(subject => subject != "Sport").Contains("Maths")), Numbers(lines[^2])[0]);
    }

    [Fact]
    public async Task RegisterAllocation_spills_the_fewest_uses_and_counts_the_copies_left()
    {
        string[] lines = await Sample.LinesOf("RegisterAllocation");
        string[] table = [.. lines.Where(line => line.Contains(" live "))];
        var variables = table.Select(Numbers).Select(row => (
            Live: Enumerable.Range(row[0], row[1] - row[0]), Uses: row[2], Register: row is [_, _, _, var r] ? r : -1));
        var placed = variables.Where(variable => variable.Register >= 0).ToArray();

        // Intervals fit into four registers if no more than four overlap. The first is fixed, so the sets are odd.
        int mostUsesThatFit = Enumerable.Range(0, 1 << table.Length).Where(int.IsOddInteger)
            .Select(set => variables.Where((_, index) => (set & (1 << index)) != 0))
            .Where(kept => kept.SelectMany(variable => variable.Live).CountBy(at => at).All(live => live.Value <= 4))
            .Max(kept => kept.Sum(variable => variable.Uses));

        Assert.Equal(mostUsesThatFit, placed.Sum(variable => variable.Uses));
        Assert.Distinct(placed.SelectMany(variable => variable.Live.Select(at => (at, variable.Register))));
        Assert.All(placed, variable => Assert.InRange(variable.Register, 0, 3));
        Assert.All([table[0], table[^1]], line => Assert.EndsWith("r0", line));

        int[] registers = [.. variables.Select(variable => variable.Register)];
        var copies = new[] { (5, 6), (4, 7), (7, 8) }.Select(copy => (registers[copy.Item1], registers[copy.Item2]));
        Assert.Equal(copies.Count(copy => copy is ( >= 0, >= 0) && copy.Item1 != copy.Item2), Numbers(lines[^2])[0]);
    }

    [Fact]
    public async Task FrequencyPlan_keeps_near_masts_channels_apart()
    {
        string[] lines = await Sample.LinesOf("FrequencyPlan");
        var masts = lines[..^1].Select(Numbers)
            .SelectMany(row => row[2..].Select(channel => (East: row[0], North: row[1], Channel: channel))).ToArray();
        int span = masts.Max(mast => mast.Channel) - masts.Min(mast => mast.Channel) + 1;

        Assert.Equal(16, masts.Length);
        Assert.All(masts.SelectMany((mast, index) => masts[..index].Select(other => (mast, other))), pair =>
        {
            double distance = double.Hypot(pair.mast.East - pair.other.East, pair.mast.North - pair.other.North);
            int gap = new[] { 0.5, 2.5, 4.5, 6.5 }.Count(reach => distance < reach);
            Assert.InRange(Math.Abs(pair.mast.Channel - pair.other.Channel), gap, span);
        });
        Assert.StartsWith($"A span of {span}", lines[^1]);
    }

    [Fact]
    public async Task Sudoku_completes_the_puzzle()
    {
        string[] lines = await Sample.LinesOf("Sudoku");
        string clues = string.Concat(lines.Select(row => row[..9]));
        string digits = string.Concat(lines.Select(row => row[^9..]));
        Func<int, int>[] units = [cell => cell / 9, cell => cell % 9, cell => (cell / 27 * 3) + (cell % 9 / 3)];

        Assert.Matches($"^{clues}$", digits);
        Assert.All(
            units.SelectMany(unit => Enumerable.Range(0, 81).GroupBy(unit, cell => digits[cell])),
            group => Assert.Equal("123456789", string.Concat(group.Order())));
    }

    [Fact]
    public async Task CustomOperator_improves_on_the_paper()
    {
        string[] lines = await Sample.LinesOf("CustomOperator");

        Assert.Equal(Numbers(lines[1]).Single(), ColorsOnQueensBoard(lines[2..]));
        Assert.True(Numbers(lines[1]).Single() < Numbers(lines[0]).Single());
    }

    /// <summary>Checks that no row, column or diagonal repeats a colour, and counts the colours.</summary>
    private static int ColorsOnQueensBoard(string[] rows)
    {
        var squares = rows.SelectMany((row, y) => Numbers(row).Select((color, x) => (X: x, Y: y, Color: color)));

        Assert.Equal(64, squares.Count());
        Assert.Distinct(squares.Select(square => (square.Color, square.X)));
        Assert.Distinct(squares.Select(square => (square.Color, square.Y)));
        Assert.Distinct(squares.Select(square => (square.Color, square.X + square.Y)));
        Assert.Distinct(squares.Select(square => (square.Color, square.X - square.Y)));
        return squares.DistinctBy(square => square.Color).Count();
    }

    /// <summary>Reads lines of a label, a colon and members, each of which may appear only once.</summary>
    private static Dictionary<string, string> ByMember(IEnumerable<string> lines, string separator) => lines
        .Select(line => line.Split(": "))
        .SelectMany(parts => parts[1].Split(separator).Select(member => (member, parts[0])))
        .ToDictionary();

    private static int[] Numbers(string line) =>
        [.. Digits().Matches(line).Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();
}
