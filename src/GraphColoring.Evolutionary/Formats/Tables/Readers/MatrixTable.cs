using System.Globalization;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A matrix in a table, whose columns are the nodes. In an adjacency matrix so are its rows, and an entry that is not
/// zero is an edge with that weight; otherwise each row is a group.
/// </summary>
internal sealed class MatrixTable(RowReader rows, MatrixShape shape)
{
    private readonly ReadContext _context = rows.Lines.Context;
    private readonly NodeNames _names = new(rows.Lines);

    public ParsedGraph Read(GraphFormat format)
    {
        _context.CheckNodes(shape.Width);
        for (int above = 0; above < shape.RowsAbove && rows.Read(); above++)
        {
            ReadAbove();
        }

        int[] nodes = shape.Names is null ? [] : ReadNames();
        return format == GraphFormat.AdjacencyMatrix ? ReadEdges(nodes) : ReadGroups(nodes);
    }

    private void ReadAbove()
    {
        if (CellValues.Count(rows.Cells()[0]) != shape.Width)
        {
            rows.Lines.Warn($"{SampleRow.Of(rows)} was taken for a title, and ignored.");
        }
    }

    private int[] ReadNames()
    {
        rows.Read();
        return [.. Enumerable.Range(rows.Count - shape.Width, shape.Width).Select(column => _names.Add(rows[column]))];
    }

    private ParsedGraph ReadEdges(int[] columns)
    {
        // Until all rows are read, an edge's ends are places: the names may stand only at the side.
        var edges = new EdgeBuffer(_context);
        var placeOf = columns.Index().DistinctBy(column => column.Item)
            .ToDictionary(node => node.Item, node => node.Index);
        List<int> side = [];
        for (; rows.Read(); side.Add(shape.HasRowNames ? _names.Add(rows[0]) : 0))
        {
            int place = side.Count < shape.Width ? side.Count : throw NotSquare("more");
            if (shape is { HasRowNames: true, Names: not null } && !placeOf.TryGetValue(_names.Add(rows[0]), out place))
            {
                throw rows.Lines.Error($"The row of {ReadContext.Quote(rows[0])} has no column in the matrix.");
            }

            foreach (var (column, value) in Entries().Where(entry => entry.Column != place))
            {
                edges.Add(place, column, value, rows.Line);
            }
        }

        var graph = side.Count == shape.Width ? edges.Build(shape.Width) : throw NotSquare($"{side.Count}");
        edges.WarnIfOneSided(graph);
        if (graph is { NodeCount: > Thresholds.RowsForPattern, Density: 1 })
        {
            _context.Doubt("No entry off the diagonal is zero, so every pair of nodes was taken to conflict.");
        }

        var nameOf = NameOf(columns is [] && shape.HasRowNames ? [.. side] : columns);
        return new ParsedGraph(GraphFormat.AdjacencyMatrix, graph, nameOf);
    }

    private ParsedGraph ReadGroups(int[] columns)
    {
        var groups = new GroupBuffer(_context);
        var labels = new RowLabels();
        int group = 0;
        for (; rows.Read(); group++)
        {
            if (shape.FirstColumn > 0)
            {
                labels.Add(rows[0]);
            }

            foreach (var (column, _) in Entries())
            {
                groups.Add(group, column, rows.Line);
            }
        }

        var graph = groups.Build(shape.Width);
        return new ParsedGraph(GraphFormat.MatrixRows, graph, NameOf(columns))
        {
            Summary = Summaries.OfGroups(graph, "column", group, "row"),
            Groups = groups.Named(row => labels[row]),
        };
    }

    /// <summary>The row's entries that are not zero.</summary>
    private IEnumerable<(int Column, double Value)> Entries()
    {
        if (rows.Count > shape.FirstColumn + shape.Width)
        {
            throw rows.Lines.Error($"The row has more than the matrix's {shape.Width} entries.");
        }

        for (int column = shape.FirstColumn; column < rows.Count; column++)
        {
            double value = WeightText.TryParsePlain(rows[column], out double plain)
                ? plain
                : MatrixShape.Value(Encoding.UTF8.GetString(rows[column]).Trim(), rows.Separator);
            if (double.IsNaN(value))
            {
                string cell = CellNames.Of(rows.Line, column);
                throw rows.Lines.Error(
                    $"Expected a matrix's entry, but cell {cell} has {ReadContext.Quote(rows[column])}.");
            }

            if (value != 0)
            {
                yield return (column - shape.FirstColumn, value);
            }
        }
    }

    private Func<int, string> NameOf(int[] keys)
    {
        if (keys is [])
        {
            return node => (node + 1).ToString(CultureInfo.InvariantCulture);
        }

        var nameOf = _names.Close();
        return keys.Distinct().Count() == keys.Length
            ? node => nameOf(_names.NodeOf(keys[node]))
            : throw _context.Error("Two nodes of the matrix have one name.");
    }

    private GraphFormatException NotSquare(string rowCount) =>
        rows.Lines.Error($"The matrix has {shape.Width} columns but {rowCount} rows: it is cut short, or not square.");
}
