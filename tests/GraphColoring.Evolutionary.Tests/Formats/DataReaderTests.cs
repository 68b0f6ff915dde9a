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

    private GraphDocument Load(string query, GraphReadOptions? options = null)
    {
        using var command = _database.CreateCommand();
        command.CommandText = query;
        using var records = command.ExecuteReader();
        return GraphFile.Load(records, options);
    }
}
