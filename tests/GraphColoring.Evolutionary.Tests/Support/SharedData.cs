namespace GraphColoring.Evolutionary.Tests;

/// <summary>Finds the benchmark graphs and format samples, which are not part of the repository.</summary>
internal static class SharedData
{
    private static readonly string? Root = FindRoot();

    public static string? SkipReason =>
        Root is null ? "Needs the data folder: set GRAPHCOLORING_DATA, or put it at ../shared." : null;

    public static string PathOf(string relativePath) => Path.Combine(Root!, relativePath);

    /// <summary>The rows under the header of one of the folder's CSV indexes, split at every comma.</summary>
    public static IEnumerable<string[]> Rows(string relativePath) =>
        File.ReadLines(PathOf(relativePath)).Skip(1).Select(line => line.Split(','));

    private static string? FindRoot()
    {
        string?[] places =
        [
            Environment.GetEnvironmentVariable("GRAPHCOLORING_DATA"),
            Checkout.Root is null ? null : Checkout.PathOf("../shared"),
        ];
        return places.FirstOrDefault(place => place is not null && Directory.Exists(Path.Combine(place, "graphs")));
    }
}

/// <summary>A fact that is reported as skipped where the data folder is missing.</summary>
public sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = SharedData.SkipReason;
}

/// <summary>A theory that is reported as skipped where the data folder is missing.</summary>
public sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() => Skip = SharedData.SkipReason;
}
