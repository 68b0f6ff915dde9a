namespace GraphColoring.Evolutionary.Tool;

/// <summary>The small exam session that <c>graphcolor new</c> writes for people to fill in.</summary>
internal static class StarterWorkbook
{
    private static readonly string[] Students =
    [
        "Ada: Theory, Lab, Viva, Maths", "Ben: Theory, Lab, Maths", "Chloe: Theory, Lab, Viva",
        "Dev: Maths, Law", "Emma: Law, French", "Femi: French", "Grace: Maths, Law", "Hugo: Theory, Maths, French",
    ];

    public static IEnumerable<Sheet> Sheets =>
    [
        new("Enrolments", ["Student", "Exam"],
        [
            .. from line in Students
               let parts = line.Split(": ")
               from exam in parts[1].Split(", ")
               select new object?[] { parts[0], exam },
        ]),
        new(OfficeSheets.Palette.Names[0], ["Name", "Day", "Seats"],
        [
            ["Mon am", "Mon", 12], ["Mon pm", "Mon", 12], ["Tue am", "Tue", 12], ["Tue pm", "Tue", 12],
            ["Wed am", "Wed", 12], ["Wed pm", "Wed", 8],
        ]),
        new(OfficeSheets.Rooms.Names[0], ["Name", "Seats", "Open"],
        [
            ["Hall", 8, null], ["Laboratory", 4, "Tue; Wed am"],
        ]),
        new(OfficeSheets.Rules.Names[0], ["First", "Rule", "Second", "Cost", "Notes"],
        [
            ["Theory", "before", "Lab", null, "Without a cost, a rule must be kept."],
            ["Lab", "before", "Viva", null, null],
            ["Lab", "only in", "Laboratory", null, null],
            ["Viva", "alone", null, null, "No other exam shares its room."],
            ["Law", "not in", "Mon", 20, "With a cost, it is a wish."],
            ["every student", "at most 1 a day", null, 10, "This costs 10 for each further exam in a student's day."],
        ]),
        new(OfficeSheets.Guide, ["Topic", "What to do"],
        [
            ["Run", "graphcolor color THIS-FILE.xlsx --output timetable.xlsx --report timetable.html"],
            ["This sheet", "Keep it. Its name tells graphcolor to use the sheets Periods, Rooms and Rules unasked."],
            ["Enrolments", "A row for each exam of each student. Exams that share a student never share a period."],
            ["Periods", "The periods in the order of time. Days and seats may be left empty."],
            ["Rooms", "Exams may share a room. Open lists periods or days, and is empty for always."],
            ["Rules", "A row for each rule. Delete the rows that you do not need, on any sheet."],
            ["Two exams", "before, after, same period, same day, same room, different period, different day, "
                + "different room, at least 2 apart, at most 2 apart"],
            ["One exam", "only in, not in, alone. List periods, days or rooms with semicolons between them. In place "
                + "of an exam, name a student, or write 'every exam'."],
            ["Every student", "at most 2 a day, at most 2 in a row, no gaps, not isolated, spread. After spread come "
                + "the costs of exams that are 1 period apart, 2 apart and so on, such as 16 8 4 2 1."],
        ])
        { HasFilter = false },
    ];
}
