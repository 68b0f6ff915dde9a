using System.Security.Cryptography.X509Certificates;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>An authority that the user has named. Its policy trusts no other, not even the system's.</summary>
/// <param name="Path">Its file, for messages.</param>
/// <param name="Certificates">Its root certificates, and perhaps intermediate ones.</param>
internal sealed record TrustedAuthority(string Path, X509Certificate2Collection Certificates)
{
    public static TrustedAuthority Load(string path) => new(path, CertificateFile.ReadPublic(path));

    public X509ChainPolicy Policy()
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(Certificates);
        return policy;
    }

    /// <summary>What is wrong with the chain from a certificate to this authority; no flag if it is sound.</summary>
    /// <param name="certificate">The certificate.</param>
    /// <param name="intermediates">Those that came with it. They may link the chain, but are not trusted.</param>
    public X509ChainStatusFlags FaultsOf(X509Certificate2 certificate, X509Certificate2Collection intermediates)
    {
        using var chain = new X509Chain { ChainPolicy = Policy() };
        chain.ChainPolicy.ExtraStore.AddRange(intermediates);
        return chain.Build(certificate) ? X509ChainStatusFlags.NoError
            : chain.ChainStatus.Length == 0 ? X509ChainStatusFlags.PartialChain
            : chain.ChainStatus.Select(fault => fault.Status).Aggregate((all, fault) => all | fault);
    }
}
