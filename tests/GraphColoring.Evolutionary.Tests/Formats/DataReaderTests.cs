using System.Data;
using Microsoft.Data.Sqlite;

namespace GraphColoring.Evolutionary.Tests;

public sealed class DataReaderTests : IDisposable
{
    private readonly SqliteConnection _database = new("Data Source=:memory:");

    public DataReaderTests()
    {
        _database.Open();
        using var command = _database.CreateCommand();
        command.CommandText = """
            create table enrolment (student_id integer, exam text, mark real);
            insert into enrolment values
                (1, 'Art, "old"', 0.5), (1, '# Law', null), (2, '# Law', 1.5), (2, 'Café', 2), (2, 'Art, "old"', 2),
                (3, null, 1);
            """;
        command.ExecuteNonQuery();
    }

    public void Dispose() => _database.Dispose();

    [Fact]
    public void A_query_gets_the_readings_of_a_file()
    {
        var document = Load("select * from enrolment");

        Assert.Equal(["Art, \"old\"", "# Law", "Café"], document.Graph.Nodes);
        Assert.Equal("3 exams from 2 students' enrolments; 3 pairs clash", document.Summary);
        Assert.Equal(2, document.Graph.EdgeWeight("# Law", "Art, \"old\""));
        document.AssertWarns("Line 7: A row with no member");
    }

    [Fact]
    public void Options_and_limits_apply()
    {
        const string Query = "select exam as p, student_id as q, mark as weight from enrolment";
        GraphReadOptions edges = new() { Columns = ("p", "q") };

        Assert.Equal(1.5, Load(Query, edges).Graph.EdgeWeight("2", "# Law"));
        Files.AssertRefused("MaxEdges", () => Load(Query, edges with { MaxEdges = 2 }));
        Files.AssertRefused("no rows", () => Load($"{Query} where 0"));
    }

    [Fact]
    public void A_null_is_no_value_while_a_blank_repeats_the_row_above()
    {
        Assert.Equal("Art Law Bio Chem", Load(Enrolments(DBNull.Value)).Show());
        Assert.Equal("Art-Law Bio-Chem", Load(Enrolments("")).Show());

        static object[][] Enrolments(object gap) => [["Ada", "Art"], [gap, "Law"], ["Bo", "Bio"], [gap, "Chem"]];
    }

    [Fact]
    public void Times_that_differ_by_any_amount_are_different_nodes()
    {
        var time = new DateTime(2024, 6, 3, 9, 0, 0, DateTimeKind.Utc);
        var times = new[] { time, time.AddTicks(1), time.AddSeconds(1) };

        Assert.Equal(
            ["2024-06-03T09:00:00", "2024-06-03T09:00:00.0000001", "2024-06-03T09:00:01"], Names(each => each));
        Assert.Equal(["09:00", "09:00:00.0000001", "09:00:01"], Names(each => TimeOnly.FromDateTime(each)));
        Assert.Equal(
            ["06/03/2024 09:00:00 +00:00", "06/03/2024 09:00:00.0000001 +00:00", "06/03/2024 09:00:01 +00:00"],
            Names(each => new DateTimeOffset(each)));

        IReadOnlyList<string> Names(Func<DateTime, object> convert) =>
            Load([.. times.Select(each => new[] { "Ada", convert(each) })]).Graph.Nodes;
    }

    [Fact]
    public void An_array_is_refused_unless_other_columns_are_picked()
    {
        object[][] rows = [["Ada", "Art", new List<int> { 1 }], ["Ada", "Law", Array.Empty<string>()]];

        Assert.Equal("Art-Law", Load(rows).Show());
        Files.AssertRefused("Line 2: The column 'exam' holds an array", () => Load([["Ada", rows[0][2]]]));
        Files.AssertRefused("array", () => Load(rows, new() { Columns = ("1", "2-") }));
        Assert.Equal(
            "Art-Law", Load(rows, new() { Format = GraphFormat.Memberships, Columns = ("student", "exam") }).Show());
    }

    private static GraphDocument Load(object[][] rows, GraphReadOptions? options = null)
    {
        using var table = new DataTable();
        foreach (string name in "student exam tags".Split(' ').Take(rows[0].Length))
        {
            table.Columns.Add(name, typeof(object));
        }

        Array.ForEach(rows, row => table.Rows.Add(row));
        using var records = table.CreateDataReader();
        return GraphFile.Load(records, options);
    }

    private GraphDocument Load(string query, GraphReadOptions? options = null)
    {
        using var command = _database.CreateCommand();
        command.CommandText = query;
        using var records = command.ExecuteReader();
        return GraphFile.Load(records, options);
    }
}
