using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>How a worker or a client reaches a cluster. Secrets come from the environment, never from here.</summary>
internal sealed class ClusterAccessOptions
{
    // It is parsed later, by code that never repeats it: it may hold a password by mistake.
    private readonly Option<string?> _cluster = Values.Path(
        "--cluster", "The Redis server through which the workers meet. Write rediss://HOST:PORT for TLS.", "HOST:PORT");

    private readonly Option<string?> _certificate = Values.Path(
        "--certificate", "This machine's certificate, key and any intermediates, as PEM or PKCS #12, for mutual TLS.");

    private readonly Option<string?> _authority =
        Values.Path("--authority", "The certificate, as PEM, that has signed those of all the cluster's machines.");

    private readonly Option<string?> _redisAuthority = Values.Path(
        "--redis-authority", "The only certificate, as PEM, that may have signed that of Redis.");

    public IEnumerable<Option> All => [_cluster, _certificate, _authority, _redisAuthority];

    /// <summary>Null if no cluster is named.</summary>
    /// <param name="line">The command line.</param>
    /// <param name="isWorker">Whether this machine will also accept connections.</param>
    /// <param name="dependent">Other options that mean nothing without a cluster.</param>
    public ClusterAccess? Read(ParseResult line, bool isWorker, params IEnumerable<Option> dependent)
    {
        if (line.GetValue(_cluster) is not { } address)
        {
            return line.FirstGiven([.. All, .. dependent]) is { } name
                ? throw new BadInputException($"{name} needs {_cluster.Name}.")
                : null;
        }

        var (certificate, authority) = (line.GetValue(_certificate), line.GetValue(_authority));
        if (certificate is not null && authority is null)
        {
            throw new BadInputException($"{_certificate.Name} needs {_authority.Name}, to know whom to trust.");
        }

        var redis = RedisAddress.Parse(address);
        var certificates = authority is null ? null : Certificates.Load(certificate, authority, isWorker);
        return new(redis, certificates, TrustIn(redis, line.GetValue(_redisAuthority), certificates));
    }

    private RedisTrust TrustIn(RedisAddress redis, string? redisAuthority, Certificates? cluster)
    {
        if (redisAuthority is null)
        {
            // Without a certificate, --authority can only have been given for Redis, and then nothing else will do.
            return new(cluster?.Authority, trustsSystem: cluster is null or { Own: not null });
        }

        return redis.UsesTls
            ? new(TrustedAuthority.Load(redisAuthority), trustsSystem: false)
            : throw new BadInputException($"{_redisAuthority.Name} needs TLS: write {_cluster.Name} with rediss://.");
    }
}
