using System.Security.Cryptography.X509Certificates;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Chains, uses, and whom the tool trusts as Redis.</summary>
public class CertificateTests : ToolTest
{
    private readonly Authority _root = new();

    public CertificateTests()
    {
        Write("ca.pem", _root.Pem);
        Write("exams.csv", Exams);
    }

    [Theory]
    [InlineData("worker", Certificates.ClientUse, 1, "lacks the extended key usage serverAuth")]
    [InlineData("worker", Certificates.ServerUse, 1, "lacks the extended key usage clientAuth")]
    [InlineData("color ~/exams.csv", Certificates.ServerUse, 1, "lacks the extended key usage clientAuth")]
    [InlineData("worker", null, -1, "is out of date")]
    public void A_certificate_that_cannot_serve_is_refused_at_once(string command, string? use, int days, string cause)
    {
        Write("me.pem", _root.NewMember(use, days));

        var outcome = Run($"{command} --cluster localhost:1 --certificate ~/me.pem --authority ~/ca.pem").Expect(2);

        Assert.Contains(cause, Assert.Single(outcome.MessageLines));
    }

    [Fact]
    public void An_intermediate_may_be_in_either_file_but_is_no_root()
    {
        var middle = new Authority(_root);
        string member = middle.NewMember();
        using var own = X509Certificate2.CreateFromPem(member, member);
        X509Certificate2Collection both = [X509Certificate2.CreateFromPem(middle.Pem), own];
        File.WriteAllBytes(Folder.PathOf("me.p12"), both.Export(X509ContentType.Pkcs12)!);
        Write("me.pem", member);
        Write("bare.pem", member.Replace(middle.Pem, ""));
        Write("middle.pem", middle.Pem);
        Write("chain.pem", $"{middle.Pem}\n{_root.Pem}");

        Assert.Single(Load("me.pem", "ca.pem").Own!.IntermediateCertificates);
        Assert.Single(Load("me.p12", "ca.pem").Own!.IntermediateCertificates);
        Assert.Single(Load("bare.pem", "chain.pem").Own!.IntermediateCertificates);
        Assert.Contains("intermediate", Assert.Throws<BadInputException>(() => Load("bare.pem", "ca.pem")).Message);
        Assert.Contains("the root", Assert.Throws<BadInputException>(() => Load("me.pem", "middle.pem")).Message);

        Certificates Load(string name, string authority) =>
            Certificates.Load(Folder.PathOf(name), Folder.PathOf(authority), isWorker: true);
    }

    [RedisFact]
    public async Task Members_under_different_intermediates_meet_through_a_Redis_with_a_public_certificate()
    {
        var graph = Write("graph.col", GraphGenerator.Queens(10));
        var ofSystem = new Authority();
        Write("system.pem", ofSystem.Pem);
        Write("redis.pem", new Authority(ofSystem).NewMember(Certificates.ServerUse));
        Write("worker.pem", new Authority(_root).NewMember());
        Write("client.pem", new Authority(_root).NewMember(Certificates.ClientUse));
        var system = ("SSL_CERT_FILE", Folder.PathOf("system.pem"));
        using var redis = new RedisServer(port => Words(
            $"--port 0 --tls-port {port} --tls-auth-clients no "
            + "--tls-cert-file ~/redis.pem --tls-key-file ~/redis.pem"));
        await redis.Start();
        string access = $"--cluster rediss://127.0.0.1:{redis.Port}/2 --authority ~/ca.pem";
        string color = $"color ~/graph.col {access} --generations 2 --json";
        using var worker = new ToolProcess(Words($"worker {access} --certificate ~/worker.pem --threads 1"), system);
        using var pinned = new ToolProcess(Words(color), system);

        // This process does not count that authority among the system's. A refusal takes Redis' client a while.
        var unknown = Task.Run(() => Run($"{color} --certificate ~/client.pem"));
        var misnamed = Task.Run(() => Run($"{color.Replace("127.0.0.1", "localhost")} --redis-authority ~/system.pem"));
        await worker.Hear($"Joined the cluster at rediss://127.0.0.1:{redis.Port}/2,");
        var named = Run($"{color} --certificate ~/client.pem --redis-authority ~/system.pem").Expect(0);

        CheckProper(graph, named.Colors);
        Assert.Contains("1 island on 1 worker", named.Messages);
        Assert.Contains("ca.pem or an authority that the system trusts", (await unknown).Expect(2).Messages);
        Assert.Contains("does not name that host", (await misnamed).Expect(2).Messages);
        Assert.Contains("is not trusted", (await pinned.End()).Expect(2).Messages);
    }
}
