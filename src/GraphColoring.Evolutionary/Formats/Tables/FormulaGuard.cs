namespace GraphColoring.Evolutionary;

/// <summary>The apostrophe that keeps a spreadsheet from running a name as a formula.</summary>
internal static class FormulaGuard
{
    private const string FormulaStarts = "=+-@＝＋－＠";

    public static string Add(string name) => IsNeeded(name) ? $"'{name}" : name;

    public static string Remove(string cell) => cell is ['\'', .. var rest] && IsNeeded(rest) ? rest : cell;

    // A name that only looks guarded is guarded too, so that reading can tell the two apart.
    private static bool IsNeeded(string name) => name.TrimStart('\'') is var rest
        && (rest is ['\t' or '\r' or '\n', ..] || (rest.TrimStart() is [var lead, ..] && FormulaStarts.Contains(lead)));
}
