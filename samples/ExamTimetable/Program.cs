// Timetables exams so that no student sits two at once, the hall never overflows, and each student's exams lie far
// apart. The exams are the nodes, and the periods are the colours.
using GraphColoring.Evolutionary;

// Each row is a student and one of their exams. So an exam weighs the seats that it needs, and an edge weighs the
// students that two exams share.
string path = Path.Combine(AppContext.BaseDirectory, "enrolments.csv");
var exams = GraphFile.Load(path, new GraphReadOptions { Format = GraphFormat.Memberships }).Graph;

string[] periods = ["Mon am", "Mon pm", "Tue am", "Tue pm", "Wed am", "Wed pm", "Thu am", "Thu pm", "Fri am"];
var problem = new ColoringProblem<string>
{
    MaxColors = periods.Length,
    Capacity = 16,

    // What it costs when a student has two exams 1, 2, ... periods apart.
    Spread = [16, 8, 4, 2, 1],
    FixedColors = new Dictionary<string, int> { ["Statistics"] = 0 },

    // The laboratory is free on Tuesday only.
    AllowedColors = new Dictionary<string, IReadOnlyList<int>> { ["Chemistry"] = [2, 3], ["Biology"] = [2, 3] },
};

// A real session deserves a TimeLimit of a minute or more. This one is small.
var result = EvolveAO.Optimize(exams, problem, new() { Seed = 1, MaxGenerations = 20 });
if (!result.IsFound)
{
    Console.Error.WriteLine(result);
    return 1;
}

var timetable = result.Assignment;
foreach (var period in timetable.Classes)
{
    Console.WriteLine($"{periods[period.Key]}, {timetable.Loads[period.Key],2} seats: {string.Join(", ", period)}");
}

Console.WriteLine(result);
return 0;
