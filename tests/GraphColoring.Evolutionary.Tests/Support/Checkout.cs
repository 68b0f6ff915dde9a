namespace GraphColoring.Evolutionary.Tests;

/// <summary>Finds the repository that the tests were built in.</summary>
internal static class Checkout
{
    /// <summary>Its folder, or null if the tests were copied out of it.</summary>
    public static string? Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>A project's C# files, as paths within it that have forward slashes.</summary>
    public static IEnumerable<string> SourceFiles(string project) =>
        from file in Directory.EnumerateFiles(PathOf(project), "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(PathOf(project), file).Replace('\\', '/')
        where path.Split('/')[0] is not ("bin" or "obj")
        select path;

    public static string PathOf(string relativePath) => Path.Combine(
        Root ?? throw new DirectoryNotFoundException("The tests are not inside the repository."), relativePath);

    private static string? FindRoot(string? folder) =>
        folder is null || File.Exists(Path.Combine(folder, "GraphColoring.Evolutionary.sln"))
            ? folder
            : FindRoot(Path.GetDirectoryName(folder));
}
