namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads rows of a room's name, and perhaps its seats and the periods or days in which it is open.</summary>
internal static class RoomTable
{
    private static readonly SideColumn Name = new("name", CellKind.Text, "room rooms venue venues location locations");

    private static readonly SideColumn Open =
        new("open", CellKind.Text, "available availability when periods days sessions in on") { IsOptional = true };

    public static Room[] Read(string path, Problem problem, InputFiles files)
    {
        var table = files.Words(path, problem, IsHeader);
        if (table.Header.FirstOrDefault(SaysClosed) is { } opposite)
        {
            throw new BadInputException(
                $"{InputFiles.NameOf(path)}: It has a column '{opposite}'. List when each room is open, under 'Open'.");
        }

        table.DoubtFirstRow(Name);
        var places = new Places(problem, files.Names);
        HashSet<string> names = [];
        return [.. Columns(table, path, files).Select(row => new Room(
            row[0] == "" ? throw row.Error("The room has no name.")
            : names.Add(row[0]) ? row[0]
            : throw row.Error($"Two rooms are named '{row[0]}'. List all of a room's periods in one cell."),
            row[1] == "" ? null : row.Amount(1, $"number of seats in '{row[0]}'"),
            row[2] == "" ? null : places.Periods(row[2], row)))];
    }

    // Under headings in another language, a word stands where the seats belong.
    private static bool IsHeader(string[] cells) => WordTable.Heads(cells, [Name, SideColumn.Seats, Open])
        || (cells is [not "", not "", ..] && !cells.Any(cell => cell.Any(char.IsDigit)));

    private static bool SaysClosed(string heading) =>
        SideColumn.WordsOf(heading).Any(word => word is "closed" or "unavailable" or "not" or "except" or "booked");

    private static SideRow[] Columns(WordTable table, string path, InputFiles files)
    {
        if (table.Header is [] || table.Rows is [] || WordTable.Heads(table.Header, [Name, SideColumn.Seats, Open]))
        {
            return table.Find(Name, SideColumn.Seats, Open);
        }

        files.Doubt(path, $"{Wording.Some(table.Header)} were taken for the headings name, seats and open.");
        return table.Pick(0, 1, 2);
    }
}
