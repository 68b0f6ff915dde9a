namespace GraphColoring.Evolutionary.Tool;

/// <summary>An answer as a workbook. Its first sheet is read back, and the others are views of it.</summary>
internal static class Handout
{
    public const string Extension = ".xlsx";

    /// <summary>The sheet that people may edit.</summary>
    public const string ReadBack = "Timetable";

    // Saved workbooks have this text, and reading passes over it. A new wording must be passed over beside it.
    private const string EditHere = "Make your changes on this sheet, in any order of rows. It is the only one that "
        + "graphcolor reads back, for verify and --warm-start.";

    private const string EditThere = $"This sheet is only for reading. Make changes on the sheet '{ReadBack}'. They "
        + "show here after graphcolor has run again.";

    public static void Write(Answer answer, Stream stream)
    {
        var timetable = new Timetable(answer);
        var sheets = new TimetableSheets(timetable);

        // A sheet that is null or has no rows is left out.
        Sheet?[] views =
        [
            sheets.Grid(),
            sheets.ByPeriod(),
            sheets.ByGroup(),
Costs(answer), Moves(answer, timetable),
            Summary(answer, timetable),
        ];
        Sheet[] locked = [.. views.OfType<Sheet>().SelectMany(WithinLimit)
            .Select(sheet => sheet with { Note = EditThere, IsLocked = true })];
        var (check, choices) = HandoutCheck.SheetOf(locked, timetable);
        WorkbookWriter.Write([sheets.Editable() with { Note = EditHere, Choices = choices }, .. locked, check], stream);
    }

    /// <summary>Refuses before the search an answer that is too long for one sheet.</summary>
    public static void RefuseIfTooLong(Problem problem, string path)
    {
        long rows = problem.Graph.NodeCount + (problem.Stated.Demands?.Values.Sum(demand => demand - 1L) ?? 0);
        if (rows > WorkbookWriter.MostRows)
        {
            throw new BadInputException(
                $"--output cannot be '{path}': a sheet holds {WorkbookWriter.MostRows:N0} rows, and the answer has "
                + $"{rows:N0}. Use .csv.");
        }
    }

    /// <summary>A row as it is to be read.</summary>
    public static string?[] WithoutNote(string?[] cells) => cells is [EditHere, .. var rest] ? ["", .. rest] : cells;

    private static IEnumerable<Sheet> WithinLimit(Sheet sheet) => sheet.Rows.Chunk(WorkbookWriter.MostRows)
        .Select((rows, part) => sheet with { Name = part == 0 ? sheet.Name : $"{sheet.Name} {part + 1}", Rows = rows });

    private static Sheet? Costs(Answer answer) => answer.Assignment is not { } assignment ? null : new(
        "Costs",
        ["Rule or cost", "Kept", "Count", "Cost"],
        [
            .. answer.Problem.TermsOf(assignment).Select(term => new object?[]
            {
                term.Name, term.Count == 0 ? "yes" : "no", term.Count, term.IsRule ? null : term.Cost,
            }),
            ["Total", null, null, assignment.Cost.Total],
        ])
    { HasFilter = false };

    private static Sheet? Moves(Answer answer, Timetable timetable) =>
        answer.Changes is not { } changes ? null : Sheet.Of(
        "Moved",
        changes.Moves,
        (true, answer.Problem.NodeNoun, move => move.Node),
        (true, $"earlier {timetable.ColorNoun}", move => move.From is { } from ? timetable.CellOf(from.Color) : null),
        (timetable.Rooms.Count > 0, "earlier room", move => move.From?.Room),
        (true, $"new {timetable.ColorNoun}", move => move.To is { } to ? timetable.CellOf(to.Color) : null),
        (timetable.Rooms.Count > 0, "new room", move => move.To?.Room));

    private static Sheet Summary(Answer answer, Timetable timetable)
    {
        string[] lines =
        [
            $"{answer.Problem.Title}: {answer.Problem.Reading}",
            answer.Problem.Qualify(timetable.Reword(answer.Headline)),
            .. Changes.Lines(answer.Problem, answer.Changes).Take(1),
            .. answer.Warnings.Select(warning => $"Warning: {warning}"),
        ];
        return Sheet.Of("Summary", lines, (true, "Summary", line => line)) with { HasFilter = false };
    }
}
