namespace GraphColoring.Evolutionary.Tool;

/// <summary>Keeps track of a command's sheets, as one workbook may hold several of its tables.</summary>
internal sealed class SheetUses
{
    private readonly HashSet<(string File, string Sheet)> _reserved = [];
    private readonly HashSet<(string File, string Sheet)> _read = [];

    /// <summary>Sets a sheet aside. It is not read in place of another, and no warning says that it was not.</summary>
    public void Reserve(SheetPath sheet) => _reserved.Add(KeyOf(sheet));

    public bool IsReserved(SheetPath sheet) => _reserved.Contains(KeyOf(sheet));

    public void MarkRead(SheetPath sheet) => _read.Add(KeyOf(sheet));

    public bool WasRead(SheetPath sheet) => _read.Contains(KeyOf(sheet));

    private static (string, string) KeyOf(SheetPath sheet) => (sheet.Identity, sheet.Sheet?.ToUpperInvariant() ?? "");
}
