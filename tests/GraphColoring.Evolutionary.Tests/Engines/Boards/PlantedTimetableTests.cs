namespace GraphColoring.Evolutionary.Tests;

public class PlantedTimetableTests
{
    private static readonly EvolveAOOptions Brief = new() { Seed = 1, MaxGenerations = 400 };

    [Fact]
    public void Exams_get_periods_and_rooms_with_few_seats_to_spare()
    {
        const int Periods = 20;
        var random = new Random(1);
        int[][] students = [.. Enumerable.Range(0, 500).Select(_ => Enumerable.Range(0, 200).OrderBy(_ => random.Next())
            .DistinctBy(exam => exam % Periods / 4).Take(4).ToArray())];
        var sizes = students.SelectMany(exams => exams).CountBy(exam => exam).ToDictionary();
        int seats = sizes.GroupBy(exam => (exam.Key % Periods, exam.Key / Periods % 3))
            .Max(cell => cell.Sum(exam => exam.Value));
        var problem = new ColoringProblem<int>
        {
            Palette = [.. Enumerable.Range(0, Periods).Select(period => new PaletteColor(Block: $"day {period / 4}"))],
            Rooms = [new("A", seats), new("B", seats), new("C", seats)],
            Terms = [Term.AtMost(2, students, By.Block)],
        };

        var answer = EvolveAO.Optimize(Graph.FromGroups(students), problem, Brief).Assignment!;

        Assert.Equal(sizes.Keys.Order(), answer.Placements.Select(placed => placed.Node).Order());
        Assert.All(students, exams => Assert.Distinct(exams.Select(exam => answer[exam])));
        Assert.All(
            students,
            exams => Assert.InRange(exams.CountBy(exam => answer[exam]!.Value / 4).Max(day => day.Value), 1, 2));
        Assert.All(
            answer.Placements.GroupBy(placed => (placed.Color, placed.Room)),
            cell => Assert.InRange(cell.Sum(placed => sizes[placed.Node]), 1, seats));
    }

    [Fact]
    public void Copied_variables_come_to_share_their_registers()
    {
        var random = new Random(1);
        string[][] points = [.. Enumerable.Range(0, 60).Select(point =>
            Enumerable.Range(0, random.Next(5, 7)).Select(variable => $"{point}.{variable}").ToArray())];
        var copies = points.Zip(points.Skip(1))
            .SelectMany(pair => pair.First.Zip(pair.Second.OrderBy(_ => random.Next()))).ToArray();
        var problem = new ColoringProblem<string> { MaxColors = 6, Terms = [Term.Same(copies) with { Cost = 1 }] };

        var answer = EvolveAO.Optimize(Graph.FromGroups(points), problem, Brief).Assignment!;

        Assert.All(copies, copy => Assert.Equal(answer[copy.First], answer[copy.Second]));
        Assert.All(points, live => Assert.Distinct(live.Select(variable => answer[variable])));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Duplex_links_escape_all_priced_interference()
    {
        var random = new Random(1);
        int[] planted =
            [.. Enumerable.Range(0, 40).Select(_ => random.Next(12)).SelectMany(low => new[] { low, low + 12 })];
        var interference = Enumerable.Range(0, 400).Select(_ => (First: random.Next(80), Second: random.Next(80)))
            .Select(pair =>
                (pair.First, pair.Second, Min: Math.Min(4, Math.Abs(planted[pair.First] - planted[pair.Second]))))
            .Where(row => row.Min > 0).ToArray();
        var problem = new ColoringProblem<int>
        {
            Palette = [.. Enumerable.Range(762, 24).Select(channel => new PaletteColor(Number: channel))],
            Terms =
            [
                Term.Distance(Enumerable.Range(0, 40).Select(link => (2 * link, (2 * link) + 1)), min: 12, max: 12),
                .. interference.Select(
                    row => Term.Distance(row.First, row.Second, row.Min) with { Cost = Math.Pow(10, row.First % 4) }),
            ],
        };

        var answer = EvolveAO.Optimize(Graph.FromEdges(80, []), problem, Brief).Assignment!;

        Assert.All(answer.Colors.Values, channel => Assert.InRange(channel, 762, 785));
        Assert.All(answer.Colors, end => Assert.Equal(12, Math.Abs(end.Value - answer.Colors[end.Key ^ 1])));
        Assert.All(
            interference,
            row => Assert.True(Math.Abs(answer.Colors[row.First] - answer.Colors[row.Second]) >= row.Min));
    }

    [Fact]
    public void The_busiest_cell_proves_the_span_though_another_has_more_neighbours()
    {
        var problem = new ColoringProblem<int>
        {
            Demands = new Dictionary<int, int> { [0] = 45, [1] = 40, [2] = 30, [3] = 30, [4] = 30 },
            Terms = [Term.Distance(Enumerable.Range(0, 5).Select(cell => (cell, cell)), min: 7)],
        };

        var result = EvolveAO.Optimize(Graph.FromEdges(5, [(0, 1), (1, 2), (1, 3), (1, 4)]), problem, Brief);

        Assert.Equal((309, true), (result.Assignment!.Span, result.IsOptimal));
    }

    [Fact]
    public void A_demand_beyond_the_palette_is_impossible_though_clashes_have_a_price()
    {
        var problem = new ColoringProblem<int>
        {
            MaxColors = 20,
            ClashCost = 1,
            Demands = new Dictionary<int, int> { [1] = 21 },
        };

        var result = EvolveAO.Optimize(TestGraphs.Path(2), problem, Brief);

        Assert.Equal("'1' needs 21 different colours, but may have only 20.", result.Reason);
    }

    [Fact]
    public void A_priced_list_may_name_a_channel_that_is_gone_but_a_rule_may_not()
    {
        var rule = Term.Allowed(0, [716]);
        var problem = new ColoringProblem<int>
        {
            Palette = [new(Number: 708), new(Number: 722)],
            Terms = [rule with { Cost = 10 }],
        };

        Assert.Equal(10, EvolveAO.Optimize(TestGraphs.Path(2), problem, Brief).Assignment!.Cost.Total);
        Assert.Contains(
            "There is no colour '716'.",
            Assert.Throws<ArgumentException>(
                () => EvolveAO.Optimize(TestGraphs.Path(2), problem with { Terms = [rule] })).Message);
    }
}
