namespace GraphColoring.Evolutionary.Tool;

/// <summary>A sheet to write: one table. A cell is a string, which stays text, a number, or null.</summary>
internal sealed record Sheet(string Name, string[] Headings, IReadOnlyList<object?[]> Rows)
{
    /// <summary>What stands above the table on the screen. It is not printed.</summary>
    public string? Note { get; init; }

    /// <summary>Whether its cells are protected, with no password, against an edit that would have no effect.</summary>
    public bool IsLocked { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Whether its headings have buttons to sort and filter by.</summary>
    public bool HasFilter { get; init; } = true;

    /// <summary>Whether a line parts the rows only where their first cell changes.</summary>
    public bool IsGrouped { get; init; }

    /// <summary>For some columns from 0, the range whose cells they offer in a drop-down list.</summary>
    public IReadOnlyList<(int Column, string Range)> Choices { get; init; } = [];

    /// <summary>A table of those columns that are wanted, each with its heading and its cell for an item.</summary>
    public static Sheet Of<T>(
        string name, IEnumerable<T> items, params (bool IsWanted, string Heading, Func<T, object?> CellOf)[] columns)
    {
        var wanted = Array.FindAll(columns, column => column.IsWanted);
        return new(
            name,
            Array.ConvertAll(wanted, column => Wording.Capital(column.Heading)),
            [.. items.Select(item => Array.ConvertAll(wanted, column => column.CellOf(item)))]);
    }
}
