using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>The web sample in its own process, on a free port of the loopback address.</summary>
public sealed class WebServiceTests : IDisposable
{
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(2));
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 });

    // Only a client that leaves can end a hard run of this service.
    private readonly Process _service = Process.Start(new ProcessStartInfo(
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        [Beside("WebService.dll"), "--urls=http://127.0.0.1:0", "--Coloring:TimeLimit=01:00:00"])
    {
        RedirectStandardOutput = true,
    })!;

    public void Dispose()
    {
        _service.Kill();
        _service.Dispose();
        _client.Dispose();
        _patience.Dispose();
    }

    [Fact]
    public async Task WebService_answers_streams_refuses_and_stops_when_the_client_goes()
    {
        _client.BaseAddress = new((await Logged("Now listening on: ")).Split("on: ")[1]);
        string exams = await File.ReadAllTextAsync(Beside("exams.json"));

        using var answer = await Post("/answer", exams);
        using var stream = await Post("/answers", exams);
        using var refusal = await Post("/answers", exams.Replace("\"before\"", "\"befor\""));

        CheckExams(exams, await answer.Content.ReadAsStringAsync());
        CheckExams(exams, (await stream.Content.ReadAsStringAsync()).Split("data: ")[^1]);
        Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
        Assert.Contains("The nearest is 'before'", await refusal.Content.ReadAsStringAsync());

        var hard = TestGraphs.Random(150, 0.5, seed: 1);
        using var file = new MemoryStream();
        ProblemFile.Write(hard.WithNames(Enumerable.Range(0, 150)), new(), file);
        using (var endless = await Post("/answers", Encoding.UTF8.GetString(file.ToArray())))
        {
            using var events = new StreamReader(await endless.Content.ReadAsStreamAsync());
            var first = JsonNode.Parse((await events.ReadLineAsync(_patience.Token))!["data: ".Length..])!;
            Assert.Equal("running", (string)first["stopReason"]!);
            Assert.All(TestGraphs.EdgesOf(hard), edge =>
                Assert.NotEqual((int)first["colors"]![$"{edge.First}"]!, (int)first["colors"]![$"{edge.Second}"]!));
        }

        await Logged("Run ended (Cancelled)");
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static void CheckExams(string problem, string result)
    {
        var json = JsonNode.Parse(result)!;
        var periodOf = json["colors"]!.AsObject().ToDictionary(exam => exam.Key, exam => (int)exam.Value!);
        int[] gaps =
        [
            .. from student in JsonNode.Parse(problem)!["groups"]!.AsObject()
               from one in student.Value!.AsArray()
               from other in student.Value!.AsArray()
               where one != other
               select Math.Abs(periodOf[$"{one}"] - periodOf[$"{other}"]),
        ];

        Assert.DoesNotContain(0, gaps);
        Assert.True(periodOf["Maths"] < periodOf["Chemistry"]);
        Assert.Equal(gaps.Sum(gap => gap == 1 ? 4 : gap == 2 ? 1 : 0) / 2, (int)json["cost"]!);
        Assert.Equal(("optimal", 1), ((string)json["stopReason"]!, (int)json["seed"]!));
    }

    private async Task<HttpResponseMessage> Post(string path, string json)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path);
        request.Content = new StringContent(json, Encoding.UTF8, "application/json");
        return await _client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, _patience.Token);
    }

    private async Task<string> Logged(string text)
    {
        while (await _service.StandardOutput.ReadLineAsync(_patience.Token) is { } line)
        {
            if (line.Contains(text))
            {
                return line;
            }
        }

        throw new EndOfStreamException($"The service ended without logging '{text}'.");
    }
}
