namespace GraphColoring.Evolutionary.Tests;

/// <summary>What a table's content shows, whatever its headings are.</summary>
public class ArbiterTests
{
    private static readonly string[] Exams = ["Botany", "Latin", "Music", "Drama", "Logic", "Optics", "Geology"];

    private static readonly (int Student, int Exam)[] Enrolments = [.. Enumerable.Range(0, 30).SelectMany(student =>
        new[] { student % 7, (student + 1 + (student % 2)) % 7 }.Select(exam => (student, exam)))];

    [Theory]
    [InlineData("No,Student,Name,Exam,Mark,Date,Campus,Note", false)]
    [InlineData("Nº,Alumno,Nombre,Asignatura,Nota,Fecha,Sede,Observación", false)]
    [InlineData("Sıra,Öğrenci No,Adı,Ders,Not,Tarih,Yerleşke,Açıklama", false)]
    [InlineData("序号,学号,姓名,课程名称,成绩,日期,校区,备注", false)]
    [InlineData("Nro,Opiskelija,Nimi,Opintojakso,Arvosana,Pvm,Kampus,Huom", true)]
    public void Enrolments_are_found_among_other_columns_in_any_order(string header, bool isGuess)
    {
        var random = new Random(1);
        string[][] rows =
        [
            header.Split(','),
            .. Enrolments.Select((row, index) => new[]
            {
                $"{index + 1}", $"{20300 + row.Student}", $"Name {(char)('A' + row.Student % 26)}{row.Student}",
                Exams[row.Exam], $"{random.Next(50, 100)}", $"2031-03-{random.Next(10, 28)}", "North",
                index % 9 == 0 ? "late" : "",
            }),
        ];
        var clashes = Enrolments.Chunk(2).Select(pair => Pair(Exams[pair[0].Exam], Exams[pair[1].Exam])).Distinct();

        Assert.All(Enumerable.Range(0, 8), _ =>
        {
            int[] order = [.. Enumerable.Range(0, 8).OrderBy(_ => random.Next())];
            var file = Files.Load(
                string.Join('\n', rows.Select(row => string.Join(',', order.Select(column => row[column])))));

            Assert.Equal(clashes.Order(), file.Graph.Edges.Select(edge => Pair(edge.First, edge.Second)).Order());
            Assert.Equal(isGuess, file.Doubts.Count > 0);
        });

        static string Pair(string first, string second) => string.Join('-', new[] { first, second }.Order());
    }

    [Theory]
    [InlineData("Nr,Wer,Fach\n1,Al,a\n1,Al,b\n2,Bo,b\n2,Bo,c\n", "a-b b-c")]
    [InlineData("student,course,start,end\nAl,a,9:00,10:00\nAl,b,9:00,10:00\nBo,b,9:00,10:00\n", "a-b")]
    [InlineData("student,exams,year\nAl,a/b,1\nBo,b/c,2\nCy,a,1\nDi,b,1\n", "a-b b-c")]
    [InlineData("student,exam\n\"Lee, Al\",a\n\"Lee, Al\",b\n\"Lee, Bo\",b\n\"Lee, Bo\",c\n", "a-b b-c")]
    [InlineData("name,exam 1,mark 1,exam 2,mark 2,exam 3,mark 3\nAl,a,7,b,7,,\nBo,b,5,c,8,,\nCy,d,1,,\n", "a-b b-c d")]
    [InlineData("nr,student,a,b,c,d\n7,Al,1,1,0,0\n9,Bo,0,1,1,0\n", "a-b b-c d")]
    [InlineData("a,b,c\np1,p1,p3\n,p3,p4\n,p5,\n", "a-b b-c")]
    [InlineData("AS,Ash,BI,Birch\nAS,Ash,CE,Cedar\nBI,Birch,AS,Ash\nBI,Birch,CE,Cedar\n", "AS-BI AS-CE BI-CE")]
    [InlineData("exam,clashes with,students\na,b,40\nb,c,40\nc,d,7\nd,a,9\n", "a-b a-d b-c c-d")]
    [InlineData("Al: a, b, c\nBo: a, d\nCy: e\n", "a-b a-c a-d b-c e")]
    [InlineData("Nro,Aine\n20310001,a\n20310001,b\n20310002,b\n20310002,c\n", "a-b b-c")]
    [InlineData("source,target\nx/y,x\nx,y\ny,x/y\n", "x/y-x x/y-y x-y")]
    public void Other_layouts_give_their_graph(string text, string graph) =>
        Assert.Equal(graph, Files.Load(text).Show());

    [Theory]
    [InlineData("name,start,end\na,0,5\nb,4,9\nc,5,12\nd,12,13\n", "a-b b-c d")]
    [InlineData("name,from,to\na,9:00 AM,1:00 PM\nb,12:30 PM,2:00 PM\nc,1:00 PM,3:00 PM\n", "a-b b-c")]
    [InlineData("guest,arrival,departure\na,2031-01-30,2031-02-02\nb,2031-02-01,2031-02-03\n", "a-b")]
    [InlineData("name,start,end\na,30/01/2031,02/02/2031\nb,01/02/2031,03/02/2031\nc,04/02/2031,05/02/2031\n", "a-b c")]
    [InlineData("name,start,end\na,2031-01-01T09:00Z,2031-01-01T10:00Z\nb,2031-01-01T11:30+02:00,2031-01-02\n", "a-b")]
    [InlineData("name,day,start,end\na,Mon,9:00,11:00\nb,Mon,10:00,24:00\nc,Tue,9:00,11:00\n", "a-b c")]
    [InlineData("id,on,start,end\na,17/1/2031,20:00,08:00\nb,18/1/2031,7:00,9:00\nc,17/1/2031,7:00,9:00\n", "a-b c")]
    [InlineData("task,kind,start,end\na,task,01-11-2031,30-11-2031\nb,task,20-11-2031,01-12-2031\n", "a-b")]
    [InlineData("kelas,hari,jam\na,Senin,07:00-10:20\nb,Senin,10:00-11:00\nc,Rabu,07:00-10:20\n", "a-b c")]
    [InlineData("name,start,end\na,0,2\nb,3,4\nc,1,2\na,3,5\n", "a-b a-c")]
    public void Intervals_that_overlap_are_joined(string text, string graph) =>
        Assert.Equal((GraphFormat.Intervals, graph), (Files.Load(text).Format, Files.Load(text).Show()));

    [Theory]
    [InlineData("id,start,end\n1,0,1\n2,1,2\n3,0,2\n", "Format = Intervals")]
    [InlineData("name,start,end\na,01/02/2031,03/02/2031\nb,02/02/2031,05/02/2031\n", "The day was taken")]
    [InlineData("name,start,end\na,20:00,23:00\nb,22:00,06:00\nc,8:00,9:00\n", "after midnight")]
    [InlineData(
        "name,date,start,end\na,01/02/2031,22:00,06:00\nb,02/02/2031,5:00,9:00\nc,02/02/2031,8:00,9:30\n", "both")]
    [InlineData("source,target,weight\na,b,3\nb,c,-9\n", "Negative entries")]
    [InlineData("student,exam\nAl,Art\nAl,Law\nBo,Art;Tax\nBo,Law\n", "may be a list")]
    [InlineData("1 20\n3 40\n5 60\n7 80\n9 10\n11 12\n13 14\n15 16\n17 18\n19 21\n", "in one row only")]
    [InlineData("Borders,,\nAsh,Elm,Fir\nElm,Ash\nFir,Ash\n", "may be a title")]
    [InlineData("source,target\na,\nb,\nc,\n", "No two nodes conflict")]
    public void What_the_content_or_the_result_leaves_open_is_a_doubt(string text, string doubt) =>
        Assert.Contains(Files.Load(text).Doubts, found => found.Contains(doubt, StringComparison.Ordinal));

    [Fact]
    public void An_interval_without_an_end_or_beyond_a_limit_is_refused()
    {
        GraphReadOptions options = new() { Format = GraphFormat.Intervals };

        Files.AssertRefused("Line 3: Expected a start", () => Files.Load("name,start,end\na,1,2\nb,3,\n", options));
        Files.AssertRefused(
            "MaxEdges", () => Files.Load("name,start,end\na,1,2\nb,1,2\nc,1,2\n", options with { MaxEdges = 2 }));
    }

    [Fact]
    public void An_inspection_gives_the_refusal_and_options_that_read_the_file()
    {
        const string text = "K1,a,b,c\nK2,a,c\nK3,c,d,a\n";

        var inspection = GraphFile.Inspect(new MemoryStream(Files.Utf8(text)));

        Assert.Null(inspection.Document);
        Assert.Contains("cannot be told", inspection.Refusal!.Message);
        Assert.Equal([3, 2, 3, 2], inspection.Columns.Select(column => column.DistinctCount));
        Assert.NotEmpty(inspection.Readings);
        Assert.All(inspection.Readings, way => Assert.Equal(way.Summary, Files.Load(text, way.Options).Summary));
    }
}
