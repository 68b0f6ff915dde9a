// Plans the week of three classes. A course is a node, which demands a period for each of its lessons. Courses with the
// same class or the same teacher are neighbours.
using GraphColoring.Evolutionary;

string[] days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const int PeriodsPerDay = 4;
Course[] courses =
[
    new("7a", "Maths", "Noether", 4), new("7a", "English", "Woolf", 4), new("7a", "Physics", "Curie", 3),
    new("7a", "History", "Gibbon", 3), new("7a", "Sport", "Owens", 2),
    new("7b", "Maths", "Noether", 4), new("7b", "English", "Woolf", 4), new("7b", "Physics", "Curie", 3),
    new("7b", "History", "Gibbon", 3), new("7b", "Sport", "Owens", 2),
    new("8a", "Maths", "Noether", 4), new("8a", "English", "Gibbon", 4), new("8a", "Physics", "Curie", 4),
    new("8a", "Drama", "Woolf", 2), new("8a", "Sport", "Owens", 2),
];
var classes = courses.GroupBy(course => course.Class).ToArray();
var teachers = courses.GroupBy(course => course.Teacher).ToArray();
var sport = courses.Where(course => course.Subject == "Sport").ToArray();

var problem = new ColoringProblem<Course>
{
    Palette = [.. days.SelectMany(day => Enumerable.Repeat(new PaletteColor(Block: day), PeriodsPerDay))],
    Demands = courses.ToDictionary(course => course, course => course.Lessons),
    Terms =
    [
        // A pair of a course with itself speaks of its own lessons. Sport is a double lesson, and no other subject
        // comes twice in a day.
        Term.Distance(sport.Zip(sport), max: 1),
        Term.Same(sport.Zip(sport), By.Block),
        Term.Different(courses.Except(sport).Select(course => (course, course)), By.Block),
        Term.Gaps(classes),
        Term.Gaps(teachers) with { Cost = 1, Name = "Teachers' free periods" },
        Term.Distinct(teachers, max: 4, by: By.Block) with { Cost = 5, Name = "Teachers without a day off" },

        // No built-in term says this, so it is a function of one class's lessons.
        Term.Own(classes, MathsAfterSport, least: 0) with { Cost = 3, Name = "Maths after sport" },
    ],
};

var graph = Graph.FromGroups<Course>([.. classes, .. teachers]);
var result = EvolveAO.Optimize(graph, problem, new() { Seed = 1, MaxGenerations = 60 });
if (!result.IsFound)
{
    Console.Error.WriteLine(result);
    return 1;
}

foreach (var schoolClass in classes)
{
    var subjects = schoolClass.SelectMany(result.Assignment.PlacementsOf)
        .ToDictionary(lesson => lesson.Color, lesson => lesson.Node.Subject);
    foreach (var (index, day) in days.Index())
    {
        var row = Enumerable.Range(index * PeriodsPerDay, PeriodsPerDay)
            .Select(period => $"{subjects.GetValueOrDefault(period, "-"),-8}");
        Console.WriteLine($"{schoolClass.Key} {day}  {string.Concat(row).TrimEnd()}");
    }
}

foreach (var wish in result.Assignment.Terms.Where(term => !term.IsRule))
{
    Console.WriteLine(wish);
}

Console.WriteLine(result);
return 0;

// The lessons come in the order of their periods.
static double MathsAfterSport(IReadOnlyList<Placement<Course>> lessons)
{
    string? dayOfSport = null;
    int count = 0;
    foreach (var lesson in lessons)
    {
        dayOfSport = lesson.Node.Subject == "Sport" ? lesson.Block : dayOfSport;
        count += lesson.Node.Subject == "Maths" && lesson.Block == dayOfSport ? 1 : 0;
    }

    return count;
}

/// <summary>One subject of one class, with its number of lessons in a week.</summary>
internal sealed record Course(string Class, string Subject, string Teacher, int Lessons);
