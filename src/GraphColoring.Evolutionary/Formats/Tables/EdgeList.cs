using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>A table with one edge in each row. A row with one name is a node that may have no edge.</summary>
internal sealed class EdgeList(RowReader rows, TableSample sample, (int First, int Second) columns)
{
    private readonly ReadContext _context = rows.Lines.Context;
    private readonly NodeNames _names = new(rows.Lines);
    private readonly EdgeBuffer _edges = new(rows.Lines.Context);

    // Data frames write 12 as 12.0 in a column that has an empty cell, and NumPy as 1.2e+01.
    private readonly bool _isNumbered = sample.Data.SelectMany(row => new[] { row[columns.First], row[columns.Second] })
        .All(name => CellValues.PlainNumber(name).All(char.IsAsciiDigit));

    private readonly int? _weightColumn = FindWeights(sample, columns);
    private (int, int)? _firstEdge;

    public ParsedGraph Read(StatedSize? stated)
    {
        // Further cells may be passed over unseen only where a row that the fast path never gets has reported them.
        bool hasFurtherCells = sample.Data is [{ Cells: [_, _, .., not "{}"] cells }, ..]
            && (_weightColumn is null || cells.Length > 3);
        bool canScan = columns == (0, 1) && _weightColumn is null or 2;
        var scanner = new PairScanner(tag: 0, sample.Separator, hasFurtherCells, weighs: _weightColumn is not null);
        while (rows.Read())
        {
            ReadRow();
            while (canScan && rows.Lines.ReadPairs(scanner) is { IsEmpty: false } pairs)
            {
                AddEdges(pairs, scanner.Weights, rows.Lines.Number - pairs.Length + 1);
            }
        }

        var nameOf = _names.Close();
        foreach (var chunk in _edges.Chunks)
        {
            _names.Renumber(MemoryMarshal.Cast<(int, int), int>(chunk.Span));
        }

        var graph = _edges.Build(_names.Count);
        if (stated is not null)
        {
            CheckSize(stated, graph);
        }
        else if (sample.Header is null && _context.Options.HasHeader is null && _firstEdge is var (first, second))
        {
            QuestionFirstRow(first, second, graph);
        }

        QuestionColumns();
        return new ParsedGraph(GraphFormat.EdgeList, graph, nameOf);
    }

    /// <summary>The column under a heading such as "weight", else one of numbers after the ends.</summary>
    private static int? FindWeights(TableSample sample, (int First, int Second) ends)
    {
        int named = Headings.FindWeight(sample.Header?.Cells ?? []);
        if (named >= 0 && named != ends.First && named != ends.Second)
        {
            return named;
        }

        int next = Math.Max(ends.First, ends.Second) + 1;
        string[] cells = [.. sample.Data.Select(row => row[next]).Where(cell => cell is not ("" or "{}"))];
        bool areNumbers = 2 * cells.Count(cell => CellValues.IsNumber(cell) || cell[0] == '{') > cells.Length;
        return areNumbers && !(sample.Header?.Cells.Length > next + 1) ? next : null;
    }

    private void ReadRow()
    {
        Table.WarnOfFurtherCells(rows, columns, _weightColumn);
        var (first, second) = (Key(rows[columns.First]), Key(rows[columns.Second]));
        if (first is not null && second is not null)
        {
            double weight = _weightColumn is { } column ? WeightText.ParseCell(rows[column], sample.Separator) : 1;
            _edges.Add(first.Value, second.Value, weight, rows.Line);
            _firstEdge ??= rows.Line == sample.Data.FirstOrDefault()?.Line ? (first.Value, second.Value) : null;
        }
        else if (first is null && second is null)
        {
            rows.Lines.Warn("A row with no name was ignored.");
        }
        else if (!rows.HasSeparator || first is null)
        {
            rows.Lines.Warn("A row with one name was read as a node, with no edge.");
        }
        else if (sample.Header is null && rows.Line == sample.Data.FirstOrDefault()?.Line)
        {
            rows.Lines.Warn("The first row has one name. It may be a title, but was read as a node.");
        }
    }

    private int? Key(ReadOnlySpan<byte> name)
    {
        if (_isNumbered && name.ContainsAny((byte)'.', (byte)'+') && Ascii.IsValid(name))
        {
            name = Encoding.ASCII.GetBytes(CellValues.PlainNumber(Encoding.ASCII.GetString(name)));
        }

        return name.IsEmpty ? null : _names.Add(name);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEdges(ReadOnlySpan<(int, int)> pairs, ReadOnlySpan<double> weights, long firstLine)
    {
        foreach (int number in MemoryMarshal.Cast<(int, int), int>(pairs))
        {
            _names.Add(number);
        }

        if (weights.IsEmpty)
        {
            _edges.AddLines(pairs, firstLine);
        }
        else
        {
            _edges.AddLines(pairs, weights, firstLine);
        }
    }

    private void CheckSize(StatedSize stated, Graph graph)
    {
        _edges.CheckCount(stated.Edges, graph, stated.Line);
        if (stated.Nodes != graph.NodeCount)
        {
            _context.Warn($"The header states {stated.Nodes} nodes, but the rows name {graph.NodeCount}.", stated.Line);
        }
    }

    /// <summary>Only the whole file shows whether a first row that was read as an edge could be a header.</summary>
    private void QuestionFirstRow(int first, int second, Graph graph)
    {
        bool IsLone((int First, int Second) edge) => graph.Degree(edge.First) == 1 && graph.Degree(edge.Second) == 1;

        var row = sample.Data[0];
        bool mayBeCounts = second == _edges.Listed - 1 && second >= 3 && first >= _names.LargestNumber;
        bool mayBeHeadings = graph.EdgeCount > 1 && IsLone((_names.NodeOf(first), _names.NodeOf(second)))
            && row.Cells.Take(2).All(cell => cell.Length > 1 && !cell.Any(char.IsAsciiDigit));
        string doubt = mayBeCounts
            ? $"{row} may be an edge, or the numbers of nodes and edges."
            : $"{row} may be an edge, or a header, as its names are in no other row.";
        if (mayBeCounts || (mayBeHeadings && graph.EdgeCount > 4 && graph.Edges.Count(IsLone) == 1))
        {
            throw _context.Error($"{doubt} Set GraphReadOptions.HasHeader to say which.", row.Line);
        }

        if (mayBeHeadings)
        {
            _context.Warn($"{doubt} It was read as an edge; GraphReadOptions.HasHeader settles it.", row.Line);
        }
    }

    /// <summary>Students and exams that are read as edges need just two colours, so say if it may be so.</summary>
    private void QuestionColumns()
    {
        var firsts = sample.Data.Select(row => row[columns.First]).ToHashSet();
        bool areEnds = sample.Header is { } header ? Headings.FindEnds(header.Cells) is not null : _isNumbered;
        if (_context.Options.Format is null && !areEnds && firsts.Count > 1 && firsts.Count < sample.Data.Count
            && !firsts.Overlaps(sample.Data.Select(row => row[columns.Second])))
        {
            _context.Warn(
                "The two columns share no name, and were read as edges. If they are groups and members, such as "
                + "students and exams, set GraphReadOptions.Format to Memberships.");
        }
    }
}
