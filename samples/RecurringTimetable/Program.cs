// A college runs the same courses every week, but who attends changes a little. Learn a program from past weeks
// once, and then timetable each new week in microseconds.
using GraphColoring.Evolutionary;

var random = new Random(1);
string[] courses = [.. Enumerable.Range(100, 120).Select(number => $"C{number}")];

// Each student takes one course from each of five of the college's twelve departments.
string[][] departments = [.. courses.Chunk(10)];
string[][] students = [.. Enumerable.Range(0, 350).Select(_ => Enrol())];

// Train on the past.
var pastWeeks = Enumerable.Range(0, 40).Select(_ => Week());
var result = EvolveP.Run(pastWeeks, new EvolvePOptions { Seed = 1 });
Console.WriteLine($"Training:  {result.Training}");
Console.WriteLine($"Held back: {result.HeldBack}");

// Keep the program in a file, for another day or another process.
string path = Path.GetTempFileName();
result.Program.Save(path);
var program = ColoringProgram.Load(path);
File.Delete(path);

// Timetable next week.
var nextWeek = Week();
var timetable = program.Color(nextWeek);
int byDSatur = GreedyColoring.DSatur(nextWeek).ColorCount;
Console.WriteLine($"Next week: {timetable.ColorCount} periods, where DSatur needs {byDSatur}");
foreach (var period in timetable.Classes)
{
    Console.WriteLine($"  Period {period.Key + 1,2}: {string.Join(' ', period)}");
}

string[] Enrol()
{
    random.Shuffle(departments);
    return [.. departments.Take(5).Select(offered => offered[random.Next(offered.Length)])];
}

// One student in twenty is away, and three guests each sit in on two courses. The program knows the courses by
// name, so their order does not matter. The list only adds those that nobody attends.
Graph<string> Week() => Graph.FromGroups(
    [.. students.Where(_ => random.Next(20) > 0), .. random.GetItems(courses, 6).Chunk(2)], nodes: courses);
