namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Islands, and what is refused before any cluster is reached.</summary>
public class ClusterOptionTests : ToolTest
{
    [Fact]
    public void Islands_give_one_result_on_any_number_of_threads_and_show_in_the_progress()
    {
        var graph = Write("graph.col", GraphGenerator.Queens(10));
        const string Line = "color ~/graph.col --islands 3 --generations 20 --seed 1 --json";

        var one = Run($"{Line} --threads 1").Expect(0);
        var two = Run($"{Line} --threads 2").Expect(0);

        Assert.Equal(one.Colors, two.Colors);
        Assert.InRange(CheckProper(graph, one.Colors), 11, 13);
        Assert.Contains(", 3 islands", one.Messages);
    }

    [Theory]
    [InlineData("color ~/exams.csv --islands 0", "--islands takes a whole number from 1")]
    [InlineData("color ~/exams.csv --run-id mine", "--run-id needs --cluster")]
    [InlineData("color ~/exams.csv --cluster localhost:99999", "HOST:PORT")]
    [InlineData("color ~/exams.csv --cluster http://localhost:1", "HOST:PORT")]
    [InlineData("color ~/exams.csv --cluster redis://:hunter2@localhost:1", "GRAPHCOLOR_REDIS_PASSWORD")]
    [InlineData("color ~/exams.csv --cluster localhost:1,password=hunter2", "GRAPHCOLOR_REDIS_PASSWORD")]
    [InlineData("color ~/exams.csv --cluster redis://localhost:1/first", "the database's number")]
    [InlineData("color ~/exams.csv --cluster localhost:1 --redis-authority ~/ca.pem", "with rediss://")]
    [InlineData("worker", "needs --cluster")]
    [InlineData("worker --cluster localhost:1 --listen 192.0.2.1", "demands mutual TLS")]
    [InlineData("worker --cluster localhost:1 --listen 192.0.2.1 --authority ~/ca.pem", "demands mutual TLS")]
    [InlineData("worker --cluster localhost:1 --listen 0.0.0.0", "one IP address of this machine")]
    [InlineData("worker --cluster localhost:1 --certificate ~/me.pem", "--certificate needs --authority")]
    [InlineData("worker --cluster localhost:1 --certificate ~/me.pem --authority ~/other-ca.pem", "not signed by")]
    [InlineData("worker --cluster localhost:1 --certificate ~/ca.pem --authority ~/ca.pem", "Cannot read")]
    [InlineData("worker --cluster localhost:1 --certificate ~/me.pem --authority ~/exams.csv", "no certificate")]
    public void A_mistake_is_refused_with_its_cause(string line, string cause)
    {
        Write("exams.csv", Exams);
        Authority.Write(Folder.PathOf("ca.pem"), Folder.PathOf("me.pem"));
        Authority.Write(Folder.PathOf("other-ca.pem"), Folder.PathOf("other.pem"));

        string message = Assert.Single(Run(line).Expect(2).MessageLines);

        Assert.Contains(cause, message);
        Assert.DoesNotContain("hunter2", message);
    }

    [Theory]
    [InlineData("redis://localhost:7000/0", "localhost:7000")]
    [InlineData("redis://localhost/3", "redis://localhost:6379/3")]
    [InlineData("rediss://localhost:6380/", "rediss://localhost:6380")]
    [InlineData("rediss://[::1]:6380/12", "rediss://[::1]:6380/12")]
    public void An_address_in_advice_means_what_the_user_gave(string given, string advised)
    {
        Assert.Equal(advised, $"{RedisAddress.Parse(given)}");
        Assert.Equal(RedisAddress.Parse(given), RedisAddress.Parse(advised));
    }

    [Theory]
    [InlineData("worker")]
    [InlineData("color ~/exams.csv")]
    public void A_Redis_that_is_not_there_is_an_error(string command)
    {
        Write("exams.csv", Exams);
        string address = $"127.0.0.1:{RedisServer.FreePort()}";

        var outcome = Run($"{command} --cluster {address}").Expect(2);

        Assert.StartsWith($"error: Cannot reach Redis at {address}.", Assert.Single(outcome.MessageLines));
    }
}
