namespace GraphColoring.Evolutionary.Tool;

/// <summary>Checks the files that a command will write before it does any work, and leaves them untouched.</summary>
internal sealed class Destinations
{
    private readonly Dictionary<string, string> _uses =
        new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    /// <param name="inputs">The files that nothing may replace.</param>
    public Destinations(IEnumerable<string?> inputs)
    {
        foreach (string input in inputs.OfType<string>().Select(path => SheetPath.Of(path).File).Where(File.Exists))
        {
            _uses.TryAdd(RealPath.Of(input), "an input");
        }
    }

    public void ClaimReport(string? path)
    {
        if (path is not null)
        {
            Claim("--report", path, [".html", ".htm"]);
        }
    }

    public void Claim(string option, string path, string[]? extensions = null, bool mayBeGzipped = false)
    {
        string plain = mayBeGzipped && EndsIn(path, ".gz") ? path[..^".gz".Length] : path;

        // Through a symbolic link, it is the target that is replaced, by a draft in the target's folder.
        string target = RealPath.Of(path);
        string folder = Path.GetDirectoryName(target) ?? target;
        string? fault =
            path == "-" ? "it must be a file"
            : Directory.Exists(path) ? "it is a folder"
            : extensions?.Any(extension => EndsIn(plain, extension)) == false
                ? $"its name must end in {string.Join(" or ", extensions)}"
            : !Directory.Exists(folder) || Path.EndsInDirectorySeparator(path) ? "its folder does not exist"
            : !_uses.TryAdd(target, $"the file of {option}") ? $"it is also {_uses[target]}"
            : File.Exists(target) && new FileInfo(target).IsReadOnly ? "it is read-only"
            : !IsWritable(folder) ? "no file can be written in its folder"
            : null;
        if (fault is not null)
        {
            throw new BadInputException($"{option} cannot be '{path}': {fault}.");
        }
    }

    private static bool EndsIn(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsWritable(string folder)
    {
        try
        {
            File.Create(Path.Join(folder, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
