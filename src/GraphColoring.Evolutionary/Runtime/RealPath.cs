namespace GraphColoring.Evolutionary;

/// <summary>Follows symbolic links as the system does.</summary>
/// <remarks>
/// <see cref="File.ResolveLinkTarget"/> cancels a <c>..</c> against the name before it, which leads to another file if
/// that name is a link to a folder.
/// </remarks>
internal static class RealPath
{
    // Linux gives up here too. Only links that form a loop come so far.
    private const int MaxLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The one full path, with no link in it, of a file that need not exist.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string Of(string path)
    {
        int links = 0;
        return Walk("", Path.GetFullPath(path));

        string Walk(string folder, string route)
        {
            string root = Path.GetPathRoot(route) ?? "";
            string place = root.Length > 0 ? root : folder;
            foreach (string name in route[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            {
                var entry = new FileInfo(Path.Join(place, name));
                place = entry.LinkTarget is not { } target ? entry.FullName
                    : ++links <= MaxLinks ? Walk(place, target)
                    : throw new IOException($"The symbolic links of '{path}' form a loop.");
            }

            return place;
        }
    }
}
