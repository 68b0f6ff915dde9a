namespace GraphColoring.Evolutionary.Tool;

/// <summary>What the cells of a side table's column hold.</summary>
internal enum CellKind
{
    /// <summary>The name of one of the graph's nodes.</summary>
    Node,

    /// <summary>A colour.</summary>
    Color,

    /// <summary>Any number of colours. Only a table's last column may be of this kind, and it may be several.</summary>
    Colors,

    /// <summary>A number, such as a weight or a cost.</summary>
    Amount,

    /// <summary>Anything.</summary>
    Text,
}
