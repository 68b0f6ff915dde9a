using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using StackExchange.Redis;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Workers and clients as processes of their own, around a real Redis on loopback.</summary>
public partial class RealClusterTests : ToolTest
{
    private const string Password = "correct-horse-battery";

    [RedisFact]
    public async Task A_run_outlives_a_worker_its_client_and_all_that_Redis_held()
    {
        var graph = Write("graph.col", GraphGenerator.Random(130, 0.5, seed: 1));
        using var redis = new RedisServer(port => ["--port", $"{port}"]);
        await redis.Start();
        string[] work = Words($"worker --cluster 127.0.0.1:{redis.Port} --threads 1");
        string[] color = Words($"color ~/graph.col --cluster 127.0.0.1:{redis.Port} --time 600 --run-id mine --json");
        using ToolProcess doomed = new(work), survivor = new(work);
        await Task.WhenAll(doomed.Hear("Joined"), survivor.Hear("Joined"));

        using var first = new ToolProcess(color);
        await first.Hear("2 islands on 2 workers");
        await doomed.Hear("begins at");
        await doomed.Kill();
        await first.Hear("2 islands on 1 worker");
        var lost = await first.Kill();

        using var second = new ToolProcess(color);
        await second.Hear("2 islands on 1 worker");
        redis.Dispose();
        await redis.Start();
        await survivor.Hear("will join anew");
        await survivor.Hear("begins at");
        var outcome = (await second.Signal("INT")).Expect(0);

        int reported = Colors().Matches(lost.Messages + outcome.Messages).Min(match => int.Parse(match.Value));
        Assert.InRange(CheckProper(graph, outcome.Colors), 0, reported);
        (await survivor.Signal("TERM")).Expect(0);
    }

    [RedisFact]
    public async Task With_TLS_and_a_password_only_members_get_in_and_no_secret_is_told()
    {
        var graph = Write("graph.col", GraphGenerator.Queens(10));
        var (authority, member) = (Folder.PathOf("ca.pem"), Folder.PathOf("me.pem"));
        Authority.Write(authority, member);
        Authority.Write(Folder.PathOf("other-ca.pem"), Folder.PathOf("stranger.pem"));
        using var redis = new RedisServer(port =>
        [
            "--port", "0", "--tls-port", $"{port}", "--requirepass", Password,
            "--tls-cert-file", member, "--tls-key-file", member, "--tls-ca-cert-file", authority,
        ]);
        await redis.Start();
        string access = $"--cluster rediss://127.0.0.1:{redis.Port} --certificate ~/me.pem --authority ~/ca.pem";
        string[] color = Words($"color ~/graph.col {access} --generations 20 --json");
        using var worker = new ToolProcess(Words($"worker {access} --threads 1 --verbose"), WithPassword(Password));
        int[] ports = [.. Ports().Matches(await worker.Hear("Joined")).Select(match => int.Parse(match.Value))];

        using var client = new ToolProcess(color, WithPassword(Password));
        using var guesser = new ToolProcess(color, WithPassword("wrong-horse"));
        var outcome = (await client.End()).Expect(0);
        var refusal = (await guesser.End()).Expect(2);

        Assert.InRange(CheckProper(graph, outcome.Colors), 11, 13);
        Assert.Contains("1 island on 1 worker", outcome.Messages);
        Assert.Contains("does not let this process in", refusal.Messages);
        Assert.Equal(2, ports.Length);
        foreach (int port in ports)
        {
            Assert.True(await GetsIn(port, member, authority));
            Assert.False(await GetsIn(port, Folder.PathOf("stranger.pem"), authority));
            Assert.False(await GetsIn(port, certificate: null, authority));
        }

        Assert.DoesNotContain("horse", outcome.Messages + refusal.Messages + (await worker.Signal("TERM")).Messages);
    }

    [RedisFact]
    public async Task A_full_Redis_fails_the_run_in_its_own_words()
    {
        Write("graph.col", GraphGenerator.Queens(10));
        using var redis = new RedisServer(port => ["--port", $"{port}"]);
        await redis.Start();
        string access = $"--cluster redis://127.0.0.1:{redis.Port}/0";
        using var worker = new ToolProcess(Words($"worker {access} --threads 1"));
        await worker.Hear("Joined");
        using var admin = await ConnectionMultiplexer.ConnectAsync($"127.0.0.1:{redis.Port},allowAdmin=true");
        var address = RedisAddress.Parse($"127.0.0.1:{redis.Port}");
        using var client = ClusterClient.Connect(new(address, Certificates: null, new(null, trustsSystem: true)));

        await admin.GetServers()[0].ConfigSetAsync("maxmemory", "1");
        var joined = await Assert.ThrowsAsync<IOException>(() =>
            EvolveAO.RunAsync(GraphGenerator.Queens(10), new() { Host = client.NewRun("mine"), MaxGenerations = 1 }));
        var late = Run($"color ~/graph.col {access} --time 600").Expect(2);
        var astray = Run($"color ~/graph.col {access}99").Expect(2);

        Assert.Contains("OOM command not allowed", joined.Message);
        Assert.Contains("OOM command not allowed", await worker.Hear("the storage did not take its problem"));
        Assert.Contains("OOM command not allowed", Assert.Single(late.MessageLines));
        Assert.Contains("has no database 99", astray.Messages);
    }

    private static (string, string) WithPassword(string password) => ("GRAPHCOLOR_REDIS_PASSWORD", password);

    /// <summary>Whether the worker keeps a connection that shows this certificate.</summary>
    private static async Task<bool> GetsIn(int port, string? certificate, string authority)
    {
        using var socket = new TcpClient();
        await socket.ConnectAsync(IPAddress.Loopback, port);
        await using var tls = new SslStream(socket.GetStream());
        var options = new SslClientAuthenticationOptions
        {
            TargetHost = "127.0.0.1",
            CertificateChainPolicy = TrustedAuthority.Load(authority).Policy(),
            ClientCertificates = certificate is null ? null : [X509Certificate2.CreateFromPemFile(certificate)],
        };

        // A worker that accepts a peer waits for it to speak, or greets it. One that does not hangs up.
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        var failure = await Record.ExceptionAsync(async () =>
        {
            await tls.AuthenticateAsClientAsync(options);
            await tls.ReadExactlyAsync(new byte[1], patience.Token);
        });
        return failure is null or OperationCanceledException;
    }

    [GeneratedRegex(@"\d+(?= colours,)")]
    private static partial Regex Colors();

    [GeneratedRegex(@"(?<=:)\d+(?= for)")]
    private static partial Regex Ports();
}
