namespace GraphColoring.Evolutionary.Tests;

/// <summary>Lessons in tight rooms, with costs on students' days. The checking mode recounts the moves.</summary>
public class DayCostTests
{
    private const int Days = 3;
    private const int PeriodsPerDay = 4;
    private const int Periods = Days * PeriodsPerDay;
    private const int RoomCount = 4;
    private const int Lessons = (Periods * RoomCount) - 4;

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [Trait("Speed", "Slow")]
    public void All_terms_of_a_day_are_priced_together(int seed, bool hasOwnTerm)
    {
        var random = new Random(seed);
        int[][] students = [.. Enumerable.Range(0, 25).Select(_ => Enumerable.Range(0, Lessons)
            .OrderBy(_ => random.Next()).DistinctBy(lesson => lesson % Periods).Take(5).ToArray())];
        string[][] rooms = [.. Enumerable.Range(0, Lessons)
            .Select(lesson => new[] { $"R{lesson / Periods}", $"R{random.Next(RoomCount)}" })];
        var problem = new ColoringProblem<int>
        {
            Palette = [.. Enumerable.Range(0, Periods).Select(period =>
                new PaletteColor(Block: $"day {period / PeriodsPerDay}", Number: 10 + period))],
            Rooms = [.. Enumerable.Range(0, RoomCount).Select(room => new Room($"R{room}"))],
            Terms =
            [
                Term.Alone(),
                .. rooms.Select((allowed, lesson) => Term.Allowed(lesson, allowed, By.Room)),
                Term.Gaps(students) with { Cost = 0.5 },
                Term.Count(students, min: 1, max: 2, By.Block) with { Cost = 3 },
                Term.AtMost(0, students).Within([13, 17, 21]) with { Cost = 1 },
                Term.AtMost(1, students[..9]).Within([10, 11], [10, 14]) with { Cost = 7 },
                Term.Own(hasOwnTerm ? students : [], lessons => lessons[0].Color == 10 ? -2 : 0) with { Cost = 1 },
            ],
        };
        var graph = Graph.FromGroups(students, Enumerable.Range(0, Lessons));

        var early = EvolveAO.Optimize(graph, problem, new() { Seed = seed, MaxGenerations = 8 }).Assignment!;
        var answer = EvolveAO.Optimize(graph, problem, new() { Seed = seed, MaxGenerations = 40 }).Assignment!;

        int[][] weeks = [.. students.Select(own => own.Select(lesson => answer[lesson]!.Value - 10).ToArray())];
        Assert.Distinct(answer.Placements.Select(placed => (placed.Color, placed.Room)));
        Assert.All(answer.Placements, placed => Assert.Contains(placed.Room, rooms[placed.Node]));
        Assert.All(weeks, Assert.Distinct);
        Assert.Equal(
            weeks.Sum(CostOfDays) + (7 * weeks[..9].Count(week => week.Contains(0) && week.Contains(1)))
                + (7 * weeks[..9].Count(week => week.Contains(0) && week.Contains(4)))
                - (hasOwnTerm ? 2 * weeks.Count(week => week.Contains(0)) : 0),
            answer.Cost.Total);
        Assert.True(answer.Cost.Total < early.Cost.Total);
    }

    [Fact]
    public void Only_a_count_has_windows() => Assert.Contains(
        "'same'", Assert.Throws<InvalidOperationException>(() => Term.Same(0, 1).Within([0, 1])).Message);

    private static double CostOfDays(int[] week) => Enumerable.Range(0, Days)
        .Select(day => Array.FindAll(week, period => period / PeriodsPerDay == day))
        .Sum(day => day is [] ? 3
            : (0.5 * (day.Max() - day.Min() + 1 - day.Length)) + (3 * Math.Max(0, day.Length - 2))
                + day.Count(period => period % PeriodsPerDay == PeriodsPerDay - 1));
}
