using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>A table with one edge in each row. A row with one name is a node that may have no edge.</summary>
internal sealed class EdgeList(RowReader rows, TableSample sample, Layout layout, Advice advice)
{
    private readonly ReadContext _context = rows.Lines.Context;
    private readonly (int First, int Second) _columns = (layout.First.Start, layout.Second.Start);
    private readonly NodeNames _names = new(rows.Lines);
    private readonly EdgeBuffer _edges = new(rows.Lines.Context);

    // Data frames write 12 as 12.0 in a column that has an empty cell, and NumPy as 1.2e+01.
    private readonly bool _isNumbered = sample.Data
        .SelectMany(row => new[] { row[layout.First.Start], row[layout.Second.Start] })
        .All(name => CellValues.PlainNumber(name).All(char.IsAsciiDigit));

    private readonly int? _weightColumn = FindWeights(sample, (layout.First.Start, layout.Second.Start));
    private (int First, int Second)? _firstEdge;
    private bool _isCounted;

    public ParsedGraph Read(StatedSize? stated)
    {
        var counts = stated is null && _context.Options.HasHeader is null && _columns == (0, 1)
            ? CountsLine.Find(sample)
            : null;
        for (int row = 0; row < counts?.RowCount; row++)
        {
            rows.Read();
        }

        ReadRows();
        if (counts is not null)
        {
            Settle(counts);
        }

        _names.AddUpTo(StatedSize.NodesAbove(sample) ?? 0);

        var nameOf = _names.Close(_edges);
        var graph = _edges.Build(_names.Count);
        var unused = _weightColumn is not null ? null : sample.Columns.All.LastOrDefault(column =>
            column.Index != _columns.First && column.Index != _columns.Second && column.Kind != ColumnKind.RowNumbers
            && column.Names.ShareThat(CellValues.IsAmount) >= Thresholds.Most);
        var parsed = new ParsedGraph(GraphFormat.EdgeList, graph, nameOf)
        {
            Listing = _edges,
            IsCounted = _isCounted,
            UnusedNumbers = unused is null ? null : sample.NameOf(unused.Index),
        };
        if (stated is not null)
        {
            CheckSize(stated, graph);
        }
        else if (sample.Header is null && _context.Options.HasHeader is null && _firstEdge is var (first, second))
        {
            new ResultCheck(sample, layout, parsed, advice, _context)
                .QuestionFirstRow((_names.NodeOf(first), _names.NodeOf(second)));
        }

        return parsed;
    }

    /// <summary>The column under a heading such as "weight", else one of numbers after the ends.</summary>
    private static int? FindWeights(TableSample sample, (int First, int Second) ends)
    {
        int named = Headings.FindWeight(sample.Headings);
        if (named >= 0 && named != ends.First && named != ends.Second)
        {
            return named;
        }

        int next = Math.Max(ends.First, ends.Second) + 1;
        string[] cells = [.. sample.Data.Select(row => row[next]).Where(cell => cell is not ("" or "{}"))];
        bool areNumbers = cells.ShareThat(cell => CellValues.IsNumber(cell) || cell[0] == '{') > Thresholds.Majority;
        return areNumbers && !(sample.Header?.Cells.Length > next + 1) ? next : null;
    }

    private void ReadRows()
    {
        // The fast path skips further cells without a warning, so it may do so only if the first row has warned.
        bool hasFurtherCells = sample.Data is [{ Cells: [_, _, .., not "{}"] cells }, ..]
            && (_weightColumn is null || cells.Length > 3);
        bool canScan = _columns == (0, 1) && _weightColumn is null or 2 && !rows.FillsDown;
        var scanner = new PairScanner(tag: 0, sample.Separator, hasFurtherCells, weighs: _weightColumn is not null);
        while (rows.Read())
        {
            ReadRow();
            while (canScan && rows.Lines.ReadPairs(scanner) is { IsEmpty: false } pairs)
            {
                AddEdges(pairs, scanner.Weights, rows.Lines.Number - pairs.Length + 1);
            }
        }
    }

    private void ReadRow()
    {
        Table.WarnOfFurtherCells(rows, _columns, _weightColumn);
        var (first, second) = (Key(rows[_columns.First]), Key(rows[_columns.Second]));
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
        else if (!rows.HasSeparator && rows[0].ContainsAny(" \t,;|"u8))
        {
            rows.Lines.Doubt("A row with one name was read as a node, but may be an edge with another separator.");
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

    /// <summary>Takes the numbers that were held back for counts if they match the rest, and else for data.</summary>
    private void Settle(CountsLine counts)
    {
        var (row, rest) = (counts.Row, _names.Tally(_edges.Listed));
        _isCounted = counts.Matches(rest, out long? nodeCount);
        if (_isCounted)
        {
            Action<Message, long?> tell = counts.IsChancy(rest) ? _context.Doubt : _context.Warn;
            tell(
                $"{row} was taken for a count, as it matches the rows below. If it is data, set "
                + $"{ReadOption.HasHeader.To(false)}.",
                row.Line);
            _names.AddUpTo(nodeCount ?? 0);
        }
        else if (counts.SeemsMiscounted(rest))
        {
            throw advice.Refuse(
                $"{row} seems to count the nodes and edges, but {rest.Edges} edges follow: the file may be cut short.",
                row.Line,
                new Choice { HasHeader = true, AllowMissingEdges = counts.Second > rest.Edges },
                new Choice { HasHeader = false });
        }
        else
        {
            sample.Data[..counts.RowCount].ForEach(AddHeldBack);
            if ((counts.Second == rest.Edges && counts.First >= rest.LargestNumber) || rest.LargestNumber < 0)
            {
                _context.Doubt(
                    $"{row} may be a count. It was read as data; {ReadOption.HasHeader} settles it.", row.Line);
            }
        }
    }

    private void AddHeldBack(SampleRow row)
    {
        int first = _names.Add(Encoding.ASCII.GetBytes(row[0]));
        if (row.Cells.Length > 1)
        {
            _firstEdge = (first, _names.Add(Encoding.ASCII.GetBytes(row[1])));
            _edges.Add(first, _firstEdge.Value.Second, _weightColumn is null ? 1 : double.NaN, row.Line);
        }
        else if (!row.HasSeparator)
        {
            _context.Warn("A row with one name was read as a node, with no edge.", row.Line);
        }
    }
}
