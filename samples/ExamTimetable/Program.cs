// Gives each exam a period and a room, so that no student sits two at once, no room overflows, and each student's exams
// lie far apart. The exams are the nodes, the periods are the colours, and the days are their blocks.
using GraphColoring.Evolutionary;

// Each row is a student and one of their exams. So an exam weighs the seats that it needs, and an edge weighs the
// students that two exams share.
string[][] students =
[
    .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "enrolments.csv")).Skip(1)
        .Select(line => line.Split(',')).GroupBy(row => row[0], row => row[1]).Select(exams => exams.ToArray()),
];
var exams = Graph.FromGroups(students);

string[] days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
string[] times = ["am", "pm"];
var problem = new ColoringProblem<string>
{
    Palette = [.. from day in days from time in times select new PaletteColor($"{day} {time}", Block: day)],
    Rooms = [new("Hall", Capacity: 12), new("Studio", Capacity: 6), new("Lab", 8, Colors: ["Tue am", "Tue pm"])],
    Terms =
    [
        // A term without a cost is a rule.
        Term.Allowed("Statistics", ["Mon am"]),
        Term.Allowed("Chemistry", ["Lab"], By.Room),
        Term.Allowed("Biology", ["Lab"], By.Room),
        Term.Before("Algebra", "Calculus"),
        Term.Same("Geology", "Law"),
        Term.Alone(["Music", "Drama"]),

        // With a cost, it is a wish.
        Term.AtMost(1, students, By.Block) with { Cost = 20, Name = "Two exams in a day" },
        Term.Spread(4, 2, 1) with { Name = "Exams close together" },
        Term.Avoid("Fri pm") with { Cost = 10, Name = "Friday afternoon" },
    ],
};

// A real session deserves a TimeLimit of a minute or more. This one is small.
var result = EvolveAO.Optimize(exams, problem, new() { Seed = 1, MaxGenerations = 60 });
if (!result.IsFound)
{
    Console.Error.WriteLine(result);
    return 1;
}

var timetable = result.Assignment;
foreach (var sitting in timetable.Placements.OrderBy(exam => exam.Color).ThenBy(exam => exam.Room)
    .GroupBy(exam => $"{exam.ColorName}, {exam.Room}", exam => exam.Node))
{
    Console.WriteLine($"{sitting.Key}: {string.Join(", ", sitting)}");
}

foreach (var wish in timetable.Terms.Where(term => !term.IsRule))
{
    Console.WriteLine(wish);
}

Console.WriteLine(result);
return 0;
