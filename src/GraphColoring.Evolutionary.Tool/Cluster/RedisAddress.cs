using System.Globalization;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Where a Redis server is, whether it speaks TLS, and which of its databases holds the cluster.</summary>
internal sealed record RedisAddress(string Host, int Port, bool UsesTls, int Database)
{
    private const int UsualPort = 6379;

    public static RedisAddress Parse(string text)
    {
        if (text.Contains('@') || text.Contains('='))
        {
            throw new BadInputException(
                "--cluster takes no user, password or setting, which others on this machine could read. "
                + $"Set {ClusterAccess.UserVariable} and {ClusterAccess.PasswordVariable}.");
        }

        return Uri.TryCreate(text.Contains("://") ? text : $"redis://{text}", UriKind.Absolute, out var uri)
            && uri is { Scheme: "redis" or "rediss", Host: not "", Port: not 0, Query: "", Fragment: "" }
            && DatabaseOf(uri.AbsolutePath) is { } database
                ? new(uri.DnsSafeHost, uri.IsDefaultPort ? UsualPort : uri.Port, uri.Scheme == "rediss", database)
                : throw new BadInputException(
                    "--cluster takes a Redis server as HOST:PORT, such as localhost:6379, or as "
                    + "redis://HOST:PORT/DATABASE with the database's number.");
    }

    /// <summary>The shortest text that <c>--cluster</c> reads as this address, so that advice can be pasted.</summary>
    public override string ToString()
    {
        string scheme = UsesTls ? "rediss://" : Database > 0 ? "redis://" : "";
        string host = Host.Contains(':') ? $"[{Host}]" : Host;
        return $"{scheme}{host}:{Port}{(Database > 0 ? $"/{Database}" : "")}";
    }

    private static int? DatabaseOf(string path) => path is "" or "/" ? 0
        : int.TryParse(path[1..], NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
        : null;
}
