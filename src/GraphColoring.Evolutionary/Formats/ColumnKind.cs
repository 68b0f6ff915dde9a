namespace GraphColoring.Evolutionary;

/// <summary>What a column of a table holds, as its content shows.</summary>
public enum ColumnKind
{
    /// <summary>Names or codes, one in a cell, which may be nodes or groups.</summary>
    Names,

    /// <summary>Several names in a cell.</summary>
    Lists,

    /// <summary>Numbers that count the rows.</summary>
    RowNumbers,

    /// <summary>One value throughout.</summary>
    Constant,

    /// <summary>Marks, weights or other measures.</summary>
    Amounts,

    /// <summary>Dates or times of day.</summary>
    Times,

    /// <summary>Long texts, or mostly nothing.</summary>
    Notes,
}
