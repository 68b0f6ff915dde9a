using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads certificates and keys.</summary>
internal static class CertificateFile
{
    public const string PasswordVariable = "GRAPHCOLOR_CERTIFICATE_PASSWORD";

    /// <summary>The certificates of a PEM file, without their keys.</summary>
    public static X509Certificate2Collection ReadPublic(string path) => Reading(path, () =>
        FromPem(File.ReadAllText(path)) is { Count: > 0 } certificates
            ? certificates
            : throw new BadInputException($"{path} holds no certificate in PEM."));

    /// <summary>The certificate that has the file's key, and the file's other certificates.</summary>
    public static (X509Certificate2 Own, X509Certificate2Collection Others) ReadOwn(string path) => Reading(path, () =>
    {
        string? password = Environment.GetEnvironmentVariable(PasswordVariable);
        string text = File.ReadAllText(path);
        bool isPem = text.Contains("-----BEGIN");
        var all = isPem ? FromPem(text) : X509CertificateLoader.LoadPkcs12CollectionFromFile(path, password);
        var own = isPem ? WithKey(text, password)
            : all.FirstOrDefault(certificate => certificate.HasPrivateKey)
                ?? throw new BadInputException($"{path} holds no private key.");
        return (own, new X509Certificate2Collection(all.Where(other => other.Thumbprint != own.Thumbprint).ToArray()));
    });

    private static X509Certificate2Collection FromPem(string text)
    {
        X509Certificate2Collection certificates = [];
        certificates.ImportFromPem(text);
        return certificates;
    }

    /// <summary>The text's first certificate, which by custom is the one that the key belongs to.</summary>
    private static X509Certificate2 WithKey(string text, string? password)
    {
        using var pem = text.Contains("ENCRYPTED PRIVATE KEY")
            ? X509Certificate2.CreateFromEncryptedPem(text, text, password)
            : X509Certificate2.CreateFromPem(text, text);

        // Windows uses no key for TLS that came straight from PEM.
        return X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), password: null);
    }

    private static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (CryptographicException exception)
        {
            throw new BadInputException(
                $"Cannot read {path}. {exception.Message} A password for it goes in {PasswordVariable}.");
        }
        catch (ArgumentException)
        {
            throw new BadInputException($"The key in {path} is not that of its first certificate.");
        }
    }
}
