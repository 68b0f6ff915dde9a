using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Who may have signed the certificate of Redis. In any case, it must name the host.</summary>
/// <param name="authority">An authority that the user has named, if any.</param>
/// <param name="trustsSystem">Whether an authority that the system trusts will do.</param>
internal sealed class RedisTrust(TrustedAuthority? authority, bool trustsSystem)
{
    /// <summary>Why the last certificate was turned down, if it was. Redis' client says only that it failed.</summary>
    public string? Objection { get; private set; }

    private string Signers => authority is null ? "an authority that the system trusts"
        : trustsSystem ? $"{authority.Path} or an authority that the system trusts"
        : authority.Path;

    /// <summary>The policy for the handshake; null for the system's.</summary>
    public X509ChainPolicy? Policy() => authority?.Policy();

    /// <summary>Takes the handshake's verdict, and asks the system where the named authority has refused.</summary>
    public bool Accepts(X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        bool isSigned = (errors & ~SslPolicyErrors.RemoteCertificateNameMismatch) == SslPolicyErrors.None
            || (trustsSystem && authority is not null && IsPublic(certificate, chain));
        Objection = !isSigned
            ? $"its certificate is out of date, or not signed by {Signers}. --redis-authority names another signer."
            : errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch) ? "its certificate does not name that host."
            : null;
        return Objection is null;
    }

    private static bool IsPublic(X509Certificate? certificate, X509Chain? sent)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        chain.ChainPolicy.ApplicationPolicy.Add(new Oid(Certificates.ServerUse));
        chain.ChainPolicy.ExtraStore.AddRange(sent?.ChainPolicy.ExtraStore ?? []);
        return certificate is X509Certificate2 server && chain.Build(server);
    }
}
