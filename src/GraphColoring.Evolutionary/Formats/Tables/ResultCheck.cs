using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>Looks at the graph that a table gave, for signs of a wrong reading.</summary>
internal sealed class ResultCheck(
    TableSample sample, Layout layout, ParsedGraph parsed, Advice advice, ReadContext context)
{
    private readonly Graph _graph = parsed.Graph;

    /// <summary>Checks what may be wrong even where the options chose the reading.</summary>
    public void QuestionContent()
    {
        if (_graph.EdgeCount == 0 && layout.Format is GraphFormat.Groups or GraphFormat.Memberships)
        {
            context.Doubt("No group has two members, so nothing conflicts. Each member needs a cell of its own.");
        }

        if (_graph.ArcWeights?.Any(weight => weight < 0) == true)
        {
            context.Doubt("Negative entries were read as conflicts like all others, but may mean \"together\".");
        }

        var used = Enumerable.Range(0, Math.Min(sample.Width, Columns.MostColumns))
            .Where(column => layout.Shape is null && layout.Uses(column))
            .Select(column => sample.Columns[column]).ToList();
        var names = used.SelectMany(column => column.Names).ToHashSet();
        var whole = used.Where(
            column => (layout.Second.Contains(column.Index) ? layout.Second : layout.First).List is null);
        if (whole.SelectMany(column => sample.Start.Select(row => row[column.Index])).FirstOrDefault(cell =>
            cell.Split(ListMark.Marks.ToCharArray(), StringSplitOptions.TrimEntries) is [_, _, ..] parts
            && parts.ShareThat(names.Contains) >= Majority) is { } list)
        {
            context.Doubt($"{ReadContext.Quote(list)} was read as one name, but may be a list.");
        }
    }

    /// <summary>Checks a reading that the sample made sure, by what only all rows can show.</summary>
    public void QuestionReading(IEnumerable<Choice> choices)
    {
        bool areEdges = layout.Format == GraphFormat.EdgeList && Headings.FindEnds(sample.Headings) is null
            && context.Options.RepeatedEdges == RepeatedEdges.Merge && !parsed.IsCounted;
        string? sign =
            _graph is { EdgeCount: 0, NodeCount: > 1 } && context.Doubts() is [] ? "No two nodes conflict."
            : layout.Format != GraphFormat.EdgeList && BeginsWithLoneName()
                ? $"{sample.Data[0]} may be a title, but was read as a node."
            : !areEdges ? null
            : AreColumnsApart(parsed.Listing!) ? "The two columns share no name, and were read as edges."
            : _graph.EdgeCount >= RowsBeyondChance && _graph.NodeCount > (1 + Majority) * _graph.EdgeCount
                ? "Most names are in one row only."
            : sample.Data is [{ Cells.Length: > 2 } top, _, _, ..]
                && sample.Data.Skip(1).All(row => row.Cells.Length < top.Cells.Length - 1)
                ? $"{top} is unlike the other rows, but was read as an edge."
            : null;
        if (sign is not null)
        {
            context.Doubt($"{sign}{advice.Offer(choices)}");
        }
    }

    /// <summary>A first row whose names are in no other row may be a header.</summary>
    public void QuestionFirstRow((int First, int Second) edge)
    {
        var row = sample.Data[0];
        bool areWords = row.Cells.Take(2).All(cell => cell.Length > 1 && !cell.Any(char.IsAsciiDigit));
        bool areColumnNumbers = sample.Separator == ',' && CellValues.CountsUp(row.Cells, from: 0);
        bool areLetters = row.Cells.All(cell => cell is [>= 'A']) && sample.Data[1..].All(other => other[0].Length > 1);
        if (_graph.EdgeCount <= 1 || !IsLone(edge) || !(areWords || areColumnNumbers || areLetters))
        {
            return;
        }

        string doubt = $"{row} may be an edge, or a header, as its names are in no other row.";
        if (areWords && _graph.EdgeCount - 1 > RowsForPattern && _graph.Edges.Count(IsLone) == 1)
        {
            throw advice.Refuse(doubt, row.Line, new Choice { HasHeader = true }, new Choice { HasHeader = false });
        }

        context.Doubt($"{doubt} It was read as an edge; {ReadOption.HasHeader} settles it.", row.Line);
    }

    private bool BeginsWithLoneName() => layout.Shape is null
        && sample is { Header: null, Data: [{ Cells: [var name], HasSeparator: true }, ..] } && layout.SkippedRows == 0
        && !sample.Data.Skip(1).Any(row => row.Cells.Any(cell => cell.Contains(name, StringComparison.Ordinal)));

    private bool IsLone((int First, int Second) edge) =>
        _graph.Degree(edge.First) == 1 && _graph.Degree(edge.Second) == 1;

    /// <summary>Whether no node is in both columns, though each has several, and some node is in two rows.</summary>
    private bool AreColumnsApart(EdgeBuffer edges)
    {
        bool[] isFirst = new bool[_graph.NodeCount];
        bool[] isSecond = new bool[_graph.NodeCount];
        foreach (var chunk in edges.Chunks)
        {
            foreach (var (first, second) in chunk.Span)
            {
                if (isSecond[first] || isFirst[second])
                {
                    return false;
                }

                isFirst[first] = isSecond[second] = true;
            }
        }

        return isFirst.AsSpan().Count(true) > 1 && _graph.NodeCount < 2 * edges.Listed;
    }
}
