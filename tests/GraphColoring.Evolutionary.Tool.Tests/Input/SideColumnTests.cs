namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>How a side table's columns are found. In a table, a slash is a line end.</summary>
public sealed class SideColumnTests : ToolTest
{
    private static readonly Dictionary<string, SideColumn[]> Tables = new()
    {
        ["weights"] = [SideColumn.Node, SideColumn.Weight],
        ["capacities"] = [SideColumn.Color, SideColumn.Capacity],
        ["preferences"] = [SideColumn.Node, SideColumn.Color, SideColumn.Cost],
        ["pairs"] = [SideColumn.Color, SideColumn.Color, SideColumn.Cost],
        ["lists"] = [SideColumn.Node, SideColumn.Colors],
        ["notes"] = [SideColumn.Node, new("note", CellKind.Text), SideColumn.Cost with { IsOptional = true }],
    };

    private readonly InputFiles _files = new(new Terminal(Stream.Null, Stream.Null, TextWriter.Null, false), new());

    [Theory]
    [InlineData("weights", "art,3/law,2", "art 3")]
    [InlineData("weights", "art,1.125/law,2", "art 1.125")]
    [InlineData("weights", "art;1.125/law;2.5", "art 1.125")]
    [InlineData("weights", "art;1,125/law;2", "art 1,125")]
    [InlineData("weights", ",,art,3/,,law,2", "art 3")]
    [InlineData("weights", "Exam code,Title,Minutes,No. of students/art,Painting,90,3", "art 3")]
    [InlineData("weights", "exam,code,seats/Painting,art,3", "art 3")]
    [InlineData("weights", "Anzahl;Prüfung/3;art/2;law", "art 3")]
    [InlineData("weights", ",Prüfung,Anzahl/0,art,3/1,law,2", "art 3")]
    [InlineData("weights", "exam,seats,weight/art,9,3", "art 3")]
    [InlineData("weights", "exam,seats,students/art,3,3", "art 3")]
    [InlineData("weights", "exam,seats,,/art,3,,checked", "art 3")]
    [InlineData("weights", "Knoten,Gewicht/1,30/2,40", "1 30")]
    [InlineData("capacities", "seats,period/4,0/3,1", "0 4")]
    [InlineData("capacities", "Session,maxSeats,slot_id/Mon am,4,0", "0 4")]
    [InlineData("capacities", "Seats per period,Period/4,0", "0 4")]
    [InlineData("capacities", "Plätze,period/4,0", "0 4")]
    [InlineData("preferences", "node,cost,period/art,5,1", "art 1 5")]
    [InlineData("preferences", "Penalty,Why,Slot,Fach/inf,ill,1,art/2,,0,art", "art 1 inf")]
    [InlineData("pairs", "cost,color,color/5,0,1", "0 1 5")]
    [InlineData("pairs", "Penalty,Period A,Period B/5,0,1", "0 1 5")]
    [InlineData("pairs", "from,to,cost/0,1,5", "0 1 5")]
    [InlineData("lists", "art,1,2/law,3", "art 1 2")]
    [InlineData("lists", "node,colors/art,1,2/law,3", "art 1 2")]
    [InlineData("lists", "Slot 1,Slot 2,Title,Exam,Students/1,2,Painting,art,30", "art 1 2")]
    [InlineData("lists", "Termin 1,Termin 2,Fach,Notiz/1,2,art,neu", "art 1 2")]
    [InlineData("lists", "Allowed periods,exam/1 2,art", "art 1 2")]
    [InlineData("notes", "art,late/law,early,2", "art late")]
    [InlineData("notes", "note,exam/late,art", "art late")]
    public void Headings_or_content_settle_the_columns(string kind, string table, string firstRow)
    {
        Assert.Equal(firstRow, FirstRow(kind, table));
        Assert.Empty(Doubts());
    }

    [Theory]
    [InlineData("capacities", "Plätze,Termin/4,0", "4 0", "'Plätze' for color and 'Termin' for capacity")]
    [InlineData("preferences", "Termin,Fach,Kosten/1,art,5", "art 1 5", "'Termin' for color and 'Kosten' for cost")]
    [InlineData("weights", "Fach,Titel,Anzahl/art,Malen,3", "art 3", "'Anzahl' for weight")]
    [InlineData("weights", "exam,Seats taken,Gesamt/art,3,9", "art 3", "'Seats taken' for weight")]
    [InlineData("weights", "Nr,exam/1,art/2,law/3,1", "art 1", "'Nr' for weight")]
    [InlineData("weights", "Knoten,Gewicht/1,2/2,1", "1 2", "'Knoten' for node")]
    [InlineData("lists", "exam,period,Raum/art,1,7", "art 1", "not read as colours in 'Raum'")]
    [InlineData("lists", "Fach,Anzahl,Termin/art,30,1", "art 30 1", "read from 'Anzahl' and 'Termin'")]
    [InlineData("lists", "exam,forbidden periods/art,1", "art 1", "'forbidden periods'")]
    [InlineData("weights", "art;1.200/law;30", "art 1.200", "Line 1: '1.200' was read as 1.2")]
    [InlineData("weights", "art,1.200/law,\"2,5\"", "art 1.200", "Line 1: '1.200' was read as 1.2")]
    [InlineData("weights", "art;1,200/law;2.5", "art 1,200", "Line 1: '1,200' was read as 1.2")]
    public void A_guess_is_a_doubt(string kind, string table, string firstRow, string doubt)
    {
        Assert.Equal(firstRow, FirstRow(kind, table));
        Assert.Contains(doubt, Assert.Single(Doubts()));
    }

    [Theory]
    [InlineData("weights", "exam,seats,students/art,4,3", "The weight may be in 'seats' or 'students'")]
    [InlineData("weights", "Fach,Dauer,Anzahl/art,90,3", "The weight may be in 'Dauer' or 'Anzahl'")]
    [InlineData("weights", "Fach,Vorher,seats/art,law,3", "The node may be in 'Fach' or 'Vorher'")]
    [InlineData("weights", "exam,title,kind/art,Painting,core", "No column holds the weight")]
    [InlineData("weights", "node,weight/art,1,200", "line 2: The row has 3 cells, but the header has 2")]
    [InlineData("weights", "exam,seats,title/art,2,5,Painting", "line 2: The row has 4 cells")]
    [InlineData("preferences", "exam,period/art,1", "No column holds the cost")]
    public void What_cannot_be_told_is_refused(string kind, string table, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => FirstRow(kind, table)).Message);

    [Fact]
    public void Any_table_is_read_or_refused()
    {
        string[] headings = ["", "node", "exam", "color", "Slot 2", "cost", "seats", "Seats taken", "Fach", "note"];
        string[] cells = ["", "art", "law", "0", "1", "2", "2.5", "1 2", "x"];
        var random = new Random(1);
        for (int trial = 0; trial < 1000; trial++)
        {
            string table = string.Join('/', Row(headings), Row(cells), Row(cells), Row(cells));
            var fault = Record.Exception(() => FirstRow(Tables.Keys.ElementAt(trial % Tables.Count), table));

            Assert.True(fault is null or BadInputException, $"{table}: {fault}");
        }

        string Row(string[] from) => string.Join(',', random.GetItems(from, random.Next(1, 6)));
    }

    [Fact]
    public void A_faulty_column_is_not_replaced_by_another()
    {
        Write("weights.csv", "exam,seats,year\nart,many,2024\n");

        Assert.Contains("but is 'many'", Run("color - --node-weights ~/weights.csv", Exams).Expect(2).Messages);
    }

    [Theory]
    [InlineData("exam,students,period\nart,30,7\n", 0)]
    [InlineData("Termin,Fach\n7,art\n", 0)]
    [InlineData("Fach,Termin,Raum\nart,7,101\n", 1)]
    public void A_colouring_has_its_columns_found_too(string table, int doubts)
    {
        Write("pins.csv", table);
        var result = Run("color - --fixed ~/pins.csv --json", Exams).Expect(0);

        Assert.Equal((7, doubts), (result.Colors["art"], result.Json.GetProperty("doubts").GetArrayLength()));
    }

    [Theory]
    [InlineData("--capacity", "Termin,Plätze\n0,2\n1,2\n2,2\n", "t.csv: The headings do not settle")]
    [InlineData("--allowed", "exam,Slot 1,Slot 2,Slot 3\nart,1,0,1\n", "t.csv: Its 0s and 1s were read as colours")]
    public void A_doubt_stands_beside_the_verdict(string option, string table, string doubt)
    {
        Write("t.csv", table);

        Assert.Contains($"in doubt. {doubt}", Run($"color - {option} ~/t.csv", Exams).Expect(0).Lines[^2]);
    }

    private string FirstRow(string kind, string table)
    {
        Write("table.csv", table.Replace('/', '\n'));
        var row = _files.Table(Folder.PathOf("table.csv"), new Problem("exams.csv", Graph()), Tables[kind])[0];
        var cells = kind == "lists"
            ? row.Colors(firstColumn: 1).Select(color => $"{color}").Prepend(row[0])
            : Tables[kind].Select((_, column) => row[column]);
        return string.Join(' ', cells).Trim();
    }

    private IReadOnlyList<string> Doubts() => [.. _files.WithDoubts(Graph()).Doubts.Except(Graph().Doubts)];

    private static GraphDocument Graph() => GraphFile.Load(new MemoryStream("from,to\nart,law\n1,2\n"u8.ToArray()));
}
