namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class PaletteTests : OfficeTest
{
    [Theory]
    [InlineData("Mon am\nMon pm\n", "[Mon am,Mon pm]")]
    [InlineData("Period\nMon 9:00\nMon 14:00\n", "[Mon 9:00,Mon 14:00]")]
    [InlineData("Session A\nSession B\n", "[Session A,Session B]")]
    [InlineData("Mon 9:00,40\nMon 14:00,\n", "[{name:Mon 9:00,capacity:40},Mon 14:00]")]
    [InlineData("Period 1,Mon\nPeriod 2,mon\n", "[{name:Period 1,block:Mon},{name:Period 2,block:Mon}]")]
    [InlineData("June\nSeats;Date;Session\n7;Mon;A\n", "[{name:A,block:Mon,capacity:7}]")]
    [InlineData("Day,Time\nMon,am\nTue,am\n", "[{name:Mon am,block:Mon},{name:Tue am,block:Tue}]")]
    [InlineData("Day,Seats\nMon,4\nTue,5\n", "[{name:Mon,capacity:4},{name:Tue,capacity:5}]")]
    [InlineData("Zeit,Tag,Sitze\nA,Mo,4\n", "[{name:A,block:Mo,capacity:4}]")]
    public void A_palette_may_be_laid_out_in_many_ways(string table, string colors)
    {
        Write("p.csv", table);
        Assert.Equal(colors, Compact(Stated("~/e.csv --palette ~/p.csv").GetProperty("colors")));
    }

    [Fact]
    public void Rooms_are_open_in_the_periods_and_days_that_they_list()
    {
        Write("r.csv", "Room 1\nRoom 2,5,Mon pm; Tue\n");
        Assert.Equal(
            "[Room 1,{name:Room 2,capacity:5,colors:[Mon pm,Tue am,Tue pm]}]",
            Compact(Stated(Session).GetProperty("rooms")));
    }

    [Theory]
    [InlineData("p.csv", "A\nA\n", "p.csv, line 2: Two periods are named 'A'.")]
    [InlineData("p.csv", "Name,Day\nA,Mon\nB,\n", "line 3: 'B' has no day")]
    [InlineData("p.csv", "Name,Seats\n", "no rows")]
    [InlineData("p.csv", "Name,Seats\nA,lots\n", "line 2: The number of seats")]
    [InlineData("r.csv", "Hall,9,Tues\n", "no period or day 'Tues'. The nearest is 'Tue'.")]
    [InlineData("r.csv", "Room,Seats,Not available\nHall,9,Tue\n", "when each room is open")]
    public void A_faulty_table_is_refused(string file, string table, string cause)
    {
        Write(file, table);
        Assert.Contains(cause, Run($"color {Session}").Expect(2).Messages);
    }

    [Theory]
    [InlineData("--fixed", "Art,Mon pm\n", "Art:[1]")]
    [InlineData("--fixed", "Exam,Period\nArt,tue  AM\nLaw,0\n", "Art:[3],Law:[0]")]
    [InlineData("--fixed", """{"format": "graph-coloring", "version": 1, "colors": {"Art": "Tue am"}}""", "Art:[3]")]
    [InlineData("--allowed", "Art,Mon pm,Tue am\nLaw,\"Mon am; 4, Mon eve\"\n", "Art:[1,3],Law:[0,4,2]")]
    [InlineData("--preferences", "Art,Tue pm,6\n", "[[Art,4,6]]")]
    [InlineData("--pair-costs", "Mon pm,Mon am,6\n", "[[0,1,6]]")]
    [InlineData("--capacity", "Tue pm,6\n", "{name:Tue pm,block:Tue,capacity:6}")]
    [InlineData("--move-cost 1 --warm-start", """{"colors": {"Art": "Tue am", "Law": 1}}""", "Art:[3],Law:[1]")]
    public void A_name_does_for_a_colour(string option, string table, string stated)
    {
        Write("side", table);
        Assert.Contains(stated, Compact(Stated($"~/e.csv --palette ~/p.csv {option} ~/side")));
    }

    [Fact]
    public void A_problem_files_names_do_too_and_a_slip_is_refused()
    {
        Stated(Session);
        Run("verify ~/saved.json ~/a.csv").Expect(0);
        Write("f.csv", "Art,Mon evv\n");
        Assert.Contains(
            "No colour is named 'Mon evv'. The nearest is 'Mon eve'.",
            Run("color ~/saved.json --fixed ~/f.csv").Expect(2).Messages);
    }

    [Fact]
    public void Named_capacities_are_the_palette_or_limit_it()
    {
        Write("seats.csv", "Session,Seats\nMon am,4\nMon pm,3\n");
        Write("f.csv", "Art,Mon pm\n");
        var periods = Run("color ~/e.csv --capacity ~/seats.csv --fixed ~/f.csv --json").Expect(0).Colors;
        Assert.Equal(new() { ["Art"] = 1, ["Law"] = 0, ["Maths"] = 1, ["Lab"] = 0 }, periods);

        Write("p.csv", "Mon pm\nMon am\n");
        Assert.Equal(
            "[{name:Mon pm,capacity:3},{name:Mon am,capacity:4}]",
            Compact(Stated("~/e.csv --palette ~/p.csv --capacity ~/seats.csv").GetProperty("colors")));
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.json")]
    [InlineData("plan.xlsx")]
    public void Names_that_are_numbers_win_in_a_table_but_saved_answers_read_back(string file)
    {
        Write("p.csv", "01\n02\n03\n");
        Write("f.csv", "Art,1\nLaw,02\nMaths,#2\nLab,3\n");
        const string Options = "~/e.csv --palette ~/p.csv --fixed ~/f.csv";
        var periods = Run($"color {Options} --json -o ~/{file}").Expect(0).Colors;
        Assert.Equal(new() { ["Art"] = 0, ["Law"] = 1, ["Maths"] = 2, ["Lab"] = 2 }, periods);
        Assert.Empty(Run($"verify {Options} ~/{file}").Expect(0).Messages);
    }

    [Fact]
    public void Numbers_among_names_that_are_numbers_are_questioned()
    {
        Write("p.csv", "1\n2\n3\n");
        Write("a.csv", "node,color\nArt,0\nLaw,2\nMaths,0\nLab,2\n");
        Assert.Contains("No colour is named '0'", Run("verify ~/e.csv ~/a.csv --palette ~/p.csv").Output);
        Write("a.csv", "node,color,color name\nArt,0,2\n");
        Assert.Contains("is not named '2'", Run("verify ~/e.csv ~/a.csv --palette ~/p.csv").Expect(2).Messages);
    }

    [Fact]
    public void Dates_are_named_as_a_workbook_shows_them_and_found_in_any_form()
    {
        Workbooks.Write(
            Folder.PathOf("w.xlsx"),
            ("Periods", "Name,Day;46174.375@d mmm h:mm,46174.375@ddd d;46174.5@d mmm h:mm,46174.5@ddd d"),
            ("Pins", "Art,46174.5@yyyy-mm-dd hh:mm;Law,1 Jun 9:00"));
        string stated = Compact(Stated("~/e.csv --palette ~/w.xlsx --fixed ~/w.xlsx#Pins"));
        Assert.Contains("[{name:1 Jun 9:00,block:2026-06-01},{name:1 Jun 12:00,block:2026-06-01}]", stated);
        Assert.Contains("Art:[1],Law:[0]", stated);
    }

    [Fact]
    public void An_option_gives_a_colour_by_name_or_number()
    {
        var document = GraphFile.Load(Folder.PathOf("e.csv"));
        var problem = new Problem("e.csv", document) { Stated = new() { Palette = [new("Mon am"), new("0"), new()] } };
        Assert.Equal([0, 1, 2, 0], "mon am,0,2,#0".Split(',').Select(text => problem.ColorOf(text, "--to")));
        Assert.Contains("'Mon am'", Assert.Throws<BadInputException>(() => problem.ColorOf("Mon", "--to")).Message);
        Assert.Throws<BadInputException>(() => problem.ColorOf("3", "--to"));
    }
}
