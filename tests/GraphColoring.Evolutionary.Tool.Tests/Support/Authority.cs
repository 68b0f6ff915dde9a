using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>A certificate authority that lasts as long as a test.</summary>
internal sealed class Authority
{
    private readonly ECDsa _key = NewKey();
    private readonly X509Certificate2 _certificate;

    // What a member of this authority must show beside its own certificate.
    private readonly string _intermediates;

    /// <summary>A root, or an intermediate authority under a parent.</summary>
    public Authority(Authority? parent = null)
    {
        var request = new CertificateRequest($"CN=Test authority {Guid.NewGuid()}", _key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        var now = DateTimeOffset.UtcNow;
        _certificate = parent?.Sign(request, daysLeft: 2) ?? request.CreateSelfSigned(now.AddDays(-3), now.AddDays(3));
        _intermediates = parent is null ? "" : $"{Pem}\n{parent._intermediates}";
    }

    public string Pem => _certificate.ExportCertificatePem();

    /// <summary>Writes a new authority's certificate, and one with its key that it has signed for loopback.</summary>
    public static void Write(string authorityPath, string memberPath)
    {
        var authority = new Authority();
        File.WriteAllText(authorityPath, authority.Pem);
        File.WriteAllText(memberPath, authority.NewMember());
    }

    /// <summary>A certificate for loopback, its intermediates and its key, as PEM.</summary>
    /// <param name="onlyUse">Its one extended key usage. By default it allows all.</param>
    /// <param name="daysLeft">How long it is still valid.</param>
    public string NewMember(string? onlyUse = null, int daysLeft = 1)
    {
        using var key = NewKey();
        var request = new CertificateRequest("CN=Test member", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        if (onlyUse is not null)
        {
            request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension([new Oid(onlyUse)], critical: false));
        }

        using var member = Sign(request, daysLeft);
        return $"{member.ExportCertificatePem()}\n{_intermediates}{key.ExportPkcs8PrivateKeyPem()}\n";
    }

    private static ECDsa NewKey() => ECDsa.Create(ECCurve.NamedCurves.nistP256);

    private X509Certificate2 Sign(CertificateRequest request, int daysLeft) => request.Create(
        _certificate.SubjectName,
        X509SignatureGenerator.CreateForECDsa(_key),
        DateTimeOffset.UtcNow.AddDays(-2),
        DateTimeOffset.UtcNow.AddDays(daysLeft),
        serialNumber: [1, .. RandomNumberGenerator.GetBytes(8)]);
}
