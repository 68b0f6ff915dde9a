using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The options that state a timetable in tables: its periods, its rooms and its rules.</summary>
internal sealed class OfficeOptions
{
    private readonly Option<string?> _palette = Values.Path(
        OfficeSheets.Palette.Option, "The colours, such as periods in the order of time: rows of name,day,seats.");

    private readonly Option<string?> _rooms = Values.Path(
        OfficeSheets.Rooms.Option, "The rooms, of which each node gets one: rows of name,seats,open.");

    private readonly Option<string?> _rules = Values.Path(
        OfficeSheets.Rules.Option, "Rules such as Theory,before,Lab. With a cost at the end, a rule may be broken.");

    public IEnumerable<Option> All => [_palette, _rooms, _rules];

    /// <summary>Those that state what a problem file has itself.</summary>
    public IEnumerable<Option> AllButRules => [_palette, _rooms];

    public IEnumerable<string?> Paths(ParseResult line) =>
        [line.GetValue(_palette), line.GetValue(_rooms), line.GetValue(_rules)];

    public static OfficeSheets Plan(string path, ParseResult line, InputFiles files) =>
        new(path, table => line.GetValue<string?>(table.Option), files);

    public static Problem AddPalette(Problem problem, OfficeSheets sheets, InputFiles files) =>
        sheets[OfficeSheets.Palette] is var (path, isAsked)
        && Filled(PaletteTable.Read(path, problem, files), path, isAsked) is { } palette
            ? Noted(problem, problem.Stated with { Palette = palette }, palette.Length, "period", path)
            : problem;

    public static Problem AddRooms(Problem problem, OfficeSheets sheets, InputFiles files) =>
        sheets[OfficeSheets.Rooms] is var (path, isAsked)
        && Filled(RoomTable.Read(path, problem, files), path, isAsked) is { } rooms
            ? Noted(problem, problem.Stated with { Rooms = rooms }, rooms.Length, "room", path)
            : problem;

    public static Problem AddRules(Problem problem, OfficeSheets sheets, InputFiles files)
    {
        if (sheets[OfficeSheets.Rules] is not var (path, _))
        {
            return problem;
        }

        var (terms, rowCount) = RuleTable.Read(path, problem, files);
        var stated = terms is []
            ? problem.Stated
            : problem.Stated with { Terms = [.. problem.Stated.Terms ?? [], .. terms] };
        return Noted(problem, stated, rowCount, "rule", path);
    }

    /// <summary>A sheet that has only its headings states nothing, unless an option asks for it.</summary>
    private static T[]? Filled<T>(T[] rows, string path, bool isAsked) =>
        rows is not [] ? rows
        : isAsked ? throw new BadInputException($"{InputFiles.NameOf(path)}: It has no rows of data.")
        : null;

    private static Problem Noted(Problem problem, ColoringProblem<string> stated, int count, string noun, string path)
    {
        string source = SheetPath.Of(path).Sheet is { } sheet ? $"sheet '{sheet}'" : InputFiles.NameOf(path);
        string note = $"{Wording.Count(count, noun)} from {source}";
        return problem with { Stated = stated, Tables = [.. problem.Tables, note] };
    }
}
