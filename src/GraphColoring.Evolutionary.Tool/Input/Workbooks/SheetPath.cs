using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A path as it is typed, where <c>exams.xlsx#Rules</c> is one sheet of a workbook.</summary>
/// <param name="File">The file.</param>
/// <param name="Sheet">The sheet's name or its number from 1; null if none is given.</param>
internal readonly partial record struct SheetPath(string File, string? Sheet)
{
    /// <summary>What all paths to one file have in common.</summary>
    public string Identity => System.IO.File.Exists(File) ? RealPath.Of(File) : File;

    /// <summary>A file that has the whole name wins.</summary>
    public static SheetPath Of(string path) =>
        !Path.Exists(path) && WithSheet().Match(path) is { Success: true, Groups: [_, var file, var sheet] }
            ? new(file.Value, sheet.Value)
            : new(path, null);

    public override string ToString() => Sheet is null ? File : $"{File}#{Sheet}";

    [GeneratedRegex(@"^(.*\.xls[xm]?)#([^/\\]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex WithSheet();
}
