using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A machine's own certificate, and the authority whose signature it demands of the others.</summary>
/// <param name="Own">
/// The certificate with its key and its intermediates; null where the authority serves only to trust Redis.
/// </param>
/// <param name="Authority">The cluster's authority.</param>
internal sealed record Certificates(SslStreamCertificateContext? Own, TrustedAuthority Authority)
{
    /// <summary>The extended key usage <c>serverAuth</c>.</summary>
    public const string ServerUse = "1.3.6.1.5.5.7.3.1";

    /// <summary>The extended key usage <c>clientAuth</c>.</summary>
    public const string ClientUse = "1.3.6.1.5.5.7.3.2";

    // Orleans must name some server. Workers go by address, so the signature alone says who belongs.
    private const string AnyWorker = "graphcolor";

    /// <summary>Reads both, and refuses a certificate with which the others would not let this machine in.</summary>
    public static Certificates Load(string? ownPath, string authorityPath, bool isWorker)
    {
        var authority = TrustedAuthority.Load(authorityPath);
        if (ownPath is null)
        {
            return new(null, authority);
        }

        var (own, intermediates) = CertificateFile.ReadOwn(ownPath);
        var faults = authority.FaultsOf(own, intermediates);
        if ((FaultOfChain(faults, authorityPath) ?? FaultOfUse(own, isWorker)) is { } fault)
        {
            throw new BadInputException($"{ownPath} {fault}");
        }

        intermediates.AddRange(authority.Certificates);
        return new(SslStreamCertificateContext.Create(own, intermediates, offline: true), authority);
    }

    /// <summary>Sets up mutual TLS, alike for a worker and a client.</summary>
    public void Demand(TlsOptions tls)
    {
        tls.LocalCertificate = Own!.TargetCertificate;
        tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;

        // The handshake puts the intermediates that the other side has sent into the extra store.
        tls.RemoteCertificateValidation = (certificate, chain, _) =>
            Authority.FaultsOf(certificate, chain?.ChainPolicy.ExtraStore ?? []) == X509ChainStatusFlags.NoError;

        // Orleans would send the certificate without its intermediates, which only a context holds. And without a
        // policy, the handshake would fetch whatever a stranger's certificate points to.
        tls.OnAuthenticateAsClient = (_, client) =>
        {
            var options = (SslClientAuthenticationOptions)client.SslClientAuthenticationOptions;
            options.TargetHost = AnyWorker;
            options.ClientCertificates = null;
            options.LocalCertificateSelectionCallback = null;
            options.ClientCertificateContext = Own;
            options.CertificateChainPolicy = Authority.Policy();
        };
        tls.OnAuthenticateAsServer = (_, server) =>
        {
            var options = (SslServerAuthenticationOptions)server.SslServerAuthenticationOptions;
            options.ServerCertificate = null;
            options.ServerCertificateSelectionCallback = null;
            options.ServerCertificateContext = Own;
            options.CertificateChainPolicy = Authority.Policy();
        };
    }

    private static string? FaultOfChain(X509ChainStatusFlags faults, string authorityPath) => faults switch
    {
        X509ChainStatusFlags.NoError => null,
        X509ChainStatusFlags.NotTimeValid => "is out of date or not yet valid, or a certificate that signed it is.",
        _ => $"is not signed by {authorityPath}, which must hold the root certificate. Put any intermediate "
            + "certificates after the machine's own, in the same file.",
    };

    private static string? FaultOfUse(X509Certificate2 own, bool isWorker) =>
        isWorker && !Allows(own, ServerUse) ? "lacks the extended key usage serverAuth. A worker needs it to accept "
            + "connections, and clientAuth to make them."
        : !Allows(own, ClientUse) ? "lacks the extended key usage clientAuth, which it needs to connect to a worker."
        : null;

    /// <summary>A certificate that lists no uses allows all.</summary>
    private static bool Allows(X509Certificate2 certificate, string use) => certificate.Extensions
        .OfType<X509EnhancedKeyUsageExtension>().All(uses => uses.EnhancedKeyUsages[use] is not null);
}
